#include "numbers.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DIGITS "0123456789"

/* Reads the decimal number that starts `text`. Returns what follows it, or NULL if there is none.
 * errno is then ERANGE if a double cannot hold it, and otherwise 0. */
static const char *scan_number(const char *text, double *value)
{
    char *end;
    errno = 0;
    *value = strtod(text, &end);
    return end > text && end <= text + strspn(text, DIGITS "+-.eE") ? end : NULL;
}

bool parse_number(const char *text, double *value)
{
    const char *end = scan_number(text, value);
    return end && !*end && (errno == 0 || fpclassify(*value) == FP_SUBNORMAL);
}

/* log2 of a well-formed positive decimal number, however large. */
static double log2_of_decimal(const char *text)
{
    long double mantissa = 0, exponent = 0;
    bool in_fraction = false;
    for (; *text && toupper((unsigned char)*text) != 'E'; text++) {
        if (*text == '.') in_fraction = true;
        if (!isdigit((unsigned char)*text)) continue;
        if (mantissa < 1e25L)
            mantissa = mantissa * 10 + (*text - '0');
        else
            exponent++;
        if (in_fraction) exponent--;
    }
    if (*text) exponent += strtold(text + 1, NULL);
    return (double)(log2l(mantissa) + exponent * log2l(10));
}

bool parse_z(const char *text, wscs_threshold *kind, double *value)
{
    *kind = WSCS_THRESHOLD_LOG2_Z;
    if (strncmp(text, "2^", 2) == 0) return parse_number(text + 2, value);
    const char *end = scan_number(text, value);
    if (!end || *end) return false;
    if (*value == HUGE_VAL)
        *value = log2_of_decimal(text);
    else
        *kind = WSCS_THRESHOLD_Z;
    return isfinite(*value);
}

/* As scan_number, for a whole number from 1 to `most`. */
static const char *scan_count(const char *text, uint64_t most, uint64_t *count)
{
    if (!isdigit((unsigned char)*text)) return NULL;
    char *end;
    errno = 0;
    *count = strtoull(text, &end, 10);
    return errno == 0 && *count >= 1 && *count <= most ? end : NULL;
}

bool parse_count(const char *text, uint64_t most, uint64_t *count)
{
    const char *end = scan_count(text, most, count);
    return end && !*end;
}

bool parse_shard(const char *text, uint64_t *number, uint64_t *count)
{
    const char *end = scan_count(text, UINT64_MAX, number);
    return end && *end == '/' && parse_count(end + 1, UINT32_MAX, count) && *number <= *count;
}

bool parse_size(const char *text, size_t *bytes)
{
    static const char units[] = "KMGT";
    double value;
    const char *end = scan_number(text, &value);
    if (!end) return false;
    const char *unit = *end ? strchr(units, toupper((unsigned char)*end)) : NULL;
    if (unit) {
        value = ldexp(value, 10 * (int)(unit - units + 1));
        end += strcasecmp(end + 1, "iB") == 0 ? 2 : 1;
    }
    if (*end && strcasecmp(end, "B") != 0) return false;
    if (value < 1 || value >= (double)SIZE_MAX) return false;
    *bytes = (size_t)value;
    return true;
}
