#include "write/columns.h"

#include <string.h>

/* Takes the next position of motif `which`, with the answer's letter if it has one there. */
static column_cell take_position(column_walk *walk, size_t which, char letter)
{
    const wscs_site *sites = walk->result->sites, *site = &sites[which];
    const alphabet *spelling = answer_alphabet(sites[0].model, sites[1].model);
    const model_strand *strand = &site->model->strands[site->reverse ? REVERSE : FORWARD];
    size_t along = walk->taken[which]++, width = site->model->motif->width;

    /* The consensus may be spelled in RNA's letters and the answer in DNA's. */
    char best_letter = strand->consensus[along];
    const char *own = site->model->motif->alphabet.letters;
    const char *found = strchr(own, best_letter);
    size_t best = found ? (size_t)(found - own) : 0;
    found = letter ? strchr(spelling->letters, letter) : NULL;
    size_t chosen = found ? (size_t)(found - spelling->letters) : best;

    const cost *costs = profile_column(&strand->profile, (uint32_t)along);
    return (column_cell){.present = true,
                         .used = letter != 0,
                         .departs = costs[chosen] - costs[best] > cost_from_bits(TOLERANCE_BITS),
                         .letter = spelling->letters[chosen],
                         .number = (unsigned)chosen,
                         .position = site->reverse ? width - 1 - along : along};
}

/* Where a subsequence's letter lies in the motif, counting along the answer's strand. */
static size_t used_along(const wscs_site *site, size_t place)
{
    if (!site->reverse) return site->positions[place];
    return site->model->motif->width - 1 - site->positions[site->length - 1 - place];
}

/* Before each letter of a subsequence come the positions that it skips, side by side. */
static bool next_in_subsequence(column_walk *walk, answer_column *column)
{
    const wscs_result *result = walk->result;
    bool ended = walk->place == result->length, skipped = false;
    for (size_t which = 0; which < 2; which++) {
        const wscs_site *site = &result->sites[which];
        size_t next_used = ended ? site->model->motif->width : used_along(site, walk->place);
        if (walk->taken[which] >= next_used) continue;
        column->cells[which] = take_position(walk, which, 0);
        skipped = true;
    }
    if (skipped || ended) return skipped;
    column->letter = result->sequence[walk->place++];
    for (size_t which = 0; which < 2; which++)
        column->cells[which] = take_position(walk, which, column->letter);
    return true;
}

static bool next_in_supersequence(column_walk *walk, answer_column *column)
{
    const wscs_result *result = walk->result;
    if (walk->place == result->length) return false;
    column->letter = result->sequence[walk->place];
    for (size_t which = 0; which < 2; which++) {
        const wscs_site *site = &result->sites[which];
        size_t taken = walk->taken[which];
        if (taken < site->length && site->positions[taken] == walk->place)
            column->cells[which] = take_position(walk, which, column->letter);
        else
            column->cells[which].inside = taken > 0 && taken < site->length;
    }
    walk->place++;
    return true;
}

bool wscs_next_column(column_walk *walk, answer_column *column)
{
    *column = (answer_column){.place = walk->place};
    return walk->result->problem == WSCS_PROBLEM_SUBSEQUENCE ? next_in_subsequence(walk, column)
                                                             : next_in_supersequence(walk, column);
}

size_t wscs_count_columns(const wscs_result *result)
{
    column_walk walk = {.result = result};
    answer_column column;
    size_t count = 0;
    while (wscs_next_column(&walk, &column)) count++;
    return count;
}
