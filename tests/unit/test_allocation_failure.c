/* Fails each of the library's allocations in turn. The work must then report that, or give the
 * usual bytes, and must free all it took. tests/formats/formats.mk links the wrappers in. */
#include "support/cases.h"
#include "support/unit.h"

#include <stdatomic.h>
#include <string.h>

static atomic_long countdown = -1; /* allocations until the one that fails */
static atomic_long live_blocks;

static bool fails_now(void)
{
    return atomic_fetch_sub(&countdown, 1) == 0;
}

static void *counted(void *block)
{
    live_blocks += block != NULL;
    return block;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names */
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
void *__real_aligned_alloc(size_t to, size_t size), *__wrap_aligned_alloc(size_t to, size_t size);
void __real_free(void *block), __wrap_free(void *block);

void *__wrap_malloc(size_t size)
{
    return fails_now() ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return fails_now() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_aligned_alloc(size_t to, size_t size)
{
    return fails_now() ? NULL : counted(__real_aligned_alloc(to, size));
}

void *__wrap_realloc(void *block, size_t size)
{
    if (!block) return __wrap_malloc(size);
    return fails_now() ? NULL : __real_realloc(block, size);
}

void __wrap_free(void *block)
{
    live_blocks -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static bool add_to_digest(void *context, const char *bytes, size_t size)
{
    uint64_t *digest = context;
    for (size_t i = 0; i < size; i++)
        *digest = (*digest ^ (unsigned char)bytes[i]) * 0x100000001b3U;
    return true;
}

typedef wscs_status (*work)(const void *given, uint64_t *digest, wscs_error *error);

static void fail_each_allocation(work run, const void *given, const char *title)
{
    uint64_t usual_digest = 0;
    wscs_status usual = run(given, &usual_digest, NULL);
    for (long failing = 0;; failing++) {
        uint64_t digest = 0;
        wscs_error error = {""};
        long blocks = live_blocks;
        countdown = failing;
        wscs_status status = run(given, &digest, &error);
        bool failed = atomic_exchange(&countdown, -1) < 0;
        bool reported = (status == WSCS_ENOMEM || status == WSCS_ELIMIT) && *error.message;
        if (!(failed && reported) && !(status == usual && digest == usual_digest))
            fail_msg("%s: allocation %ld: status %d: %s", title, failing, status, error.message);
        if (live_blocks != blocks) fail_msg("%s: allocation %ld: a leak", title, failing);
        require(failed || failing > 0);
        if (!failed) return;
    }
}

static wscs_status no_memory(wscs_error *error)
{
    if (error) *error = (wscs_error){"out of memory"};
    return WSCS_ENOMEM;
}

typedef struct {
    const wscs_reader *reader;
    buffer bytes;
} file;

static wscs_status read_and_list(const void *given, uint64_t *digest, wscs_error *error)
{
    const file *input = given;
    wscs_options *options = wscs_options_create();
    if (!options) return no_memory(error);
    wscs_motifs *motifs = NULL;
    wscs_status status = wscs_read_memory(input->reader, CASE_FILE_NAME, input->bytes.bytes,
                                          input->bytes.size, &motifs, error);
    if (status == WSCS_OK)
        status = wscs_write_motif_table(motifs, options, true, add_to_digest, digest, error);
    wscs_motifs_destroy(motifs);
    wscs_options_destroy(options);
    return status;
}

static void check_case(const format_case *given)
{
    file input = {given->reader, {0}};
    buffer wide = {0};
    append_utf16(&wide, given->text, false);
    append_gzip(&input.bytes, wide.bytes, wide.size);
    fail_each_allocation(read_and_list, &input, given->title);
    wscs_buffer_free(&wide);
    wscs_buffer_free(&input.bytes);
}

static void while_reading(void **state)
{
    (void)state;
    for_each_case(check_case);
}

typedef struct {
    const char *title;
    wscs_problem problem;
    wscs_algorithm algorithm;
    wscs_threshold threshold;
    double value; /* 0 for the default threshold */
    bool sites;   /* contiguous, on both strands */
    unsigned threads;
    const wscs_motif *motifs[3];
} question;

static wscs_status run_batch(wscs_batch *batch, const question *asked, uint64_t *digest,
                             wscs_error *error)
{
    wscs_batch_set_threads(batch, asked->threads);
    for (wscs_output kind = WSCS_OUTPUT_FASTA; kind <= WSCS_OUTPUT_ALIGNMENT; kind++)
        wscs_batch_set_output(batch, kind, add_to_digest, digest);
    wscs_status status = wscs_batch_add_within(batch, asked->motifs, 3, error);
    if (status == WSCS_OK) status = wscs_batch_run(batch, error);
    return status == WSCS_OK && wscs_batch_count(batch, WSCS_ELIMIT) > 0 ? no_memory(error)
                                                                         : status;
}

static wscs_status solve(const void *given, uint64_t *digest, wscs_error *error)
{
    const question *asked = given;
    wscs_options *options = wscs_options_create();
    if (!options) return no_memory(error);
    wscs_options_set_problem(options, asked->problem);
    wscs_options_set_algorithm(options, asked->algorithm);
    if (asked->value > 0) wscs_options_set_threshold(options, asked->threshold, asked->value);
    wscs_options_set_contiguous(options, asked->sites);
    wscs_options_set_both_strands(options, asked->sites);
    wscs_batch *batch = NULL;
    wscs_status status = wscs_batch_build(options, &batch, error);
    if (status == WSCS_OK) status = run_batch(batch, asked, digest, error);
    wscs_batch_destroy(batch);
    wscs_options_destroy(options);
    return status;
}

static void while_solving(void **state)
{
    (void)state;
    question questions[] = {
        {.title = "default"},
        {.title = "two threads", .threads = 2},
        {.title = "p-value", .threshold = WSCS_THRESHOLD_PVALUE, .value = 0.05, .sites = true},
        {.title = "relative score", .threshold = WSCS_THRESHOLD_REL_SCORE, .value = 0.7},
        {.title = "infeasible", .threshold = WSCS_THRESHOLD_Z, .value = 1},
        {.title = "subsequence", .problem = WSCS_PROBLEM_SUBSEQUENCE},
        {.title = "consensus", .problem = WSCS_PROBLEM_CONSENSUS},
        {.title = "curve", .problem = WSCS_PROBLEM_CURVE},
    };
    wscs_motifs *motifs = read_text(">a\n9 1 2 0\n1 7 2 2\n0 3 8 1\n2 2 1 7\n5 4 2 1\n"
                                    ">b\n1 2 8 1\n3 0 2 7\n6 3 2 1\n1 8 0 3\n4 4 3 1\n"
                                    ">c\n2 7 2 1\n2 1 6 3\n8 2 1 1\n");
    question asked = {.title = "an algorithm", .threshold = WSCS_THRESHOLD_Z, .value = 60};
    for (size_t i = 0; i < 3; i++) asked.motifs[i] = wscs_motifs_get(motifs, i);
    for (; asked.algorithm <= WSCS_ALGORITHM_NAIVE; asked.algorithm++)
        fail_each_allocation(solve, &asked, asked.title);
    for (size_t i = 0; i < sizeof questions / sizeof *questions; i++) {
        memcpy(questions[i].motifs, asked.motifs, sizeof asked.motifs);
        assert_int_equal(solve(&questions[i], &(uint64_t){0}, NULL), WSCS_OK);
        fail_each_allocation(solve, &questions[i], questions[i].title);
    }
    wscs_motifs_destroy(motifs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(while_reading),
        cmocka_unit_test(while_solving),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
