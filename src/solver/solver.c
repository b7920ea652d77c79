/* Turns pairs of models into the engine's jobs, and their chains into results. */
#include "solver/solver.h"

#include "base/error.h"
#include "base/memory_limit.h"
#include "engine/general.h"
#include "reference/reference.h"
#include "solver/curve.h"
#include "solver/explain.h"
#include "solver/spell.h"

#include <math.h>
#include <stdlib.h>

wscs_solver *wscs_solver_create(const wscs_options *options, bool with_sites)
{
    wscs_solver *solver = malloc(sizeof *solver);
    if (!solver) return NULL;
    *solver = (wscs_solver){
        .options = *options, .answers.limit = ARENA_UNLIMITED, .with_sites = with_sites};
    if (wscs_engine_init(&solver->chains, options->simd, options->max_memory)) return solver;
    wscs_solver_destroy(solver);
    return NULL;
}

wscs_status wscs_solver_build(const wscs_options *options, wscs_solver **solver, wscs_error *error)
{
    *solver = NULL;
    wscs_options resolved;
    wscs_status status = wscs_options_resolve(options, &resolved, error);
    if (status != WSCS_OK) return status;
    if (!resolved.max_memory) resolved.max_memory = wscs_default_memory_limit();
    *solver = wscs_solver_create(&resolved, true);
    return *solver ? WSCS_OK : FAIL_NO_MEMORY(error);
}

void wscs_solver_destroy(wscs_solver *solver)
{
    if (!solver) return;
    wscs_engine_free(&solver->chains);
    wscs_arena_free(&solver->answers);
    free(solver);
}

wscs_status wscs_check_alphabets(const wscs_motif *first, const wscs_motif *second,
                                 wscs_error *error)
{
    if (wscs_alphabets_pair(&first->alphabet, &second->alphabet)) return WSCS_OK;
    return FAIL(error, WSCS_EINPUT,
                "cannot pair motif %s (%s, %s) with motif %s (%s, %s): the alphabets differ",
                first->id, wscs_alphabet_name(&first->alphabet), first->alphabet.letters,
                second->id, wscs_alphabet_name(&second->alphabet), second->alphabet.letters);
}

/* An answer with no sequence yet. It stays infeasible unless a job is finished into it. */
static wscs_result blank_result(const wscs_solver *solver, const wscs_model *first)
{
    static const char EMPTY[COPY_SLACK] = "";
    wscs_site site = {.model = first, .letters = (char *)EMPTY, .log2p = NAN};
    return (wscs_result){.status = WSCS_INFEASIBLE,
                         .problem = solver->options.problem,
                         .sequence = (char *)EMPTY,
                         .sites = {site, site}};
}

static bool may_have_answer(const wscs_solver *solver, const wscs_model *first,
                            const wscs_model *second)
{
    return model_is_feasible(first) && model_is_feasible(second) &&
           (solver_shape(solver) != SHAPE_WHOLE || first->motif->width == second->motif->width);
}

/* The forward strand wins a tie. */
static bool beats(const job *reverse, const job *forward)
{
    if (forward->status == WSCS_ELIMIT || reverse->status == WSCS_INFEASIBLE) return false;
    if (reverse->status == WSCS_ELIMIT || forward->status == WSCS_INFEASIBLE) return true;
    if (reverse->best.length != forward->best.length)
        return reverse->best.length > forward->best.length;
    return chain_sum(&reverse->best) < chain_sum(&forward->best);
}

bool wscs_solver_finish(wscs_solver *solver, const job *strands, wscs_result *result)
{
    bool reverse = solver->options.both_strands && beats(&strands[REVERSE], &strands[FORWARD]);
    result->status = strands[reverse].status;
    if (result->status != WSCS_OK) return true;
    result->sites[1].reverse = reverse;
    return wscs_spell(result, &strands[reverse].best, solver->with_sites, &solver->answers);
}

static bool describe_string(wscs_solver *solver, const wscs_model *model, unsigned strand,
                            weighted_string *string)
{
    size_t width = model->motif->width;
    double *heavy_bits = ARENA_NEW(&solver->answers, double, width);
    if (!heavy_bits) return false;
    for (size_t position = 0; position < width; position++)
        heavy_bits[strand == FORWARD ? position : width - 1 - position] =
            -wscs_model_log2p(model, position, model->best[position]);
    *string = (weighted_string){model->strands[strand].profile, heavy_bits};
    return true;
}

/* One job by an algorithm that the caller has named. Returns false when memory runs out. */
static bool run_named(wscs_solver *solver, const wscs_result *result, unsigned strand, job *task)
{
    const wscs_model *first = result->sites[0].model, *second = result->sites[1].model;
    arena *memory = &solver->chains.memory;
    if (solver->options.algorithm == WSCS_ALGORITHM_SQRTZ) {
        pair motifs = {{first->strands[FORWARD].profile, *task->second}};
        task->status = wscs_solve_sqrtz(memory, &motifs, &task->best);
        return true;
    }
    weighted_string strings[2];
    if (!describe_string(solver, first, FORWARD, &strings[0]) ||
        !describe_string(solver, second, strand, &strings[1]))
        return false;
    task->status = wscs_reference_solve(solver->options.algorithm, strings,
                                        fmax(first->threshold_value, second->threshold_value),
                                        memory->limit, &task->best);
    return true;
}

static bool solve_row(wscs_solver *solver, wscs_result *results, size_t count)
{
    const wscs_model *first = results->sites[0].model;
    const profile *own = &first->strands[FORWARD].profile;
    const unsigned strands = solver_strand_count(solver);
    const bool named = solver->options.algorithm != WSCS_ALGORITHM_AUTO;
    job *jobs = ARENA_NEW(&solver->answers, job, count * strands), *task = jobs;
    if (!jobs) return false;

    for (wscs_result *result = results; result < results + count; result++) {
        const wscs_model *second = result->sites[1].model;
        if (!may_have_answer(solver, first, second)) continue;
        result->status = WSCS_OK;
        __builtin_prefetch(second->strands[FORWARD].consensus);
        for (unsigned strand = 0; strand < strands; strand++, task++) {
            task->second = &second->strands[strand].profile;
            task->best.links =
                ARENA_NEW(&solver->answers, chain_link, count_min(own->width, task->second->width));
            if (!task->best.links || (named && !run_named(solver, result, strand, task)))
                return false;
        }
    }
    if (!named)
        wscs_engine_run(&solver->chains, solver_shape(solver), own, jobs, (size_t)(task - jobs));

    for (wscs_result *result = results; result < results + count; result++) {
        if (result->status != WSCS_OK) continue;
        if (!wscs_solver_finish(solver, jobs, result)) return false;
        jobs += strands;
    }
    return true;
}

wscs_result *wscs_solver_run_row(wscs_solver *solver, const wscs_model *first,
                                 const wscs_model *const *seconds, size_t count)
{
    wscs_arena_rewind(&solver->answers, (arena_mark){0});
    wscs_result *results = ARENA_NEW(&solver->answers, wscs_result, count);
    if (!results) return NULL;
    results[0] = blank_result(solver, first);
    for (size_t at = 0; at < count; at++) {
        results[at] = results[0];
        results[at].sites[1].model = seconds[at];
        __builtin_prefetch(&seconds[at]->strands[FORWARD].profile.budget);
    }
    if (solver->options.problem != WSCS_PROBLEM_CURVE)
        return solve_row(solver, results, count) ? results : NULL;
    for (size_t at = 0; at < count; at++)
        if (!wscs_solve_curve(solver, &results[at])) return NULL;
    return results;
}

static wscs_status check_models(const wscs_solver *solver, const wscs_model *const *models,
                                size_t count, wscs_error *error)
{
    if (count != 2) return FAIL(error, WSCS_EUSAGE, "the solver takes 2 motifs, not %zu", count);
    for (size_t at = 0; at < count; at++) {
        const wscs_model *model = models[at];
        if (model->problem != solver->options.problem ||
            (at > 0 && model->strand_count < solver_strand_count(solver)) ||
            (solver->options.algorithm > WSCS_ALGORITHM_SQRTZ &&
             model->threshold != WSCS_THRESHOLD_LOG2_Z))
            return FAIL(error, WSCS_EUSAGE,
                        "the model of motif %s was built for another problem, strand or algorithm",
                        model->motif->id);
    }
    return wscs_check_alphabets(models[0]->motif, models[1]->motif, error);
}

wscs_status wscs_solver_run(wscs_solver *solver, const wscs_model *const *models, size_t count,
                            const wscs_result **result, wscs_error *error)
{
    *result = NULL;
    wscs_status status = check_models(solver, models, count, error);
    if (status != WSCS_OK) return status;
    *result = wscs_solver_run_row(solver, models[0], &models[1], 1);
    if (!*result) return FAIL_NO_MEMORY(error);
    if ((*result)->status != WSCS_OK && error)
        wscs_explain(&solver->options, (*result)->status, models[0], models[1], error);
    return (*result)->status;
}
