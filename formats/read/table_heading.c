#include "read/limits.h"
#include "read/table.h"
#include "read/text.h"

#include <string.h>

enum { SHORTEST_SITE = 4, SITES_THAT_MAKE_FASTA = 4, WORDS_IN_A_NAME = 3 };

static const char IUPAC[] = "ACGTURYSWKMBDHVNXacgturyswkmbdhvnx";

static bool is_spelt_with(const char *start, const char *end, const char *letters)
{
    return start + strspn(start, letters) >= end;
}

void wscs_heading_clear(heading *self)
{
    *self = (heading){.id = self->id, .name = self->name, .homer_id = self->homer_id};
    self->id.size = self->name.size = self->homer_id.size = 0;
}

void wscs_heading_free(heading *self)
{
    wscs_buffer_free(&self->id);
    wscs_buffer_free(&self->name);
    wscs_buffer_free(&self->homer_id);
}

bool wscs_heading_refuse(const heading *self, report *log)
{
    if (self->sequences == 0)
        return REFUSE_AT(log, self->line, "no matrix follows: expected rows of numbers");
    return REFUSE_AT(
        log, self->line,
        "these are sequences (a FASTA or list of sites), not a matrix; make a motif of "
        "them first, as with MEME's sites2meme");
}

/* HOMER's line is a consensus, the id and a threshold. Only between tabs may the id have spaces. */
static void note_homer(heading *self, const char *text)
{
    const char *separators = strchr(text, '\t') ? "\t" : " ";
    const char *consensus_end = text + strcspn(text, separators), *id = skip_blanks(consensus_end);
    const char *id_end = id + strcspn(id, separators), *threshold = skip_blanks(id_end);
    number parsed;
    if (!wscs_parse_number(threshold, (size_t)(skip_word(threshold) - threshold), &parsed)) return;
    self->is_surely_homer = is_spelt_with(text, consensus_end, IUPAC);
    if (self->is_surely_homer || (*separators == '\t' && parsed.mark))
        wscs_keep(&self->homer_id, id, id_end);
}

static bool take_arrow(heading *self, report *log, const char *text)
{
    if (self->claim == CLAIM_ARROW) return wscs_heading_refuse(self, log);
    wscs_heading_clear(self);
    self->claim = CLAIM_ARROW;
    self->line = log->line;
    wscs_keep_id_and_name(&self->id, &self->name, text, text + strlen(text));
    note_homer(self, text);
    return true;
}

/* The value, if the line is `key` and a value rather than a sentence that starts with that word. */
static const char *value_after(const char *line, const char *key)
{
    const char *value = wscs_after_phrase(line, key);
    if (!value) return NULL;
    if (*value == ':' || *value == '=') return skip_blanks(value + 1);
    bool is_plain = *value && (value[-1] == '\t' || !*skip_word(value));
    return is_plain || strncmp(line, "MOTIF ", strlen("MOTIF ")) == 0 ? value : NULL;
}

static size_t count_words(const char *text)
{
    size_t count = 0;
    for (; *text; text = skip_blanks(skip_word(text))) count++;
    return count;
}

static bool looks_like_id(const char *line)
{
    const char *end = skip_word(line);
    if (!line[strspn(line, " \t-?.")]) return false;
    if (!*end || (*end == '\t' && count_words(line) == 2)) return true;
    const char *odd = strpbrk(line, "0123456789_");
    return odd && odd < end && ascii_is_letter(*line) &&
           (*end == '\t' || count_words(line) <= WORDS_IN_A_NAME);
}

/* CIS-BP's and UniPROBE's lines. Sets *id to where the id starts, or NULL if there is none. */
static claim claim_of_key(heading *self, const char *line, const char **id)
{
    static const struct {
        const char *key;
        claim claim;
    } KEYS[] = {{"Motif ID", CLAIM_MOTIF}, {"Motif", CLAIM_MOTIF},  {"Gene", CLAIM_KEY},
                {"Protein", CLAIM_KEY},    {"Name", CLAIM_KEY},     {"ID", CLAIM_KEY},
                {"Base", CLAIM_KEY},       {"TF", CLAIM_NAME},      {"RBP", CLAIM_NAME},
                {"Family", CLAIM_PROSE},   {"Species", CLAIM_PROSE}};
    const char *name = wscs_after_phrase(line, "TF Name");
    if (!name) name = wscs_after_phrase(line, "RBP Name");
    *id = NULL;
    if (name) {
        if (self->claim < CLAIM_ARROW)
            wscs_keep(&self->name, name + (*name == ':'), strchr(name, 0));
        return CLAIM_PROSE;
    }
    for (size_t i = 0; i < sizeof KEYS / sizeof *KEYS; i++) {
        const char *value = value_after(line, KEYS[i].key);
        if (!value) continue;
        if (KEYS[i].claim > CLAIM_PROSE) *id = value;
        return KEYS[i].claim;
    }
    return CLAIM_NONE;
}

/* Whether the line is one of the captions in UniPROBE's long form. */
static bool take_caption(heading *self, const char *line)
{
    static const char *const OTHERS[] = {"Enrichment score matrix", "Energy matrix",
                                         "Reverse complement matrix"};
    for (size_t i = 0; i < sizeof OTHERS / sizeof *OTHERS; i++)
        if (wscs_after_phrase(line, OTHERS[i])) return self->skips_matrix = true;
    if (!wscs_after_phrase(line, "Probability matrix")) return false;
    self->skips_matrix = false;
    return true;
}

/* UniPROBE's rank, seed and score. */
static const char *seed_of(const fields *line)
{
    const field *items = line->items;
    return line->count == 3 && items[0].is_number && items[2].is_number ? items[1].text : NULL;
}

static bool take_text(heading *self, reading *file, const char *line, bool after_matrix)
{
    const char *end = line + strlen(line), *id = NULL;
    claim offered = claim_of_key(self, line, &id);
    bool is_plain = offered == CLAIM_NONE && !(id = seed_of(&file->fields));
    if (offered == CLAIM_NONE) offered = is_plain ? CLAIM_PROSE : CLAIM_MOTIF;
    if (is_plain && looks_like_id(line)) offered = CLAIM_NAME;

    /* The first of two ids would be lost. Above the first matrix, it may be a title. */
    bool is_one_word = is_plain && !*skip_word(line);
    if (offered == self->claim && (offered == CLAIM_MOTIF || (after_matrix && is_one_word)))
        return wscs_heading_refuse(self, &file->report);
    if (offered < self->claim) return true;
    if (offered > CLAIM_PROSE) self->line = file->report.line;
    self->claim = offered;
    if (id) wscs_keep(&self->id, id, skip_word(id));
    if (is_plain && offered == CLAIM_NAME) wscs_keep_id_and_name(&self->id, &self->name, line, end);
    return true;
}

bool wscs_heading_take(heading *self, reading *file, bool after_matrix)
{
    report *log = &file->report;
    const char *line = skip_blanks(file->line);
    if (++self->text_lines > MAX_TEXT_LINES)
        return REFUSE(log, "no matrix within the limit of %d lines of text", MAX_TEXT_LINES);
    if (self->line == 0) self->line = log->line;
    size_t size = strlen(line), letters = strspn(line, IUPAC);
    if (self->claim == CLAIM_ARROW)
        while (ascii_is_letter(line[letters]) || line[letters] == '-') letters++;
    self->sequences += letters == size && size >= SHORTEST_SITE;
    if (self->sequences == SITES_THAT_MAKE_FASTA) return wscs_heading_refuse(self, log);

    bool taken = *line == '>'
                     ? take_arrow(self, log, line + 1)
                     : take_caption(self, line) || take_text(self, file, line, after_matrix);
    if (self->id.failed || self->name.failed || self->homer_id.failed) return NO_MEMORY(log);
    const buffer *shown = self->homer_id.size ? &self->homer_id : &self->id;
    if (self->claim > CLAIM_NAME || after_matrix) wscs_report_motif(log, kept_text(shown));
    return taken;
}

bool wscs_heading_add(heading *self, reading *file, sketch drawn)
{
    bool is_homer = self->homer_id.size > 0 && drawn.rows != ROWS_LETTERS;
    drawn.id = kept_text(is_homer ? &self->homer_id : &self->id);
    drawn.name = is_homer ? "" : kept_text(&self->name);
    drawn.line = *drawn.id ? self->line : grid_rows(&file->grid)[drawn.first_row].line;
    const wscs_motifs *earlier = file->motifs;
    bool loses_heading =
        !*drawn.id && earlier->count > 0 &&
        strcmp(earlier->items[earlier->count - 1]->id, kept_text(&file->file_id)) != 0;
    wscs_report_motif(&file->report, drawn.id);
    if (!wscs_reading_add(file, &drawn)) return false;
    if (loses_heading)
        wscs_warn(&file->report, drawn.line,
                  "this matrix has no heading, so it takes the file's name");
    wscs_heading_clear(self);
    wscs_report_motif(&file->report, "");
    return true;
}
