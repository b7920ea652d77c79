#include "read/input.h"

#include "base/utf8.h"
#include "read/foreign.h"
#include "read/limits.h"

#include <string.h>

enum { DOS_END_OF_FILE = 0x1a, CHECKED_AFTER_ERROR = 64 * MEBIBYTE };

bool wscs_input_open(input *self, stream *source, report *log)
{
    *self = (input){.text = source, .report = log};
    for (int layers = 0; self->text && wscs_stream_is_gzip(self->text); layers++) {
        if (layers == MAX_GZIP_LAYERS)
            return REFUSE(log, "gzip is nested past the limit of %d layers", MAX_GZIP_LAYERS);
        self->text = self->unpacked = wscs_stream_gunzip(self->text);
    }
    if (!self->text) return false;
    wscs_stream_need(self->text, SIGNATURE_BYTES);
    const char *foreign = wscs_foreign_bytes(stream_bytes(self->text), stream_size(self->text));
    if (foreign) return REFUSE(log, "%s", foreign);
    self->text = wscs_stream_narrow(self->text);
    return self->text && report_is_clean(log);
}

/* Corrupt data unpacks as garbage well before its checksum is reached. */
static void check_the_rest(stream *unpacked)
{
    report *log = unpacked->report;
    log->status = WSCS_OK;
    *log->motif = '\0';
    size_t end = unpacked->total + CHECKED_AFTER_ERROR;
    do unpacked->used = unpacked->window.size;
    while (unpacked->total < end && wscs_stream_need(unpacked, 1));
    if (report_is_clean(log)) log->status = WSCS_EINPUT;
}

void wscs_input_close(input *self)
{
    if (self->text && self->unpacked && self->report->status == WSCS_EINPUT &&
        self->unpacked->total < MAX_FILE_BYTES - 2 * CHECKED_AFTER_ERROR)
        check_the_rest(self->unpacked);
    wscs_stream_destroy(self->text);
    wscs_buffer_free(&self->line);
}

void wscs_input_rewind(input *self)
{
    self->next = self->report->line = self->report->idle = 0;
    self->holding = self->cut = false;
}

static bool is_invisible(uint32_t code)
{
    return code == 0xfeff || code == 0x200b || code == 0x200e || code == 0x200f || code == 0x2060 ||
           code == 0xad || code == DOS_END_OF_FILE;
}

/* Borrows bytes[size], which the window always has room for. */
static bool copy_cleaned(input *self, char *bytes, size_t size)
{
    if (memchr(bytes, '\0', size))
        return REFUSE(self->report, "a NUL byte: the file is binary or damaged, not text");
    char after = bytes[size];
    bytes[size] = '\0';
    unsigned legacy_run = 0; /* western text seldom has many accents in a row */
    for (const char *at = bytes, *start = at; *at; start = at) {
        uint32_t code = wscs_utf8_next(&at);
        legacy_run = at == start + 1 && code >= 0xc0 ? legacy_run + 1 : 0;
        if (legacy_run == 3 && !self->holding)
            wscs_warn(self->report, self->report->line,
                      "the text is not UTF-8, and is read as Windows-1252; if names look wrong, "
                      "save the file as UTF-8");
        if (!is_invisible(code))
            wscs_utf8_put(&self->line, code != '\t' && wscs_is_space(code) ? ' ' : code);
    }
    bytes[size] = after;
    return true;
}

/* The size of the next line; of more than `most` bytes of it, if it is longer. */
static size_t measure_line(input *self, size_t most, bool *plain)
{
    size_t size = 0;
    while (wscs_stream_need(self->text, self->next + size + 1)) {
        const unsigned char *bytes = stream_bytes(self->text) + self->next;
        for (size_t end = stream_size(self->text) - self->next; size < end; size++) {
            unsigned char byte = bytes[size];
            if ((byte >= ' ' && byte <= '~') || byte == '\t') continue;
            if (byte == '\n' || byte == '\r') return size;
            *plain = false;
        }
        if (size > most) break;
    }
    return size;
}

/* Steps over LF, CR, CR LF or the CR CR LF of a file converted twice. False if there is none. */
static bool skip_line_end(input *self)
{
    static const char *const ENDS[] = {"\r\r\n", "\r\n", "\r"};
    if (stream_size(self->text) == self->next) return false;
    if (stream_bytes(self->text)[self->next] == '\n') {
        self->next++;
        return true;
    }
    wscs_stream_need(self->text, self->next + 3);
    for (size_t i = 0, size = 3; i < 3; i++, size--) {
        if (stream_size(self->text) - self->next < size ||
            memcmp(stream_bytes(self->text) + self->next, ENDS[i], size) != 0)
            continue;
        self->next += size;
        return true;
    }
    return false;
}

static bool next_line(input *self, bool whole)
{
    report *log = self->report;
    if (!self->holding) {
        self->text->used += self->next;
        self->next = 0;
    }
    if (!report_is_clean(log) || !wscs_stream_need(self->text, self->next + 1)) return false;
    if (!self->cut && ++log->line > MAX_LINES)
        return REFUSE(log, "the file is over the limit of %d lines", MAX_LINES);

    if (!self->cut && ++log->idle > MAX_IDLE_LINES)
        return REFUSE(log, "no matrix within the limit of %d lines", MAX_IDLE_LINES);

    bool plain = true;
    size_t most = whole ? MAX_LINE_BYTES : STREAM_STEP, size = measure_line(self, most, &plain);
    char *bytes = (char *)stream_bytes(self->text) + self->next;
    self->cut = size > most;
    if (self->cut && whole)
        return REFUSE(log, "the line is over the limit of %d MiB", MAX_LINE_BYTES / MEBIBYTE);
    if (self->cut) /* between characters */
        for (size = most; size > most - 3 && (bytes[size] & 0xc0) == 0x80;) size--;

    self->line.size = 0;
    if (plain)
        wscs_buffer_append(&self->line, bytes, size);
    else if (!copy_cleaned(self, bytes, size))
        return false;
    if (!buffer_reserve(&self->line, 1) || self->line.failed) return NO_MEMORY(log);
    self->line.bytes[self->line.size] = '\0';
    self->next += size;
    self->had_line_end = !self->cut && skip_line_end(self);
    return report_is_clean(log);
}

bool wscs_input_line(input *self)
{
    return next_line(self, true);
}

bool wscs_input_piece(input *self)
{
    return next_line(self, false);
}
