/* The paper's examples and reductions. Each sits exactly on its threshold. */
#include "support/random.h"
#include "support/solving.h"
#include "support/unit.h"

enum { MAX_ITEMS = 22, MAX_SET = 9 };

/* The length of the answer for two strings over {a, b}, each given by its chances of an a. */
static size_t solve_binary(const question *asked, size_t width, const double *first,
                           const double *second)
{
    sample motifs[2];
    double *counts = calloc(2 * width, sizeof *counts);
    require(counts);
    for (int side = 0; side < 2; side++) {
        for (size_t at = 0; at < width; at++) {
            counts[2 * at] = (side ? second : first)[at];
            counts[2 * at + 1] = 1 - counts[2 * at];
        }
        motifs[side] = sample_from_counts(side ? "W2" : "W1", BINARY_LETTERS, width, counts);
    }
    free(counts);

    solving work = solving_start(options_for(asked, 2), motifs);
    const wscs_result *result = solving_run(&work);
    if (wscs_result_status(result) == WSCS_OK) check_witness(asked, motifs, result);
    size_t length = wscs_result_length(result);
    solving_end(&work);
    for (int side = 0; side < 2; side++) sample_free(&motifs[side]);
    return length;
}

static void example_1_has_length_4_on_the_threshold(void **state)
{
    (void)state;
    static const double W1[] = {1, 0.2, 0.5}, W2[] = {0.2, 0.5, 1};
    question asked = {.threshold = WSCS_THRESHOLD_Z, .value = 2.5};
    assert_int_equal(solve_binary(&asked, 3, W1, W2), 4);
    asked.algorithm = WSCS_ALGORITHM_SQRTZ;
    assert_int_equal(solve_binary(&asked, 3, W1, W2), 4);
    asked.value = 2.499999;
    assert_int_equal(solve_binary(&asked, 3, W1, W2), 0);
}

/* The subsequence is count * (count - 1) + chosen long or more if `chosen` items sum to `target`,
 * and only if some items do. */
static size_t solve_subset_sum(const unsigned *items, size_t count, unsigned target, size_t chosen)
{
    double first[MAX_SET * MAX_SET] = {0}, second[MAX_SET * MAX_SET] = {0};
    for (size_t at = 0; at < count; at++) {
        double share = (double)items[at] / target;
        first[(at + 1) * count - 1] = exp2(-share);
        second[(at + 1) * count - 1] = exp2((share - 1) / (double)(chosen - 1));
    }
    question asked = {
        .problem = WSCS_PROBLEM_SUBSEQUENCE, .threshold = WSCS_THRESHOLD_Z, .value = 2};
    return solve_binary(&asked, count * count, first, second);
}

static void subset_sum_example_has_length_23(void **state)
{
    (void)state;
    assert_int_equal(solve_subset_sum((unsigned[]){3, 7, 11, 15, 21}, 5, 25, 3), 23);
}

static bool has_subset(const unsigned *items, size_t count, unsigned target)
{
    if (!target || !count) return !target;
    return has_subset(items + 1, count - 1, target) ||
           (items[0] <= target && has_subset(items + 1, count - 1, target - items[0]));
}

static void subsequence_decides_subset_sum(void **state)
{
    (void)state;
    unsigned outcomes[2] = {0};
    for (uint64_t round = 1; round <= 150; round++) {
        uint64_t seed = round;
        unsigned items[MAX_SET], target = 20 + random_below(&seed, 100);
        size_t count = 3 + random_below(&seed, MAX_SET - 2);
        for (size_t at = 0; at < count; at++) items[at] = 1 + random_below(&seed, target - 1);

        bool found = false;
        for (size_t chosen = 2; chosen <= count; chosen++)
            found |= solve_subset_sum(items, count, target, chosen) >= count * (count - 1) + chosen;
        assert_int_equal(found, has_subset(items, count, target));
        outcomes[found]++;
    }
    assert_true(outcomes[false] >= 20 && outcomes[true] >= 20);
}

/* Each position charges its item to one motif or the other, and each may pay half. No bound tells
 * the choices apart, so the first layer must hand over. */
static void supersequence_decides_partition(void **state)
{
    (void)state;
    static const double BITS_PER_UNIT = 1e-6;
    unsigned outcomes[2] = {0};
    for (uint64_t round = 1; round <= 40; round++) {
        uint64_t seed = round;
        unsigned items[MAX_ITEMS], total = 0;
        size_t count = MAX_ITEMS - random_below(&seed, 5);
        double first[MAX_ITEMS], second[MAX_ITEMS], log2z = 0;
        for (size_t at = 0; at < count; at++) {
            total += items[at] = 2 * (100000 + random_below(&seed, 200000));
            first[at] = 1 / (1 + exp2(-BITS_PER_UNIT * items[at]));
            second[at] = 1 - first[at];
            log2z += BITS_PER_UNIT * items[at] / 2 - log2(first[at]);
        }
        bool splits = has_subset(items, count, total / 2);
        question asked = {.algorithm = round % 4 ? WSCS_ALGORITHM_AUTO : WSCS_ALGORITHM_SQRTZ,
                          .threshold = WSCS_THRESHOLD_Z,
                          .value = exp2(log2z)};
        assert_int_equal(solve_binary(&asked, count, first, second), count + !splits);
        outcomes[splits]++;
    }
    assert_true(outcomes[false] >= 5 && outcomes[true] >= 5);
}

/* The consensus has a probability of 0.6^2000, far below the least double. */
static void long_strings_do_not_underflow(void **state)
{
    (void)state;
    enum { WIDTH = 2000 };
    static double first[WIDTH], second[WIDTH];
    for (size_t at = 0; at < WIDTH; at++) first[at] = second[at] = at % 3 ? 0.6 : 0.4;
    second[WIDTH / 2] = 0.4;
    question asked = {.threshold = WSCS_THRESHOLD_FOLD, .value = 1.5};
    assert_int_equal(solve_binary(&asked, WIDTH, first, second), WIDTH);
    asked.value = 1.49;
    assert_int_equal(solve_binary(&asked, WIDTH, first, second), WIDTH + 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(example_1_has_length_4_on_the_threshold),
        cmocka_unit_test(subset_sum_example_has_length_23),
        cmocka_unit_test(subsequence_decides_subset_sum),
        cmocka_unit_test(supersequence_decides_partition),
        cmocka_unit_test(long_strings_do_not_underflow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
