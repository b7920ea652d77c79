/* A MEME background file: a word and its frequency on each line. Longer words, of a Markov model,
 * are skipped. The background of a MEME motif file is read too. */
#include "motif/alphabet.h"
#include "read/number.h"
#include "read/report.h"
#include "read/text.h"

#include <string.h>

typedef struct {
    report report;
    char letters[MAX_LETTERS + 1];
    double frequencies[MAX_LETTERS];
    size_t count;
    bool in_motif_file, at_frequencies;
} background;

static const char *skip_separators(const char *text)
{
    return text + strspn(text, " \t,;:=\"");
}

static bool take_pair(background *self, const char *word, const char **rest)
{
    size_t length = strcspn(word, " \t,;:=\"");
    const char *value = skip_separators(word + length);
    size_t size = strcspn(value, " \t;#\"");
    while (size > 0 && value[size - 1] == ',') size--;
    *rest = skip_separators(value + size);
    number parsed;
    if (!wscs_parse_number(value, size, &parsed) || (length == 1 && !wscs_is_symbol(*word)))
        return REFUSE(&self->report, "expected a letter and its frequency, as in 'A 0.25'");
    if (length > 1) return true;
    if (strchr(self->letters, *word)) return REFUSE(&self->report, "%c is given twice", *word);
    if (!(parsed.value > 0 && parsed.value < 1e100))
        return REFUSE(&self->report, "the frequency of %c must be finite and above 0", *word);
    self->letters[self->count] = *word;
    self->frequencies[self->count++] = parsed.value;
    return true;
}

static wscs_status take_line(void *context, size_t line_number, const char *line, wscs_error *error)
{
    (void)error;
    background *self = context;
    self->report.line = line_number;
    line = skip_separators(line);
    if (wscs_after_phrase(line, "MEME version")) self->in_motif_file = true;
    if (wscs_after_phrase(line, "Background letter frequencies")) {
        self->at_frequencies = self->count == 0;
        return WSCS_OK;
    }
    if (*line && (!is_blank(line[1]) || !wscs_is_symbol(*line))) self->at_frequencies = false;
    if (self->in_motif_file && !self->at_frequencies) return WSCS_OK;
    while (*line && *line != '#' && take_pair(self, line, &line)) continue;
    return self->report.status;
}

wscs_status wscs_options_read_background(wscs_options *options, const char *path, wscs_error *error)
{
    background self = {.report = {.file = path, .error = error}};
    wscs_status status = wscs_read_lines(path, take_line, &self, error);
    if (status != WSCS_OK) return status;
    wscs_error fault = {"no frequencies of single letters found"};
    if (self.count < 2 || wscs_options_set_background(options, self.letters, self.frequencies,
                                                      self.count, &fault) != WSCS_OK)
        (void)REFUSE_AT(&self.report, 0, "%s", fault.message);
    return self.report.status;
}
