#include "read/number.h"

#include "base/ascii.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 40, EXACT_DIGITS = 15, EXACT_POWER = 22, MAX_EXPONENT = 100000 };

static const double POWERS[EXACT_POWER + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                               1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                               1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* digits * 10^exponent */
typedef struct {
    const char *at, *end;
    char digits[MAX_DIGITS + 24];
    int count;
    long exponent;
} decimal;

static bool take(decimal *self, const char *text)
{
    if (self->at == self->end || *self->at != *text) return false;
    size_t size = strlen(text);
    if ((size_t)(self->end - self->at) < size || memcmp(self->at, text, size) != 0) return false;
    self->at += size;
    return true;
}

/* Returns whether it is negative. Typesetters use the minus sign and the en dash. */
static bool take_sign(decimal *self)
{
    return !take(self, "+") && (take(self, "-") || take(self, "\u2212") || take(self, "\u2013"));
}

/* Returns how many. */
static size_t take_digits(decimal *self, bool fractional)
{
    const char *start = self->at;
    for (; self->at < self->end && ascii_is_digit(*self->at); self->at++) {
        self->exponent -= fractional;
        if (self->count == MAX_DIGITS)
            self->exponent++;
        else if (self->count > 0 || *self->at != '0')
            self->digits[self->count++] = *self->at;
    }
    return (size_t)(self->at - start);
}

static bool is_group(const decimal *self, const char *at, char separator)
{
    return self->end - at >= 4 && *at == separator && ascii_is_digit(at[1]) &&
           ascii_is_digit(at[2]) && ascii_is_digit(at[3]) &&
           (self->end - at == 4 || !ascii_is_digit(at[4]));
}

static decimal_mark mark_of(char c)
{
    return c == '.' ? MARK_POINT : c == ',' ? MARK_COMMA : MARK_NONE;
}

/* After one to three digits. A lone group behind a point or a comma is left as a fraction. */
static void take_thousands(decimal *self, number *parsed)
{
    if (self->at == self->end) return;
    char separator = *self->at;
    decimal_mark mark = mark_of(separator);
    if (!(mark || separator == ' ' || separator == '\'') || !is_group(self, self->at, separator))
        return;
    parsed->doubtful = mark && self->end - self->at == 4;
    if (mark && (parsed->doubtful || !mark_of(self->at[4]))) return;
    if (mark) parsed->mark = mark == MARK_POINT ? MARK_COMMA : MARK_POINT;
    while (is_group(self, self->at, separator)) {
        self->at++;
        take_digits(self, false);
    }
}

static bool take_exponent(decimal *self)
{
    if (!take(self, "e") && !take(self, "E")) return true;
    bool negative = take_sign(self);
    const char *start = self->at;
    long power = 0;
    for (; self->at < self->end && ascii_is_digit(*self->at); self->at++)
        if (power < MAX_EXPONENT) power = 10 * power + (*self->at - '0');
    self->exponent += negative ? -power : power;
    return self->at > start;
}

static double to_double(decimal *self)
{
    if (self->count == 0) return 0;
    if (self->count <= EXACT_DIGITS && labs(self->exponent) <= EXACT_POWER) {
        int64_t whole = 0; /* both operands are exact, so the one rounding is right */
        for (int i = 0; i < self->count; i++) whole = 10 * whole + (self->digits[i] - '0');
        return self->exponent < 0 ? (double)whole / POWERS[-self->exponent]
                                  : (double)whole * POWERS[self->exponent];
    }
    /* With no decimal point in the text, strtod does not depend on the locale. */
    snprintf(self->digits + self->count, sizeof self->digits - (size_t)self->count, "e%ld",
             self->exponent);
    return strtod(self->digits, NULL);
}

static bool stands_for_no_value(const char *text, size_t size)
{
    static const char *const WORDS[] = {"nan",    "inf",   "infinity", "na",      "n/a",
                                        "null",   "none",  "#n/a",     "#div/0!", "#value!",
                                        "#name?", "#num!", "#ref!",    "\u221e"};
    if (size < 2 || !strchr("niNI#\xe2", *text)) return false;
    for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++)
        if (size == strlen(WORDS[i]) && ascii_after(text, WORDS[i])) return true;
    return false;
}

static bool parse_in_full(const char *text, size_t size, number *parsed)
{
    decimal self = {.at = text, .end = text + size};

    bool negative = take_sign(&self);
    const char *start = self.at;
    size_t digits = take_digits(&self, false);
    if (digits >= 1 && digits <= 3 && *start != '0') take_thousands(&self, parsed);

    decimal_mark mark = self.at < self.end ? mark_of(*self.at) : MARK_NONE;
    if (mark && (!parsed->mark || parsed->mark == mark)) {
        self.at++;
        size_t places = take_digits(&self, true);
        if (places == 0 && mark == MARK_COMMA) return false;
        if (places > 0) parsed->mark = mark;
        digits += places;
    }
    if (digits == 0) return stands_for_no_value(start, (size_t)(self.end - start));
    if (!take_exponent(&self)) return false;
    if (take(&self, "%")) self.exponent -= 2;
    if (self.at != self.end) return false;

    double magnitude = to_double(&self);
    parsed->value = negative && magnitude > 0 ? -magnitude : magnitude;
    return true;
}

/* Most numbers are a few digits, perhaps with a point that cannot be grouping thousands. */
static bool parse_plain(const char *text, size_t size, number *parsed)
{
    if (size == 0 || size > EXACT_DIGITS || text[size - 1] == '.') return false;
    int64_t whole = 0;
    size_t places = 0;
    for (size_t i = 0; i < size; i++) {
        if (ascii_is_digit(text[i]))
            whole = 10 * whole + (text[i] - '0');
        else if (text[i] == '.' && places == 0)
            places = size - 1 - i;
        else
            return false;
    }
    if (places == 3 && *text != '0') return false;
    parsed->value = places ? (double)whole / POWERS[places] : (double)whole;
    parsed->mark = places ? MARK_POINT : MARK_NONE;
    return true;
}

bool wscs_parse_number(const char *text, size_t size, number *parsed)
{
    *parsed = (number){.value = NAN};
    if (size > 0 && ascii_is_letter(*text)) return stands_for_no_value(text, size);
    return parse_plain(text, size, parsed) || parse_in_full(text, size, parsed);
}
