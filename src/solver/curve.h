#ifndef WSCS_SOLVER_CURVE_H
#define WSCS_SOLVER_CURVE_H

#include "solver/solver.h"

/* Turns a result that has only its models into the first step of their curve.
 * Returns false when memory runs out. */
bool wscs_solve_curve(wscs_solver *solver, wscs_result *result);

#endif
