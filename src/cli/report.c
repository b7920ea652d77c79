#include "report.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MAX_MESSAGE = 8192, ESCAPE_SIZE = 4 };

static bool quiet;

/* C0 and C1 controls, and the marks that reorder a line. */
static bool is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069);
}

/* The bytes in the printable character at `text`, or 0 if there is none. */
static size_t printable_size(const unsigned char *text)
{
    static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000};
    if (*text < 0x80) return !is_control(*text);
    if (*text < 0xc0 || *text > 0xf4) return 0;
    size_t size = *text < 0xe0 ? 2 : *text < 0xf0 ? 3 : 4;
    uint32_t code = *text & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((text[i] & 0xc0) != 0x80) return 0;
        code = code << 6 | (text[i] & 0x3f);
    }
    return code < least_code[size] || is_control(code) ? 0 : size;
}

static void print_line(const char *format, va_list arguments)
{
    char message[MAX_MESSAGE] = "", line[MAX_MESSAGE * ESCAPE_SIZE];
    vsnprintf(message, sizeof message, format, arguments);
    size_t length = 0;
    for (const unsigned char *at = (const unsigned char *)message; *at;) {
        size_t size = printable_size(at);
        if (size == 0) length += (size_t)snprintf(line + length, ESCAPE_SIZE + 1, "\\x%02x", *at++);
        for (; size > 0; size--) line[length++] = (char)*at++;
    }
    fprintf(stderr, "wscs: %.*s\n", (int)length, line);
}

void report(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

void report_note(const char *format, ...)
{
    if (quiet) return;
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

void report_set_quiet(void)
{
    quiet = true;
}

bool report_is_quiet(void)
{
    return quiet;
}

const char *input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}
