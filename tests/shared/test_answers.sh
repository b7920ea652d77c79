#!/bin/bash
# The program against the reference answers: JASPAR pairs, whole-database totals, long and hard pairs.
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/../support/check.sh"

JASPAR=$SHARED/jaspar/JASPAR2024_CORE.jaspar.gz
ANSWERS=$SHARED/jaspar/answers.tsv

# expect_answers EXPECTED <TSV: EXPECTED has a length and a sum of log2 probabilities per row.
expect_answers() {
    columns status length log2p1 log2p2 | paste - "$1" | awk -F'\t' '
        $5 == "infeasible" ? $1 != $5 : $1 != "ok" || $2 != $5 || ($3 + $4 - $6) ^ 2 > 1.1e-6 ^ 2 {
            print "row " NR ": " $0
            wrong = 1
        }
        END { exit wrong || !NR }'
}

# check_command COMMAND [OPTION...]: the rows of that command, with the options added.
check_command() {
    local words
    read -ra words <<<"$1"
    awk -F'\t' -v OFS='\t' -v command="$1" \
        '$3 == command { print $1, $2 >"pairs"; print $4, $5 >"expected" }' "$ANSWERS"
    expect_status 0 wscs "${words[@]}" "${@:2}" --pairs pairs --tsv table "$JASPAR"
    expect_answers expected <table || fail "wrong answers for $*"
}

test_every_reference_row() {
    local command
    while read -r command; do
        check_command "$command"
    done < <(columns command <"$ANSWERS" | sort -u)
}

test_reference_rows_without_the_first_layer() {
    check_command "solve -z 1000" --algorithm sqrtz
    check_command "solve -z 1e6" --algorithm sqrtz
}

totals() { awk '/^>/ { records++; next } { letters += length } END { print records, letters }'; }

test_whole_database_totals() {
    expect_equal "$(wscs solve -t 2 "$JASPAR" | totals)" "2750685 35435830"
    expect_equal "$(wscs solve -t 2 -z 1000 "$JASPAR" 2>stderr | totals)" "2627778 30770552"
}

test_whole_database_has_the_same_bytes_on_any_threads_and_processor() {
    expect_equal "$(wscs solve -t 2 --no-simd "$JASPAR" | cksum)" "$(wscs solve "$JASPAR" | cksum)"
}

# solve_instance KIND N SEED: leaves the answer in ./table.
solve_instance() {
    local options
    python3 "$SHARED/tools/make_instance.py" "$@" >instance.meme 2>threshold
    read -ra options <threshold
    expect_status 0 wscs solve "${options[@]}" --tsv table instance.meme
}

test_long_strings() {
    local kind width length sum
    while read -r kind width length sum; do
        solve_instance "$kind" "$width" 1
        printf '%s\t%s\n' "$length" "$sum" >expected
        expect_answers expected <table
    done <<'END'
related 1000 1032 -6.653830
unrelated 1000 1355 -9.678908
related 10000 10367 -121.083595
unrelated 3000 4047 -45.356600
END
}

test_partition() {
    local items
    for items in 12 23 34; do
        solve_instance partition-yes "$items" 1
        expect_equal "$(columns length <table)" "$items"
        solve_instance partition-no "$items" 1
        expect_equal "$(columns length <table)" "$((items + 1))"
    done
}

run_tests
