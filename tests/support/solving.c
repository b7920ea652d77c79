#include "support/solving.h"

#include "support/unit.h"

solving solving_start(wscs_options *options, const sample motifs[2])
{
    solving work = {0};
    require(wscs_solver_build(options, &work.solver, NULL) == WSCS_OK);
    for (int side = 0; side < 2; side++)
        require(wscs_model_build(motifs[side].motif, options, &work.models[side], NULL) == WSCS_OK);
    wscs_options_destroy(options);
    return work;
}

const wscs_result *solving_run(solving *work)
{
    const wscs_model *models[2] = {work->models[0], work->models[1]};
    const wscs_result *result = NULL;
    wscs_status status = wscs_solver_run(work->solver, models, 2, &result, &work->error);
    require(result && status == wscs_result_status(result));
    return result;
}

void solving_end(solving *work)
{
    wscs_solver_destroy(work->solver);
    for (int side = 0; side < 2; side++) wscs_model_destroy(work->models[side]);
}
