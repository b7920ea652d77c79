/* The format and the delimiter, from the lines up to the first few rows of numbers. */
#include "read/cells.h"
#include "read/foreign.h"
#include "read/limits.h"
#include "read/reading.h"
#include "read/text.h"

#include <string.h>

enum { ROWS_SAMPLED = 24, BYTES_SAMPLED = 4 * MEBIBYTE };

typedef struct {
    size_t rows, separated[SEPARATIONS];
    bool has_text, is_xml, is_meme;
    /* Above the first row: */
    bool has_table_heading, has_transfac_key, has_transfac_rule;
    bool first_row_is_numbered;
} sample;

static bool starts_with_any(const char *line, const char *const *phrases)
{
    for (; *phrases; phrases++)
        if (wscs_after_phrase(line, *phrases)) return true;
    return false;
}

static void note_keywords(sample *seen, const char *line)
{
    static const char *const MEME[] = {"MEME version", "letter-probability matrix",
                                       "log-odds matrix", NULL};
    static const char *const KEYS[] = {"AC", "ID", "NA", "DE", "VV", NULL};
    static const char *const RULES[] = {"XX", "P0", "PO", NULL};
    seen->is_meme |= starts_with_any(line, MEME);
    if (seen->rows > 0) return;
    seen->is_meme |= strncmp(line, "ALPHABET", 8) == 0 && !seen->has_table_heading;
    seen->has_table_heading |= *line == '>' || wscs_after_phrase(line, "Pos");
    seen->has_transfac_key |= starts_with_any(line, KEYS);
    seen->has_transfac_rule |= starts_with_any(line, RULES);
}

static bool note_line(reading *self, sample *seen)
{
    char *line = self->input.line.bytes;
    const char *start = skip_blanks(line), *foreign = wscs_foreign_line(line);
    if (foreign && seen->rows == 0 && !seen->is_meme && !seen->has_table_heading)
        return REFUSE(&self->report, "%s", foreign);
    seen->is_xml = (*start == '<' && !seen->has_text) || ascii_after(start, "<?xml");
    seen->has_text |= *start != '\0';

    separation way = wscs_row_separation(line);
    for (char *at = line; *(at += strcspn(at, ",;\""));) *at = ' ';
    start = skip_blanks(line);
    note_keywords(seen, start);
    if (way == NOT_A_ROW || (seen->rows == 0 && seen->has_transfac_key && !ascii_is_digit(*start)))
        return true;
    if (seen->rows++ == 0) seen->first_row_is_numbered = ascii_is_digit(*start);
    seen->separated[way]++;
    return true;
}

static format format_of(const sample *seen)
{
    if (seen->is_xml) return FORMAT_MEME_XML;
    if (seen->is_meme) return FORMAT_MEME;
    bool has_matrix = seen->has_transfac_rule || seen->first_row_is_numbered;
    return seen->has_transfac_key && has_matrix && !seen->has_table_heading ? FORMAT_TRANSFAC
                                                                            : FORMAT_PWM;
}

static size_t clear_rows(const sample *seen)
{
    return seen->separated[BY_BLANKS] + seen->separated[BY_COMMAS] + seen->separated[BY_SEMICOLONS];
}

static char delimiter_of(const sample *seen)
{
    const size_t *count = seen->separated;
    if (clear_rows(seen) == 0)
        return count[BY_ONE_COMMA] > 0 && count[BY_NOTHING] == 0 ? ',' : '\t';
    if (2 * count[BY_SEMICOLONS] > clear_rows(seen)) return ';';
    return 2 * count[BY_COMMAS] > clear_rows(seen) ? ',' : '\t';
}

bool wscs_detect(reading *self, format *found)
{
    input *in = &self->input;
    sample seen = {0};
    in->holding = true;
    for (bool goes_on = false; clear_rows(&seen) < ROWS_SAMPLED && in->next < BYTES_SAMPLED &&
                               !seen.is_xml && wscs_input_piece(in);
         goes_on = in->cut)
        if (!goes_on && in->line.size > 0 && !note_line(self, &seen)) return false;
    if (!report_is_clean(&self->report)) return false;
    if (!seen.has_text && in->next < BYTES_SAMPLED)
        return REFUSE_AT(&self->report, 0, "the file is empty");
    wscs_input_rewind(in);

    self->delimiter = delimiter_of(&seen);
    self->grid.usual_mark = self->delimiter == ';' ? MARK_COMMA : MARK_POINT;
    if (*found == FORMAT_AUTO) *found = format_of(&seen);
    return true;
}
