/* Strict parsers: each takes the whole of `text` or returns false. */
#ifndef WSCS_CLI_NUMBERS_H
#define WSCS_CLI_NUMBERS_H

#include <wscs.h>

/* A decimal number that a double can hold: no spaces, hexadecimal, infinity or NaN. */
bool parse_number(const char *text, double *value);

/* The same, a decimal number of any size or 2^N, as WSCS_THRESHOLD_Z or WSCS_THRESHOLD_LOG2_Z. */
bool parse_z(const char *text, wscs_threshold *kind, double *value);

/* A whole number from 1 to `most`. */
bool parse_count(const char *text, uint64_t most, uint64_t *count);

/* I/N, with I from 1 to N. */
bool parse_shard(const char *text, uint64_t *number, uint64_t *count);

/* A positive number of bytes, or of K, M, G or T, which are powers of 1024. */
bool parse_size(const char *text, size_t *bytes);

#endif
