/* The paper's six algorithms agree on length, and each returns a witness. */
#include "support/random.h"
#include "support/solving.h"
#include "support/unit.h"

#include <string.h>

enum { MAX_WIDTH = 40, MAX_LETTERS = 20 };

static const char *const ALPHABETS[] = {BINARY_LETTERS, DNA_LETTERS, PROTEIN_LETTERS};

/* All but a few positions are certain, so z stays small and the band is narrower than the table. */
static sample mostly_certain(uint64_t *seed, const char *id, const char *letters)
{
    unsigned size = (unsigned)strlen(letters), width = 10 + random_below(seed, MAX_WIDTH - 9);
    double counts[MAX_WIDTH * MAX_LETTERS] = {0};
    for (size_t at = 0; at < width; at++) counts[at * size + random_below(seed, size)] = 4;
    for (int blur = 0; blur < 5; blur++)
        counts[random_below(seed, width * size)] += 1 + random_below(seed, 4);
    return sample_from_counts(id, letters, width, counts);
}

static solving start(const question *asked, const sample motifs[2], size_t max_memory)
{
    wscs_options *options = options_for(asked, motifs[0].letter_count);
    if (max_memory) wscs_options_set_max_memory(options, max_memory);
    return solving_start(options, motifs);
}

/* 0 if the pair is infeasible. */
static size_t checked_length(const question *asked, const sample motifs[2])
{
    solving work = start(asked, motifs, 0);
    const wscs_result *result = solving_run(&work);
    size_t length = wscs_result_length(result);
    assert_int_equal(wscs_result_status(result), length ? WSCS_OK : WSCS_INFEASIBLE);
    if (length) check_witness(asked, motifs, result);
    solving_end(&work);
    return length;
}

static size_t agreed_length(double z, const sample motifs[2])
{
    question asked = {.threshold = WSCS_THRESHOLD_Z, .value = z};
    size_t length = checked_length(&asked, motifs);
    while (++asked.algorithm <= WSCS_ALGORITHM_NAIVE)
        assert_int_equal(checked_length(&asked, motifs), length);
    return length;
}

static void check_pairs(bool wide, uint64_t count)
{
    size_t shortened = 0;
    for (uint64_t round = 1; round <= count; round++) {
        uint64_t seed = round;
        const char *letters = ALPHABETS[round % 3];
        sample motifs[2];
        for (int side = 0; side < 2; side++)
            motifs[side] = wide ? mostly_certain(&seed, "M", letters)
                                : sample_random(&seed, "M", letters, 1 + random_below(&seed, 7));
        /* Whole numbers often lie exactly on a site's probability. */
        size_t strict = agreed_length(1 + random_below(&seed, 16), motifs);
        size_t loose = agreed_length(exp2(4 + 4 * random_unit(&seed)), motifs);
        assert_true(strict == 0 || (loose > 0 && loose <= strict));
        shortened += loose < strict;
        for (int side = 0; side < 2; side++) sample_free(&motifs[side]);
    }
    assert_true(shortened > count / 50);
}

static void short_motifs(void **state)
{
    (void)state;
    check_pairs(false, 1500);
}

static void motifs_wider_than_the_band(void **state)
{
    (void)state;
    check_pairs(true, 300);
}

static void any_memory_cap_gives_the_answer_or_the_limit(void **state)
{
    (void)state;
    uint64_t seed = 1;
    sample motifs[2];
    for (int side = 0; side < 2; side++) motifs[side] = mostly_certain(&seed, "M", DNA_LETTERS);
    question asked = {.algorithm = WSCS_ALGORITHM_MITM, .threshold = WSCS_THRESHOLD_Z, .value = 99};
    size_t length = agreed_length(asked.value, motifs);
    for (; asked.algorithm <= WSCS_ALGORITHM_NAIVE; asked.algorithm++) {
        size_t cap = 1;
        for (bool solved = false; !solved; cap += 1 + cap / 16) {
            solving work = start(&asked, motifs, cap);
            const wscs_result *result = solving_run(&work);
            solved = wscs_result_status(result) != WSCS_ELIMIT;
            assert_int_equal(wscs_result_length(result), solved ? length : 0);
            solving_end(&work);
        }
        assert_true(length > 0 && cap > 1000);
    }
    for (int side = 0; side < 2; side++) sample_free(&motifs[side]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(short_motifs),
        cmocka_unit_test(motifs_wider_than_the_band),
        cmocka_unit_test(any_memory_cap_gives_the_answer_or_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
