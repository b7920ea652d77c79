#include "motif/options.h"

#include "base/error.h"

#include <math.h>
#include <stdlib.h>

static const double DEFAULT_FOLD = 10, DEFAULT_SUBSEQUENCE_Z = 10;
static const double TFBSTOOLS_PSEUDOCOUNT = 0.8, FIMO_PSEUDOCOUNT = 0.1;
static const double MAX_PSEUDOCOUNT = 1e100; /* keeps totals finite */

wscs_options *wscs_options_create(void)
{
    wscs_options *options = calloc(1, sizeof *options);
    if (options) options->simd = true;
    return options;
}

void wscs_options_destroy(wscs_options *options)
{
    free(options);
}

void wscs_options_set_problem(wscs_options *options, wscs_problem problem)
{
    options->problem = problem;
}

void wscs_options_set_algorithm(wscs_options *options, wscs_algorithm algorithm)
{
    options->algorithm = algorithm;
}

void wscs_options_set_threshold(wscs_options *options, wscs_threshold kind, double value)
{
    options->has_threshold = true;
    options->threshold = kind;
    options->threshold_value = value;
}

void wscs_options_set_pseudocount(wscs_options *options, double pseudocount)
{
    options->has_pseudocount = true;
    options->pseudocount = pseudocount;
}

void wscs_options_set_contiguous(wscs_options *options, bool contiguous)
{
    options->contiguous = contiguous;
}

void wscs_options_set_both_strands(wscs_options *options, bool both_strands)
{
    options->both_strands = both_strands;
}

void wscs_options_set_max_memory(wscs_options *options, size_t bytes)
{
    options->max_memory = bytes;
}

void wscs_options_set_simd(wscs_options *options, bool simd)
{
    options->simd = simd;
}

static void fill_defaults(wscs_options *options)
{
    if (!options->has_threshold) {
        bool subsequence = options->problem == WSCS_PROBLEM_SUBSEQUENCE;
        options->threshold = subsequence ? WSCS_THRESHOLD_Z : WSCS_THRESHOLD_FOLD;
        options->threshold_value = subsequence ? DEFAULT_SUBSEQUENCE_Z : DEFAULT_FOLD;
    }
    if (!options->has_pseudocount && options_use_scores(options))
        options->pseudocount =
            options->threshold == WSCS_THRESHOLD_PVALUE ? FIMO_PSEUDOCOUNT : TFBSTOOLS_PSEUDOCOUNT;
}

/* These two return the fault, or NULL. The comparisons are written so that NaN fails them. */
static const char *range_fault(const wscs_options *options)
{
    if ((unsigned)options->problem > WSCS_PROBLEM_CURVE) return "unknown problem";
    if ((unsigned)options->algorithm > WSCS_ALGORITHM_NAIVE) return "unknown algorithm";
    if (!(options->pseudocount >= 0 && options->pseudocount <= MAX_PSEUDOCOUNT))
        return "the pseudocount must be from 0 to 1e100";

    double value = options->threshold_value;
    switch (options->threshold) {
    case WSCS_THRESHOLD_FOLD:
        return value >= 1 && isfinite(value) ? NULL : "the fold must be finite and at least 1";
    case WSCS_THRESHOLD_Z:
    case WSCS_THRESHOLD_LOG2_Z:
        return value >= (options->threshold == WSCS_THRESHOLD_Z) && isfinite(value)
                   ? NULL
                   : "z must be finite and at least 1: a site needs a probability of 1/z";
    case WSCS_THRESHOLD_REL_SCORE:
        return value >= 0 && value <= 1 ? NULL
                                        : "the relative score must be from 0 to 1, as in 0.8";
    case WSCS_THRESHOLD_PVALUE:
        return value > 0 && value <= 1 ? NULL : "the p-value must be above 0 and at most 1";
    }
    return "unknown threshold";
}

static const char *combination_fault(const wscs_options *options)
{
    bool on_z =
        options->threshold == WSCS_THRESHOLD_Z || options->threshold == WSCS_THRESHOLD_LOG2_Z;
    if (options->problem == WSCS_PROBLEM_CURVE && options->has_threshold)
        return "a curve covers every z, so it takes no threshold";
    if (options->problem == WSCS_PROBLEM_SUBSEQUENCE && !on_z)
        return "the longest common subsequence takes only z as its threshold";
    if (options->problem == WSCS_PROBLEM_SUBSEQUENCE && options->contiguous)
        return "the longest common subsequence has no contiguous form";
    if (options->algorithm == WSCS_ALGORITHM_AUTO) return NULL;
    if (options->problem != WSCS_PROBLEM_SUPERSEQUENCE || options->contiguous)
        return "the paper's algorithms find only the gapped supersequence; use the default, auto";
    if (options->algorithm != WSCS_ALGORITHM_SQRTZ && !on_z)
        return "the algorithms naive, dp, banded and mitm need z as their threshold";
    return NULL;
}

wscs_status wscs_options_resolve(const wscs_options *options, wscs_options *resolved,
                                 wscs_error *error)
{
    *resolved = *options;
    fill_defaults(resolved);
    const char *fault = range_fault(resolved);
    if (!fault) fault = combination_fault(resolved);
    if (fault) return FAIL(error, WSCS_EUSAGE, "%s", fault);

    if (resolved->threshold == WSCS_THRESHOLD_Z)
        wscs_options_set_threshold(resolved, WSCS_THRESHOLD_LOG2_Z,
                                   log2(resolved->threshold_value));
    return WSCS_OK;
}

wscs_status wscs_options_check(const wscs_options *options, wscs_error *error)
{
    wscs_options resolved;
    return wscs_options_resolve(options, &resolved, error);
}
