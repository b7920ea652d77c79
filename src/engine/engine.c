#include "engine/engine.h"

#include "engine/diagonal.h"
#include "engine/general.h"

#include <stdlib.h>

enum {
    LANE_CELLS = LANE_MAX_WIDTH * LANE_MAX_WIDTH,
    LANE_STATES = LANE_CELLS * LANE_MAX_WIDTH,
    CACHE_LINE = 64,
    DEFAULT_ALLOWANCE = 20000
};

bool wscs_engine_init(engine *solver, bool simd, size_t max_memory)
{
    const lane_kernel *kernel = simd ? wscs_avx2_kernel() : NULL;
    *solver = (engine){.kernel = kernel ? kernel : wscs_portable_kernel(),
                       .allowance = DEFAULT_ALLOWANCE};
    arena_set_limit(&solver->memory, max_memory);

    /* Sized for the widest pair. Pages that are never touched cost nothing. */
    size_t second_keys = (size_t)MAX_LANES * LANE_MAX_LETTERS * LANE_MAX_WIDTH;
    size_t links = (size_t)MAX_LANES * LANE_CELLS, sums = (size_t)MAX_LANES * LANE_STATES;
    char *block = solver->lane_block =
        malloc((second_keys + links + sums) * sizeof(key) + CACHE_LINE);
    solver->searched.visits = calloc(LANE_STATES, sizeof(visit));
    if (!block || !solver->searched.visits) return false;

    lane_tables *tables = &solver->tables;
    tables->lane_count = solver->kernel->lane_count;
    tables->second_keys = (key *)(block + CACHE_LINE - (uintptr_t)block % CACHE_LINE);
    tables->links = tables->second_keys + second_keys;
    tables->sums = tables->links + links;
    return true;
}

void wscs_engine_free(engine *solver)
{
    wscs_arena_free(&solver->memory);
    free(solver->lane_block);
    free(solver->searched.visits);
}

static void solve_alone(engine *solver, chain_shape shape, const profile *first, job *task)
{
    pair motifs = {{*first, *task->second}};
    if (shape == SHAPE_GAPPED) {
        task->status = wscs_solve_general(&solver->memory, &motifs, 0, &task->best);
        return;
    }
    arena_mark mark = solver->memory.top;
    chain_link *scratch = ARENA_NEW(&solver->memory, chain_link, pair_max_links(&motifs));
    task->status =
        scratch ? wscs_solve_overlap(&solver->memory, &motifs, (diagonal_sums){0},
                                     shape == SHAPE_WHOLE ? first->width : 0, scratch, &task->best)
                : WSCS_ELIMIT;
    wscs_arena_rewind(&solver->memory, mark);
}

static void finish_lane(engine *solver, chain_shape shape, uint32_t lane, job *task)
{
    const lane_tables *tables = &solver->tables;
    if (shape == SHAPE_OVERLAP) {
        chain_link scratch[LANE_MAX_WIDTH];
        task->status = wscs_solve_overlap(&solver->memory, &(pair){{*tables->first, *task->second}},
                                          (diagonal_sums){tables->sums + lane, tables->lane_count},
                                          0, scratch, &task->best);
    } else if (wscs_search_lane(tables, lane, &solver->searched, solver->allowance, &task->best)) {
        task->status = WSCS_OK;
    } else {
        solve_alone(solver, shape, tables->first, task);
    }
}

/* Solves a list of jobs of one width, a vector of them at a time. */
static void solve_in_lanes(engine *solver, chain_shape shape, job *list)
{
    lane_tables *tables = &solver->tables;
    while (list) {
        job *task = list;
        for (uint32_t lane = 0; lane < tables->lane_count; lane++) {
            tables->seconds[lane] = (list ? list : task)->second;
            if (list) list = list->next;
        }
        tables->columns = task->second->width;
        solver->kernel->fill_links(tables);
        (shape == SHAPE_OVERLAP ? solver->kernel->fill_diagonals
                                : solver->kernel->fill_sums)(tables);
        for (uint32_t lane = 0; task != list; lane++, task = task->next)
            finish_lane(solver, shape, lane, task);
    }
}

void wscs_engine_run(engine *solver, chain_shape shape, const profile *first, job *jobs,
                     size_t count)
{
    job *by_width[LANE_MAX_WIDTH + 1] = {0};
    bool lanes = shape != SHAPE_WHOLE && fits_lanes(first);
    for (job *task = jobs; task < jobs + count; task++) {
        if (lanes && fits_lanes(task->second)) {
            task->next = by_width[task->second->width];
            by_width[task->second->width] = task;
        } else {
            solve_alone(solver, shape, first, task);
        }
    }
    solver->tables.first = first;
    solver->tables.rows = first->width;
    for (uint32_t width = 1; width <= LANE_MAX_WIDTH; width++)
        solve_in_lanes(solver, shape, by_width[width]);
}
