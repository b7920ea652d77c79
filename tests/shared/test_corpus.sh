#!/bin/bash
# Real motif files, and small ones of kinds that other tools misread.
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/../support/check.sh"

test_corpus_reads_as_expected() {
    local file count
    while IFS=$'\t' read -r file count; do
        wscs list "$SHARED/corpus/$file" >listed
        columns index id width alphabet values consensus best_log2p <listed >rows
        expect_equal "$file $(wc -l <rows)" "$file $count"
        awk -v file="$file" '{ print file "\t" $0 }' rows >>actual
    done < <(tail -n +2 "$SHARED/corpus/counts.tsv")

    columns file index id width alphabet values consensus best_log2p <"$SHARED/corpus/expected.tsv" |
        awk -F'\t' '
            NR == FNR { rows[$1, $2] = $0; next }
            {
                split(rows[$1, $2], got, "\t")
                same = $8 == "-" || (got[8] - $8) ^ 2 < 1e-11
                for (i = 1; i <= 7; i++) if ($i != "-" && $i "" != got[i] "") same = 0
                if (!same) { print "expected " $0 "\n     got " rows[$1, $2]; wrong++ }
                compared++
            }
            END { exit wrong > 0 || compared == 0 }' actual -
}

test_other_files_are_refused() {
    local file
    for file in "$SHARED"/corpus/not-motifs/*; do
        expect_status 1 wscs list "$file"
        expect_text stderr "$file"
        grep -qE 'this is|these are' stderr || fail "not named: $(cat stderr)"
    done
}

test_traps() {
    local file outcome ids consensuses count=0
    while IFS=$'\t' read -r file outcome ids consensuses; do
        count=$((count + 1))
        if [[ $outcome == refuse ]]; then
            expect_status 1 wscs list "$SHARED/traps/$file"
            grep -qE "$file:[0-9]+: motif " stderr || fail "no place in: $(cat stderr)"
            continue
        fi
        expect_status 0 wscs list "$SHARED/traps/$file"
        [[ $ids == - ]] || expect_equal "$(columns id <stdout | paste -sd,)" "$ids"
        expect_equal "$file $(columns consensus <stdout | paste -sd,)" "$file $consensuses"
    done < <(columns file outcome ids consensuses <"$SHARED/traps/expected.tsv")
    ((count > 0))
}

test_an_empty_position_is_named() {
    expect_status 0 wscs list "$SHARED/traps/jaspar_empty_column.jaspar"
    expect_text stderr "XA0003.1: position 6"
}

test_jaspar_reads_alike_in_both_formats() {
    local kind
    for kind in jaspar meme; do
        wscs list "$SHARED/jaspar/JASPAR2024_CORE.$kind.gz" | columns id name width consensus >"$kind"
    done
    expect_equal "$(wc -l <jaspar)" 2346
    cmp jaspar meme
}

run_tests
