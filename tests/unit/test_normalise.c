/* Log-probabilities against values worked out by hand. */
#include "support/cases.h"
#include "support/unit.h"

#include "motif/motifs.h"
#include "motif/normalise.h"

static const double SKEWED[] = {0.4, 0.1, 0.1, 0.4};

/* Of the first position, against SKEWED. */
static void expect(const char *text, double pseudocount, const double expected[4])
{
    wscs_motifs *motifs = read_text(text);
    double log2p[4];
    require(motifs->items[0]->width == 1);
    wscs_normalise(motifs->items[0], pseudocount, SKEWED, log2p);
    for (int i = 0; i < 4; i++) assert_near(log2p[i], log2(expected[i]), 1e-12);
    wscs_motifs_destroy(motifs);
}

static void counts(void **state)
{
    (void)state;
    expect("6 2 0 0", 0, (double[]){0.75, 0.25, 0, 0});
    expect("6 2 0 0", 2, (double[]){0.68, 0.22, 0.02, 0.08});
    expect("0 0 0 0", 0, (double[]){0.25, 0.25, 0.25, 0.25});
}

static void probabilities_weigh_as_their_sites(void **state)
{
    (void)state;
    expect("0.75 0.25 0 0", 0, (double[]){0.75, 0.25, 0, 0});
    expect("0.75 0.25 0 0", 5, (double[]){0.68, 0.22, 0.02, 0.08});
    expect("MOTIF m\nletter-probability matrix: nsites= 8\n0.75 0.25 0 0", 2,
           (double[]){0.68, 0.22, 0.02, 0.08});
}

static void log_odds_take_the_file_s_background_first(void **state)
{
    (void)state;
    expect("1 0 -1 -1", 0, (double[]){16 / 23.0, 2 / 23.0, 1 / 23.0, 4 / 23.0});
    expect("-1 -2 -3 -3", 0, (double[]){0.5, 0.25, 0.125, 0.125});
    expect("Background letter frequencies\nA 0.25 C 0.25 G 0.25 T 0.25\n"
           "MOTIF m\nlog-odds matrix:\n100 0 -100 -100",
           0, (double[]){0.5, 0.25, 0.125, 0.125});
}

static void nothing_underflows(void **state)
{
    (void)state;
    static const struct {
        wscs_values values;
        double cells[2], expected;
    } CASES[] = {{WSCS_VALUES_COUNTS, {0x1p900, 0x1p-900}, -1800},
                 {WSCS_VALUES_LOG_ODDS, {3000, -3000}, -6000}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        wscs_motif *motif = NULL;
        require(wscs_motif_from_matrix("m", NULL, "ab", 1, CASES[i].cells, CASES[i].values, &motif,
                                       NULL) == WSCS_OK);
        double log2p[2];
        wscs_normalise(motif, 0, (double[]){0.5, 0.5}, log2p);
        assert_near(log2p[0], 0, 0);
        assert_near(log2p[1], CASES[i].expected, 1e-9);
        wscs_motif_destroy(motif);
    }
}

static void a_matrix_is_checked_and_put_in_order(void **state)
{
    (void)state;
    wscs_motif *motif = NULL;
    const wscs_values kind = WSCS_VALUES_COUNTS;
    const double cells[] = {1, 2, 3, 4, -1, NAN};
    assert_int_equal(wscs_motif_from_matrix("m", NULL, "ab", 1, cells + 3, kind, &motif, NULL),
                     WSCS_EINPUT);
    assert_int_equal(wscs_motif_from_matrix("m", NULL, "aa", 1, cells, kind, &motif, NULL),
                     WSCS_EUSAGE);
    assert_int_equal(wscs_motif_from_matrix("m", NULL, "ab", 0, cells, kind, &motif, NULL),
                     WSCS_EUSAGE);
    require(wscs_motif_from_matrix("m", NULL, "tgca", 1, cells, kind, &motif, NULL) == WSCS_OK);
    assert_string_equal(wscs_motif_letters(motif), "ACGT");
    assert_memory_equal(motif->matrix, ((double[]){4, 3, 2, 1}), 4 * sizeof(double));
    wscs_motif_destroy(motif);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts),
        cmocka_unit_test(probabilities_weigh_as_their_sites),
        cmocka_unit_test(log_odds_take_the_file_s_background_first),
        cmocka_unit_test(nothing_underflows),
        cmocka_unit_test(a_matrix_is_checked_and_put_in_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
