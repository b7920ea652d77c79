#include "write/labels.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "motif/result.h"

enum { MOST_NAME_CHARACTERS = 32 };

#define LOG10_OF_2 0.30102999566398120

label wscs_label(const char *format, ...)
{
    label made;
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(made.text, sizeof made.text, format, arguments) < 0) made.text[0] = '\0';
    va_end(arguments);
    return made;
}

label wscs_label_decimal(double value, unsigned places)
{
    long long unit = 1;
    for (unsigned i = 0; i < places; i++) unit *= 10;
    long long scaled = llround(fabs(value) * (double)unit);
    for (; places > 0 && scaled % 10 == 0; places--) {
        scaled /= 10;
        unit /= 10;
    }
    const char *sign = value < 0 && scaled > 0 ? "-" : "";
    if (places == 0) return wscs_label("%s%lld", sign, scaled);
    return wscs_label("%s%lld.%0*lld", sign, scaled / unit, (int)places, scaled % unit);
}

/* 10^log10_value, with `digits` significant digits as `rounding` makes them. */
static label significant(double log10_value, int digits, double (*rounding)(double))
{
    double exponent = floor(log10_value), unit = pow(10, digits - 1);
    double mantissa = rounding(pow(10, log10_value - exponent) * unit) / unit;
    if (mantissa >= 10) {
        mantissa = 1;
        exponent++;
    }
    if (exponent >= -3 && exponent < 6) return wscs_label_decimal(mantissa * pow(10, exponent), 6);
    return wscs_label("%se%lld", wscs_label_decimal(mantissa, 6).text, (long long)exponent);
}

/* Keeps a value that only rounding has lifted above a whole number, well within the tolerance. */
static double round_up(double value)
{
    return ceil(value * (1 - 1e-10));
}

label wscs_label_z(const wscs_result *result)
{
    return significant(fmax(wscs_result_log2z(result), 0) * LOG10_OF_2, 4, round_up);
}

label wscs_label_site(const wscs_site *site)
{
    const char *strand = site->reverse ? "reverse strand, " : "";
    if (!site->model->scored)
        return wscs_label("%sprobability %s", strand,
                          significant(site->log2p * LOG10_OF_2, 3, round).text);

    label score = wscs_label("%sscore %s bits, relative %s", strand,
                             wscs_label_decimal(wscs_site_score(site), 2).text,
                             wscs_label_decimal(wscs_site_rel_score(site), 3).text);
    double pvalue = wscs_site_pvalue(site);
    if (isnan(pvalue)) return score;
    if (pvalue < 1e-300) return wscs_label("%s, p < 1e-300", score.text);
    return wscs_label("%s, p = %s", score.text, significant(log10(pvalue), 3, round).text);
}

/* Reads one character of valid UTF-8. */
static uint32_t take_character(const char **text)
{
    uint32_t code = (unsigned char)*(*text)++;
    if (code >= 0xC0) code &= code >= 0xF0 ? 0x07 : code >= 0xE0 ? 0x0F : 0x1F;
    while ((**text & 0xC0) == 0x80) code = code << 6 | (uint32_t)(*(*text)++ & 0x3F);
    return code;
}

static bool is_unsafe(uint32_t code)
{
    bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    bool reorders = code == 0x061C || code == 0x200E || code == 0x200F ||
                    (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return control || reorders || code == 0xFFFE || code == 0xFFFF;
}

static label safe_name(const char *text)
{
    label safe = {""};
    size_t size = 0;
    for (size_t count = 0; *text && count < MOST_NAME_CHARACTERS; count++) {
        const char *bytes = text;
        bool unsafe = is_unsafe(take_character(&text)) || text - bytes > 4;
        size_t length = unsafe ? 3 : (size_t)(text - bytes);
        memcpy(safe.text + size, unsafe ? u8"\uFFFD" : bytes, length);
        size += length;
    }
    return *text ? wscs_label("%s...", safe.text) : safe;
}

label wscs_label_motif(const wscs_motif *motif)
{
    label id = safe_name(motif->id);
    if (!*motif->name || strcmp(motif->name, motif->id) == 0) return id;
    return wscs_label("%s %s", id.text, safe_name(motif->name).text);
}
