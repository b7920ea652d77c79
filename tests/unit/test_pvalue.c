/* Cut-offs and p-values against brute force, and against closed forms where that is too slow. */
#include "support/random.h"
#include "support/unit.h"

#include "motif/alphabet.h"
#include "motif/profile.h"
#include "motif/pvalue.h"
#include "motif/pvalue_grid.h"

typedef struct {
    word_model words;
    double *regret;
    double background[MAX_LETTERS];
} test_motif;

typedef struct {
    double regret, chance, pvalue;
    cost engine_cost;
} test_word;

static void allocate(test_motif *motif, size_t width, size_t letters)
{
    motif->regret = calloc(width * letters, sizeof *motif->regret);
    require(motif->regret);
    motif->words = (word_model){width, letters, motif->regret, motif->background};
    for (size_t letter = 0; letter < letters; letter++)
        motif->background[letter] = 1 / (double)letters;
}

/* From counts below `depth`: a low one gives many ties and zeros. */
static void draw_motif(test_motif *motif, uint64_t *seed, size_t width, size_t letters,
                       unsigned depth)
{
    allocate(motif, width, letters);
    if (random_below(seed, 2)) {
        double total = 0;
        for (size_t i = 0; i < letters; i++)
            total += motif->background[i] = 1 + random_below(seed, 5);
        for (size_t i = 0; i < letters; i++) motif->background[i] /= total;
    }
    for (double *column = motif->regret; column < motif->regret + width * letters;
         column += letters) {
        double best = -INFINITY;
        for (size_t i = 0; i < letters; i++) {
            column[i] = log2((random_below(seed, depth) + (i == 0)) / motif->background[i]);
            best = fmax(best, column[i]);
        }
        for (size_t i = 0; i < letters; i++) column[i] = best - column[i];
    }
}

static int by_regret(const void *first, const void *second)
{
    double a = ((const test_word *)first)->regret, b = ((const test_word *)second)->regret;
    return (a > b) - (a < b);
}

/* Every possible word, best first. */
static test_word *list_words(const word_model *words, size_t *count)
{
    size_t all = (size_t)llround(pow((double)words->letters, (double)words->width));
    test_word *list = malloc(all * sizeof *list);
    require(list);
    *count = 0;
    for (size_t code = 0; code < all; code++) {
        test_word word = {.chance = 1};
        for (size_t i = 0, rest = code; i < words->width; i++, rest /= words->letters) {
            double regret = word_column(words, i)[rest % words->letters];
            word.regret += regret;
            word.chance *= words->background[rest % words->letters];
            if (isfinite(regret)) word.engine_cost += cost_from_bits(regret);
        }
        if (isfinite(word.regret)) list[(*count)++] = word;
    }
    require(*count > 0);
    qsort(list, *count, sizeof *list, by_regret);
    long double sum = 0;
    for (size_t i = 0, next = 0; i < *count; i++) {
        for (; next < *count && list[next].regret <= list[i].regret + TOLERANCE_BITS; next++)
            sum += list[next].chance;
        list[i].pvalue = fmin((double)sum, 1);
    }
    return list;
}

static double budget_for(const word_model *words, double pvalue)
{
    double budget = NAN;
    require(wscs_pvalue_budget(words, pvalue, &budget));
    return budget;
}

static void check_threshold(const word_model *words, const test_word *list, size_t count,
                            double pvalue)
{
    double budget = budget_for(words, pvalue);
    cost allowed = budget < 0 ? -1 : cost_from_bits(budget + TOLERANCE_BITS);
    pvalue_table *table = wscs_pvalue_table_create(words, budget);
    require(table);
    for (size_t i = 0, further = 0; i < count; i++) {
        bool passes = list[i].pvalue <= pvalue * (1 + 1e-12);
        require(passes == (list[i].engine_cost <= allowed));
        if (!passes) continue;
        while (further + 1 < count && list[further + 1].regret < list[i].regret + 0.05) further++;
        double reported = wscs_pvalue_table_get(table, cost_to_bits(list[i].engine_cost));
        require(reported >= list[i].pvalue * (1 - 1e-11) && reported <= pvalue * (1 + 1e-11));
        require(reported <= list[further].pvalue * 1.0002);
        if (count <= 2000 || list[i].regret < list[2000].regret - TOLERANCE_BITS)
            assert_near(reported / list[i].pvalue, 1, 1e-12);
    }
    wscs_pvalue_table_destroy(table);
}

static void short_motifs_match_brute_force(void **state)
{
    (void)state;
    static const struct {
        unsigned letters, widest;
    } shapes[] = {{4, 7}, {4, 8}, {2, 13}, {20, 3}, {65, 2}, {1, 3}};
    uint64_t seed = 1;
    for (unsigned round = 0; round < 240; round++) {
        test_motif motif;
        size_t count, width = 1 + random_below(&seed, shapes[round % 6].widest);
        unsigned depth = random_below(&seed, 2) ? 5 : 1000;
        draw_motif(&motif, &seed, width, shapes[round % 6].letters, depth);
        test_word *list = list_words(&motif.words, &count);
        assert_near(wscs_pvalue_of_best(&motif.words) / list[0].pvalue, 1, 1e-12);
        double reached = list[random_below(&seed, (unsigned)count)].pvalue;
        const double thresholds[] = {1,       list[0].pvalue,       list[0].pvalue * 0.999,
                                     reached, reached * (1 - 1e-9), exp2(-12 * random_unit(&seed))};
        for (size_t i = 0; i < 6; i++) check_threshold(&motif.words, list, count, thresholds[i]);
        free(list);
        free(motif.regret);
    }
}

static void the_grid_is_never_too_low(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (unsigned round = 0; round < 20; round++) {
        test_motif motif;
        draw_motif(&motif, &seed, round % 2 ? 15 : 7, round % 2 ? 2 : 4, round % 3 ? 1000 : 6);
        size_t count;
        test_word *list = list_words(&motif.words, &count);
        regret_grid grid;
        require(wscs_grid_build(&motif.words, GRID_COARSE, &grid));
        for (size_t i = 0; i < count; i++)
            require(wscs_grid_mass(&grid, list[i].regret + TOLERANCE_BITS) / MASS_OF_ALL >=
                    list[i].pvalue * (1 - 1e-11));
        free(grid.mass);
        free(list);
        free(motif.regret);
    }
}

/* A word's regret is its value in base 4 times `unit`, so no two tie and its rank is known. */
static void make_counter(test_motif *motif, size_t width, double unit)
{
    allocate(motif, width, 4);
    for (size_t position = 0; position < width; position++)
        for (size_t letter = 0; letter < 4; letter++)
            motif->regret[position * 4 + letter] = ldexp((double)letter * unit, 2 * (int)position);
}

static void twenty_columns_are_exact_to_the_word(void **state)
{
    (void)state;
    const double unit = 0x1p-28, thresholds[] = {1e-4, 0.3};
    test_motif motif;
    make_counter(&motif, 20, unit);
    for (size_t i = 0; i < 2; i++) {
        double last_admitted = (budget_for(&motif.words, thresholds[i]) + TOLERANCE_BITS) / unit;
        assert_near(floor(last_admitted) + 1, floor(thresholds[i] * 0x1p40 * (1 + 1e-12)), 0);
    }
    free(motif.regret);
}

/* Each column has one best letter and three that cost `penalty` and a little more, `jitter` at
 * most in a whole word. A regret then gives the number of mismatches, which is binomial. */
static void make_binomial(test_motif *motif, size_t width, double penalty, double jitter)
{
    uint64_t seed = 3;
    allocate(motif, width, 4);
    for (size_t i = 0; i < 4 * width; i++)
        if (i % 4) motif->regret[i] = penalty + jitter * random_unit(&seed) / (double)width;
}

static double binomial_tail(size_t width, double mismatches)
{
    double sum = 0, n = (double)width, log_term = n * log(0.25);
    for (size_t k = 0; (double)k <= mismatches && k <= width; k++) {
        sum += exp(log_term);
        log_term += log(3 * (n - (double)k) / ((double)k + 1));
    }
    return sum;
}

static void check_binomial(size_t width, double pvalue, double jitter, double lost_mismatches)
{
    const double penalty = 2.7;
    test_motif motif;
    make_binomial(&motif, width, penalty, jitter);
    double budget = budget_for(&motif.words, pvalue);
    double admitted = floor((budget + TOLERANCE_BITS - jitter) / penalty);
    require(binomial_tail(width, admitted) <= pvalue);
    require(binomial_tail(width, admitted + 1 + lost_mismatches) > pvalue);

    pvalue_table *table = wscs_pvalue_table_create(&motif.words, budget);
    require(table);
    require(wscs_pvalue_table_get(table, budget + TOLERANCE_BITS) <= pvalue * (1 + 1e-11));
    for (unsigned fewer = 0; fewer <= 8; fewer += 4) {
        double mismatches = admitted - fewer;
        double reported = wscs_pvalue_table_get(table, mismatches * penalty + jitter + 1e-6);
        require(reported >= binomial_tail(width, mismatches) * (1 - 1e-8));
        require(reported <= binomial_tail(width, mismatches + lost_mismatches) * 1.1);
    }
    wscs_pvalue_table_destroy(table);
    free(motif.regret);
}

static void wide_motifs_err_slightly_on_the_strict_side(void **state)
{
    (void)state;
    check_binomial(40, 1e-4, 0.01, 1);
    check_binomial(700, 1e-4, 0.01, 1);
    check_binomial(700, 1e-305, 0.01, 1);
}

static void wide_motifs_with_few_scores_stay_exact(void **state)
{
    (void)state;
    check_binomial(1500, 1e-4, 0, 0);
    check_binomial(1500, 1e-305, 0, 0);
}

static void a_wide_motif_admits_its_best_word_when_only_that_passes(void **state)
{
    (void)state;
    test_motif motif;
    make_binomial(&motif, 500, 2.7, 0.01);
    double budget = budget_for(&motif.words, 0x1p-1000);
    require(budget >= 0 && budget + TOLERANCE_BITS < motif.regret[1]);
    assert_near(budget_for(&motif.words, 0x1p-1001), -1, 0);
    free(motif.regret);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(short_motifs_match_brute_force),
        cmocka_unit_test(the_grid_is_never_too_low),
        cmocka_unit_test(twenty_columns_are_exact_to_the_word),
        cmocka_unit_test(wide_motifs_err_slightly_on_the_strict_side),
        cmocka_unit_test(wide_motifs_with_few_scores_stay_exact),
        cmocka_unit_test(a_wide_motif_admits_its_best_word_when_only_that_passes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
