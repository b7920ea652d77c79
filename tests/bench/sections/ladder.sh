# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# Each algorithm on ever larger partition-no instances, until it grows too slow. Draws scaling.svg.

enough_seconds=$(sized 1.5 0.01)
fitted_points=5
declare -A bounds=([naive]="n² z²" [dp]="n³ z" [banded]="n² z log z" [mitm]="n² √z log² z"
    [sqrtz]="n² √z log z" [auto]="n² √z log z")

slopes=
header Algorithm Bound "Fitted slope" "Largest N" "Its log2 z" "Its time"
for algorithm in naive dp banded mitm sqrtz auto; do
    points=$BENCH/$algorithm.points
    : >"$points"
    for columns in $(seq 4 12) $(seq 14 2 "$(sized 44 20)"); do
        generate partition-no "$columns" 1
        time_pairs "$algorithm" "${threshold[@]}" "$instance" || break
        expect_length "$algorithm on partition-no $columns" "$slowest_length" $((columns + 1))
        echo "${threshold[1]} $slowest_seconds $columns" >>"$points"
        holds "$slowest_seconds < $enough_seconds" || break
    done
    fitted=$(tail -n "$fitted_points" "$points" | slope)
    slopes+="$fitted "
    read -r z seconds columns < <(tail -n 1 "$points")
    row "\`$algorithm\`" "${bounds[$algorithm]}" "$fitted" "$columns" "$(log2 "$z")" \
        "$(duration "$seconds")"
done

(cd "$BENCH" && gnuplot -e "slopes = '$slopes'" /dev/stdin) <"$HERE/scaling.gnuplot"
