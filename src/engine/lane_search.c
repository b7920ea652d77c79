/* Usually the chain of least sum keeps both budgets. When it does not, a depth-first search tries
 * each next link that the sums leave open. */
#include "engine/lane_search.h"

#include <string.h>

typedef struct {
    pair motifs;
    const key *sums, *links; /* of this lane */
    size_t column_step, row_step, level_step;
    visit *visits;
    uint64_t number;
    int64_t steps_left;

    uint32_t length;
    key limit; /* on a chain's sum, bias included; falls as chains are found */
    chain_link path[LANE_MAX_WIDTH];
    chain *best;
} search;

static void trace(const search *run, uint32_t links, chain *found)
{
    const cost *first = run->motifs.motif[0].costs, *second = run->motifs.motif[1].costs;
    const uint32_t letters = run->motifs.motif[0].letters;
    const key *level = run->sums + links * run->level_step;
    cost spent[2] = {0, 0};
    size_t at = 0;
    for (uint32_t taken = 0; taken < links; taken++) {
        level -= run->level_step;
        chain_link link = found->links[taken] = link_of_key(level[at]);
        at = (link.position[0] + 1) * run->row_step + (link.position[1] + 1) * run->column_step;
        spent[0] += first[link.position[0] * letters + link.letter];
        spent[1] += second[link.position[1] * letters + link.letter];
    }
    found->length = links;
    found->spent[0] = spent[0];
    found->spent[1] = spent[1];
}

static void extend(search *run, uint32_t left, uint32_t from_i, uint32_t from_j, cost first,
                   cost second, key sum);

/* Tries each letter as the link (i, j), with `left` links to follow whose sum is `rest` or more. */
static inline void try_letters(search *run, uint32_t left, uint32_t i, uint32_t j, cost first,
                               cost second, key sum, key rest)
{
    const profile *motif = run->motifs.motif;
    const cost *own = profile_column(&motif[0], i), *other = profile_column(&motif[1], j);
    for (uint32_t letter = 0; letter < motif[0].letters; letter++) {
        cost spent[2] = {first + own[letter], second + other[letter]};
        if (spent[0] > motif[0].budget || spent[1] > motif[1].budget) continue;
        key total = sum + key_of_cost(own[letter]) + key_of_cost(other[letter]);
        if (total + rest > run->limit) continue;

        run->path[run->length - left - 1] = (chain_link){{i, j}, letter};
        if (left) {
            extend(run, left, i + 1, j + 1, spent[0], spent[1], total);
        } else {
            memcpy(run->best->links, run->path, run->length * sizeof *run->path);
            memcpy(run->best->spent, spent, sizeof spent);
            run->best->length = run->length;
            run->limit = total + rest - 1;
        }
    }
}

static void extend(search *run, uint32_t left, uint32_t from_i, uint32_t from_j, cost first,
                   cost second, key sum)
{
    const uint32_t rows = run->motifs.motif[0].width, columns = run->motifs.motif[1].width;
    visit *seen = &run->visits[((left - 1) * rows + from_i) * columns + from_j];
    if (seen->search == run->number && seen->spent[0] <= first && seen->spent[1] <= second) return;
    if (--run->steps_left < 0) return;
    *seen = (visit){{first, second}, run->number};

    const key *level = run->sums + (left - 1) * run->level_step;
    uint32_t end_j = columns - left + 1;
    for (uint32_t i = from_i; i <= rows - left && from_j < end_j; i++) {
        size_t at = i * run->row_step + from_j * run->column_step;
        if (sum + level[at] > run->limit) break;
        for (uint32_t j = from_j; j < end_j && sum + level[at] <= run->limit;
             j++, at += run->column_step) {
            key link = run->links[at] & ~KEY_LINK_MASK;
            key rest = left > 1 ? level[at + run->row_step + run->column_step - run->level_step] &
                                      ~KEY_LINK_MASK
                                : KEY_BIAS;
            if (sum + link + rest > run->limit) continue;
            try_letters(run, left - 1, i, j, first, second, sum, rest);
            /* A free link can replace any that lies beyond it in both motifs. */
            if (link == 0) end_j = j;
        }
    }
}

bool wscs_search_lane(const lane_tables *tables, uint32_t lane, search_memory *memory,
                      int64_t allowance, chain *best)
{
    search run;
    run.motifs = (pair){{*tables->first, *tables->seconds[lane]}};
    run.sums = tables->sums + lane;
    run.links = tables->links + lane;
    run.column_step = tables->lane_count;
    run.row_step = run.column_step * tables->columns;
    run.level_step = run.row_step * tables->rows;
    run.visits = memory->visits;
    run.steps_left = allowance;
    run.best = best;

    for (run.length = tables->most_links[lane];; run.length--) {
        trace(&run, run.length, best);
        if (chain_keeps_budgets(best, &run.motifs)) return true;

        best->length = 0;
        run.number = ++memory->search_count;
        run.limit = KEY_BIAS + key_limit(tables->first, tables->seconds[lane]);
        extend(&run, run.length, 0, 0, 0, 0, 0);
        if (run.steps_left < 0) return false;
        if (best->length) return true;
    }
}
