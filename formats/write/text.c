#include "write/text.h"

#include "base/utf8.h"

#include <string.h>

void wscs_append_fasta_word(buffer *out, const char *text)
{
    while (*text) {
        uint32_t code = wscs_utf8_next(&text);
        wscs_utf8_put(out, wscs_is_space(code) || is_control(code) || code == '>' ? '_' : code);
    }
}

/* A formula, a quoted cell that would run on past its row, or the apostrophe that guards those. */
static bool needs_apostrophe(const char *text)
{
    while (*text) {
        uint32_t code = wscs_utf8_next(&text);
        if (wscs_is_space(code) || is_control(code)) continue;
        if (code > 0xff00 && code < 0xff5f) code -= 0xff00 - ' '; /* full-width ASCII */
        return code < 0x80 && strchr("=+-@\"'", (int)code);
    }
    return false;
}

void wscs_append_tsv_cell(buffer *out, const char *text)
{
    if (needs_apostrophe(text)) wscs_utf8_put(out, '\'');
    while (*text) {
        uint32_t code = wscs_utf8_next(&text);
        wscs_utf8_put(out, is_control(code) ? ' ' : code);
    }
}
