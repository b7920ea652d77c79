#include "solver/explain.h"

#include "base/error.h"
#include "write/number.h"

#include <math.h>

double wscs_shortfall(const wscs_model *model)
{
    if (model_is_feasible(model)) return -INFINITY;
    return model->scored ? model->best_pvalue : -model->consensus_log2p;
}

/* Advice is rounded up, so that following it works. */
static void explain_threshold(const wscs_model *model, wscs_error *message)
{
    enum { DIGITS = 6 };
    const wscs_motif *motif = model->motif;
    char asked[NUMBER_BYTES], needed[NUMBER_BYTES];
    bool scored = model->scored;
    *wscs_put_power(asked, scored ? log2(model->threshold_value) : model->threshold_value, DIGITS,
                    ROUND_NEAREST) = '\0';
    *wscs_put_power(needed, scored ? log2(model->best_pvalue) : -model->consensus_log2p, DIGITS,
                    ROUND_UP) = '\0';
    wscs_error_set(message,
                   scored ? "motif %.200s%s%.200s%s cannot reach a p-value of %s; the best it can "
                            "reach is %s"
                          : "motif %.200s%s%.200s%s cannot reach z = %s; it needs z = %s or more",
                   motif->id, *motif->name ? " (" : "", motif->name, *motif->name ? ")" : "", asked,
                   needed);
}

static void explain_limit(const wscs_options *options, const wscs_motif *first,
                          const wscs_motif *second, wscs_error *message)
{
    static const char *const UNITS[] = {"bytes", "KiB", "MiB", "GiB"};
    size_t amount = options->max_memory, unit = 0;
    for (; unit < 3 && (amount >= 10240 || (amount && amount % 1024 == 0)); unit++) amount /= 1024;
    const char *advice = " or use a stricter threshold";
    if (options->algorithm != WSCS_ALGORITHM_AUTO) advice = " or use the default algorithm";
    if (options->problem == WSCS_PROBLEM_CURVE) advice = " or solve for single values of z";
    wscs_error_set(message,
                   "%.200s with %.200s needs more memory than it could get within the limit of %zu "
                   "%s; raise the limit (--max-memory)%s",
                   first->id, second->id, amount, UNITS[unit], advice);
}

void wscs_explain(const wscs_options *options, wscs_status status, const wscs_model *first,
                  const wscs_model *second, wscs_error *message)
{
    const wscs_motif *a = first->motif, *b = second->motif;
    if (status == WSCS_ELIMIT)
        explain_limit(options, a, b, message);
    else if (!model_is_feasible(first) || !model_is_feasible(second))
        explain_threshold(wscs_shortfall(first) >= wscs_shortfall(second) ? first : second,
                          message);
    else if (a->width != b->width)
        wscs_error_set(message,
                       "a consensus needs equal widths, but motif %.200s has %zu positions and "
                       "motif %.200s has %zu",
                       a->id, a->width, b->id, b->width);
    else
        wscs_error_set(message,
                       "no one string matches both %.200s and %.200s; a looser threshold or a "
                       "pseudocount may give one",
                       a->id, b->id);
}
