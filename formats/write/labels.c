#include "write/labels.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "motif/result.h"

/* Characters kept of a long name. Four such names, at four bytes a character, fit in a label. */
enum { NAME_HEAD = 24, NAME_TAIL = 13 };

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

label wscs_label_threshold(const wscs_model *model)
{
    double value = model->threshold_value;
    if (model->threshold == WSCS_THRESHOLD_REL_SCORE)
        return wscs_label("relative score at least %s", wscs_label_decimal(value, 6).text);
    if (model->threshold == WSCS_THRESHOLD_LOG2_Z)
        return wscs_label("z = %s", significant(value * LOG10_OF_2, 4, round).text);
    label number = significant(log10(value), 4, round);
    if (model->threshold == WSCS_THRESHOLD_PVALUE) return wscs_label("p at most %s", number.text);
    return wscs_label("within %s-fold of the best", number.text);
}

static bool is_unsafe(uint32_t code)
{
    bool reorders = code == 0x061C || code == 0x200E || code == 0x200F ||
                    (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return is_control(code) || reorders || code == 0xFFFE || code == 0xFFFF;
}

static size_t count_characters(const char *text)
{
    size_t count = 0;
    for (; *text; count++) wscs_utf8_next(&text);
    return count;
}

/* A long name keeps both its ends, since those of a family often differ only in the last. */
static label safe_name(const char *text)
{
    static const char CUT[] = "...", REPLACEMENT[] = u8"\uFFFD";
    label safe = {""};
    char *end = safe.text;
    size_t count = count_characters(text);
    bool is_long = count > NAME_HEAD + NAME_TAIL + sizeof CUT - 1;
    for (size_t index = 0; index < count; index++) {
        const char *start = text;
        bool unsafe = is_unsafe(wscs_utf8_next(&text));
        if (is_long && index == NAME_HEAD) end = stpcpy(end, CUT);
        if (is_long && index >= NAME_HEAD && index < count - NAME_TAIL) continue;
        end = unsafe ? stpcpy(end, REPLACEMENT) : stpncpy(end, start, (size_t)(text - start));
    }
    return safe;
}

label wscs_label_motif(const wscs_motif *motif)
{
    label id = safe_name(motif->id);
    if (!*motif->name || strcmp(motif->name, motif->id) == 0) return id;
    return wscs_label("%s %s", id.text, safe_name(motif->name).text);
}

label wscs_label_name(const wscs_motif *motif)
{
    return safe_name(*motif->name ? motif->name : motif->id);
}
