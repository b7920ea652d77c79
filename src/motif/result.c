#include "motif/result.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SITE_COUNT = 2 };

wscs_status wscs_result_status(const wscs_result *result)
{
    return result->status;
}

const char *wscs_result_sequence(const wscs_result *result)
{
    return result->sequence;
}

size_t wscs_result_length(const wscs_result *result)
{
    return result->length;
}

double wscs_result_log2z(const wscs_result *result)
{
    return 0.0 - fmin(result->sites[0].log2p, result->sites[1].log2p);
}

const wscs_result *wscs_result_next(const wscs_result *result)
{
    return result->next;
}

size_t wscs_result_site_count(const wscs_result *result)
{
    return sizeof result->sites / sizeof *result->sites;
}

const wscs_site *wscs_result_site(const wscs_result *result, size_t index)
{
    return index < SITE_COUNT ? &result->sites[index] : NULL;
}

/* One block: the result, the sites' positions, then the three strings. */
static wscs_result *copy_step(const wscs_result *step)
{
    size_t site_letters = step->sites[0].length + step->sites[1].length;
    wscs_result *copy = calloc(1, sizeof *copy + site_letters * (sizeof(uint32_t) + 1) +
                                      SITE_COUNT + step->length + COPY_SLACK);
    if (!copy) return NULL;
    *copy = *step;
    copy->next = NULL;
    uint32_t *positions = (uint32_t *)(copy + 1);
    char *text = (char *)(positions + site_letters);
    for (int side = 0; side < SITE_COUNT; side++) {
        wscs_site *site = &copy->sites[side];
        if (site->length) memcpy(positions, site->positions, site->length * sizeof *positions);
        site->positions = positions;
        site->letters = memcpy(text, site->letters, site->length);
        positions += site->length;
        text += site->length + 1;
    }
    copy->sequence = memcpy(text, step->sequence, step->length);
    return copy;
}

wscs_result *wscs_result_copy(const wscs_result *result)
{
    wscs_result *first = NULL;
    for (wscs_result **end = &first; result; result = result->next, end = &(*end)->next) {
        *end = copy_step(result);
        if (!*end) {
            wscs_result_destroy(first);
            return NULL;
        }
    }
    return first;
}

void wscs_result_destroy(wscs_result *result)
{
    while (result) {
        wscs_result *next = result->next;
        free(result);
        result = next;
    }
}

const wscs_model *wscs_site_model(const wscs_site *site)
{
    return site->model;
}

bool wscs_site_is_reverse(const wscs_site *site)
{
    return site->reverse;
}

size_t wscs_site_length(const wscs_site *site)
{
    return site->length;
}

const char *wscs_site_letters(const wscs_site *site)
{
    return site->letters;
}

size_t wscs_site_position(const wscs_site *site, size_t index)
{
    return site->positions[index];
}

double wscs_site_log2p(const wscs_site *site)
{
    return site->log2p;
}

static bool is_scored(const wscs_site *site)
{
    return site->model->scored && site->length;
}

double wscs_site_score(const wscs_site *site)
{
    return is_scored(site) ? site->model->best_score - site->regret : NAN;
}

double wscs_site_rel_score(const wscs_site *site)
{
    if (!is_scored(site)) return NAN;
    double range = site->model->score_range;
    return range > 0 ? fmax(1 - site->regret / range, 0) : 1;
}

double wscs_site_pvalue(const wscs_site *site)
{
    const pvalue_table *table = site->model->pvalues;
    return is_scored(site) && table ? wscs_pvalue_table_get(table, site->regret) : NAN;
}
