/* Batches against one solver taking the same pairs in turn. */
#include "base/buffer.h"
#include "support/random.h"
#include "support/solving.h"
#include "support/unit.h"

#include <stdio.h>
#include <string.h>

enum { MOTIFS = 60, WITHIN = 45, PAIRS = WITHIN * (WITHIN - 1) / 2 + WITHIN * (MOTIFS - WITHIN) };

static sample samples[MOTIFS];
static const wscs_motif *motifs[MOTIFS];

typedef struct {
    unsigned threads, shard, shard_count;
    size_t max_memory;
    bool portable;
} settings;

static int make_motifs(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int at = 0; at < MOTIFS; at++) {
        char id[16];
        snprintf(id, sizeof id, "M%d", at);
        samples[at] = sample_random(&seed, id, DNA_LETTERS,
                                    at % 20 ? 1 + random_below(&seed, 14) : 50 + (unsigned)at);
        motifs[at] = samples[at].motif;
    }
    return 0;
}

static int free_motifs(void **state)
{
    (void)state;
    for (int at = 0; at < MOTIFS; at++) sample_free(&samples[at]);
    return 0;
}

static wscs_options *options_of(settings chosen)
{
    wscs_options *options = wscs_options_create();
    require(options);
    wscs_options_set_both_strands(options, true);
    wscs_options_set_max_memory(options, chosen.max_memory);
    wscs_options_set_simd(options, !chosen.portable);
    return options;
}

static wscs_batch *batch_of(settings chosen)
{
    wscs_options *options = options_of(chosen);
    wscs_batch *batch = NULL;
    require(wscs_batch_build(options, &batch, NULL) == WSCS_OK);
    wscs_options_destroy(options);
    require(wscs_batch_add_within(batch, motifs, WITHIN, NULL) == WSCS_OK);
    require(wscs_batch_add_across(batch, motifs, WITHIN, motifs + WITHIN, MOTIFS - WITHIN, NULL) ==
            WSCS_OK);
    if (chosen.shard_count)
        require(wscs_batch_set_shard(batch, chosen.shard, chosen.shard_count, NULL) == WSCS_OK);
    wscs_batch_set_threads(batch, chosen.threads);
    return batch;
}

static bool note_result(void *context, const wscs_result *result)
{
    for (size_t side = 0; side < 2; side++)
        wscs_buffer_append_text(context, wscs_motif_id(wscs_model_motif(
                                             wscs_site_model(wscs_result_site(result, side)))));
    wscs_buffer_append_text(context, wscs_result_sequence(result));
    wscs_buffer_append_text(context, "\n");
    return true;
}

/* Appends a line per pair to `lines`. Returns how many pairs ended with `status`. */
static uint64_t run_batch(settings chosen, buffer *lines, wscs_status status)
{
    wscs_batch *batch = batch_of(chosen);
    wscs_batch_on_result(batch, note_result, lines);
    assert_int_equal(wscs_batch_run(batch, NULL), WSCS_OK);
    uint64_t count = wscs_batch_count(batch, status);
    wscs_batch_destroy(batch);
    return count;
}

/* Frees `actual`. */
static void expect_lines(buffer *actual, const buffer *expected)
{
    assert_int_equal(actual->size, expected->size);
    assert_memory_equal(actual->bytes, expected->bytes, expected->size);
    wscs_buffer_free(actual);
}

static void solve_alone(int first, int second, buffer *lines)
{
    solving work =
        solving_start(options_of((settings){0}), (sample[]){samples[first], samples[second]});
    note_result(lines, solving_run(&work));
    solving_end(&work);
}

static void pairs_come_in_order_on_any_threads_and_processor(void **state)
{
    (void)state;
    buffer expected = {0}, lines = {0};
    for (int first = 0; first < WITHIN; first++)
        for (int second = first + 1; second < WITHIN; second++)
            solve_alone(first, second, &expected);
    for (int first = 0; first < WITHIN; first++)
        for (int second = WITHIN; second < MOTIFS; second++) solve_alone(first, second, &expected);

    for (unsigned threads = 1; threads <= 4; threads++) {
        settings chosen = {.threads = threads, .portable = threads > 2};
        assert_int_equal(run_batch(chosen, &lines, WSCS_OK), PAIRS);
        expect_lines(&lines, &expected);
    }
    wscs_buffer_free(&expected);
}

static void shards_are_even_and_join_to_the_whole(void **state)
{
    (void)state;
    buffer expected = {0}, lines = {0};
    run_batch((settings){0}, &expected, WSCS_OK);
    for (unsigned count = 2; count <= 50; count += 12) {
        for (unsigned shard = 0; shard < count; shard++)
            assert_in_range(
                run_batch((settings){.shard = shard, .shard_count = count}, &lines, WSCS_OK),
                PAIRS / count, PAIRS / count + 1);
        expect_lines(&lines, &expected);
    }
    wscs_buffer_free(&expected);
}

static void the_same_pairs_hit_the_limit_on_any_threads(void **state)
{
    (void)state;
    buffer expected = {0}, lines = {0};
    settings chosen = {.threads = 1, .max_memory = 20000};
    uint64_t limited = run_batch(chosen, &expected, WSCS_ELIMIT);
    assert_in_range(limited, 1, PAIRS / 10);
    chosen.threads = 3;
    assert_int_equal(run_batch(chosen, &lines, WSCS_ELIMIT), limited);
    expect_lines(&lines, &expected);
    wscs_buffer_free(&expected);
}

static bool write_twice(void *context, const char *bytes, size_t size)
{
    (void)bytes, (void)size;
    return ++*(int *)context <= 2;
}

static bool stop_halfway(void *context, uint64_t done, uint64_t total)
{
    *(uint64_t *)context = done;
    return done < total / 2;
}

static void a_failed_write_or_a_cancellation_ends_the_run(void **state)
{
    (void)state;
    wscs_batch *batch = batch_of((settings){.threads = 2});
    int writes = 0;
    wscs_batch_set_output(batch, WSCS_OUTPUT_FASTA, write_twice, &writes);
    assert_int_equal(wscs_batch_run(batch, NULL), WSCS_EIO);
    assert_int_equal(writes, 3);

    uint64_t done = 0;
    wscs_batch_set_output(batch, WSCS_OUTPUT_FASTA, NULL, NULL);
    wscs_batch_on_progress(batch, stop_halfway, &done);
    assert_int_equal(wscs_batch_run(batch, NULL), WSCS_ECANCELLED);
    assert_in_range(done, PAIRS / 2, PAIRS - 1);
    wscs_batch_destroy(batch);
}

static void mixed_alphabets_are_refused_before_any_output(void **state)
{
    (void)state;
    uint64_t seed = 1;
    sample protein = sample_random(&seed, "P", PROTEIN_LETTERS, 3);
    wscs_batch *batch = batch_of((settings){0});
    require(wscs_batch_add_across(batch, motifs, 1, (const wscs_motif *[]){protein.motif}, 1,
                                  NULL) == WSCS_OK);
    int writes = 0;
    wscs_batch_set_output(batch, WSCS_OUTPUT_TSV, write_twice, &writes);
    wscs_error error;
    assert_int_equal(wscs_batch_run(batch, &error), WSCS_EINPUT);
    assert_non_null(strstr(error.message, "alphabets differ"));
    assert_int_equal(writes, 0);
    wscs_batch_destroy(batch);
    sample_free(&protein);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pairs_come_in_order_on_any_threads_and_processor),
        cmocka_unit_test(shards_are_even_and_join_to_the_whole),
        cmocka_unit_test(the_same_pairs_hit_the_limit_on_any_threads),
        cmocka_unit_test(a_failed_write_or_a_cancellation_ends_the_run),
        cmocka_unit_test(mixed_alphabets_are_refused_before_any_output),
    };
    return cmocka_run_group_tests(tests, make_motifs, free_motifs);
}
