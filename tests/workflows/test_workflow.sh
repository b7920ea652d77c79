#!/bin/bash
# The Snakemake workflow, on this machine's cores.
# shellcheck source=tests/workflows/common.sh
source "$(dirname "$0")/common.sh"

WORKFLOW=(snakemake --snakefile "$ROOT/workflows/snakemake/workflow/Snakefile" --cores 2)

workflow() { "${WORKFLOW[@]}" "$@"; }

# Some pairs are infeasible, and a shard's text is more than a pipe holds.
configure_three_shards() {
    random_motifs 120 >motifs
    printf 'motifs: motifs\nshards: 3\nextra: -z 200\n' >config.yaml
}

other_shards_are_done() { [[ $(grep -c 'Finished.*solve_shard' "$1") == 2 ]]; }

test_shipped_configuration() {
    mkdir workflows
    cp -r "$ROOT/data" .
    cp -r "$ROOT/workflows/snakemake" workflows
    cd workflows/snakemake
    expect_exit 0 snakemake --lint
    expect_exit 0 snakemake --cores 2
    expect_single_run results/wscs solve ../../data/jaspar.jaspar
}

test_every_setting_and_empty_shards() {
    { word_motif 'A{1} one' AACCG && word_motif 'A2 two' CCGTT; } >"it's first"
    random_motifs 3 >'"second" file'
    printf 'A2 R3\nA{1} R1\n' >pairs
    printf 'A 0.3\nC 0.2\nG 0.2\nT 0.3\n' >background
    cat >config.yaml <<'END'
motifs: it's first
against: '"second" file'
pairs: pairs
background: background
extra: [--contiguous, --rel-score, 0.7]
output: my "results"/it's done
shards: 3
threads: 2
mem_mb: 100
END
    local output="my \"results\"/it's done"
    expect_exit 0 workflow --configfile config.yaml
    expect_single_run "$output" solve --contiguous --rel-score 0.7 --pairs pairs \
        --background background "it's first" '"second" file'
    expect_text "$output.logs/3-of-3.log" '--threads 2 --max-memory 75000000 --shard 3/3'
}

test_curve_gives_only_a_table() {
    { random_motifs 3 && word_motif 'A{1} one' AACCG; } >motifs
    printf 'motifs: motifs\nshards: 2\ncommand: curve\nextra: --id R1,A{1},R3\n' >config.yaml
    expect_exit 0 workflow --configfile config.yaml
    wscs curve --id 'R1,A{1},R3' motifs | cmp - results/wscs.tsv
    [[ ! -e results/wscs.fasta ]] || fail "a curve has no FASTA"
}

test_schema_refuses_a_bad_configuration() {
    three_words >motifs
    expect_exit 1 workflow --config motifs=motifs shards=0
    expect_text log 'less than the minimum'
    expect_exit 1 workflow --config motifs=motifs shard=2
    expect_text log "'shard' was unexpected"
    expect_exit 1 workflow
    expect_text log "'motifs' is a required property"
}

test_results_follow_the_configuration() {
    random_motifs 5 >older
    random_motifs 6 >motifs
    expect_exit 0 workflow --config motifs=motifs shards=2
    expect_exit 0 workflow --config motifs=motifs shards=2
    expect_text log 'Nothing to be done'
    expect_exit 0 workflow --config motifs=motifs shards=2 extra=--contiguous
    expect_single_run results/wscs solve --contiguous motifs
    expect_exit 0 workflow --config motifs=older shards=2 extra=--contiguous
    expect_single_run results/wscs solve --contiguous older
}

test_retry_doubles_the_memory() {
    hard_and_easy_pair
    printf 'motifs: motifs\npairs: pairs\nshards: 1\nmem_mb: 1\nextra: --fold 1e6\n' >config.yaml
    expect_exit 1 workflow --configfile config.yaml --retries 1
    expect_text results/wscs.logs/1-of-1.log '--max-memory 1500000'
    expect_exit 0 workflow --configfile config.yaml --config allow_limit=True
    expect_equal "$(columns status <results/wscs.tsv | xargs)" 'limit ok'
}

# start_and_stall: leaves Snakemake, as process $runner, with shards 1 and 3 done and 2 stalled.
start_and_stall() {
    configure_three_shards
    stall_shard 2/3
    "${WORKFLOW[@]}" --configfile config.yaml >first.log 2>&1 &
    runner=$!
    trap 'kill -KILL $runner $(cat stalled) 2>/dev/null || true' EXIT
    wait_until 300 other_shards_are_done first.log || fail "$(<first.log)"
    wait_until 60 is_stalled
}

expect_rerun_of_one_shard() {
    trap - EXIT
    [[ ! -e results/wscs.fasta ]] || fail "gathered without shard 2"
    : >started
    expect_exit 0 workflow --configfile config.yaml
    expect_equal "$(started_shards)" 2/3
    expect_single_run results/wscs solve -z 200 motifs
    expect_text single.tsv infeasible
    expect_equal "$(find results -name '.wscs-*')" ''
}

test_rerun_after_a_killed_job() {
    start_and_stall
    kill -KILL "$(<stalled)"
    ! wait $runner || fail "the killed job went unnoticed"
    expect_text results/wscs.logs/2-of-3.log 'killed by signal 9'
    expect_rerun_of_one_shard
}

test_rerun_after_snakemake_itself_is_killed() {
    start_and_stall
    kill -KILL $runner "$(<stalled)"
    wait $runner 2>/dev/null || true
    expect_exit 0 workflow --configfile config.yaml --unlock
    expect_rerun_of_one_shard
}

run_tests
