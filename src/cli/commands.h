/* The work of each command. These write to the outputs; their caller commits them. */
#ifndef WSCS_CLI_COMMANDS_H
#define WSCS_CLI_COMMANDS_H

#include "outputs.h"
#include "selection.h"

/* solve, lcs, consensus and curve. WSCS_ELIMIT if some pair hit the limit: the outputs are then
 * complete, as for WSCS_OK. */
wscs_status run_pairs(const request *asked, const selection *motifs, outputs *out);

wscs_status run_list(const request *asked, const selection *motifs, outputs *out);

#endif
