#ifndef WSCS_BASE_ERROR_H
#define WSCS_BASE_ERROR_H

#include "wscs.h"

/* Formats a message into `error`, which may be NULL. */
void wscs_error_set(wscs_error *error, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* For `return FAIL(error, WSCS_EINPUT, "...", ...)`. A macro, so that analysers see the status. */
#define FAIL(error, status, ...) (wscs_error_set((error), __VA_ARGS__), (status))
#define FAIL_NO_MEMORY(error) FAIL((error), WSCS_ENOMEM, "out of memory")

#endif
