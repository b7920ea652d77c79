/* Numbers as files write them, in any locale. */
#ifndef WSCS_READ_NUMBER_H
#define WSCS_READ_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { MARK_NONE, MARK_POINT, MARK_COMMA, MARK_KINDS } decimal_mark;

typedef struct {
    double value;  /* not finite for "nan", "inf", "NA", "#DIV/0!" and the like */
    uint8_t mark;  /* the decimal_mark that the number uses, or that its thousands imply */
    bool doubtful; /* as in 1,234: `mark` may group thousands instead */
} number;

/* False if the text is no number. */
bool wscs_parse_number(const char *text, size_t size, number *parsed);

#endif
