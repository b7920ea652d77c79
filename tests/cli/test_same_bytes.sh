#!/bin/bash
# The output does not depend on threads, processor or shards.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

test_threads_and_processor() {
    local line words how output
    random_motifs 40 >motifs
    while read -r line; do
        read -ra words <<<"$line"
        for how in -t1 -t2 -t7 --no-simd; do
            wscs "${words[@]}" "$how" -o "main$how" --tsv "table$how" --svg "figure$how" --show motifs \
                >"shown$how" 2>"notes$how"
            for output in main table figure shown notes; do cmp "$output-t1" "$output$how"; done
        done
        expect_text table-t1 $'\tok\t'
    done <<'END'
solve
solve -z 300 --strand both
solve --contiguous --rel-score 0.8
solve --pvalue 1e-3 --background 0.3,0.2,0.2,0.3
lcs -z 20
consensus --fold 1e5
curve --shard 1/10
END
}

test_gzip_on_any_threads() {
    random_motifs 250 >motifs
    wscs solve -o plain --tsv table motifs
    wscs solve -o 1.gz motifs
    wscs solve -t 3 -o 3.gz --tsv table.gz motifs
    cmp 1.gz 3.gz
    gunzip <3.gz | cmp - plain
    gunzip <table.gz | cmp - table
}

# expect_shards_join COUNT ARGUMENT...
expect_shards_join() {
    local shard
    wscs solve -q "${@:2}" --tsv whole.tsv >whole.fa
    rm -f joined.* sizes
    for ((shard = 1; shard <= $1; shard++)); do
        wscs solve -q "${@:2}" --shard "$shard/$1" --tsv part.tsv >>joined.fa
        wscs solve -q "${@:2}" --shard "$shard/$1" -t 2 -o part.gz
        cat part.gz >>joined.gz
        tail -n "+$((shard == 1 ? 1 : 2))" part.tsv >>joined.tsv
        wc -l <part.tsv >>sizes
    done
    expect_text whole.fa '>'
    cmp joined.fa whole.fa
    cmp joined.tsv whole.tsv
    gunzip <joined.gz | cmp - whole.fa
    (($(sort -n sizes | tail -n 1) - $(sort -n sizes | sed -n 1p) <= 1)) || fail "uneven: $(<sizes)"
}

test_shards_join_to_the_whole() {
    random_motifs 30 >motifs
    three_words >words
    expect_shards_join 7 -z 100 motifs
    expect_shards_join 4 words motifs
    expect_shards_join 3 --id R9,R2,R5,R7 motifs
    expect_shards_join 5 words
}

test_shards_of_listed_pairs() {
    { random_motifs 12 && word_motif 'W1 name1' ACGTA; } >motifs
    awk 'BEGIN { for (i = 0; i < 20; i++) print "name" 1 + i % 3, "R" 1 + i * 5 % 12 }' >pairs
    expect_shards_join 6 --pairs pairs motifs
    wscs solve -q --pairs pairs --shard 2/3 motifs >expected
    wscs solve -q --pairs <(cat pairs) --shard 2/3 motifs | cmp - expected
    wscs solve -q --pairs - --shard 2/3 motifs <pairs | cmp - expected
}

test_a_shard_with_no_answers_is_an_empty_file() {
    uneven_pair >motifs
    expect_status 0 wscs solve --shard 1/2 -o no-pairs motifs
    expect_status 0 wscs solve --shard 2/2 -z 1 -o infeasible motifs
    [[ -f no-pairs && ! -s no-pairs && -f infeasible && ! -s infeasible ]]
}

test_one_shard_of_a_billion_pairs() {
    awk 'BEGIN { for (i = 1; i <= 50000; i++) print ">R" i "\nA [ 1 2 ]\nC [ 2 1 ]\nG [ 0 3 ]\nT [ 4 0 ]" }' >motifs
    wscs solve --shard 416658333/416658333 motifs >out
    expect_equal "$(record_ids out | tr ' ' '\n' | tail -n 3 | paste -sd' ')" \
        'R49998__R49999 R49998__R50000 R49999__R50000'
}

run_tests
