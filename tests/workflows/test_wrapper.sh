#!/bin/bash
# The Snakemake wrapper, in real rules.
# shellcheck source=tests/workflows/common.sh
source "$(dirname "$0")/common.sh"

WRAPPER=$ROOT/workflows/snakemake/wrapper

# rule NAME DIRECTIVE...: adds a rule that uses the wrapper and logs to NAME.log.
rule() {
    echo "rule $1:"
    printf '    %s\n' "${@:2}" "log: '$1.log'" "wrapper: 'file:$WRAPPER'"
} >>Snakefile

test_shipped_example() {
    cp -r "$WRAPPER" wrapper
    cd wrapper/test
    expect_exit 0 snakemake --lint
    expect_exit 0 snakemake --cores 2 wscs_solve wscs_curve
    expect_single_run results/pairs solve --contiguous --strand both --rel-score 0.85 \
        --svg single.svg motifs.jaspar
    cmp single.svg results/pairs.svg
    wscs curve --id GATA-like,E-box motifs.jaspar | cmp - results/curve.tsv
    expect_text logs/solve.log '--threads 2'
}

test_paths_and_options_stay_text() {
    # shellcheck disable=SC2016 # no shell may expand it
    export ODD='-a b'\''c"d $(touch ran) `touch ran`;*é'
    mkdir -- "$ODD"
    cd -- "$ODD"
    { word_motif "Q1 it's" AACCG && word_motif 'Q2 a"b' CCGTT; } >"$ODD.1"
    random_motifs 3 >"$ODD.2"
    printf 'Q2 R3\nQ1 R1\n' >"$ODD.pairs"
    printf 'A 0.3\nC 0.2\nG 0.2\nT 0.3\n' >"$ODD.background"

    echo 'import os; ODD = os.environ["ODD"]' >Snakefile
    rule files 'input: motifs=[ODD + ".1", ODD + ".2"], pairs=ODD + ".pairs",
        background=ODD + ".background"' 'output: fasta=ODD + ".fasta", tsv=ODD + ".tsv"' \
        'params: extra=["--rel-score", 0.7]'
    rule words 'input: motifs=ODD + ".1"' 'output: fasta="words.fa.gz"' \
        "params: extra='''--id 'a\"b',\"it's\" '''"
    expect_exit 0 snakemake --cores 2 files words

    expect_single_run "$ODD" solve --rel-score 0.7 --pairs "./$ODD.pairs" \
        --background "./$ODD.background" "./$ODD.1" "./$ODD.2"
    expect_equal "$(record_ids <(zcat words.fa.gz))" Q2__Q1
    expect_equal "$(find .. -name ran)" ''
}

test_faults_reach_the_log_and_leave_no_output() {
    three_words >motifs
    head -n 3 motifs >truncated
    local input='input: motifs="motifs"'
    rule damaged 'input: motifs="truncated"' 'output: fasta="out1"'
    rule option "$input" 'output: fasta="out2"' 'params: extra="--flod 3"'
    rule misspelt 'input: motifs="motifs", pair="motifs"' 'output: fasta="out3"'
    rule unnamed "$input" 'output: "out4"'
    rule command "$input" 'output: fasta="out5"' 'params: command="slove"'
    rule curve "$input" 'output: fasta="out6"' 'params: command="curve"'
    rule redirected "$input" 'output: fasta="out7"' 'params: extra="-o out8"'
    rule resharded "$input" 'output: fasta="out9"' 'params: shard="1/2", extra="--shard=2/2"'
    expect_exit 1 snakemake --cores 2 --keep-going \
        damaged option misspelt unnamed command curve redirected resharded

    expect_text damaged.log 'truncated:'
    expect_text option.log '--fold'
    expect_text misspelt.log 'motifs, pairs, background'
    expect_text unnamed.log 'fasta, tsv, svg'
    expect_text command.log 'solve, lcs, consensus, curve'
    expect_text curve.log 'no FASTA'
    expect_text redirected.log '-o cannot be in params.extra'
    expect_text resharded.log '--shard=2/2 cannot be in params.extra'
    expect_equal "$(find . -name 'out?')" ''
}

test_memory_limit_fails_unless_allowed() {
    hard_and_easy_pair
    local job=('input: motifs="motifs", pairs="pairs"' 'resources: mem_mb=1')
    rule strict "${job[@]}" 'output: tsv="strict.tsv"' 'params: extra="--fold 1e6"'
    rule lenient "${job[@]}" 'output: tsv="lenient.tsv"' \
        'params: extra="--fold 1e6", allow_limit=True'
    expect_exit 1 snakemake --cores 2 --keep-going strict lenient
    [[ ! -e strict.tsv ]] || fail "an incomplete table was kept"
    expect_text strict.log '--max-memory 750000'
    expect_equal "$(columns status <lenient.tsv | xargs)" 'limit ok'
}

run_tests
