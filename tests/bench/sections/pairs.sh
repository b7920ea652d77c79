# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# Every pair of the database, whole process, against the floor. The runs take turns, so that a
# change in the machine's load falls on all of them.

runs=("--fold 10" "-z 1000" "-z 1e6" "--fold 10 -t 2" "-z 1000 -t 2" "-z 1e6 -t 2"
    "--fold 10 --no-simd" "--fold 10 --contiguous")
declare -A most_floors=(["--fold 10"]=5 ["-z 1000"]=8 ["-z 1e6"]=8)

# An external floor must do the job of the project's, which is timed beside it.
own_floor=
if [[ $FLOOR != tests/bench/floor.c ]]; then
    own_floor=$BENCH/own_floor
    $CC -O2 tests/bench/floor.c -o "$own_floor"
    written() { "$1" <"$BENCH/motifs.jaspar" | wc -lc; }
    [[ $(written "$own_floor") == "$(written "$BENCH/floor")" ]] ||
        die "$FLOOR and tests/bench/floor.c write different numbers of letters"
fi

for ((round = 0; round < ROUNDS; round++)); do
    measure_floor
    [[ ! $own_floor ]] || measure own_floor none "$own_floor" <"$BENCH/motifs.jaspar"
    for run in "${runs[@]}"; do
        read -ra options <<<"$run"
        measure "$run" none "$WSCS" solve "${options[@]}" "$JASPAR"
    done
done

# result_row LABEL KEY GOAL
result_row() {
    row "$1" "$(duration "${best[$2]}")" "$(ratio "${best[$2]}" "${best[floor]}")" "$3" \
        "$(mebibytes "${peak[$2]}")"
}

header Run Time "Times the floor" Goal "Peak memory"
result_row Floor floor ""
[[ ! $own_floor ]] || result_row "The project's floor" own_floor ""
for run in "${runs[@]}"; do
    verdict=
    [[ ! ${most_floors[$run]:-} ]] ||
        verdict=$(goal "${best[$run]} / ${best[floor]}" "<=" "${most_floors[$run]}")
    result_row "\`$run\`" "$run" "$verdict"
done

# speed_up_row LABEL BEFORE AFTER [LEAST]
speed_up_row() {
    row "$1" "$(ratio "${best[$2]}" "${best[$3]}")" \
        "${4:+$(goal "${best[$2]} / ${best[$3]}" ">=" "$4")}"
}

echo
header Change Speed-up Goal
for run in "${runs[@]:0:3}"; do
    speed_up_row "Two threads for one, \`$run\`" "$run" "$run -t 2" 1.8
done
speed_up_row "The default for \`--no-simd\`" "--fold 10 --no-simd" "--fold 10"
speed_up_row "Contiguous sites for gapped" "--fold 10" "--fold 10 --contiguous" 1
