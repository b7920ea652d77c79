#include "write/number.h"

#include <stdlib.h>

#define TEN(prefix)                                                                     \
    prefix "0", prefix "1", prefix "2", prefix "3", prefix "4", prefix "5", prefix "6", \
        prefix "7", prefix "8", prefix "9"
#define HUNDRED(prefix)                                                                  \
    TEN(prefix "0"), TEN(prefix "1"), TEN(prefix "2"), TEN(prefix "3"), TEN(prefix "4"), \
        TEN(prefix "5"), TEN(prefix "6"), TEN(prefix "7"), TEN(prefix "8"), TEN(prefix "9")

const char wscs_digit_triples[1000][4] = {HUNDRED("0"), HUNDRED("1"), HUNDRED("2"), HUNDRED("3"),
                                          HUNDRED("4"), HUNDRED("5"), HUNDRED("6"), HUNDRED("7"),
                                          HUNDRED("8"), HUNDRED("9")};

char *wscs_put_long_count(char *out, uint64_t count)
{
    char *end = out + 1;
    for (uint64_t rest = count; rest >= 10; rest /= 10) end++;
    for (char *at = end; at > out; count /= 10) *--at = (char)('0' + count % 10);
    return end;
}

/* `text` has `count` digits, of which `whole` come before the point; `whole` may be 0 or less. */
static char *put_with_point(char *out, const char *text, int count, int whole)
{
    if (whole <= 0) *out++ = '0';
    for (int at = whole < 0 ? whole : 0; at < count || at < whole; at++) {
        if (at == whole) *out++ = '.';
        *out++ = (char)(at >= 0 && at < count ? text[at] : '0');
    }
    return out;
}

char *wscs_put_power(char *out, double exponent, int digits, rounding mode)
{
    if (exponent == -INFINITY) return put_count(out, 0);
    /* The extra bits keep 15 digits right when the decimal exponent is split off. */
    long double log10_value = exponent * 0.301029995663981195213738894724493027L;
    int power = (int)floorl(log10_value);
    double scaled = pow(10, (double)(log10_value - power)) * pow(10, digits - 1);
    /* The last bits are noise, and must not round a whole number up. */
    scaled = mode == ROUND_UP ? ceil(scaled * (1 - 1e-13)) : floor(scaled + 0.5);

    char text[NUMBER_BYTES];
    int count = (int)(wscs_put_long_count(text, (uint64_t)scaled) - text);
    power += count - digits;
    while (count > 1 && text[count - 1] == '0') count--;
    if (power >= -4 && power < digits) return put_with_point(out, text, count, power + 1);

    out = put_with_point(out, text, count, 1);
    *out++ = 'e';
    *out++ = power < 0 ? '-' : '+';
    if (abs(power) < 10) *out++ = '0';
    return put_count(out, (uint64_t)abs(power));
}
