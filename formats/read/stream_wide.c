/* UTF-16 and UTF-32 to UTF-8. iconv is not used, as minimal systems lack its modules. */
#include "base/utf8.h"
#include "read/stream.h"

enum { HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00, SURROGATE_END = 0xe000 };

typedef struct {
    unsigned bytes;
    bool big_endian;
} code_unit;

typedef struct {
    stream base;
    code_unit unit;
} wide_stream;

static uint32_t unit_at(const unsigned char *bytes, code_unit unit)
{
    uint32_t code = 0;
    for (unsigned i = 0; i < unit.bytes; i++)
        code = code << 8 | bytes[unit.big_endian ? i : unit.bytes - 1 - i];
    return code;
}

/* False at the end too. */
static bool take_unit(wide_stream *self, uint32_t *code)
{
    stream *source = self->base.source;
    if (!wscs_stream_need(source, self->unit.bytes)) return false;
    *code = unit_at(stream_bytes(source), self->unit);
    source->used += self->unit.bytes;
    return true;
}

static bool produce_narrowed(stream *base)
{
    wide_stream *self = (wide_stream *)base;
    unsigned bits = 8 * self->unit.bytes;
    for (unsigned count = 0; count < STREAM_STEP / 4; count++) {
        uint32_t code = 0, low = 0;
        if (!take_unit(self, &code)) {
            base->ended = true;
            return stream_size(base->source) == 0
                       ? report_is_clean(base->report)
                       : REFUSE(base->report, "the UTF-%u text is cut inside a character", bits);
        }
        if (code >= HIGH_SURROGATE && code < LOW_SURROGATE && take_unit(self, &low) &&
            low >= LOW_SURROGATE && low < SURROGATE_END)
            code = 0x10000 + ((code - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
        if (code > 0x10ffff || (code >= HIGH_SURROGATE && code < SURROGATE_END))
            return REFUSE(base->report, "the UTF-%u text is corrupt", bits);
        wscs_utf8_put(&base->window, code);
    }
    return true;
}

/* A byte-order mark, or ASCII characters that fill the first four bytes. */
static bool starts_as(const unsigned char *bytes, code_unit unit)
{
    if (unit_at(bytes, unit) == 0xfeff) return true;
    for (unsigned at = 0; at < 4; at += unit.bytes)
        if (unit_at(bytes + at, unit) < '\t' || unit_at(bytes + at, unit) > '~') return false;
    return true;
}

stream *wscs_stream_narrow(stream *source)
{
    static const code_unit UNITS[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    if (!wscs_stream_need(source, 4)) return source;
    for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS; i++) {
        if (!starts_as(stream_bytes(source), UNITS[i])) continue;
        wide_stream *self =
            wscs_stream_create(sizeof *self, produce_narrowed, source, source->report);
        if (!self) return NULL;
        self->unit = UNITS[i];
        return &self->base;
    }
    return source;
}
