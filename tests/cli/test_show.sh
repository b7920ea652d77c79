#!/bin/bash
# The text view: each site lines up under the answer.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

# expect_view ARGUMENT... <VIEW: apart from empty lines.
expect_view() { diff - <(wscs "$@" --show motifs | grep -v '^$'); }

test_gaps() {
    { word_motif 'A1 one' ACGT && word_motif B1 CAGG; } >motifs
    wscs solve --tsv table --show motifs >view
    local row
    expect_equal "$(awk 'NR == 2 { print $2 }' view)" "$(columns sequence <table)"
    for row in 1 2; do
        sed -n "$((row + 2))p" view | cut -c 3-8 | grep -ob '[ACGT]' >letters
        expect_equal "$(awk -F: '{ print $1 + 1 }' letters | paste -sd,)" \
            "$(columns "positions$row" <table)"
    done
    grep -qE '^1 .*[ACGT]-+[ACGT]' view
}

test_a_letter_off_the_consensus() {
    uneven_pair >motifs
    expect_view solve <<'VIEW'
X ex with Y why: length 4
1 AGCT 4
1 AGC  3  X ex, probability 0.25
   ^
1  GCT 3  Y why, probability 0.75
VIEW
}

test_the_reverse_strand_counts_down() {
    { word_motif A1 AACC && word_motif B1 CGGT; } >motifs
    expect_view solve --contiguous --strand both <<'VIEW'
A1 with B1: length 5
1 AACCG 5
1 AACC  4  A1, probability 1
4  ACCG 1  B1, reverse strand, probability 1
VIEW
}

test_a_subsequence_shows_what_it_skips() {
    { word_motif A1 TAGC && word_motif B1 AC; } >motifs
    expect_view lcs <<'VIEW'
A1 with B1: length 2
1 -A-C 2
1 TAGC 4  A1, probability 1
1  A C 2  B1, probability 1
VIEW
}

test_each_step_of_a_curve() {
    uneven_pair >motifs
    wscs curve --show motifs | grep length >titles
    diff - titles <<'VIEW'
X ex with Y why: length 5 at z = 1.334
X ex with Y why: length 4 at z = 4
VIEW
}

test_a_long_answer_wraps_and_keeps_every_letter() {
    random_motifs 2 100 >motifs
    wscs solve --tsv table --show motifs >view
    expect_equal "$(awk 'NF == 3 && $2 ~ /^[ACGT]+$/ { printf "%s", $2 }' view)" "$(columns sequence <table)"
    expect_equal "$(grep '  R2 name2' view | cut -c 5-64 | tr -cd ACGT)" "$(columns site2 <table)"
    grep -qE '^ 61 [ACGT]{60} 120$' view
}

test_names_cannot_drive_the_terminal() {
    { word_motif $'A1 a\e[2Jb\xe2\x80\xaec' AC && word_motif B1 AC; } >motifs
    wscs solve --show motifs >view
    expect_text view 'probability 1'
    expect_no_match $'\e|\xe2\x80\xae' view
}

run_tests
