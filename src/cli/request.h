/* What a command line asks for. Making one opens no file. */
#ifndef WSCS_CLI_REQUEST_H
#define WSCS_CLI_REQUEST_H

#include "interface.h"

typedef struct {
    command_id command;
    const char *given[OPTION_COUNT]; /* the last value of each option; "" for a switch; or NULL */
    const char **files, **id_lists;
    size_t file_count, id_list_count;

    /* The rest is derived from `given`. */
    wscs_options *options;
    wscs_reader *reader;
    const char *background_file;
    uint64_t shard_number, shard_count; /* the first shard is number 1 */
    uint64_t threads, svg_max;
} request;

/* Sorts the words after the command, which is argv[0], into `given`, `files` and `id_lists`. */
wscs_status request_parse(request *self, command_id command, int argc, char **argv);

/* Checks the words and derives the rest. */
wscs_status request_interpret(request *self);

/* Also after a failure of either. */
void request_free(request *self);

#endif
