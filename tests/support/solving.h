/* A solver and two models for one question, for tests that go through the public interface. */
#ifndef WSCS_TESTS_SOLVING_H
#define WSCS_TESTS_SOLVING_H

#include "support/oracle.h"

typedef struct {
    wscs_solver *solver;
    wscs_model *models[2];
    wscs_error error;
} solving;

/* Destroys `options`. */
solving solving_start(wscs_options *options, const sample motifs[2]);
/* Fails the test unless there is a result, of whatever status. */
const wscs_result *solving_run(solving *work);
void solving_end(solving *work);

#endif
