#include "support/cases.h"

#include "base/utf8.h"
#include "support/unit.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

void append_printf(buffer *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *end = buffer_reserve(out, size + 1);
    require(end);
    va_start(arguments, format);
    vsnprintf(end, size + 1, format, arguments);
    va_end(arguments);
    out->size += size;
}

void append_gzip(buffer *out, const char *bytes, size_t size)
{
    z_stream deflater = {.next_in = (Bytef *)bytes, .avail_in = (uInt)size};
    require(deflateInit2(&deflater, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    deflater.avail_out = (uInt)deflateBound(&deflater, size) + 32;
    deflater.next_out = (Bytef *)buffer_reserve(out, deflater.avail_out);
    require(deflater.next_out && deflate(&deflater, Z_FINISH) == Z_STREAM_END);
    out->size += deflater.total_out;
    deflateEnd(&deflater);
}

static void append_unit(buffer *out, uint32_t unit, bool big_endian)
{
    unsigned char bytes[2];
    bytes[big_endian] = unit & 0xff;
    bytes[!big_endian] = unit >> 8 & 0xff;
    wscs_buffer_append(out, bytes, sizeof bytes);
}

void append_utf16(buffer *out, const char *text, bool big_endian)
{
    while (*text) {
        uint32_t code = wscs_utf8_next(&text);
        if (code > 0xffff) append_unit(out, 0xd800 + ((code - 0x10000) >> 10), big_endian);
        append_unit(out, code > 0xffff ? 0xdc00 + (code & 0x3ff) : code, big_endian);
    }
}

wscs_motifs *read_text(const char *text)
{
    wscs_reader *reader = wscs_reader_create();
    wscs_motifs *motifs = NULL;
    wscs_error error;
    require(reader);
    if (wscs_read_memory(reader, CASE_FILE_NAME, text, strlen(text), &motifs, &error) != WSCS_OK)
        fail_msg("%s\n%s", error.message, text);
    require(motifs);
    wscs_reader_destroy(reader);
    return motifs;
}

typedef struct {
    buffer title, text, expected;
} draft;

static void check_draft(draft *parts, void (*check)(const format_case *))
{
    if (parts->title.size == 0) return;
    require(parts->text.size > 0 && parts->expected.size > 0);
    format_case made = {parts->title.bytes, parts->text.bytes, parts->expected.bytes,
                        wscs_reader_create()};
    require(made.reader);
    const char *flag = strstr(made.title, " --");
    char setting[32], value[32];
    if (flag) {
        require(sscanf(flag, " --%31s %31s", setting, value) == 2);
        require(wscs_reader_set(made.reader, setting, value, NULL) == WSCS_OK);
    }
    check(&made);
    wscs_reader_destroy(made.reader);
    parts->title.size = parts->text.size = parts->expected.size = 0;
}

void for_each_case(void (*check)(const format_case *))
{
    glob_t paths;
    require(glob("tests/formats/*.cases", 0, NULL, &paths) == 0);
    draft parts = {0};
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        FILE *file = fopen(paths.gl_pathv[i], "r");
        require(file);
        for (char line[4096]; fgets(line, sizeof line, file);) {
            if (strncmp(line, "=== ", 4) == 0) {
                check_draft(&parts, check);
                append_printf(&parts.title, "%s: %s", paths.gl_pathv[i], line + 4);
            } else if (strncmp(line, "--> ", 4) == 0) {
                append_printf(&parts.expected, "%s", line + 4);
            } else {
                append_printf(&parts.text, "%s", line);
            }
        }
        fclose(file);
    }
    check_draft(&parts, check);
    wscs_buffer_free(&parts.title);
    wscs_buffer_free(&parts.text);
    wscs_buffer_free(&parts.expected);
    globfree(&paths);
}
