/* A prefix is *open* while its probability in motif 0 is at least 1/sqrt(z). Only open prefixes
 * are stored and extended, so a front holds at most sqrt(z) labels, times the alphabet's size for
 * those that have just closed: the paper's general case. A prefix is joined to the suffixes at the
 * cell where it closes, and only suffixes of probability 1/sqrt(z) or more can complete it. */
#include "engine/halves.h"

#include "engine/front.h"

#include <string.h>

typedef struct {
    bounded_pair *bounded;
    const goal *sought;
    cost *most_open;  /* [i]: the dearest open prefix of row i; -1 if none is open */
    front *fronts[2]; /* [view][state] */

    label *scratch[2];
    size_t *queue;
    size_t scratch_size, queue_size;

    bool met;
    meeting best;
    uint32_t best_i, best_j, best_links[2], best_total;
} search;

/* The most that a label may cost, given the bound on the rest of its chain. */
typedef struct {
    cost spent[2], sum;
    double price;
} headroom;

static bool find_split(search *run)
{
    const profile *motif = &run->bounded->views[AHEAD].motif[0];
    run->most_open = ARENA_NEW(run->bounded->memory, cost, motif->width + 1);
    if (!run->most_open) return false;
    const double *heavy_bits = run->bounded->heavy_bits;
    double budget = cost_to_bits(run->sought->budgets[0]);
    double half_log2z = (heavy_bits[motif->width] + budget) / 2;
    for (uint32_t i = 0; i < motif->width; i++) {
        double left = half_log2z - heavy_bits[i];
        run->most_open[i] = left < 0 ? -1 : cost_from_bits(left < budget ? left : budget);
    }
    run->most_open[motif->width] = -1;
    return true;
}

/* The most that a stored label of row i may cost motif 0. */
static cost most_stored(const search *run, int view, uint32_t i)
{
    if (view == AHEAD) return run->most_open[i];
    uint32_t width = run->bounded->views[AHEAD].motif[0].width;
    return run->sought->budgets[0] - run->most_open[width - i] - 1;
}

static front front_at(const search *run, int view, uint32_t i, uint32_t j, uint32_t links)
{
    const lattice_cell *cell = lattice_at(&run->bounded->lattices[view], i, j);
    if (!cell_reaches(cell, links)) return (front){0};
    return run->fronts[view][cell->first_state + count_minus(links, cell->first_links)];
}

static headroom headroom_before(const search *run, const state_bound *rest, cost sum)
{
    if (!rest) return (headroom){.sum = -1};
    const cost *budgets = run->sought->budgets;
    return (headroom){{budgets[0] - rest->spent[0], budgets[1] - rest->spent[1]},
                      cost_min(sum, budgets[0] + budgets[1]) - rest->sum,
                      (double)(run->bounded->relaxed.funds - rest->price)};
}

static bool fits(const headroom *room, const double price[2], label spent)
{
    cost a = spent.spent[0], b = spent.spent[1];
    return a + b <= room->sum && a <= room->spent[0] && b <= room->spent[1] &&
           price[0] * (double)a + price[1] * (double)b <= room->price;
}

static bool reserve_scratch(search *run, size_t size)
{
    if (size <= run->scratch_size) return true;
    run->scratch_size = size + size / 2;
    run->scratch[0] = ARENA_NEW(run->bounded->memory, label, run->scratch_size);
    run->scratch[1] = ARENA_NEW(run->bounded->memory, label, run->scratch_size);
    return run->scratch[0] && run->scratch[1];
}

/* Adds to *labels, which lies in scratch[0] or in scratch that has been outgrown. */
static bool unite(search *run, front *labels, front added, label shift)
{
    if (!added.count) return true;
    if (!reserve_scratch(run, labels->count + added.count)) return false;
    label *out = run->scratch[1];
    *labels = (front){out, wscs_front_union(*labels, added, shift, out)};
    run->scratch[1] = run->scratch[0];
    run->scratch[0] = out;
    return true;
}

static label link_label(const pair *motifs, uint32_t i, uint32_t j, uint32_t letter)
{
    return (label){{profile_column(&motifs->motif[0], i)[letter],
                    profile_column(&motifs->motif[1], j)[letter]}};
}

/* The labels of a state that may still reach the goal, in scratch. */
static bool gather(search *run, int view, uint32_t i, uint32_t j, uint32_t links, front *labels)
{
    static const label FREE = {{0, 0}};
    const goal *sought = run->sought;
    const lattice_cell *rest = lattice_after(&run->bounded->lattices[!view], i, j);
    headroom to_equal =
        headroom_before(run, cell_bound(rest, count_minus(sought->links, links)), sought->sum);
    headroom to_beat = headroom_before(run,
                                       sought->links < sought->most_links
                                           ? cell_bound(rest, count_minus(sought->links + 1, links))
                                           : NULL,
                                       COST_BANNED);
    *labels = (front){0};
    if (to_equal.sum < 0 && to_beat.sum < 0) return true;

    const pair *motifs = &run->bounded->views[view];
    front above = i || j ? front_at(run, view, i - 1, j, links) : (front){&FREE, 1};
    if (!unite(run, labels, above, FREE) ||
        !unite(run, labels, front_at(run, view, i, j - 1, links), FREE))
        return false;
    front diagonal = front_at(run, view, i - 1, j - 1, count_minus(links, 1));
    for (uint32_t letter = 0; diagonal.count && letter < motifs->motif[0].letters; letter++) {
        label link = link_label(motifs, i - 1, j - 1, letter);
        if (link.spent[0] <= sought->budgets[0] && link.spent[1] <= sought->budgets[1] &&
            !unite(run, labels, diagonal, link))
            return false;
    }

    const double *price = run->bounded->relaxed.price;
    size_t kept = 0;
    for (size_t at = 0; at < labels->count; at++) {
        label spent = labels->labels[at];
        if (fits(&to_equal, price, spent) || fits(&to_beat, price, spent))
            run->scratch[0][kept++] = spent;
    }
    labels->count = kept;
    return true;
}

static bool reserve_queue(search *run, size_t size)
{
    if (size <= run->queue_size) return true;
    run->queue_size = size + size / 2;
    run->queue = ARENA_NEW(run->bounded->memory, size_t, run->queue_size);
    return run->queue != NULL;
}

/* A suffix with fewer links never costs more, so the first failure beyond the best length so far
 * ends the scan. That keeps a cell to O(log z) Merges, as in the paper's Improved3. */
static bool join(search *run, uint32_t i, uint32_t j, uint32_t links, front closed)
{
    const goal *sought = run->sought;
    const profile *motif = run->bounded->views[AHEAD].motif;
    const lattice_cell *rest = lattice_after(&run->bounded->lattices[MIRRORED], i, j);
    uint32_t best_total = run->best_total;
    for (uint32_t total = count_max(best_total, count_min(links, sought->most_links));
         total <= sought->most_links && cell_reaches(rest, count_minus(total, links)); total++) {
        uint32_t more = count_minus(total, links);
        front suffixes = front_at(run, MIRRORED, motif[0].width - i, motif[1].width - j, more);
        if (!reserve_queue(run, suffixes.count)) return false;
        meeting found;
        bool met = sought->most_even
                       ? wscs_meet_most_even(closed, suffixes, sought->budgets, &found)
                       : wscs_meet_cheapest(closed, suffixes, sought->budgets, run->queue, &found);
        if (!met && total > best_total) break;
        if (!met || (total == best_total &&
                     (run->met ? found.value >= run->best.value : found.value > sought->sum)))
            continue;
        run->met = true;
        run->best = found;
        run->best_i = i;
        run->best_j = j;
        run->best_links[AHEAD] = links;
        run->best_links[MIRRORED] = more;
        run->best_total = total;
    }
    return true;
}

static bool fill_state(search *run, int view, uint32_t i, uint32_t j, uint32_t links, front *stored)
{
    front labels;
    if (!gather(run, view, i, j, links, &labels)) return false;
    if (!labels.count) return true;
    size_t count = wscs_front_up_to(labels, most_stored(run, view, i)).count;
    label *copy = ARENA_NEW(run->bounded->memory, label, count);
    if (!copy) return false;
    *stored = (front){memcpy(copy, labels.labels, count * sizeof *copy), count};
    front closed = {labels.labels + count, labels.count - count};
    return view == MIRRORED || !closed.count || join(run, i, j, links, closed);
}

static bool fill_fronts(search *run, int view)
{
    const lattice *states = &run->bounded->lattices[view];
    front *fronts = run->fronts[view] = ARENA_NEW(run->bounded->memory, front, states->state_count);
    if (!fronts) return false;
    memset(fronts, 0, states->state_count * sizeof *fronts);
    for (uint32_t i = 0; i <= states->motifs->motif[0].width; i++) {
        if (i && most_stored(run, view, i - 1) < 0) break;
        const lattice_row *row = &states->rows[i];
        for (uint32_t at = 0; at < row->count; at++) {
            const lattice_cell *cell = &row->cells[at];
            for (uint32_t state = 0; state < cell->count; state++)
                if (!fill_state(run, view, i, row->first + at, cell->first_links + state,
                                &fronts[cell->first_state + state]))
                    return false;
        }
    }
    return true;
}

/* Appends the links of one half, from the meeting outwards. Sums are exact, so a label's parent is
 * found by its value and needs no pointer. */
static void trace(const search *run, int view, chain *found)
{
    const pair *motifs = &run->bounded->views[view];
    uint32_t widths[2] = {motifs->motif[0].width, motifs->motif[1].width};
    uint32_t i = view == AHEAD ? run->best_i : widths[0] - run->best_i;
    uint32_t j = view == AHEAD ? run->best_j : widths[1] - run->best_j;
    uint32_t links = run->best_links[view];
    label spent = run->best.halves[view];
    while (i && j) {
        links = count_max(links, lattice_at(&run->bounded->lattices[view], i, j)->first_links);
        if (wscs_front_holds(front_at(run, view, i - 1, j, links), spent)) {
            i--;
        } else if (wscs_front_holds(front_at(run, view, i, j - 1, links), spent)) {
            j--;
        } else {
            links = count_minus(links, 1);
            front parents = front_at(run, view, --i, --j, links);
            label parent;
            uint32_t letter = 0;
            for (;; letter++) {
                label link = link_label(motifs, i, j, letter);
                parent = (label){{spent.spent[0] - link.spent[0], spent.spent[1] - link.spent[1]}};
                if (wscs_front_holds(parents, parent)) break;
            }
            spent = parent;
            chain_append(found, &run->bounded->views[AHEAD], view == AHEAD ? i : widths[0] - 1 - i,
                         view == AHEAD ? j : widths[1] - 1 - j, letter);
        }
    }
}

wscs_status wscs_meet_halves(bounded_pair *bounded, const goal *sought, chain *found)
{
    arena_mark mark = bounded->memory->top;
    search run = {.bounded = bounded, .sought = sought, .best_total = sought->links};
    wscs_status status = WSCS_ELIMIT;
    if (find_split(&run) && fill_fronts(&run, MIRRORED) && fill_fronts(&run, AHEAD))
        status = run.met ? WSCS_OK : WSCS_INFEASIBLE;
    if (status == WSCS_OK) {
        chain_clear(found);
        trace(&run, AHEAD, found);
        chain_reverse(found);
        trace(&run, MIRRORED, found);
    }
    wscs_arena_rewind(bounded->memory, mark);
    return status;
}
