# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# `wscs list` on copies of the database in each family, whole process.

multiples=(1 10 "$(sized 50 20)")
motifs=$(grep -c '^>' "$BENCH/motifs.jaspar")
file=$BENCH/copies

header Format "${multiples[@]/%/ × the database}"
for family in jaspar meme xml transfac table gzip; do
    cells=()
    for copies in "${multiples[@]}"; do
        key="$family $copies"
        awk -v family="${family/gzip/jaspar}" -v copies="$copies" -f "$HERE/copy_database.awk" \
            "$BENCH/motifs.jaspar" | if [[ $family == gzip ]]; then gzip; else cat; fi >"$file"
        listed=$("$WSCS" list "$file" | wc -l)
        ((listed == copies * motifs + 1)) || die "$key: $((listed - 1)) motifs were read"
        for ((round = 0; round < ROUNDS; round++)); do measure "$key" none "$WSCS" list "$file"; done
        cells+=("$(duration "${best[$key]}"), $(mebibytes "${peak[$key]}")")
    done
    case $family in
    jaspar | meme | transfac) label=${family^^} ;;
    xml) label="STREME XML" ;;
    table) label="Plain table" ;;
    gzip) label="JASPAR, gzipped" ;;
    esac
    row "$label" "${cells[@]}"
done
rm "$file"
