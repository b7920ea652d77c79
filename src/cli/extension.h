/* What the end of an output's name says about it. */
#ifndef WSCS_CLI_EXTENSION_H
#define WSCS_CLI_EXTENSION_H

#include <stdbool.h>

bool extension_asks_for_gzip(const char *path);

/* Whether it is, before any .gz, one of `extensions`, written as "|a|b|". Case is ignored. */
bool extension_is_among(const char *path, const char *extensions);

#endif
