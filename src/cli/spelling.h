#ifndef WSCS_CLI_SPELLING_H
#define WSCS_CLI_SPELLING_H

#include <stddef.h>
#include <stdint.h>

#define SPELLING_FAR SIZE_MAX

/* How unlike `typed` is to `known`, ignoring case: lower is nearer, and SPELLING_FAR is not worth
 * suggesting. */
size_t spelling_distance(const char *typed, const char *known);

#endif
