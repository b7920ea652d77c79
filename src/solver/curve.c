/* The fronts give the least log2 z, or *level*, for each number of links. Each length that needs a
 * lower level than every shorter one is a step, and its sequence is the answer at that level. */
#include "solver/curve.h"

#include "engine/diagonal.h"
#include "engine/general.h"

typedef struct {
    wscs_solver *solver;
    const wscs_model *models[2];
    cost base[2]; /* of each consensus */
    uint32_t max_links;
    cost *levels; /* [links]; COST_BANNED if no z gives that many */

    /* The motifs at the level of one step: motif 0, then each strand of motif 1. */
    profile restricted[3];
    cost *costs[3];
    job jobs[2];
} curve;

static const profile *source_of(const curve *steps, unsigned index)
{
    return &steps->models[index > 0]->strands[index == 2 ? REVERSE : FORWARD].profile;
}

static bool allocate(curve *steps)
{
    arena *memory = &steps->solver->answers;
    for (unsigned index = 0; index <= solver_strand_count(steps->solver); index++) {
        const profile *source = source_of(steps, index);
        steps->costs[index] = ARENA_NEW(memory, cost, (size_t)source->width * source->letters);
        if (!steps->costs[index]) return false;
        if (index == 0) continue;
        job *task = &steps->jobs[index - 1];
        task->second = &steps->restricted[index];
        task->best.links = ARENA_NEW(memory, chain_link, steps->max_links);
        if (!task->best.links) return false;
    }
    steps->levels = ARENA_NEW(memory, cost, steps->max_links + 1);
    return steps->levels != NULL;
}

static wscs_status find_levels(curve *steps)
{
    arena *memory = &steps->solver->chains.memory;
    for (uint32_t links = 0; links <= steps->max_links; links++) steps->levels[links] = COST_BANNED;
    wscs_status status = WSCS_OK;
    for (unsigned strand = 0; strand < solver_strand_count(steps->solver) && status == WSCS_OK;
         strand++) {
        pair motifs = {{*source_of(steps, 0), *source_of(steps, 1 + strand)}};
        status = steps->solver->options.contiguous
                     ? wscs_lower_overlap_levels(memory, &motifs, steps->base, steps->levels)
                     : wscs_lower_levels(memory, &motifs, 0, steps->base, steps->levels);
    }
    return status;
}

static bool solve_at(curve *steps, cost level, wscs_result *step)
{
    wscs_solver *solver = steps->solver;
    unsigned strands = solver_strand_count(solver);
    for (unsigned index = 0; index <= strands; index++)
        wscs_profile_restrict(source_of(steps, index), level - steps->base[index > 0],
                              steps->costs[index], &steps->restricted[index]);
    wscs_engine_run(&solver->chains, solver_shape(solver), &steps->restricted[0], steps->jobs,
                    strands);
    return wscs_solver_finish(solver, steps->jobs, step);
}

bool wscs_solve_curve(wscs_solver *solver, wscs_result *result)
{
    const wscs_result blank = *result;
    curve steps = {.solver = solver, .models = {blank.sites[0].model, blank.sites[1].model}};
    for (int side = 0; side < 2; side++)
        steps.base[side] = cost_from_bits(-steps.models[side]->consensus_log2p);
    steps.max_links = count_min(source_of(&steps, 0)->width, source_of(&steps, 1)->width);
    if (!allocate(&steps)) return false;

    wscs_status status = find_levels(&steps);
    wscs_result *shorter = NULL;
    cost lowest = COST_BANNED;
    for (uint32_t links = steps.max_links + 1; status == WSCS_OK && links-- > 0;) {
        cost level = steps.levels[links] + cost_from_bits(TOLERANCE_BITS);
        if (level < lowest) {
            wscs_result *step = ARENA_NEW(&solver->answers, wscs_result, 1);
            if (!step) return false;
            *step = blank;
            if (!solve_at(&steps, level, step)) return false;
            status = step->status;
            step->next = shorter;
            shorter = step;
        }
        lowest = cost_min(lowest, steps.levels[links]);
    }
    if (status == WSCS_OK && shorter) *result = *shorter;
    result->status = status;
    return true;
}
