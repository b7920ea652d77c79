# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# Long strings, whole process, under a 1 GiB address-space cap.

kinds=(related unrelated)
read -ra widths <<<"$(sized "1000 2000 3000 5000 10000" "200 400")"
declare -A most_floors=(["related 10000"]=3 ["unrelated 3000"]=3) answer

for kind in "${kinds[@]}"; do
    for columns in "${widths[@]}"; do
        key="$kind $columns"
        generate "$kind" "$columns" 1
        for ((round = 0; round < ROUNDS; round++)); do
            [[ $round != 0 && ! ${most_floors[$key]:-} ]] || measure_floor
            solve_instance "$key" "$GIB"
            holds "${best[$key]} < 3" || break
        done
        answer[$key]="$(count "$length") | $log2p"
    done
done

header Kind Columns Length "log2p1 + log2p2" Time "Times the floor" Goal "Peak memory"
for kind in "${kinds[@]}"; do
    for columns in "${widths[@]}"; do
        key="$kind $columns"
        most=${most_floors[$key]:-}
        row "\`$kind\`" "$(count "$columns")" "${answer[$key]}" "$(duration "${best[$key]}")" \
            "$(ratio "${best[$key]}" "${best[floor]}")" \
            "${most:+$(goal "${best[$key]} / ${best[floor]}" "<=" "$most")}" \
            "$(mebibytes "${peak[$key]}")"
    done
done

# exponent best|peak KIND
exponent() {
    local -n measured=$1
    for columns in "${widths[@]}"; do echo "$columns ${measured[$2 $columns]}"; done | slope
}

echo
header Kind "Time: fitted exponent of the columns" "Memory: fitted exponent"
for kind in "${kinds[@]}"; do
    row "\`$kind\`" "$(exponent best "$kind")" "$(exponent peak "$kind")"
done
