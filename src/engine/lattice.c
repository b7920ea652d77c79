#include "engine/lattice.h"

#include <string.h>

static const state_bound UNREACHED = {{COST_BANNED, COST_BANNED}, COST_BANNED, COST_BANNED};

typedef struct {
    bounded_pair *bounded;
    lattice *states;
    int view;
    gain_row gains;          /* of the row being filled, looking ahead */
    state_bound *candidates; /* [links], for the cell being filled */
    lattice_cell *row;       /* [j], for the row being filled */
} builder;

static state_bound bound_plus(state_bound a, const state_bound *b)
{
    return (state_bound){
        {a.spent[0] + b->spent[0], a.spent[1] + b->spent[1]}, a.sum + b->sum, a.price + b->price};
}

static void lower(state_bound *bound, state_bound other)
{
    bound->spent[0] = cost_min(bound->spent[0], other.spent[0]);
    bound->spent[1] = cost_min(bound->spent[1], other.spent[1]);
    bound->sum = cost_min(bound->sum, other.sum);
    bound->price = cost_min(bound->price, other.price);
}

/* The bound for the one link that ends at cell (i, j). */
static state_bound link_bound(const builder *build, uint32_t i, uint32_t j)
{
    const profile *motif = build->states->motifs->motif;
    const relaxation *relaxed = &build->bounded->relaxed;
    const cost *first = profile_column(&motif[0], i - 1),
               *second = profile_column(&motif[1], j - 1);
    state_bound bound = UNREACHED;
    for (uint32_t letter = 0; letter < motif[0].letters; letter++) {
        cost a = first[letter], b = second[letter];
        if (a != COST_BANNED && b != COST_BANNED)
            lower(&bound,
                  (state_bound){{a, b}, a + b, price_of(relaxed, 0, a) + price_of(relaxed, 1, b)});
    }
    return bound;
}

static bool affordable(const bounded_pair *bounded, state_bound bound)
{
    const profile *motif = bounded->views[AHEAD].motif;
    return bound.spent[0] <= motif[0].budget && bound.spent[1] <= motif[1].budget &&
           bound.sum <= motif[0].budget + motif[1].budget && bound.price <= bounded->relaxed.funds;
}

/* Whether the rest of both motifs may bring a state to least_links. The first lattice asks the
 * relaxation, and the second asks the first. */
static bool is_useful(const builder *build, uint32_t i, uint32_t j, uint32_t links)
{
    const bounded_pair *bounded = build->bounded;
    const state_bound *bound = &build->candidates[links];
    uint32_t missing = count_minus(bounded->least_links, links);
    if (build->view == MIRRORED) {
        const state_bound *rest =
            cell_bound(lattice_after(&bounded->lattices[AHEAD], i, j), missing);
        return rest && affordable(bounded, bound_plus(*bound, rest));
    }
    const profile *motif = bounded->views[AHEAD].motif;
    const relaxation *relaxed = &bounded->relaxed;
    return affordable(bounded, *bound) &&
           missing <= count_min(motif[0].width - i, motif[1].width - j) &&
           gain_after(&build->gains, j) + relaxed->funds - bound->price >=
               (int64_t)missing * relaxed->link_worth;
}

/* Fills candidates[*first..*last] from the three neighbours; *first > *last if none has states. */
static void gather(builder *build, uint32_t i, uint32_t j, const lattice_cell *left,
                   uint32_t *first, uint32_t *last)
{
    enum { WAYS = 3, BY_LINK = 2 };
    const lattice_cell *from[WAYS] = {lattice_at(build->states, i - 1, j), left,
                                      lattice_at(build->states, i - 1, j - 1)};
    state_bound steps[WAYS] = {0};
    if (from[BY_LINK]) steps[BY_LINK] = link_bound(build, i, j);
    if (steps[BY_LINK].sum == COST_BANNED) from[BY_LINK] = NULL;

    *first = UINT32_MAX;
    *last = 0;
    for (uint32_t way = 0; way < WAYS; way++) {
        if (!from[way]) continue;
        *first = count_min(*first, from[way]->first_links + (way == BY_LINK));
        *last = count_max(*last, cell_last_links(from[way]) + (way == BY_LINK));
    }
    for (uint32_t links = *first; links <= *last; links++) {
        state_bound least = UNREACHED;
        for (uint32_t way = 0; way < WAYS; way++) {
            const state_bound *before = cell_bound(from[way], count_minus(links, way == BY_LINK));
            if (before) lower(&least, bound_plus(steps[way], before));
        }
        build->candidates[links] = least;
    }
}

static bool fill_cell(builder *build, uint32_t i, uint32_t j, const lattice_cell *left)
{
    uint32_t first = 0, last = 0;
    if (i || j)
        gather(build, i, j, left, &first, &last);
    else
        build->candidates[0] = (state_bound){0};

    while (first < last && build->candidates[first + 1].sum == 0) first++;
    while (first <= last && !is_useful(build, i, j, first)) first++;
    while (first < last && !is_useful(build, i, j, last)) last--;
    build->row[j] = (lattice_cell){0};
    if (first > last) return true;

    uint32_t count = last - first + 1;
    state_bound *bounds = ARENA_NEW(build->bounded->memory, state_bound, count);
    if (!bounds) return false;
    memcpy(bounds, build->candidates + first, count * sizeof *bounds);
    build->row[j] = (lattice_cell){first, count, build->states->state_count, bounds};
    build->states->state_count += count;
    return true;
}

static bool fill_row(builder *build, uint32_t i)
{
    lattice_row above = i ? build->states->rows[i - 1] : (lattice_row){0};
    uint32_t first = UINT32_MAX, last = 0;
    const lattice_cell *left = NULL;
    if (build->view == AHEAD) build->gains = wscs_relaxation_row(&build->bounded->relaxed, i);
    for (uint32_t j = above.first;
         j <= build->states->motifs->motif[1].width && (left || j <= above.first + above.count);
         j++) {
        if (!fill_cell(build, i, j, left)) return false;
        left = build->row[j].count ? &build->row[j] : NULL;
        if (!left) continue;
        first = count_min(first, j);
        last = j;
    }
    if (first > last) return true;

    uint32_t count = last - first + 1;
    lattice_cell *cells = ARENA_NEW(build->bounded->memory, lattice_cell, count);
    if (!cells) return false;
    memcpy(cells, build->row + first, count * sizeof *cells);
    build->states->rows[i] = (lattice_row){first, count, cells};
    return true;
}

static bool build_lattice(bounded_pair *bounded, int view)
{
    const pair *motifs = &bounded->views[view];
    size_t row_count = motifs->motif[0].width + 1;
    lattice *states = &bounded->lattices[view];
    *states = (lattice){motifs, ARENA_NEW(bounded->memory, lattice_row, row_count), 0};
    builder build = {.bounded = bounded,
                     .states = states,
                     .view = view,
                     .candidates =
                         ARENA_NEW(bounded->memory, state_bound, pair_max_links(motifs) + 1),
                     .row = ARENA_NEW(bounded->memory, lattice_cell, motifs->motif[1].width + 1)};
    if (!states->rows || !build.candidates || !build.row) return false;

    memset(states->rows, 0, row_count * sizeof *states->rows);
    for (uint32_t i = 0; i < row_count && (i == 0 || states->rows[i - 1].count); i++)
        if (!fill_row(&build, i)) return false;
    return true;
}

bool wscs_lattice_build_ahead(bounded_pair *bounded, uint32_t least_links)
{
    bounded->least_links = least_links;
    return build_lattice(bounded, AHEAD);
}

bool wscs_lattice_build_mirrored(bounded_pair *bounded)
{
    return build_lattice(bounded, MIRRORED);
}

bool wscs_bound_pair(bounded_pair *bounded, arena *memory, const pair *motifs, uint32_t least_links,
                     bool tune_prices)
{
    *bounded = (bounded_pair){.memory = memory, .views = {*motifs, *motifs}};
    for (int side = 0; side < 2; side++) {
        const profile *motif = &motifs->motif[side];
        cost *costs = ARENA_NEW(memory, cost, (size_t)motif->width * motif->letters);
        if (!costs) return false;
        for (uint32_t position = 0; position < motif->width; position++)
            memcpy(costs + (size_t)position * motif->letters,
                   profile_column(motif, motif->width - 1 - position),
                   motif->letters * sizeof *costs);
        bounded->views[MIRRORED].motif[side].costs = costs;
    }
    double *bits = bounded->heavy_bits = ARENA_NEW(memory, double, motifs->motif[0].width + 1);
    if (!bits) return false;
    bits[0] = 0;
    for (uint32_t i = 0; i < motifs->motif[0].width; i++)
        bits[i + 1] = bits[i] + wscs_profile_heavy_bits(&motifs->motif[0], i);
    return wscs_relaxation_build(&bounded->relaxed, memory, &bounded->views[MIRRORED], least_links,
                                 tune_prices);
}
