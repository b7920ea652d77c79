#include "support/oracle.h"

#include "support/unit.h"

#include <string.h>

static const double TOLERANCE = 1e-9;

typedef struct {
    char letters[ORACLE_MAX_WIDTH + 1];
    double merit;
} word;

typedef struct {
    word words[ORACLE_MAX_WORDS];
    size_t count;
} word_list;

wscs_options *options_for(const question *asked, size_t letter_count)
{
    wscs_options *options = wscs_options_create();
    require(options);
    wscs_options_set_problem(options, asked->problem);
    wscs_options_set_algorithm(options, asked->algorithm);
    if (asked->problem != WSCS_PROBLEM_CURVE)
        wscs_options_set_threshold(options, asked->threshold, asked->value);
    wscs_options_set_pseudocount(options, asked->pseudocount);
    wscs_options_set_contiguous(options, asked->contiguous);
    wscs_options_set_both_strands(options, asked->both_strands);
    if (asked->background)
        require(wscs_options_set_background(options, NULL, asked->background, letter_count, NULL) ==
                WSCS_OK);
    return options;
}

static bool is_scored(const question *asked)
{
    return asked->threshold == WSCS_THRESHOLD_REL_SCORE ||
           asked->threshold == WSCS_THRESHOLD_PVALUE;
}

static double background_of(const question *asked, const sample *motif, char letter)
{
    return asked->background ? asked->background[strchr(motif->letters, letter) - motif->letters]
                             : 1.0 / (double)motif->letter_count;
}

static double letter_merit(const question *asked, const sample *motif, size_t position, char letter,
                           bool as_score)
{
    const double *counts = motif->counts + position * motif->letter_count;
    double total = asked->pseudocount, background = background_of(asked, motif, letter);
    for (size_t at = 0; at < motif->letter_count; at++) total += counts[at];
    double count = counts[strchr(motif->letters, letter) - motif->letters];
    return log2((count + asked->pseudocount * background) / total / (as_score ? background : 1));
}

static double word_merit(const question *asked, const sample *motif, const char *letters,
                         bool as_score)
{
    double merit = 0;
    for (size_t at = 0; at < motif->width; at++)
        merit += letter_merit(asked, motif, at, letters[at], as_score);
    return merit;
}

/* The merit of the best word, and of the worst that is possible. */
static void merit_range(const question *asked, const sample *motif, double *best, double *worst)
{
    *best = *worst = 0;
    for (size_t at = 0; at < motif->width; at++) {
        double high = -INFINITY, low = INFINITY;
        for (const char *letter = motif->letters; *letter; letter++) {
            double merit = letter_merit(asked, motif, at, *letter, is_scored(asked));
            high = fmax(high, merit);
            if (isfinite(merit)) low = fmin(low, merit);
        }
        *best += high;
        *worst += low;
    }
}

static void all_words(const question *asked, const sample *motif, word_list *list)
{
    list->count = (size_t)pow((double)motif->letter_count, (double)motif->width);
    require(motif->width <= ORACLE_MAX_WIDTH && list->count <= ORACLE_MAX_WORDS);
    for (size_t index = 0; index < list->count; index++) {
        word *next = memset(&list->words[index], 0, sizeof *next);
        for (size_t at = 0, digits = index; at < motif->width; at++, digits /= motif->letter_count)
            next->letters[at] = motif->letters[digits % motif->letter_count];
        next->merit = word_merit(asked, motif, next->letters, is_scored(asked));
    }
}

static double pvalue_among(const question *asked, const sample *motif, const word_list *all,
                           double score)
{
    double pvalue = 0;
    for (const word *other = all->words; other < all->words + all->count; other++) {
        if (other->merit < score - TOLERANCE) continue;
        double chance = 1;
        for (const char *letter = other->letters; *letter; letter++)
            chance *= background_of(asked, motif, *letter);
        pvalue += chance;
    }
    return pvalue;
}

/* The least merit that passes, before the tolerance. */
static double least_merit(const question *asked, const sample *motif)
{
    double best = 0, worst = 0;
    merit_range(asked, motif, &best, &worst);
    if (asked->problem == WSCS_PROBLEM_CURVE) return worst;
    if (asked->threshold == WSCS_THRESHOLD_Z) return -log2(asked->value);
    if (asked->threshold == WSCS_THRESHOLD_FOLD) return best - log2(asked->value);
    if (asked->threshold == WSCS_THRESHOLD_REL_SCORE) return worst + asked->value * (best - worst);

    word_list all;
    all_words(asked, motif, &all);
    double least = INFINITY;
    for (const word *next = all.words; next < all.words + all.count; next++)
        if (isfinite(next->merit) && next->merit < least &&
            pvalue_among(asked, motif, &all, next->merit) <= asked->value * (1 + 1e-12))
            least = next->merit;
    return least;
}

static void passing_words(const question *asked, const sample *motif, word_list *list)
{
    double least = least_merit(asked, motif);
    all_words(asked, motif, list);
    size_t kept = 0;
    for (size_t at = 0; at < list->count; at++)
        if (list->words[at].merit >= least - TOLERANCE) list->words[kept++] = list->words[at];
    list->count = kept;
}

static char complement(char letter)
{
    return "TGCA"[strchr(DNA_LETTERS, letter) - DNA_LETTERS];
}

static word on_strand(word site, bool reverse)
{
    word turned = site;
    size_t width = strlen(site.letters);
    for (size_t at = 0; reverse && at < width; at++)
        turned.letters[at] = complement(site.letters[width - 1 - at]);
    return turned;
}

static size_t supersequence_length(const char *a, const char *b)
{
    size_t table[ORACLE_MAX_WIDTH + 1][ORACLE_MAX_WIDTH + 1], rows = strlen(a), columns = strlen(b);
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            if (!i || !j)
                table[i][j] = i + j;
            else if (a[i - 1] == b[j - 1])
                table[i][j] = 1 + table[i - 1][j - 1];
            else
                table[i][j] =
                    1 + (table[i - 1][j] < table[i][j - 1] ? table[i - 1][j] : table[i][j - 1]);
        }
    return table[rows][columns];
}

/* The shortest string that starts with `a` and has `b` in it. */
static size_t superstring_length(const char *a, const char *b)
{
    if (strstr(a, b)) return strlen(a);
    size_t start = 0;
    while (strncmp(a + start, b, strlen(a + start)) != 0) start++;
    return start + strlen(b);
}

/* The length of the shortest answer that has these two sites; 0 if none has. */
static size_t joint_length(const question *asked, const char *a, const char *b)
{
    if (asked->problem == WSCS_PROBLEM_CONSENSUS) return strcmp(a, b) == 0 ? strlen(a) : 0;
    if (!asked->contiguous) return supersequence_length(a, b);
    size_t one = superstring_length(a, b), other = superstring_length(b, a);
    return one < other ? one : other;
}

/* Over all passing sites, by length: the best summed merit and the best lesser merit. */
static void try_all_sites(const question *asked, const sample motifs[2], double *sums,
                          double *lessers)
{
    word_list first, second;
    passing_words(asked, &motifs[0], &first);
    passing_words(asked, &motifs[1], &second);
    for (int length = 0; length <= 2 * ORACLE_MAX_WIDTH; length++)
        sums[length] = lessers[length] = -INFINITY;
    for (int reverse = 0; reverse <= asked->both_strands; reverse++)
        for (size_t at = 0; at < second.count; at++) {
            word b = on_strand(second.words[at], reverse);
            for (const word *a = first.words; a < first.words + first.count; a++) {
                size_t length = joint_length(asked, a->letters, b.letters);
                sums[length] = fmax(sums[length], a->merit + b.merit);
                lessers[length] = fmax(lessers[length], fmin(a->merit, b.merit));
            }
        }
}

/* The highest log2 probability of `letters` over all subsequences of the motif from `position`. */
static double best_embedding(const question *asked, const sample *motif, const char *letters,
                             size_t position)
{
    if (!*letters) return 0;
    if (position == motif->width) return -INFINITY;
    return fmax(best_embedding(asked, motif, letters, position + 1),
                letter_merit(asked, motif, position, *letters, false) +
                    best_embedding(asked, motif, letters + 1, position + 1));
}

/* Every prefix of a common subsequence is one, so they are all found by extending. */
static void try_subsequences(const question *asked, const sample motifs[2], word common,
                             verdict *best)
{
    size_t length = strlen(common.letters);
    double least = -log2(asked->value) - TOLERANCE, second = -INFINITY;
    double first = best_embedding(asked, &motifs[0], common.letters, 0);
    for (int reverse = 0; reverse <= asked->both_strands; reverse++)
        second =
            fmax(second, best_embedding(asked, &motifs[1], on_strand(common, reverse).letters, 0));
    if (first < least || second < least) return;
    if (length > best->length || (length == best->length && first + second > best->merit))
        *best = (verdict){true, length, first + second};
    for (const char *letter = motifs[0].letters; *letter && length < ORACLE_MAX_WIDTH; letter++) {
        common.letters[length] = *letter;
        try_subsequences(asked, motifs, common, best);
    }
}

verdict oracle_solve(const question *asked, const sample motifs[2])
{
    verdict best = {.merit = -INFINITY};
    if (asked->problem == WSCS_PROBLEM_SUBSEQUENCE) {
        try_subsequences(asked, motifs, (word){0}, &best);
        return best;
    }
    double sums[2 * ORACLE_MAX_WIDTH + 1], lessers[2 * ORACLE_MAX_WIDTH + 1];
    try_all_sites(asked, motifs, sums, lessers);
    for (size_t length = (size_t)2 * ORACLE_MAX_WIDTH; length > 0; length--)
        if (isfinite(sums[length])) best = (verdict){true, length, sums[length]};
    return best;
}

void oracle_curve(const question *asked, const sample motifs[2],
                  double least_log2z[2 * ORACLE_MAX_WIDTH + 1])
{
    double sums[2 * ORACLE_MAX_WIDTH + 1];
    try_all_sites(asked, motifs, sums, least_log2z);
    for (int length = 0; length <= 2 * ORACLE_MAX_WIDTH; length++) least_log2z[length] *= -1;
}

static void check_places(const question *asked, const sample *motif, const wscs_result *result,
                         const wscs_site *site)
{
    bool subsequence = asked->problem == WSCS_PROBLEM_SUBSEQUENCE;
    const char *sequence = wscs_result_sequence(result), *letters = wscs_site_letters(site);
    size_t length = wscs_site_length(site);
    assert_int_equal(strlen(sequence), wscs_result_length(result));
    assert_int_equal(strlen(letters), length);
    assert_int_equal(length, subsequence ? strlen(sequence) : motif->width);
    for (size_t at = 0; at < length; at++) {
        size_t position = wscs_site_position(site, at);
        require(position < (subsequence ? motif->width : strlen(sequence)));
        if (at) assert_true(position > wscs_site_position(site, at - 1));
        if (asked->contiguous) assert_int_equal(position, wscs_site_position(site, 0) + at);
        assert_int_equal(sequence[subsequence ? at : position],
                         wscs_site_is_reverse(site) ? complement(letters[length - 1 - at])
                                                    : letters[at]);
    }
}

static double check_figures(const question *asked, const sample *motif, const wscs_site *site)
{
    const char *letters = wscs_site_letters(site);
    double log2p = 0;
    for (size_t at = 0; letters[at]; at++)
        log2p += letter_merit(
            asked, motif,
            asked->problem == WSCS_PROBLEM_SUBSEQUENCE ? wscs_site_position(site, at) : at,
            letters[at], false);
    assert_near(wscs_site_log2p(site), log2p, TOLERANCE);
    double merit = is_scored(asked) ? word_merit(asked, motif, letters, true) : log2p;
    assert_true(merit >= least_merit(asked, motif) - TOLERANCE);
    if (!is_scored(asked)) return merit;

    double best = 0, worst = 0;
    merit_range(asked, motif, &best, &worst);
    assert_near(wscs_site_score(site), merit, TOLERANCE);
    if (best > worst + TOLERANCE)
        assert_near(wscs_site_rel_score(site), (merit - worst) / (best - worst), TOLERANCE);
    if (asked->threshold == WSCS_THRESHOLD_PVALUE) {
        word_list all;
        all_words(asked, motif, &all);
        assert_near(wscs_site_pvalue(site), pvalue_among(asked, motif, &all, merit), TOLERANCE);
    }
    return merit;
}

double check_witness(const question *asked, const sample motifs[2], const wscs_result *result)
{
    assert_int_equal(wscs_result_status(result), WSCS_OK);
    assert_int_equal(wscs_result_site_count(result), 2);
    double merit = 0;
    for (size_t side = 0; side < 2; side++) {
        const wscs_site *site = wscs_result_site(result, side);
        if (side == 0 || !asked->both_strands) assert_false(wscs_site_is_reverse(site));
        check_places(asked, &motifs[side], result, site);
        merit += check_figures(asked, &motifs[side], site);
    }
    return merit;
}
