/* gzip with any number of members, which covers bgzip. */
#include "read/stream.h"

#include <zlib.h>

enum { GZIP_WINDOW_BITS = 16 + MAX_WBITS };

typedef struct {
    stream base;
    z_stream inflater;
    bool between_members;
} gzip_stream;

bool wscs_stream_is_gzip(stream *self)
{
    return wscs_stream_need(self, 2) && stream_bytes(self)[0] == 0x1f &&
           stream_bytes(self)[1] == 0x8b;
}

/* Zeros may pad the end. Anything else there could be a damaged member, with motifs in it. */
static bool start_member(gzip_stream *self)
{
    stream *source = self->base.source;
    while (wscs_stream_need(source, 1) && *stream_bytes(source) == 0) source->used++;
    self->base.ended = stream_size(source) == 0;
    if (self->base.ended) return report_is_clean(source->report);
    if (!wscs_stream_is_gzip(source))
        return REFUSE(source->report, "the gzip data is corrupt: other bytes follow its end");
    self->between_members = false;
    inflateReset(&self->inflater);
    return true;
}

static bool produce_inflated(stream *base)
{
    gzip_stream *self = (gzip_stream *)base;
    if (self->between_members) return start_member(self);

    stream *source = base->source;
    z_stream *inflater = &self->inflater;
    if (!wscs_stream_need(source, 1))
        return REFUSE(base->report, "the gzip data is truncated; download or copy the file again");
    inflater->next_in = stream_bytes(source);
    inflater->avail_in = (uInt)stream_size(source);
    inflater->next_out = (Bytef *)base->window.bytes + base->window.size;
    inflater->avail_out = STREAM_STEP;
    int outcome = inflate(inflater, Z_NO_FLUSH);
    source->used = source->window.size - inflater->avail_in;
    base->window.size += STREAM_STEP - inflater->avail_out;

    self->between_members = outcome == Z_STREAM_END;
    if (outcome == Z_MEM_ERROR) return NO_MEMORY(base->report);
    return outcome == Z_OK || outcome == Z_STREAM_END ||
           REFUSE(base->report, "the gzip data is corrupt (%s); download or copy the file again",
                  inflater->msg ? inflater->msg : "no progress");
}

static void release_inflater(stream *self)
{
    inflateEnd(&((gzip_stream *)self)->inflater);
}

stream *wscs_stream_gunzip(stream *source)
{
    report *log = source->report;
    gzip_stream *self = wscs_stream_create(sizeof *self, produce_inflated, source, log);
    if (!self) return NULL;
    if (inflateInit2(&self->inflater, GZIP_WINDOW_BITS) != Z_OK) {
        wscs_stream_destroy(&self->base);
        (void)NO_MEMORY(log);
        return NULL;
    }
    self->base.release = release_inflater;
    return &self->base;
}
