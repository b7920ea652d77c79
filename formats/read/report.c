#include "read/report.h"

#include "base/utf8.h"
#include "read/limits.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { SHOWN_PATH_BYTES = 400 };

void wscs_report_motif(report *self, const char *id)
{
    size_t size = strnlen(id, sizeof self->motif - 1);
    memcpy(self->motif, id, size);
    self->motif[size] = '\0';
}

/* A file's text must not steer a terminal, and a cut must not leave half a character. */
static void make_printable(char *text)
{
    for (const char *next = text; *next; text += next - text) {
        uint32_t code = wscs_utf8_next(&next);
        size_t size = (size_t)(next - text);
        if (is_control(code) || (size == 1 && code >= 0x80))
            memset(text, code == '\t' ? ' ' : '?', size);
    }
}

__attribute__((format(printf, 4, 0))) static void
compose(wscs_error *out, const report *self, size_t line, const char *format, va_list arguments)
{
    char place[24] = "";
    if (line) snprintf(place, sizeof place, ":%zu", line);
    size_t path_size = strlen(self->file);
    size_t cut = path_size > SHOWN_PATH_BYTES ? path_size - SHOWN_PATH_BYTES : 0;
    size_t used = (size_t)snprintf(
        out->message, sizeof out->message, "%s%s%s: %s%s%s", cut ? "..." : "", self->file + cut,
        place, *self->motif ? "motif " : "", self->motif, *self->motif ? ": " : "");
    vsnprintf(out->message + used, sizeof out->message - used, format, arguments);
    make_printable(out->message);
}

void wscs_report_error(report *self, wscs_status status, size_t line, const char *format, ...)
{
    if (!report_is_clean(self)) return;
    self->status = status;
    if (!self->error) return;
    va_list arguments;
    va_start(arguments, format);
    compose(self->error, self, line, format, arguments);
    va_end(arguments);
}

void wscs_warn(report *self, size_t line, const char *format, ...)
{
    if (!self->warn || self->warnings++ > MAX_WARNINGS) return;
    wscs_error warning;
    va_list arguments;
    va_start(arguments, format);
    if (self->warnings <= MAX_WARNINGS)
        compose(&warning, self, line, format, arguments);
    else
        compose(&warning, &(report){.file = self->file}, 0, "more warnings are left out",
                arguments);
    va_end(arguments);
    self->warn(self->context, warning.message);
}
