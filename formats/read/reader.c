/* Bracketed JASPAR, plain or gzipped. Everything else is refused for now. */
#include "base/buffer.h"
#include "base/error.h"
#include "motif/motifs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

struct wscs_reader {
    wscs_message_fn warn;
    void *context;
};

wscs_reader *wscs_reader_create(void)
{
    return calloc(1, sizeof(wscs_reader));
}
void wscs_reader_destroy(wscs_reader *reader)
{
    free(reader);
}

wscs_status wscs_reader_set(wscs_reader *reader, const char *setting, const char *value,
                            wscs_error *error)
{
    (void)reader;
    return FAIL(error, WSCS_EUSAGE, "%s %s is not supported yet", setting, value);
}

void wscs_reader_on_warning(wscs_reader *reader, wscs_message_fn warn, void *context)
{
    *reader = (wscs_reader){warn, context};
}

wscs_status wscs_read_lines(const char *path, wscs_line_fn take, void *context, wscs_error *error)
{
    enum { LINE_BYTES = 1 << 22 };
    gzFile file = strcmp(path, "-") ? gzopen(path, "rb") : gzdopen(dup(0), "rb");
    if (!file) return FAIL(error, WSCS_EIO, "%s: cannot open", path);
    char *line = malloc(LINE_BYTES);
    wscs_status status = line ? WSCS_OK : FAIL_NO_MEMORY(error);
    for (size_t number = 1; status == WSCS_OK && gzgets(file, line, LINE_BYTES); number++) {
        line[strcspn(line, "\r\n")] = '\0';
        status = take(context, number, line, error);
    }
    free(line);
    gzclose(file);
    return status;
}

typedef struct {
    wscs_motifs *motifs;
    char id[256], name[256];
    unsigned row;
} jaspar;

static wscs_status take_line(void *context, size_t number, const char *line, wscs_error *error)
{
    jaspar *self = context;
    if (!*line) return WSCS_OK;
    if (*line == '>') {
        self->row = 0;
        *self->name = '\0';
        sscanf(line + 1, "%255s %255[^\n]", self->id, self->name);
        return WSCS_OK;
    }
    const char *at = strchr(line, '[');
    if (!at || self->row > 3)
        return FAIL(error, WSCS_EINPUT, "%s:%zu: not JASPAR", self->motifs->file, number);
    buffer cells = {0};
    for (char *end = (char *)at + 1; end != at;) {
        double value = strtod(at = end, &end);
        if (end != at) wscs_buffer_append(&cells, &value, sizeof value);
    }
    size_t width = cells.size / sizeof(double);
    alphabet dna;
    wscs_alphabet_from_text(&dna, "dna");
    if (self->row == 0)
        wscs_motifs_append(self->motifs, wscs_motif_create(self->id, self->name, &dna, width));
    wscs_motif *motif = self->motifs->items[self->motifs->count - 1];
    motif->values = WSCS_VALUES_COUNTS;
    for (size_t i = 0; i < width && i < motif->width; i++)
        motif->matrix[i * 4 + self->row] = ((double *)cells.bytes)[i];
    self->row++;
    wscs_buffer_free(&cells);
    return WSCS_OK;
}

wscs_status wscs_read_file(const wscs_reader *reader, const char *path, wscs_motifs **motifs,
                           wscs_error *error)
{
    (void)reader;
    jaspar file = {.motifs = wscs_motifs_create(path)};
    wscs_status status = wscs_read_lines(path, take_line, &file, error);
    if (status != WSCS_OK) wscs_motifs_destroy(file.motifs);
    *motifs = status == WSCS_OK ? file.motifs : NULL;
    return status;
}

wscs_status wscs_options_read_background(wscs_options *options, const char *path, wscs_error *error)
{
    (void)options;
    return FAIL(error, WSCS_EUSAGE, "%s: background files are not supported yet", path);
}
