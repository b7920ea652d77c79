#include "engine/engine.h"

#include "engine/diagonal.h"
#include "engine/general.h"

#include <stdlib.h>

enum {
    LANE_SIDE = LANE_MAX_WIDTH + 1,
    LANE_LETTERS = LANE_MAX_WIDTH * LANE_MAX_LETTERS,
    LANE_CELLS = LANE_SIDE * LANE_SIDE,
    LANE_STATES = LANE_CELLS * LANE_SIDE,
    CACHE_LINE = 64,
    DEFAULT_ALLOWANCE = 40000
};

bool wscs_engine_init(engine *solver, bool simd, size_t max_memory)
{
    const lane_kernel *kernel = simd ? wscs_avx2_kernel() : NULL;
    *solver = (engine){.kernel = kernel ? kernel : wscs_portable_kernel(),
                       .searched.allowance = DEFAULT_ALLOWANCE};
    arena_set_limit(&solver->memory, max_memory);

    /* Sized for the widest pair. Pages that are never touched cost nothing. */
    size_t entries = 2 * (LANE_LETTERS + LANE_LETTERS / LANES) + LANE_CELLS + LANE_STATES;
    char *block = solver->lane_block =
        malloc((entries + 1) * sizeof(lane_entry) + OFFER_ROOM * sizeof(offer));
    solver->searched.visits = calloc(LANE_STATES, sizeof(visit));
    if (!block || !solver->searched.visits) return false;

    lane_tables *tables = &solver->tables;
    tables->letters[0] = (lane_entry *)(block + -(uintptr_t)block % _Alignof(lane_entry));
    tables->letters[1] = tables->letters[0] + LANE_LETTERS;
    solver->searched.columns[0] = tables->letters[1] + LANE_LETTERS;
    solver->searched.columns[1] = solver->searched.columns[0] + LANE_LETTERS / LANES;
    tables->links = solver->searched.columns[1] + LANE_LETTERS / LANES;
    tables->states = tables->links + LANE_CELLS;
    solver->searched.offers = (offer *)(tables->states + LANE_STATES);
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
    task->status = shape == SHAPE_GAPPED
                       ? wscs_solve_general(&solver->memory, &motifs, 0, &task->best)
                       : wscs_solve_overlap(&solver->memory, &motifs,
                                            shape == SHAPE_WHOLE ? first->width : 0, &task->best);
}

/* The chain of least sum, whether or not it keeps the budgets. `length` was the last to be filled,
 * and the bounds allow it in this lane. */
static void trace_lane(const lane_tables *tables, unsigned lane, uint32_t length, chain *found)
{
    const cost *first = tables->motifs[0][lane]->costs, *second = tables->motifs[1][lane]->costs;
    const size_t letters = tables->motifs[0][lane]->letters;
    const size_t row_step = tables->row_step, level_step = tables->level_step;
    const lane_entry *level = tables->states + length * level_step + row_step + 1;
    cost spent[2] = {0, 0};
    key next = tables->roots[lane];
    for (chain_link *out = found->links, *end = out + length; out < end; out++) {
        chain_link link = *out = link_of_key(next);
        level -= level_step;
        next = level[link.position[0] * row_step + link.position[1]].keys[lane];
        spent[0] += first[link.position[0] * letters + link.letter];
        spent[1] += second[link.position[1] * letters + link.letter];
    }
    *found = (chain){found->links, length, {spent[0], spent[1]}};
}

/* Tries for a chain of `length` links. Returns whether the job is done. */
static bool try_length(engine *solver, chain_shape shape, unsigned lane, uint32_t length, job *task)
{
    const profile *first = solver->tables.motifs[0][lane];
    trace_lane(&solver->tables, lane, length, &task->best);
    task->status = WSCS_OK;
    if ((task->best.spent[0] <= first->budget) & (task->best.spent[1] <= task->second->budget))
        return true;

    wscs_status status =
        solver->kernel->search(&solver->tables, lane, length, &solver->searched, &task->best);
    if (status == WSCS_ELIMIT) solve_alone(solver, shape, first, task);
    return status != WSCS_INFEASIBLE;
}

/* Solves the jobs whose bits are set in `pending`, from the longest chains down. */
static void solve_lanes(engine *solver, chain_shape shape, job *const *tasks, unsigned pending)
{
    lane_tables *tables = &solver->tables;
    const uint32_t rows = tables->motifs[0][0]->width, columns = tables->motifs[1][0]->width;
    tables->row_step = columns + 1;
    tables->level_step = tables->row_step * (rows + 1);
    solver->kernel->load(tables, 1);

    const uint32_t shortest = shape == SHAPE_WHOLE ? rows : 1;
    for (uint32_t length = count_min(rows, columns); pending && length >= shortest; length--)
        for (unsigned open = solver->kernel->fill(tables, length) & pending; open;
             open &= open - 1) {
            unsigned lane = (unsigned)__builtin_ctz(open);
            pending ^= (unsigned)try_length(solver, shape, lane, length, tasks[lane]) << lane;
        }
    for (; pending; pending &= pending - 1) {
        job *task = tasks[__builtin_ctz(pending)];
        chain_clear(&task->best);
        task->status = shape == SHAPE_WHOLE ? WSCS_INFEASIBLE : WSCS_OK;
    }
}

static void prefetch_costs(const job *list)
{
    for (unsigned lane = 0; list && lane < LANES; lane++, list = list->next) {
        const cost *end = profile_column(list->second, list->second->width);
        for (const cost *at = list->second->costs; at < end; at += CACHE_LINE / sizeof *at)
            __builtin_prefetch(at);
    }
}

/* Solves a list of jobs of one width, a vector of them at a time. */
static void solve_list(engine *solver, chain_shape shape, job *list)
{
    lane_tables *tables = &solver->tables;
    while (list) {
        job *tasks[LANES];
        unsigned pending = 0;
        for (unsigned lane = 0; lane < LANES; lane++) {
            tasks[lane] = list ? list : tasks[0];
            tables->motifs[1][lane] = tasks[lane]->second;
            tables->limits[lane] = key_limit(tables->motifs[0][lane], tasks[lane]->second);
            pending |= (unsigned)(list != NULL) << lane;
            if (list) list = list->next;
        }
        prefetch_costs(list);
        solve_lanes(solver, shape, tasks, pending);
    }
}

void wscs_engine_run(engine *solver, chain_shape shape, const profile *first, job *jobs,
                     size_t count)
{
    job *by_width[LANE_MAX_WIDTH + 1] = {0};
    bool lanes = fits_lanes(first);
    for (job *task = jobs; task < jobs + count; task++) {
        if (lanes && fits_lanes(task->second)) {
            task->next = by_width[task->second->width];
            by_width[task->second->width] = task;
        } else {
            solve_alone(solver, shape, first, task);
        }
    }
    if (!lanes || !count) return;

    solver->tables.gapped = shape == SHAPE_GAPPED;
    for (unsigned lane = 0; lane < LANES; lane++) solver->tables.motifs[0][lane] = first;
    solver->kernel->load(&solver->tables, 0);
    solver->searched.has_first = false;
    for (uint32_t width = 1; width <= LANE_MAX_WIDTH; width++)
        solve_list(solver, shape, by_width[width]);
}
