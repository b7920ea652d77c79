/* Numbers as text, quickly and in no locale. Each function writes at `out`, may use NUMBER_BYTES
 * there, and returns the end of the number, which it does not terminate. */
#ifndef WSCS_WRITE_NUMBER_H
#define WSCS_WRITE_NUMBER_H

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { NUMBER_BYTES = 32 };

typedef enum { ROUND_NEAREST, ROUND_UP } rounding;

/* "000" to "999", each followed by a filler byte. */
extern const char wscs_digit_triples[1000][4];

char *wscs_put_long_count(char *out, uint64_t count);

/* 2^exponent to `digits` significant digits, at most 15, as %g would print it. The power may be
 * beyond the range of a double. */
char *wscs_put_power(char *out, double exponent, int digits, rounding mode);

static inline char *put_count(char *out, uint64_t count)
{
    if (count >= 100) return wscs_put_long_count(out, count);
    memcpy(out, wscs_digit_triples[count] + 1 + (count < 10), 2);
    return out + 2 - (count < 10);
}

/* Six decimals, and no sign on a zero. |value| is below 1e12. */
static inline char *put_decimal(char *out, double value)
{
    uint64_t millionths = (uint64_t)(int64_t)(fabs(value) * 1e6 + 0.5);
    uint32_t fraction = (uint32_t)(millionths % 1000000);
    *out = '-';
    out = put_count(out + ((value < 0) & (millionths > 0)), millionths / 1000000);
    *out = '.';
    memcpy(out + 1, wscs_digit_triples[fraction / 1000], 4);
    memcpy(out + 4, wscs_digit_triples[fraction % 1000], 4);
    return out + 7;
}

#define PUT_LITERAL(out, text) ((char *)memcpy((out), (text), sizeof(text)) + sizeof(text) - 1)

#endif
