#ifndef WSCS_SOLVER_EXPLAIN_H
#define WSCS_SOLVER_EXPLAIN_H

#include "motif/model.h"
#include "motif/options.h"

/* Says why a pair is WSCS_INFEASIBLE or hit WSCS_ELIMIT, and what would help. */
void wscs_explain(const wscs_options *options, wscs_status status, const wscs_model *first,
                  const wscs_model *second, wscs_error *message);

/* How far a model is from any site that passes, to compare with others under the same threshold:
 * the higher, the further. -INFINITY if a site passes. */
double wscs_shortfall(const wscs_model *model);

#endif
