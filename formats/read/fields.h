/* A line cut into numbers, letters and words. Blanks, quotes, brackets and bars separate them,
 * and a '#' after the first starts a comment. */
#ifndef WSCS_READ_FIELDS_H
#define WSCS_READ_FIELDS_H

#include "base/buffer.h"
#include "read/number.h"
#include "read/report.h"

typedef struct {
    const char *text; /* in the line, so not terminated */
    size_t size;
    size_t column; /* how many tabs precede it */
    number number;
    bool is_number;
    char letter; /* if it is one, as in "A", "a:" or "Adenine"; otherwise 0 */
} field;

typedef struct {
    buffer storage;
    const field *items;
    size_t count, numbers, letters;
    bool decorated;      /* has a bracket or a bar, or a colon after a letter */
    bool opened, closed; /* has a '[', a ']' */
} fields;

bool wscs_fields_split(fields *self, const char *line, report *log);

/* Whether the line is a row of a matrix, sound or damaged, rather than text. */
bool wscs_fields_are_row(const fields *self);

bool wscs_field_is(const field *item, const char *word);

/* For "%.*s". */
#define SHOWN(item) (int)((item)->size < 40 ? (item)->size : 40), (item)->text

#endif
