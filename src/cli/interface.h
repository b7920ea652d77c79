/* The commands and options, as data: both the parser and --help read these tables. */
#ifndef WSCS_CLI_INTERFACE_H
#define WSCS_CLI_INTERFACE_H

#include <stdio.h>
#include <wscs.h>

typedef enum { SOLVE, LCS, CONSENSUS, CURVE, LIST, COMMAND_COUNT } command_id;

typedef struct {
    const char *name, *summary, *description, *examples;
    wscs_problem problem;
} command_spec;

/* In the order of --help. */
typedef enum {
    OPTION_Z,
    OPTION_FOLD,
    OPTION_REL_SCORE,
    OPTION_PVALUE,
    OPTION_PSEUDOCOUNT,
    OPTION_BACKGROUND,
    OPTION_CONTIGUOUS,
    OPTION_STRAND,
    OPTION_ID,
    OPTION_PAIRS,
    OPTION_SHARD,
    OPTION_OUTPUT,
    OPTION_TSV,
    OPTION_SHOW,
    OPTION_SVG,
    OPTION_SVG_MAX,
    OPTION_FORMAT,
    OPTION_VALUES,
    OPTION_ORIENTATION,
    OPTION_ALPHABET,
    OPTION_THREADS,
    OPTION_MAX_MEMORY,
    OPTION_ALGORITHM,
    OPTION_NO_SIMD,
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} option_id;

typedef struct {
    const char *group; /* its heading in --help */
    const char *flag;  /* "--name", or "-z", which has no long form */
    const char *value; /* what --help calls its value; NULL if it takes none */
    const char *help;  /* may hold several lines */
    unsigned commands; /* a bit for each command that takes it */
    char letter;       /* its short form, or 0 */
} option_spec;

#define DEFAULT_SVG_MAX 6

extern const command_spec command_specs[COMMAND_COUNT];
extern const option_spec option_specs[OPTION_COUNT];

static inline bool command_takes(command_id command, option_id option)
{
    return option_specs[option].commands >> command & 1;
}

void print_overview(FILE *stream);
void print_command_help(command_id command);

#endif
