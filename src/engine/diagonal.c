#include "engine/diagonal.h"

#include "engine/general.h"

/* Diagonal rows - 1 + j - i holds cell (i, j). Those with a given overlap are first, first + step
 * and so on up to last: two at the ends, or a run of them where one motif lies within the other. */
typedef struct {
    uint32_t first, last, step;
} diagonal_range;

static diagonal_range diagonals_with(const pair *motifs, uint32_t overlap)
{
    uint32_t first = overlap - 1;
    uint32_t last = motifs->motif[0].width + motifs->motif[1].width - 1 - overlap;
    return (diagonal_range){first, last, overlap == pair_max_links(motifs) ? 1 : last - first};
}

/* The overlapping positions as a pair of their own. `start` gets where they begin. */
static pair overlap_of(const pair *motifs, uint32_t diagonal, uint32_t overlap, uint32_t start[2])
{
    start[0] = count_minus(motifs->motif[0].width - 1, diagonal);
    start[1] = count_minus(diagonal, motifs->motif[0].width - 1);
    pair part = *motifs;
    for (int side = 0; side < 2; side++) {
        part.motif[side].width = overlap;
        part.motif[side].costs = profile_column(&motifs->motif[side], start[side]);
    }
    return part;
}

/* Links each position by its cheapest letter; false as soon as the sum passes `limit`. */
static bool link_cheapest(const pair *part, cost limit, chain *found)
{
    chain_clear(found);
    for (uint32_t at = 0; at < part->motif[0].width; at++) {
        const cost *own = profile_column(&part->motif[0], at);
        const cost *other = profile_column(&part->motif[1], at);
        cost least = COST_BANNED;
        uint32_t cheapest = 0;
        for (uint32_t letter = 0; letter < part->motif[0].letters; letter++) {
            cheapest = own[letter] + other[letter] < least ? letter : cheapest;
            least = cost_min(least, own[letter] + other[letter]);
        }
        if (chain_sum(found) + least > limit) return false;
        chain_append(found, part, at, at, cheapest);
    }
    return true;
}

/* The cheapest way to link every position of `part`, if its sum is at most `limit`. */
static wscs_status link_all(arena *memory, const pair *part, cost limit, chain *found)
{
    if (!link_cheapest(part, limit, found)) return WSCS_INFEASIBLE;
    if (chain_keeps_budgets(found, part)) return WSCS_OK;
    wscs_status status = wscs_solve_general(memory, part, part->motif[0].width, found);
    return status == WSCS_OK && chain_sum(found) > limit ? WSCS_INFEASIBLE : status;
}

static wscs_status try_diagonals(arena *memory, const pair *motifs, uint32_t least_links,
                                 chain_link *scratch, chain *best)
{
    cost limit = motifs->motif[0].budget + motifs->motif[1].budget;
    chain_clear(best);
    for (uint32_t overlap = pair_max_links(motifs);
         overlap && overlap >= least_links && !best->length; overlap--) {
        diagonal_range range = diagonals_with(motifs, overlap);
        for (uint32_t diagonal = range.first; diagonal <= range.last && limit >= 0;
             diagonal += range.step) {
            uint32_t start[2];
            pair part = overlap_of(motifs, diagonal, overlap, start);
            chain found = {.links = scratch};
            wscs_status status = link_all(memory, &part, limit, &found);
            if (status == WSCS_ELIMIT) return status;
            if (status != WSCS_OK) continue;

            found.links = best->links;
            *best = found;
            for (uint32_t at = 0; at < overlap; at++)
                best->links[at] = (chain_link){{start[0] + at, start[1] + at}, scratch[at].letter};
            limit = chain_sum(best) - 1;
        }
    }
    return best->length >= least_links ? WSCS_OK : WSCS_INFEASIBLE;
}

wscs_status wscs_solve_overlap(arena *memory, const pair *motifs, uint32_t least_links, chain *best)
{
    arena_mark mark = memory->top;
    chain_link *scratch = ARENA_NEW(memory, chain_link, pair_max_links(motifs));
    wscs_status status =
        scratch ? try_diagonals(memory, motifs, least_links, scratch, best) : WSCS_ELIMIT;
    wscs_arena_rewind(memory, mark);
    return status;
}

wscs_status wscs_lower_overlap_levels(arena *memory, const pair *motifs, const cost base[2],
                                      cost *levels)
{
    arena_mark mark = memory->top;
    chain scratch = {.links = ARENA_NEW(memory, chain_link, pair_max_links(motifs))};
    wscs_status status = scratch.links ? WSCS_OK : WSCS_ELIMIT;
    cost lowest = COST_BANNED;
    for (uint32_t overlap = pair_max_links(motifs); overlap && status == WSCS_OK; overlap--) {
        diagonal_range range = diagonals_with(motifs, overlap);
        for (uint32_t diagonal = range.first; diagonal <= range.last && status == WSCS_OK;
             diagonal += range.step) {
            lowest = cost_min(lowest, levels[overlap]);
            uint32_t start[2];
            pair part = overlap_of(motifs, diagonal, overlap, start);
            cost limit = cost_min(2 * lowest - base[0] - base[1], COST_BANNED - 1);
            if (link_cheapest(&part, limit, &scratch))
                status = wscs_lower_levels(memory, &part, overlap, base, levels);
        }
        lowest = cost_min(lowest, levels[overlap]);
    }
    wscs_arena_rewind(memory, mark);
    levels[0] = cost_max(base[0], base[1]);
    return status;
}
