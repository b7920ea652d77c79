#!/bin/bash
# Files as the program meets them. tests/formats has the dialects.
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/../support/check.sh"

test_the_examples_agree() {
    local file
    wscs list "$ROOT/data/jaspar.jaspar" | columns id name width consensus best_log2p >expected
    expect_equal "$(wc -l <expected)" 36
    for file in jaspar.{meme,xml,transfac,pwm.gz}; do
        wscs list "$ROOT/data/$file" | columns id name width consensus best_log2p | cmp - expected
        gzip <"$ROOT/data/$file" | wscs list - | columns id name width consensus best_log2p |
            cmp - expected
    done
}

test_list_shows_what_was_inferred() {
    printf '# weights\n1.03 -0.92 -0.92 -0.92\n' | gzip >MA1.2.pwm.gz
    wscs list MA1.2.pwm.gz >table
    expect_equal "$(columns id unique_id format values log_base orientation letters file line <table)" \
        $'MA1.2\tMA1.2\tpwm\tlog-odds\te\tpositions\tACGT\tMA1.2.pwm.gz\t2'
}

test_a_name_stays_one_plain_cell() {
    printf '>=1+1 "a\001b\n9 1 0 0\n>=1+1 @x\n9 1 0 0\n' >motifs
    expect_status 0 wscs list motifs
    expect_equal "$(columns id name unique_id <stdout | paste -sd'|')" \
        "'=1+1	'\"a b	'=1+1|'=1+1	'@x	'=1+1_2"
}

test_other_files_are_named() {
    local bytes kind
    while read -r bytes kind; do
        printf '%b' "$bytes" >file
        expect_status 1 wscs list file
        expect_text stderr "$kind"
    done <<'END'
PK\003\004data.txt zip archive
PK\003\004[Content_Types].xml spreadsheet
\0320\0317\021\0340\0241 spreadsheet
\03757zXZ\0\0 xz
BZh91AY&SYdata bzip2
\n\040<HTML><body> HTML
{"matrix_id":1} JSON
1\0402\0403\0404\n\0\0\0\0 NUL byte
\0377\03761\0\040 cut inside a character
\040\n\n empty
END
    tar czf bundle.gz file
    expect_status 1 wscs list bundle.gz
    expect_text stderr "tar archive"
    expect_status 1 wscs list .
    expect_text stderr "cannot read"
}

test_background_files() {
    printf '>m\n8 0 0 0\n' >motif
    printf '# order 0\nT 3e-1\r\na 0.4\nC 0,2\nG 0.1\n# order 1\nAA 0.16\n' >markov
    printf 'MEME version 4\nBackground letter frequencies\nA 0.4 C 0.2\nG 0.1 T 0.3\nMOTIF x\n' >meme
    local file
    for file in markov meme; do # (8 + 8 * 0.4) / 16
        expect_status 0 wscs list --pseudocount 8 --background "$file" motif
        expect_equal "$(columns best_log2p <stdout)" -0.514573
    done
    printf 'A 0.5\nC 0\n' >zero
    expect_status 1 wscs list --background zero motif
    expect_text stderr "zero:2: the frequency of C"
}

run_tests
