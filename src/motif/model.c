/* A motif under options: log-probabilities, then costs, then the budget of its threshold. */
#include "motif/model.h"

#include "base/error.h"
#include "motif/normalise.h"
#include "motif/options.h"

#include <math.h>
#include <stdlib.h>

/* A compensated sum: over 100,000 positions a plain one drifts by more than the tolerance. */
typedef struct {
    double sum, lost;
} total;

static void add(total *to, double term)
{
    double adjusted = term - to->lost, sum = to->sum + adjusted;
    to->lost = (sum - to->sum) - adjusted;
    to->sum = sum;
}

/* Fills bits[position][letter] with the costs, and the model with its best site. */
static void rank_letters(wscs_model *model, const double *background, double *bits)
{
    const alphabet *symbols = &model->motif->alphabet;
    total log2p = {0}, best_score = {0}, range = {0};
    for (size_t position = 0; position < model->motif->width; position++) {
        const double *column = model->log2p + position * symbols->size;
        double *costs = bits + position * symbols->size;
        double scores[MAX_LETTERS] = {0};
        unsigned best = 0;
        for (unsigned letter = 0; letter < symbols->size; letter++) {
            scores[letter] = column[letter] - (model->scored ? log2(background[letter]) : 0);
            if (scores[letter] > scores[best]) best = letter;
        }
        double origin = model->problem == WSCS_PROBLEM_SUBSEQUENCE ? 0 : scores[best], worst = 0;
        for (unsigned letter = 0; letter < symbols->size; letter++) {
            costs[letter] = fmax(origin - scores[letter], 0);
            if (isfinite(costs[letter])) worst = fmax(worst, costs[letter]);
        }
        model->strands[FORWARD].consensus[position] = symbols->letters[best];
        model->best[position] = (uint8_t)best;
        add(&log2p, column[best]);
        add(&best_score, scores[best]);
        add(&range, worst);
    }
    model->consensus_log2p = log2p.sum;
    model->best_score = best_score.sum;
    model->score_range = range.sum;
}

/* Sets *limit to the bits that a site may spend. Returns false when memory runs out. */
static bool find_limit(const wscs_model *model, const word_model *words, double *limit)
{
    double value = model->threshold_value;
    if (model->problem == WSCS_PROBLEM_CURVE)
        *limit = INFINITY;
    else if (model->problem == WSCS_PROBLEM_SUBSEQUENCE)
        *limit = value;
    else if (model->threshold == WSCS_THRESHOLD_LOG2_Z)
        *limit = value + model->consensus_log2p;
    else if (model->threshold == WSCS_THRESHOLD_FOLD)
        *limit = log2(value);
    else if (model->threshold == WSCS_THRESHOLD_REL_SCORE)
        *limit = (1 - value) * model->score_range;
    else
        return wscs_pvalue_budget(words, value, limit);
    return true;
}

static void fill_forward(wscs_model *model, const word_model *words, double limit, cost *costs)
{
    for (size_t i = 0; i < words->width * words->letters; i++)
        costs[i] = isfinite(words->regret[i]) ? cost_from_bits(words->regret[i]) : COST_BANNED;
    profile unlimited = {(uint32_t)words->width, (uint32_t)words->letters, costs, 0};
    wscs_profile_restrict(&unlimited, wscs_budget_from_bits(limit), costs,
                          &model->strands[FORWARD].profile);
}

static void fill_reverse(wscs_model *model, cost *costs)
{
    const alphabet *symbols = &model->motif->alphabet;
    const model_strand *forward = &model->strands[FORWARD];
    model_strand *reverse = &model->strands[REVERSE];
    reverse->profile = forward->profile;
    reverse->profile.costs = costs;
    for (uint32_t position = 0; position < forward->profile.width; position++) {
        uint32_t opposite = forward->profile.width - 1 - position;
        for (unsigned letter = 0; letter < symbols->size; letter++)
            *costs++ = profile_column(&forward->profile, opposite)[symbols->complement[letter]];
        reverse->consensus[position] = symbols->letters[symbols->complement[model->best[opposite]]];
    }
}

/* One block holds the model and its arrays, with those that every pair reads first. */
static wscs_model *allocate(const wscs_motif *motif, unsigned strand_count, cost **costs)
{
    size_t cells = motif->width * motif->alphabet.size;
    size_t text = (motif->width + COPY_SLACK + 7) / 8 * 8;
    wscs_model *model = calloc(1, sizeof *model + strand_count * (text + cells * sizeof(cost)) +
                                      cells * sizeof(double) + motif->width);
    if (!model) return NULL;
    model->motif = motif;
    model->strand_count = (uint8_t)strand_count;
    model->is_rna = motif->alphabet.kind == ALPHABET_RNA;
    char *next = (char *)(model + 1);
    for (unsigned strand = 0; strand < strand_count; strand++, next += text)
        model->strands[strand].consensus = next;
    *costs = (cost *)next;
    model->log2p = (double *)(*costs + strand_count * cells);
    model->best = (uint8_t *)(model->log2p + cells);
    return model;
}

static bool fill(wscs_model *model, const wscs_options *options, const double *background,
                 bool with_pvalues, cost *costs)
{
    const wscs_motif *motif = model->motif;
    size_t cells = motif->width * motif->alphabet.size;
    double *bits = calloc(cells, sizeof *bits);
    if (!bits) return false;

    model->problem = options->problem;
    model->threshold = options->threshold;
    model->threshold_value = options->threshold_value;
    model->scored = options_use_scores(options);
    /* Log-odds were made with a pseudocount, so they take no second one by default. */
    bool is_smoothed = motif->values == WSCS_VALUES_LOG_ODDS && !options->has_pseudocount;
    wscs_normalise(motif, is_smoothed ? 0 : options->pseudocount, background, model->log2p);
    rank_letters(model, background, bits);

    word_model words = {motif->width, motif->alphabet.size, bits, background};
    double limit = 0;
    bool filled = find_limit(model, &words, &limit);
    fill_forward(model, &words, limit, costs);
    if (model->strand_count > 1) fill_reverse(model, costs + cells);
    if (model->scored) model->best_pvalue = wscs_pvalue_of_best(&words);
    if (filled && model->scored && with_pvalues && model_is_feasible(model)) {
        model->pvalues = wscs_pvalue_table_create(&words, limit);
        filled = model->pvalues != NULL;
    }
    free(bits);
    return filled;
}

wscs_status wscs_model_prepare(const wscs_motif *motif, const wscs_options *options,
                               bool with_pvalues, wscs_model **model, wscs_error *error)
{
    *model = NULL;
    if (options->both_strands && !motif->alphabet.has_complements)
        return FAIL(error, WSCS_EINPUT,
                    "motif %s has only one strand: its alphabet (%s, %s) has no complements",
                    motif->id, wscs_alphabet_name(&motif->alphabet), motif->alphabet.letters);
    double background[MAX_LETTERS];
    wscs_status status = wscs_options_background(options, motif, background, error);
    if (status != WSCS_OK) return status;

    cost *costs = NULL;
    wscs_model *made = allocate(motif, options->both_strands ? 2 : 1, &costs);
    if (!made || !fill(made, options, background, with_pvalues, costs))
        status = FAIL_NO_MEMORY(error);
    else if (made->strands[FORWARD].profile.budget == COST_MAX_BUDGET)
        status = FAIL(error, WSCS_EINPUT,
                      "motif %s: a site could lose more than %.0f bits, which is past the range "
                      "of exact sums; use a stricter threshold or a narrower motif",
                      motif->id, cost_to_bits(COST_MAX_BUDGET));
    if (status == WSCS_OK)
        *model = made;
    else
        wscs_model_destroy(made);
    return status;
}

wscs_status wscs_model_build(const wscs_motif *motif, const wscs_options *options,
                             wscs_model **model, wscs_error *error)
{
    *model = NULL;
    wscs_options resolved;
    wscs_status status = wscs_options_resolve(options, &resolved, error);
    return status == WSCS_OK ? wscs_model_prepare(motif, &resolved, true, model, error) : status;
}

void wscs_model_destroy(wscs_model *model)
{
    if (model && model->pvalues) wscs_pvalue_table_destroy(model->pvalues);
    free(model);
}

const wscs_motif *wscs_model_motif(const wscs_model *model)
{
    return model->motif;
}

double wscs_model_log2p(const wscs_model *model, size_t position, size_t letter)
{
    return model->log2p[position * model->motif->alphabet.size + letter];
}
