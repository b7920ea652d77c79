#include "engine/general.h"

#include "engine/free_links.h"
#include "engine/halves.h"

enum {
    /* Lengths that get fronts of their own before one run takes all the rest. It is a constant so
     * that the total stays within O(n^2 sqrt(z) log z). */
    MAX_SINGLE_LENGTHS = 4,
    /* Below this many cells a lattice costs less than the search for prices. */
    MIN_CELLS_TO_TUNE = 4096
};

static bool prepare(bounded_pair *bounded, arena *memory, const pair *motifs, uint32_t least_links,
                    bool may_tune)
{
    uint32_t free_links = 0;
    if (least_links < pair_max_links(motifs) && !wscs_count_free_links(memory, motifs, &free_links))
        return false;
    uint64_t cells = (uint64_t)motifs->motif[0].width * motifs->motif[1].width;
    return wscs_bound_pair(bounded, memory, motifs, count_max(least_links, free_links),
                           may_tune && cells >= MIN_CELLS_TO_TUNE);
}

static const lattice_cell *last_cell(const bounded_pair *bounded)
{
    return lattice_after(&bounded->lattices[AHEAD], 0, 0);
}

static goal goal_for(const bounded_pair *bounded, uint32_t links, uint32_t most_links)
{
    const profile *motif = bounded->views[AHEAD].motif;
    return (goal){.budgets = {motif[0].budget, motif[1].budget},
                  .links = links,
                  .sum = motif[0].budget + motif[1].budget,
                  .most_links = most_links};
}

/* Whether the cheapest chain of that many links keeps both budgets, and so is the best of them. */
static bool trace_is_answer(const bounded_pair *bounded, uint32_t links, chain *found)
{
    wscs_lattice_trace(&bounded->lattices[AHEAD], goal_for(bounded, links, links).budgets, links,
                       found);
    return chain_keeps_budgets(found, &bounded->views[AHEAD]);
}

/* The best chain of `links` links, given that none has more. The answer usually costs little more
 * than the least sum, and fronts under a low sum are far smaller, so those come first. */
static wscs_status solve_length(bounded_pair *bounded, uint32_t links, int *front_runs, chain *best)
{
    if (!wscs_lattice_build_ahead(bounded, links)) return WSCS_ELIMIT;
    const state_bound *bound = cell_bound(last_cell(bounded), links);
    if (!bound) return WSCS_INFEASIBLE;
    if (trace_is_answer(bounded, links, best)) return WSCS_OK;

    if (!wscs_lattice_build_mirrored(bounded)) return WSCS_ELIMIT;
    ++*front_runs;
    goal sought = goal_for(bounded, links, links);
    cost room = sought.sum - bound->sum;
    wscs_status status = WSCS_INFEASIBLE;
    for (int shift = room < COST_ONE_BIT / 256 ? 0 : 6; shift >= 0 && status == WSCS_INFEASIBLE;
         shift -= 2) {
        sought.sum = bound->sum + (room >> shift);
        status = wscs_meet_halves(bounded, &sought, best);
    }
    return status;
}

/* The best chain of at most `most_links` links, given that none has more. The longest traced chain
 * that keeps the budgets is the one to beat. */
static wscs_status solve_all_lengths(bounded_pair *bounded, uint32_t most_links, chain *best)
{
    uint32_t least_links = bounded->relaxed.least_links;
    if (!wscs_lattice_build_ahead(bounded, least_links)) return WSCS_ELIMIT;
    if (!cell_reaches(last_cell(bounded), least_links)) return WSCS_INFEASIBLE;
    most_links = count_min(most_links, cell_last_links(last_cell(bounded)));

    goal sought = goal_for(bounded, most_links, most_links);
    bool traced = trace_is_answer(bounded, sought.links, best);
    while (!traced && sought.links > least_links)
        traced = trace_is_answer(bounded, --sought.links, best);
    if (traced) sought.sum = chain_sum(best) - 1;

    if (!wscs_lattice_build_mirrored(bounded)) return WSCS_ELIMIT;
    wscs_status status = wscs_meet_halves(bounded, &sought, best);
    return status == WSCS_INFEASIBLE && traced ? WSCS_OK : status;
}

static wscs_status solve(arena *memory, const pair *motifs, uint32_t least_links,
                         int single_lengths, chain *best)
{
    arena_mark start = memory->top;
    bounded_pair bounded;
    wscs_status status = WSCS_ELIMIT;
    if (prepare(&bounded, memory, motifs, least_links, true)) {
        arena_mark prepared = memory->top;
        status = WSCS_INFEASIBLE;
        int64_t links = bounded.relaxed.most_links;
        for (int runs = 0; status == WSCS_INFEASIBLE && links >= bounded.relaxed.least_links;
             links--) {
            if (runs == single_lengths) {
                status = solve_all_lengths(&bounded, (uint32_t)links, best);
                break;
            }
            status = solve_length(&bounded, (uint32_t)links, &runs, best);
            wscs_arena_rewind(memory, prepared);
        }
    }
    wscs_arena_rewind(memory, start);
    return status;
}

wscs_status wscs_solve_general(arena *memory, const pair *motifs, uint32_t least_links, chain *best)
{
    return solve(memory, motifs, least_links, MAX_SINGLE_LENGTHS, best);
}

wscs_status wscs_solve_sqrtz(arena *memory, const pair *motifs, chain *best)
{
    return solve(memory, motifs, 0, 0, best);
}

static cost level_of(const cost base[2], const cost spent[2])
{
    return cost_max(base[0] + spent[0], base[1] + spent[1]);
}

/* A traced chain gives a level to beat, which sets the budgets of the fronts. */
static wscs_status lower_level(bounded_pair *bounded, uint32_t links, const cost base[2],
                               cost *level, chain *scratch)
{
    const state_bound *bound = cell_bound(last_cell(bounded), links);
    cost lowest = cost_max(level_of(base, bound->spent), (base[0] + base[1] + bound->sum) / 2);
    if (*level <= lowest) return WSCS_OK;
    wscs_lattice_trace(&bounded->lattices[AHEAD], (cost[]){-base[0], -base[1]}, links, scratch);
    *level = cost_min(*level, level_of(base, scratch->spent));
    if (*level <= lowest) return WSCS_OK;

    goal sought = {.budgets = {*level - 1 - base[0], *level - 1 - base[1]},
                   .links = links,
                   .sum = COST_BANNED,
                   .most_links = links,
                   .most_even = true};
    wscs_status status = wscs_meet_halves(bounded, &sought, scratch);
    if (status == WSCS_OK) *level = level_of(base, scratch->spent);
    return status == WSCS_ELIMIT ? status : WSCS_OK;
}

wscs_status wscs_lower_levels(arena *memory, const pair *motifs, uint32_t least_links,
                              const cost base[2], cost *levels)
{
    arena_mark start = memory->top;
    bounded_pair bounded;
    chain scratch = {.links = ARENA_NEW(memory, chain_link, pair_max_links(motifs))};
    bool ready = scratch.links && prepare(&bounded, memory, motifs, least_links, false) &&
                 wscs_lattice_build_ahead(&bounded, bounded.relaxed.least_links) &&
                 wscs_lattice_build_mirrored(&bounded);
    wscs_status status = ready ? WSCS_OK : WSCS_ELIMIT;
    for (uint32_t links = ready ? bounded.least_links : 0;
         status == WSCS_OK && cell_reaches(last_cell(&bounded), links); links++)
        status = lower_level(&bounded, links, base, &levels[links], &scratch);
    wscs_arena_rewind(memory, start);
    return status;
}
