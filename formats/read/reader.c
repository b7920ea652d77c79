/* The public face of the readers: bytes, then a format's reader, then inference. */
#include "base/error.h"
#include "read/reading.h"
#include "read/text.h"

#include <stdlib.h>
#include <string.h>

wscs_reader *wscs_reader_create(void)
{
    return calloc(1, sizeof(wscs_reader));
}

void wscs_reader_destroy(wscs_reader *reader)
{
    free(reader);
}

void wscs_reader_on_warning(wscs_reader *reader, wscs_message_fn warn, void *context)
{
    reader->warn = warn;
    reader->context = context;
}

/* These four return what the setting takes if `value` is not that; otherwise NULL. */
static const char *set_format(wscs_reader *reader, const char *value)
{
    for (format kind = FORMAT_AUTO; kind < FORMAT_KINDS; kind++) {
        if (!ascii_same(value, wscs_format_names[kind])) continue;
        reader->format = kind;
        return NULL;
    }
    return "auto, meme, meme-xml, jaspar, transfac or pwm (any other table, such as HOMER's)";
}

static const char *set_values(wscs_reader *reader, const char *value)
{
    static const struct {
        const char *name;
        wscs_values values;
        log_base base;
    } KINDS[] = {
        {"auto", WSCS_VALUES_AUTO, LOG_UNKNOWN},
        {"counts", WSCS_VALUES_COUNTS, LOG_UNKNOWN},
        {"probabilities", WSCS_VALUES_PROBABILITIES, LOG_UNKNOWN},
        {"log-odds", WSCS_VALUES_LOG_ODDS, LOG_UNKNOWN},
        {"log2-odds", WSCS_VALUES_LOG_ODDS, LOG_2},
        {"ln-odds", WSCS_VALUES_LOG_ODDS, LOG_E},
        {"log10-odds", WSCS_VALUES_LOG_ODDS, LOG_10},
        {"centibits", WSCS_VALUES_LOG_ODDS, LOG_CENTIBITS},
    };
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++) {
        if (!ascii_same(value, KINDS[i].name)) continue;
        reader->values = KINDS[i].values;
        reader->base = KINDS[i].base;
        return NULL;
    }
    return "auto, counts, probabilities, log-odds, log2-odds, ln-odds, log10-odds or centibits";
}

static const char *set_orientation(wscs_reader *reader, const char *value)
{
    static const char *const NAMES[] = {"auto", "positions", "letters"};
    for (orientation rows = ROWS_UNKNOWN; rows <= ROWS_LETTERS; rows++) {
        if (!ascii_same(value, NAMES[rows])) continue;
        reader->rows = rows;
        return NULL;
    }
    return "auto, positions (a line per position) or letters (a line per letter)";
}

static const char *set_alphabet(wscs_reader *reader, const char *value)
{
    alphabet symbols;
    if (ascii_same(value, "auto"))
        value = "";
    else if (!wscs_alphabet_from_text(&symbols, value))
        return "auto, dna, rna, protein, or distinct letters in the table's order, as in ATGC";
    else if (symbols.size != strlen(value))
        value = symbols.letters;
    memcpy(reader->letters, value, strlen(value) + 1);
    return NULL;
}

wscs_status wscs_reader_set(wscs_reader *reader, const char *setting, const char *value,
                            wscs_error *error)
{
    static const struct {
        const char *name;
        const char *(*set)(wscs_reader *, const char *);
    } SETTINGS[] = {{"format", set_format},
                    {"values", set_values},
                    {"orientation", set_orientation},
                    {"alphabet", set_alphabet}};
    for (size_t i = 0; i < sizeof SETTINGS / sizeof *SETTINGS; i++) {
        if (strcmp(setting, SETTINGS[i].name) != 0) continue;
        const char *expected = SETTINGS[i].set(reader, value);
        return expected ? FAIL(error, WSCS_EUSAGE, "--%s takes %s, not '%.80s'", setting, expected,
                               value)
                        : WSCS_OK;
    }
    return FAIL(error, WSCS_EUSAGE, "a reader has no setting '%.80s'", setting);
}

static const char *shown_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

/* The last dot of the name, unless a version follows it, as in MA0004.1; otherwise `end`. */
static const char *extension_of(const char *name, const char *end)
{
    enum { LONGEST = 10 };
    for (const char *at = end - 1; at > name && end - at <= LONGEST; at--)
        if (*at == '.') return at + 1 < end && ascii_is_letter(at[1]) ? at : end;
    return end;
}

static void keep_file_id(buffer *id, const char *path)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    if (strcmp(path, "-") == 0) name = "stdin";
    if (!*skip_blanks(name)) name = "motif";
    name = skip_blanks(name);
    const char *whole = name + strlen(name), *end = extension_of(name, whole);
    if (ascii_same(end, ".gz") || ascii_same(end, ".bgz")) end = extension_of(name, end);
    wscs_keep(id, name, end);
}

static bool read_motifs(reading *self)
{
    static bool (*const READERS[FORMAT_KINDS])(reading *) = {[FORMAT_MEME] = wscs_read_meme_text,
                                                             [FORMAT_MEME_XML] = wscs_read_meme_xml,
                                                             [FORMAT_JASPAR] = wscs_read_table,
                                                             [FORMAT_TRANSFAC] = wscs_read_transfac,
                                                             [FORMAT_PWM] = wscs_read_table};
    format kind = self->settings->format;
    if (!self->motifs || self->file_id.failed) return NO_MEMORY(&self->report);
    if (!wscs_detect(self, &kind) || !READERS[kind](self)) return false;
    wscs_grid_free(&self->grid);
    if (self->motifs->count > 0)
        return wscs_infer_orientations(self) && wscs_infer_values(self) &&
               wscs_make_ids_unique(self);
    if (kind == FORMAT_PWM && !self->settings->format)
        return REFUSE_AT(
            &self->report, 0,
            "no motif found: expected MEME text or XML, JASPAR, TRANSFAC or a table of "
            "numbers; see wscs-formats(5)");
    return REFUSE_AT(&self->report, 0, "no motif found in the file, read as %s",
                     wscs_format_names[kind]);
}

static void start(reading *self, const wscs_reader *reader, const char *path, wscs_error *error)
{
    *self = (reading){.settings = reader, .motifs = wscs_motifs_create(path)};
    self->report = (report){
        .file = shown_name(path), .error = error, .warn = reader->warn, .context = reader->context};
    self->grid.report = &self->report;
    keep_file_id(&self->file_id, path);
}

static wscs_status finish(reading *self, stream *source, wscs_motifs **motifs)
{
    bool read = wscs_input_open(&self->input, source, &self->report) && read_motifs(self);
    wscs_input_close(&self->input);
    wscs_grid_free(&self->grid);
    wscs_buffer_free(&self->fields.storage);
    wscs_buffer_free(&self->file_id);
    wscs_buffer_free(&self->negative_lines);
    wscs_buffer_free(&self->squares);
    if (!read) wscs_motifs_destroy(self->motifs);
    *motifs = read ? self->motifs : NULL;
    return self->report.status;
}

wscs_status wscs_read_file(const wscs_reader *reader, const char *path, wscs_motifs **motifs,
                           wscs_error *error)
{
    reading file;
    start(&file, reader, path, error);
    return finish(&file, wscs_stream_from_path(path, &file.report), motifs);
}

wscs_status wscs_read_memory(const wscs_reader *reader, const char *name, const void *bytes,
                             size_t size, wscs_motifs **motifs, wscs_error *error)
{
    reading file;
    start(&file, reader, name, error);
    return finish(&file, wscs_stream_from_memory(bytes, size, &file.report), motifs);
}

wscs_status wscs_read_lines(const char *path, wscs_line_fn take, void *context, wscs_error *error)
{
    report log = {.file = shown_name(path), .error = error};
    input in;
    wscs_status taken = WSCS_OK;
    if (wscs_input_open(&in, wscs_stream_from_path(path, &log), &log))
        for (; taken == WSCS_OK && wscs_input_line(&in); log.idle = 0)
            taken = take(context, log.line, in.line.bytes, error);
    wscs_input_close(&in);
    return taken == WSCS_OK ? log.status : taken;
}
