/* Every problem, threshold and layer against the definitions, on seeded motifs.
 * WSCS_TEST_ROUNDS multiplies the number of cases. */
#include "solver/solver.h"
#include "support/random.h"
#include "support/solving.h"
#include "support/unit.h"

#include <string.h>

typedef struct {
    question asked;
    sample motifs[2];
    double background[20];
} trial;

#define PICK(seed, choices) (choices)[random_below((seed), sizeof(choices) / sizeof *(choices))]

static uint64_t current_seed;

static void pick_threshold(uint64_t *seed, question *asked)
{
    static const double ZS[] = {1, 2, 2.5, 4, 8, 16, 27, 64, 500, 1e4, 1e30};
    static const double REL_SCORES[] = {0, 0.25, 0.5, 0.7, 0.8, 0.9, 1};
    static const double PVALUES[] = {1, 0.5, 0.25, 0.125, 0.0625, 0.3, 0.1, 0.02};
    static const wscs_threshold KINDS[] = {WSCS_THRESHOLD_Z, WSCS_THRESHOLD_FOLD,
                                           WSCS_THRESHOLD_REL_SCORE, WSCS_THRESHOLD_PVALUE};
    bool on_z = asked->problem == WSCS_PROBLEM_SUBSEQUENCE || asked->problem == WSCS_PROBLEM_CURVE;
    asked->threshold = on_z ? WSCS_THRESHOLD_Z : PICK(seed, KINDS);
    asked->value = random_below(seed, 2) ? PICK(seed, ZS) : exp2(7 * random_unit(seed));
    if (asked->threshold == WSCS_THRESHOLD_REL_SCORE) asked->value = PICK(seed, REL_SCORES);
    if (asked->threshold == WSCS_THRESHOLD_PVALUE) asked->value = PICK(seed, PVALUES);
}

static void make_trial(uint64_t seed, question kind, trial *made)
{
    static const struct {
        const char *letters;
        unsigned max_width;
    } ALPHABETS[] = {{BINARY_LETTERS, 8}, {BINARY_LETTERS, 6}, {DNA_LETTERS, 4},
                     {DNA_LETTERS, 4},    {DNA_LETTERS, 3},    {PROTEIN_LETTERS, 2}};
    current_seed = seed;
    unsigned which = random_below(&seed, sizeof ALPHABETS / sizeof *ALPHABETS), width = 0;
    const char *letters = ALPHABETS[which].letters;
    for (int side = 0; side < 2; side++) {
        if (!side || kind.problem != WSCS_PROBLEM_CONSENSUS || !random_below(&seed, 10))
            width = 1 + random_below(&seed, ALPHABETS[which].max_width);
        made->motifs[side] = sample_random(&seed, side ? "B" : "A", letters, width);
    }

    made->asked = kind;
    pick_threshold(&seed, &made->asked);
    made->asked.both_strands = strlen(letters) == 4 && random_below(&seed, 2);
    made->asked.pseudocount = random_below(&seed, 3) ? 0 : 2 * random_unit(&seed);
    if (random_below(&seed, 2)) return;
    double total = 0;
    for (size_t at = 0; letters[at]; at++)
        total += made->background[at] = 1 + random_below(&seed, 4);
    for (size_t at = 0; letters[at]; at++) made->background[at] /= total;
    made->asked.background = made->background;
}

static solving start(const trial *tried, bool simd)
{
    wscs_options *options = options_for(&tried->asked, tried->motifs[0].letter_count);
    wscs_options_set_simd(options, simd);
    return solving_start(options, tried->motifs);
}

static void expect(const trial *tried, const wscs_result *result, verdict expected)
{
    assert_int_equal(wscs_result_status(result), expected.feasible ? WSCS_OK : WSCS_INFEASIBLE);
    if (!expected.feasible) return;
    assert_int_equal(wscs_result_length(result), expected.length);
    assert_near(check_witness(&tried->asked, tried->motifs, result), expected.merit, 1e-8);
}

static void check_answer(const trial *tried)
{
    verdict expected = oracle_solve(&tried->asked, tried->motifs);
    solving fast = start(tried, true), portable = start(tried, false);
    const wscs_result *result = solving_run(&fast);
    expect(tried, result, expected);
    assert_string_equal(wscs_result_sequence(solving_run(&portable)), wscs_result_sequence(result));

    /* The first layer hands over at once, and then part of the way through its search. */
    for (int allowance = 0; allowance <= 2; allowance += 2) {
        fast.solver->chains.searched.allowance = allowance;
        expect(tried, solving_run(&fast), expected);
    }
    solving_end(&fast);
    solving_end(&portable);
}

static void check_curve(const trial *tried)
{
    double least[2 * ORACLE_MAX_WIDTH + 1], lowest = INFINITY;
    oracle_curve(&tried->asked, tried->motifs, least);
    bool is_step[2 * ORACLE_MAX_WIDTH + 1] = {0};
    for (int length = 1; length <= 2 * ORACLE_MAX_WIDTH; length++) {
        is_step[length] = least[length] < lowest - 1e-9;
        lowest = fmin(lowest, least[length]);
    }

    solving work = start(tried, true);
    const wscs_result *step = solving_run(&work);
    for (int length = 2 * ORACLE_MAX_WIDTH; length > 0; length--) {
        if (!is_step[length]) continue;
        require(step);
        assert_near(wscs_result_log2z(step), least[length], 1e-9);
        trial at_z = *tried;
        at_z.asked.problem = WSCS_PROBLEM_SUPERSEQUENCE;
        at_z.asked.value = exp2(wscs_result_log2z(step));
        assert_int_equal(wscs_result_length(step), length);
        expect(&at_z, step, oracle_solve(&at_z.asked, at_z.motifs));
        step = wscs_result_next(step);
    }
    assert_null(step);
    solving_end(&work);
}

static void run_trials(question kind, uint64_t count, void (*check)(const trial *))
{
    const char *rounds = getenv("WSCS_TEST_ROUNDS");
    if (rounds) count *= strtoull(rounds, NULL, 10);
    for (uint64_t seed = 1; seed <= count; seed++) {
        trial tried;
        make_trial(seed, kind, &tried);
        check(&tried);
        sample_free(&tried.motifs[0]);
        sample_free(&tried.motifs[1]);
    }
    current_seed = 0;
}

static int name_failed_seed(void **state)
{
    (void)state;
    if (current_seed) print_error("at seed %llu\n", (unsigned long long)current_seed);
    return 0;
}

static void gapped_supersequence(void **state)
{
    (void)state;
    run_trials((question){0}, 3000, check_answer);
}

static void gapped_supersequence_by_sqrtz(void **state)
{
    (void)state;
    run_trials((question){.algorithm = WSCS_ALGORITHM_SQRTZ}, 2000, check_answer);
}

static void contiguous_supersequence(void **state)
{
    (void)state;
    run_trials((question){.contiguous = true}, 2000, check_answer);
}

static void consensus(void **state)
{
    (void)state;
    run_trials((question){.problem = WSCS_PROBLEM_CONSENSUS}, 1000, check_answer);
}

static void subsequence(void **state)
{
    (void)state;
    run_trials((question){.problem = WSCS_PROBLEM_SUBSEQUENCE}, 1500, check_answer);
}

static void gapped_curve(void **state)
{
    (void)state;
    run_trials((question){.problem = WSCS_PROBLEM_CURVE}, 600, check_curve);
}

static void contiguous_curve(void **state)
{
    (void)state;
    run_trials((question){.problem = WSCS_PROBLEM_CURVE, .contiguous = true}, 600, check_curve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(gapped_supersequence, name_failed_seed),
        cmocka_unit_test_teardown(gapped_supersequence_by_sqrtz, name_failed_seed),
        cmocka_unit_test_teardown(contiguous_supersequence, name_failed_seed),
        cmocka_unit_test_teardown(consensus, name_failed_seed),
        cmocka_unit_test_teardown(subsequence, name_failed_seed),
        cmocka_unit_test_teardown(gapped_curve, name_failed_seed),
        cmocka_unit_test_teardown(contiguous_curve, name_failed_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
