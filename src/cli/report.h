/* Messages on standard error. Throughout the program, the function that meets a fault reports it
 * and its callers only pass the status up. */
#ifndef WSCS_CLI_REPORT_H
#define WSCS_CLI_REPORT_H

#include <wscs.h>

/* Prints one line, with control characters and broken UTF-8 shown as \xNN. */
void report(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The same, unless --quiet is given. */
void report_note(const char *format, ...) __attribute__((format(printf, 1, 2)));
void report_set_quiet(void);
bool report_is_quiet(void);

/* Macros, so that analysers see the status. */
#define FAIL(status, ...) (report(__VA_ARGS__), (status))
#define FAIL_NO_MEMORY() FAIL(WSCS_ENOMEM, "out of memory")

/* Passes on the status of a library call, after reporting it if it is a fault. */
static inline wscs_status relay(wscs_status status, const wscs_error *error)
{
    if (status != WSCS_OK) report("%s", error->message);
    return status;
}

/* What to call an input path in a message. */
const char *input_name(const char *path);

#endif
