# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# OR-Tools CP-SAT against the default algorithm. A length that differs is fatal.

# compare LABEL ARGUMENT...
compare() {
    local line pairs proved cpsat wscs over=
    line=$("$BENCH/venv/bin/python" -B "$HERE/cpsat_compare.py" --time-pairs "$BENCH/time_pairs" \
        "${@:2}")
    read -r pairs proved cpsat wscs <<<"$line"
    ((proved == pairs)) || over="over "
    row "$1" "$pairs" "$proved" "$over$(duration "$cpsat")" "$(duration "$wscs")" \
        "$over$(count "$(printf %.0f "$(printf %.2g "$(calc "$cpsat / $wscs")")")")"
}

header Input Pairs "Proved by CP-SAT" "CP-SAT, mean" "wscs, mean" Ratio
for run in "--fold 10" "-z 1000" "-z 1e6"; do
    read -ra options <<<"$run"
    compare "JASPAR, \`$run\`" "${options[@]}" --pairs "$(sized 100 10)" "$BENCH/motifs.jaspar"
done
for kind in partition-no partition-yes; do
    for columns in $(sized "12 16 20 24" 8); do
        generate "$kind" "$columns" 1
        compare "\`$kind\`, N = $columns" "${threshold[@]}" "$instance"
    done
done
