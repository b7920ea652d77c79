#!/bin/bash
# What a wrong or unusual command line gets.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

test_help_and_version() {
    local words
    for words in --help -h help 'help solve' 'solve --help' 'list -h' 'curve missing --help'; do
        # shellcheck disable=SC2086 # several words
        expect_status 0 wscs $words
        expect_text stdout Usage:
        expect_text stdout Examples
        [[ ! -s stderr ]]
    done
    expect_equal "$(wscs --version)" "wscs $(sed -n 's/.*WSCS_VERSION "\(.*\)"/\1/p' "$ROOT/include/wscs.h")"
    expect_refusal 2 Usage:
}

test_bad_usage_says_what_is_wrong_and_writes_nothing() {
    local line text words
    three_words >motifs
    while IFS='|' read -r line text; do
        read -ra words <<<"$line"
        expect_refusal 2 "$text" "${words[0]}" -o out "${words[@]:1}"
        expect_text stderr --help
        expect_files motifs
    done <<'END'
slove motifs|did you mean 'solve'?
motifs|wscs solve FILE
solve|no motif file
solve motifs motifs motifs|one or two motif files
solve --id alpha beta gamma motifs|commas
solve - -|only once
solve --contigous motifs|did you mean --contiguous?
solve --p-value 0.1 motifs|did you mean --pvalue?
solve --thread 2 motifs|did you mean --threads?
solve -output new motifs|did you mean --output?
solve -tsv=new motifs|did you mean --tsv?
--fold 2 solve motifs|the command comes before
solve -x motifs|unknown option '-x'
solve --contiguous=yes motifs|takes no value
solve motifs -z|-z needs a value
solve --tsv --show motifs|--tsv needs a value
solve --tsv= motifs|--tsv needs a value
solve -z motifs|-z takes a number
solve -z 0.5 motifs|at least 1
solve -z -3 motifs|at least 1
solve -z nan motifs|-z takes a number
solve -z inf motifs|-z takes a number
solve -z 1,5 motifs|-z takes a number
solve -z 10 -z 20 motifs|twice
solve -z 10 --fold 2 motifs|only one
solve --fold 0 motifs|at least 1
solve --rel-score 80 motifs|from 0 to 1
solve --pvalue 0 motifs|above 0
solve --pseudocount -1 motifs|pseudocount
solve --background 0.5,0.5,0,0 motifs|above 0
solve --background 0.5,x motifs|--background takes
solve --strand reverse motifs|forward or both
solve --shard 0/2 motifs|I/N
solve --shard 3/2 motifs|I/N
solve --shard 2 motifs|I/N
solve -t 0 motifs|whole number
solve -t 1.5 motifs|whole number
solve --max-memory lots motifs|500M
solve --algorithm fast motifs|sqrtz
solve --algorithm dp motifs|need z
solve --format word motifs|word
solve --values big motifs|big
solve --id , motifs|ids or names
solve --id alpha,beta --pairs motifs motifs|only one
solve --svg-max 2 motifs|needs --svg
lcs --fold 2 motifs|only to: solve, consensus
curve -z 10 motifs|does not apply to 'curve'
list --tsv table motifs|does not apply to 'list'
END
}

test_likely_slips_are_pointed_out() {
    three_words | tee motifs >first.jaspar
    expect_refusal 1 commas solve --id alpha beta motifs
    expect_refusal 2 empty solve ''
    expect_refusal 2 'looks like a motif file' solve --tsv first.jaspar motifs
    cmp first.jaspar motifs
    expect_status 0 wscs solve -o out.TSV.gz --tsv table.xz --svg figure.png motifs
    expect_text stderr 'out.TSV.gz will hold FASTA'
    expect_text stderr 'table.xz will not be compressed'
    expect_text stderr 'figure.png will hold SVG'
    expect_status 0 wscs curve -o out.tsv --svg png motifs
    [[ ! -s stderr ]]
}

test_options_in_any_place_and_form() {
    three_words >-motifs
    wscs solve -z 5 --strand both -t 2 ./-motifs >expected
    POSIXLY_CORRECT=1 wscs solve ./-motifs -z5 --strand=both --threads 2 | cmp - expected
    wscs solve -qz 5 --strand both --max-memory 1.5GiB -- -motifs | cmp - expected
}

test_messages_cannot_drive_the_terminal() {
    three_words >motifs
    expect_refusal 1 'a\x1b[2J\x0ab\xff' solve --id $'a\e[2J\nb\xff' motifs
}

# on_terminal COMMAND: its standard error as a terminal shows it, in ./screen. The reader of its
# output stalls at first, which makes the run a long one on any machine.
on_terminal() {
    script -qec "$1 | { head -c 1; sleep 0.7; cat; } >out" /dev/null </dev/null >screen
}

test_progress_only_on_a_terminal() {
    export WSCS
    random_motifs 200 >motifs
    wscs solve motifs 2>notes | { head -c 1 && sleep 0.7 && cat; } >expected
    [[ ! -s notes ]]
    # shellcheck disable=SC2016 # for the inner shell
    local command='"$WSCS" solve motifs'
    on_terminal "$command"
    grep -qE '[0-9]+ of 19900 pairs \([0-9]+%\), [0-9:]+ left' screen
    grep -qE $'\r +\r$' screen
    cmp out expected
    on_terminal "$command --quiet"
    [[ ! -s screen ]]
}

run_tests
