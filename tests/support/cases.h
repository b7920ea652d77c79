/* The small motif files of tests/formats. Each .cases file there holds several, as
 *
 *     === a title [--setting value]
 *     the file
 *     --> id|name|letters|values|consensus, or "warning TEXT", or "error TEXT"
 *
 * where TEXT is part of the message. Run from the root of the tree. */
#ifndef WSCS_TESTS_CASES_H
#define WSCS_TESTS_CASES_H

#include "base/buffer.h"
#include "wscs.h"

#define CASE_FILE_NAME "case.txt"

typedef struct {
    const char *title, *text, *expected; /* the last two are lines, each with its newline */
    wscs_reader *reader;                 /* with the title's setting */
} format_case;

void for_each_case(void (*check)(const format_case *));

/* Fails the test if the text cannot be read. */
wscs_motifs *read_text(const char *text);

void append_printf(buffer *out, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Appends one gzip member. */
void append_gzip(buffer *out, const char *bytes, size_t size);
/* Appends UTF-8 `text` as UTF-16, with no byte-order mark of its own. */
void append_utf16(buffer *out, const char *text, bool big_endian);

#endif
