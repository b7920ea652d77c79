#!/bin/bash
# The Snakemake workflow under the shipped profile, on a one-node Slurm.
# shellcheck source=tests/workflows/isolate.sh
source "$(dirname "$0")/isolate.sh"
# shellcheck source=tests/workflows/common.sh
source "$(dirname "$0")/common.sh"
# shellcheck source=tests/workflows/slurm.sh
source "$(dirname "$0")/slurm.sh"

# This cluster keeps no accounts, so sacct has nothing to tell.
on_slurm() {
    timeout 900 snakemake --snakefile "$ROOT/workflows/snakemake/workflow/Snakefile" \
        --profile "$ROOT/workflows/snakemake/profiles/slurm" --configfile config.yaml \
        --slurm-status-command squeue --slurm-no-account \
        --slurm-init-seconds-before-status-checks 2 --seconds-between-status-checks 2
}

# Prints the state, processors and memory of each job that was sent from this directory.
jobs_from_here() {
    squeue --noheader --states=all --format='%T %C %m|%Z' |
        awk -F'|' -v here="$PWD" '$2 == here { print $1 }' | sort | paste -sd,
}

# shellcheck disable=SC2016 # the dollar is part of a name
test_cluster_run_equals_a_single_run() {
    random_motifs 120 >'the "$new" database'
    cat >config.yaml <<'END'
motifs: the "$new" database
output: my results/all pairs
extra: -z 1000 --strand both
shards: 3
threads: 2
END
    expect_exit 0 on_slurm
    expect_single_run 'my results/all pairs' solve -z 1000 --strand both 'the "$new" database'
    local gather='COMPLETED 1 1000M' shard='COMPLETED 2 2000M'
    expect_equal "$(jobs_from_here)" "$gather,$gather,$shard,$shard,$shard"
    expect_text 'my results/all pairs.logs/1-of-3.log' '--threads 2 --max-memory 1500000000'
}

test_path_that_snakemake_would_misquote_is_refused() {
    random_motifs 4 >"it's mine"
    echo "motifs: it's mine" >config.yaml
    expect_exit 1 on_slurm
    expect_text log "Rename or link it's mine"
    expect_equal "$(jobs_from_here)" ''
}

test_cancelled_job_is_sent_again_with_more_memory() {
    random_motifs 120 >motifs
    printf 'motifs: motifs\nshards: 2\n' >config.yaml
    stall_shard 2/2
    on_slurm >log 2>&1 &
    local runner=$!
    wait_until 300 is_stalled || fail "$(<log)"
    scancel "$(grep -zoP '^SLURM_JOB_ID=\K.*' "/proc/$(<stalled)/environ" | tr -d '\0')"
    wait $runner || fail "$(<log)"
    expect_equal "$(started_shards)" '1/2 2/2 2/2'
    expect_single_run results/wscs solve motifs
    expect_text results/wscs.logs/2-of-2.log '--max-memory 3000000000'
}

test_stayed_on_loopback() { expect_no_attempt_to_leave; }

start_slurm
run_tests
