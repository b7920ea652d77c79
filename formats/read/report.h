/* The errors and warnings of reading one file, as "file:line: motif ID: cause".
 *
 * Throughout formats/read, a function that returns false has put the reason here, unless its
 * comment gives false another meaning. Only the first error is kept. */
#ifndef WSCS_READ_REPORT_H
#define WSCS_READ_REPORT_H

#include "wscs.h"

enum { SHOWN_ID_BYTES = 120 };

typedef struct {
    const char *file;
    size_t line;                /* being read; 0 for the file as a whole */
    char motif[SHOWN_ID_BYTES]; /* being read, or empty */
    wscs_status status;
    wscs_error *error;
    wscs_message_fn warn;
    void *context;
    size_t warnings;
    size_t idle; /* lines since the last one of use */
} report;

void wscs_report_motif(report *self, const char *id);

void wscs_report_error(report *self, wscs_status status, size_t line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void wscs_warn(report *self, size_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* For `return REFUSE(...)`. Macros, so that analysers see the false. */
#define REFUSE_AT(self, line, ...) (wscs_report_error(self, WSCS_EINPUT, line, __VA_ARGS__), false)
#define REFUSE(self, ...) REFUSE_AT(self, (self)->line, __VA_ARGS__)
#define NO_MEMORY(self) (wscs_report_error(self, WSCS_ENOMEM, 0, "out of memory"), false)

static inline bool report_is_clean(const report *self)
{
    return self->status == WSCS_OK;
}

static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif
