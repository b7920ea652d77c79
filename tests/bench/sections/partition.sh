# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# The default algorithm on Partition instances, under a 4 GiB address-space cap.

solver_points=
process_points=
header N "log2 z" "No: solver" "No: process" "No: peak memory" "Yes: process" "Yes: peak memory"
for columns in $(sized "$(seq 28 2 44)" "16 20"); do
    generate partition-yes "$columns" 1
    solve_instance "yes $columns" $((4 * GIB))
    expect_length "partition-yes $columns" "$length" "$columns"

    generate partition-no "$columns" 1
    solve_instance "no $columns" $((4 * GIB))
    expect_length "partition-no $columns" "$length" $((columns + 1))
    time_pairs auto "${threshold[@]}" "$instance" || die "partition-no $columns hit a limit"

    solver_points+="${threshold[1]} $slowest_seconds"$'\n'
    process_points+="${threshold[1]} ${best[no $columns]}"$'\n'
    row "$columns" "$(log2 "${threshold[1]}")" "$(duration "$slowest_seconds")" \
        "$(duration "${best[no $columns]}")" "$(mebibytes "${peak[no $columns]}")" \
        "$(duration "${best[yes $columns]}")" "$(mebibytes "${peak[yes $columns]}")"
done

# exponent_row LABEL POINTS
exponent_row() { row "$1" "$(slope <<<"$2")" "$(goal "$(slope <<<"$2")" "<=" 0.6)"; }

echo
header "Time on \`partition-no\`" "Fitted exponent of z" Goal
exponent_row Solver "$solver_points"
exponent_row Process "$process_points"
