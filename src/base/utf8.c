#include "base/utf8.h"

static uint32_t from_windows_1252(unsigned char byte)
{
    static const uint16_t FROM_0X80[32] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    return byte >= 0x80 && byte < 0xa0 ? FROM_0X80[byte - 0x80] : byte;
}

uint32_t wscs_utf8_next(const char **text)
{
    static const uint32_t LEAST[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4) return from_windows_1252(bytes[0]);

    unsigned more = 1 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    uint32_t code = bytes[0] & (0x3fU >> more);
    for (unsigned i = 1; i <= more; i++) {
        if ((bytes[i] & 0xc0) != 0x80) return from_windows_1252(bytes[0]);
        code = code << 6 | (bytes[i] & 0x3f);
    }
    if (code < LEAST[more] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
        return from_windows_1252(bytes[0]);
    *text += more;
    return code;
}

void wscs_utf8_put(buffer *out, uint32_t code)
{
    static const unsigned char LEAD[] = {0, 0xc0, 0xe0, 0xf0};
    unsigned more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char *end = buffer_reserve(out, more + 1);
    if (!end) return;
    for (unsigned i = more; i > 0; i--, code >>= 6) end[i] = (char)(0x80 | (code & 0x3f));
    end[0] = (char)(LEAD[more] | code);
    out->size += more + 1;
}

void wscs_utf8_append(buffer *out, const char *text)
{
    while (*text) wscs_utf8_put(out, wscs_utf8_next(&text));
}

bool wscs_is_space(uint32_t code)
{
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0x85 || code == 0xa0 ||
           code == 0x1680 || (code >= 0x2000 && code <= 0x200a) || code == 0x2028 ||
           code == 0x2029 || code == 0x202f || code == 0x205f || code == 0x3000;
}
