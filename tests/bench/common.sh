# shellcheck shell=bash disable=SC2034 # the sections read the variables that are set here
# Measuring and formatting for the sections. Times are in seconds and memory in KiB until printed.

GIB=$((1024 * 1024))
TIME_LIMIT=120
TIMED_OUT=124 # the status of timeout(1)
OUT_OF_MEMORY=3

# sized FULL QUICK: the first, or the second under `make test-bench`.
sized() { if [[ ${QUICK:-} ]]; then echo "$2"; else echo "$1"; fi; }
ROUNDS=${ROUNDS:-$(sized 5 1)}

die() {
    echo "bench: $*" >&2
    exit 1
}

calc() { awk "BEGIN { printf \"%.9g\", ($1) }"; }
holds() { awk "BEGIN { exit !($1) }"; }

# measure KEY CAP COMMAND...: runs it with an address space of CAP KiB, or "none", and keeps the
# least wall time and the greatest resident memory of KEY's runs.
declare -A best peak
measure() {
    local key=$1 cap=$2 start=$EPOCHREALTIME end memory
    (
        [[ $cap == none ]] || ulimit -v "$cap"
        exec time -f %M -o "$BENCH/peak" timeout --foreground "$TIME_LIMIT" "${@:3}"
    ) >/dev/null 2>"$BENCH/stderr" || die "exit $? from ${*:3}: $(cat "$BENCH/stderr")"
    end=$EPOCHREALTIME
    if holds "$end - $start < ${best[$key]:-1e9}"; then best[$key]=$(calc "$end - $start"); fi
    memory=$(<"$BENCH/peak")
    if ((memory > ${peak[$key]:-0})); then peak[$key]=$memory; fi
}

measure_floor() { measure floor none "$BENCH/floor" <"$BENCH/motifs.jaspar"; }

# time_pairs ALGORITHM FLAG VALUE FILE...: sets the six results that time_pairs.c describes.
# Returns TIMED_OUT or OUT_OF_MEMORY if it must; any other failure is fatal.
time_pairs() {
    local line status=0
    line=$(timeout --foreground "$TIME_LIMIT" "$BENCH/time_pairs" "$@" 2>"$BENCH/stderr") ||
        status=$?
    ((status != TIMED_OUT && status != OUT_OF_MEMORY)) || return "$status"
    ((status == 0)) || die "exit $status from time_pairs $*: $(cat "$BENCH/stderr")"
    read -r pairs answers mean_seconds slowest_seconds slowest_length slowest_id <<<"$line"
}

# generate KIND COLUMNS SEED: writes the file $instance and sets the array `threshold`.
instance=$BENCH/instance.meme
generate() {
    $GENERATOR "$@" >"$instance" 2>"$BENCH/stderr" || die "no instance $*: $(cat "$BENCH/stderr")"
    read -ra threshold <"$BENCH/stderr"
}

# solve_instance KEY CAP: measures the program on $instance and sets `length` and `log2p`.
solve_instance() {
    measure "$1" "$2" "$WSCS" solve "${threshold[@]}" --tsv "$BENCH/answer.tsv" "$instance"
    read -r length log2p < <(awk -F'\t' '
        NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
        { printf "%d %.6f\n", $at["length"], $at["log2p1"] + $at["log2p2"] }' "$BENCH/answer.tsv")
}

# expect_length WHAT ACTUAL EXPECTED
expect_length() { (($2 == $3)) || die "$1: length $2, expected $3"; }

# slope <"X Y" lines: the least-squares slope of log Y against log X.
slope() {
    awk 'NF { x = log($1); y = log($2); n++; sx += x; sy += y; sxx += x * x; sxy += x * y }
        END { printf "%.2f", (n * sxy - sx * sy) / (n * sxx - sx * sx) }'
}

row() { printf '| %s ' "$@" && echo '|'; }
header() { row "$@" && row "${@/*/---}"; }

count() { sed -E ':again; s/([0-9])([0-9]{3})($|,)/\1,\2\3/; t again' <<<"$1"; }
mebibytes() { printf '%.0f MiB' "$(calc "$1 / 1024")"; }
ratio() { printf '%.2f' "$(calc "$1 / $2")"; }
log2() { printf '%.1f' "$(calc "log($1) / log(2)")"; }

duration() {
    awk -v time="$1" 'BEGIN {
        split("s ms µs", units)
        for (unit = 1; unit < 3 && time < 0.9995; unit++) time *= 1000
        printf "%.3g %s", time, units[unit] }'
}

# goal VALUE "<="|">=" BOUND
goal() {
    local words="at most"
    [[ $2 == "<=" ]] || words="at least"
    if holds "$1 $2 $3"; then echo "$words $3"; else echo "$words $3: **missed**"; fi
}

# pair_table FILE... <thresholds: the solver's mean and worst time under each threshold.
pair_table() {
    local flag value
    header Threshold Pairs "With an answer" Mean Slowest "Slowest pair"
    while read -r flag value; do
        if time_pairs auto "$flag" "$value" "$@"; then
            row "\`$flag $value\`" "$(count "$pairs")" "$(count "$answers")" \
                "$(duration "$mean_seconds")" "$(duration "$slowest_seconds")" "\`$slowest_id\`"
        else
            row "\`$flag $value\`" "" "" "" "over $TIME_LIMIT s or 4 GiB" ""
        fi
    done
}
