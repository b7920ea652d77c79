/* The outputs of one run. Files appear together and complete, or not at all. */
#ifndef WSCS_CLI_OUTPUTS_H
#define WSCS_CLI_OUTPUTS_H

#include "draft.h"
#include "request.h"
#include "sink.h"

typedef enum { OUTPUT_MAIN, OUTPUT_TSV, OUTPUT_SVG, OUTPUT_SHOW, OUTPUT_COUNT } output_id;

typedef struct {
    const char *path; /* as given; NULL if this output is not wanted */
    const char *flag; /* what asked for it */
    target place;
    draft draft;
    sink sink;
} output;

typedef struct {
    output each[OUTPUT_COUNT];
} outputs;

/* Call outputs_close afterwards, even if this fails. */
wscs_status outputs_open(outputs *self, const request *asked);

/* NULL if that output is not wanted. */
sink *outputs_sink(outputs *self, output_id id);

bool outputs_reach_terminal(const outputs *self);

/* As relay, but a failed write is reported with its file and its cause. */
wscs_status outputs_relay(const outputs *self, wscs_status status, const wscs_error *error);

wscs_status outputs_commit(outputs *self);

/* Drops whatever has not been committed. */
void outputs_close(outputs *self);

#endif
