# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# Every pair of the protein motifs, in the solver alone.

read -ra files <<<"$PROTEIN"
if ((${#files[@]} == 0)); then
    echo "Not measured: set \`PROTEIN\` to one or more files of protein motifs."
else
    printf '%s\n' "--fold 10" "--fold 1000" "--fold 1e6" "-z 1e6" "-z 1e12" |
        pair_table "${files[@]}"
fi
