/* Lower bounds for the states (i, j, k): at least k links within cell (i, j).
 *
 * Only the states that may lie on a chain of `least_links` or more are kept. At a cell they are a
 * run of k that starts no lower than the heavy strings' table, and ends within 2 log2 z of it,
 * since each further link takes a letter of probability 1/2 or less: the paper's band. */
#ifndef WSCS_ENGINE_LATTICE_H
#define WSCS_ENGINE_LATTICE_H

#include "engine/relaxation.h"

/* Each field is the least over the state's chains, taken on its own. */
typedef struct {
    cost spent[2], sum;
    int64_t price;
} state_bound;

typedef struct {
    uint32_t first_links, count; /* no states if count is 0 */
    size_t first_state;          /* numbers the states of the whole lattice */
    const state_bound *bounds;
} lattice_cell;

typedef struct {
    uint32_t first, count;
    const lattice_cell *cells;
} lattice_row;

typedef struct {
    const pair *motifs; /* in this lattice's view */
    lattice_row *rows;  /* [0..width of motif 0] */
    size_t state_count;
} lattice;

/* A pair with its bounds. The mirrored lattice is built only if the fronts need it. */
typedef struct {
    arena *memory;
    pair views[2];
    double *heavy_bits; /* [i]: -log2 of the probability of motif 0's heavy prefix */
    relaxation relaxed;
    uint32_t least_links;
    lattice lattices[2];
} bounded_pair;

/* These three return false past the memory cap. The first leaves both lattices unbuilt. */
bool wscs_bound_pair(bounded_pair *bounded, arena *memory, const pair *motifs, uint32_t least_links,
                     bool tune_prices);
/* `least_links` is no less than that of wscs_bound_pair. */
bool wscs_lattice_build_ahead(bounded_pair *bounded, uint32_t least_links);
bool wscs_lattice_build_mirrored(bounded_pair *bounded);

/* A chain of at least `links` links, which the last cell has, with the least sum. Among equals it
 * leans away from the budget nearer to being broken, but it may break either. */
void wscs_lattice_trace(const lattice *ahead, const cost budgets[2], uint32_t links, chain *found);

/* NULL if the cell has no states. An index that has wrapped below 0 is outside the lattice. */
static inline const lattice_cell *lattice_at(const lattice *states, uint32_t i, uint32_t j)
{
    if (i > states->motifs->motif[0].width) return NULL;
    const lattice_row *row = &states->rows[i];
    if (j - row->first >= row->count) return NULL;
    const lattice_cell *cell = &row->cells[j - row->first];
    return cell->count ? cell : NULL;
}

/* The cell that holds what is left of both motifs after cell (i, j) of the other view. */
static inline const lattice_cell *lattice_after(const lattice *states, uint32_t i, uint32_t j)
{
    return lattice_at(states, states->motifs->motif[0].width - i,
                      states->motifs->motif[1].width - j);
}

static inline uint32_t cell_last_links(const lattice_cell *cell)
{
    return cell->first_links + cell->count - 1;
}

static inline bool cell_reaches(const lattice_cell *cell, uint32_t links)
{
    return cell && links <= cell_last_links(cell);
}

/* NULL if `cell` is, or if it cannot hold so many links. Its first state stands for fewer. */
static inline const state_bound *cell_bound(const lattice_cell *cell, uint32_t links)
{
    if (!cell || links > cell_last_links(cell)) return NULL;
    return &cell->bounds[count_minus(links, cell->first_links)];
}

#endif
