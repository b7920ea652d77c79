#include "bgzf.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

enum {
    MAX_PACKED = 1 << 16,
    MAX_PLAIN = 0xff00, /* fits in a member even if it does not compress */
    SIZE_FIELD_AT = 16,
    HEADER_SIZE = 18,
    TRAILER_SIZE = 8,
    MEMBERS_PER_SHARE = 8,
    MAX_SHARES = 32,
    ZLIB_MEMORY_LEVEL = 8
};

/* An empty member. Every member has the same header, up to the size field. */
static const unsigned char END_MARK[28] = {0x1f, 0x8b, 8,   4,   0, 0, 0,  0, 0, 0xff,
                                           6,    0,    'B', 'C', 2, 0, 27, 0, 3};

/* What one thread packs at a time. */
typedef struct {
    z_stream stream;
    pthread_t thread;
    bool has_thread, failed;
    size_t plain_size, packed_size;
    unsigned char plain[MEMBERS_PER_SHARE * MAX_PLAIN], packed[MEMBERS_PER_SHARE * MAX_PACKED];
} share;

struct bgzf {
    wscs_write_fn write;
    void *context;
    size_t share_count, full_count;
    share shares[];
};

bgzf *bgzf_create(size_t threads, wscs_write_fn write, void *context)
{
    size_t count = threads < MAX_SHARES ? threads : MAX_SHARES;
    bgzf *self = calloc(1, sizeof *self + count * sizeof(share));
    if (!self) return NULL;
    self->write = write;
    self->context = context;
    while (self->share_count < count &&
           deflateInit2(&self->shares[self->share_count].stream, Z_BEST_SPEED, Z_DEFLATED,
                        -MAX_WBITS, ZLIB_MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK)
        self->share_count++;
    if (self->share_count > 0) return self;
    free(self);
    return NULL;
}

void bgzf_destroy(bgzf *self)
{
    for (size_t i = 0; self && i < self->share_count; i++) deflateEnd(&self->shares[i].stream);
    free(self);
}

static void put_little_endian(unsigned char *at, size_t bytes, uint64_t value)
{
    for (size_t i = 0; i < bytes; i++) at[i] = (unsigned char)(value >> 8 * i);
}

static bool pack_member(share *self, const unsigned char *plain, unsigned size)
{
    unsigned char *member = self->packed + self->packed_size;
    self->stream.next_in = plain;
    self->stream.avail_in = size;
    self->stream.next_out = member + HEADER_SIZE;
    self->stream.avail_out = MAX_PACKED - HEADER_SIZE - TRAILER_SIZE;
    if (deflate(&self->stream, Z_FINISH) != Z_STREAM_END) return false;
    unsigned char *trailer = self->stream.next_out;
    size_t packed_size = (size_t)(trailer + TRAILER_SIZE - member);
    memcpy(member, END_MARK, SIZE_FIELD_AT);
    put_little_endian(member + SIZE_FIELD_AT, 2, packed_size - 1);
    put_little_endian(trailer, 4, crc32(0, plain, size));
    put_little_endian(trailer + 4, 4, size);
    self->packed_size += packed_size;
    return deflateReset(&self->stream) == Z_OK;
}

static void *pack_share(void *context)
{
    share *self = context;
    for (size_t at = 0; at < self->plain_size && !self->failed; at += MAX_PLAIN) {
        size_t left = self->plain_size - at;
        self->failed = !pack_member(self, self->plain + at, left < MAX_PLAIN ? left : MAX_PLAIN);
    }
    return NULL;
}

/* The caller packs the first share, and any whose thread cannot start. */
static bool flush(bgzf *self)
{
    share *end = self->shares + self->share_count;
    for (share *one = self->shares + 1; one < end; one++)
        one->has_thread =
            one->plain_size > 0 && pthread_create(&one->thread, NULL, pack_share, one) == 0;
    bool written = true;
    for (share *one = self->shares; one < end; one++) {
        if (one->has_thread)
            pthread_join(one->thread, NULL);
        else
            pack_share(one);
        written = written && !one->failed &&
                  self->write(self->context, (const char *)one->packed, one->packed_size);
        one->plain_size = one->packed_size = 0;
    }
    self->full_count = 0;
    return written;
}

bool bgzf_write(bgzf *self, const char *bytes, size_t size)
{
    while (size > 0) {
        share *filling = &self->shares[self->full_count];
        size_t room = sizeof filling->plain - filling->plain_size, part = size < room ? size : room;
        memcpy(filling->plain + filling->plain_size, bytes, part);
        filling->plain_size += part;
        bytes += part;
        size -= part;
        if (part == room && ++self->full_count == self->share_count && !flush(self)) return false;
    }
    return true;
}

bool bgzf_finish(bgzf *self)
{
    return flush(self) && self->write(self->context, (const char *)END_MARK, sizeof END_MARK);
}
