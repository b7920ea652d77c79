#include "pair_file.h"

#include "report.h"

#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Only such words make a header: a first line with two mistyped ids must not be skipped. */
#define HEADING                                                                                \
    "^((id|name|motif|matrix|tf|factor|first|second|left|right|query|target|from|to|v|[12ab])" \
    "[ _.-]?){1,3}$"

enum { FIRST_SET_SIZE = 1024 };

/* Open addressing, at most half full. 0 marks a free slot. */
typedef struct {
    uint64_t *slots;
    size_t size, count;
} number_set;

typedef struct {
    const char *name;
    const catalogue *files[2];
    wscs_batch *batch;
    number_set seen;
    size_t repeats, first_repeat_line;
    bool started, has_more_columns;
    bool reported; /* the fault that stopped the reading */
} pair_file;

typedef struct {
    span cells[2];
    size_t count; /* all of them */
    matches found[2];
} row;

static uint64_t *slot_of(const number_set *set, uint64_t number)
{
    uint64_t hash = number * UINT64_C(0x9e3779b97f4a7c15);
    size_t at = (size_t)(hash >> 32 ^ hash) & (set->size - 1);
    while (set->slots[at] && set->slots[at] != number) at = (at + 1) & (set->size - 1);
    return &set->slots[at];
}

static bool make_room(number_set *set)
{
    if (2 * set->count < set->size) return true;
    number_set grown = {.size = set->size ? 2 * set->size : FIRST_SET_SIZE, .count = set->count};
    grown.slots = calloc(grown.size, sizeof *grown.slots);
    if (!grown.slots) return false;
    for (size_t i = 0; i < set->size; i++)
        if (set->slots[i]) *slot_of(&grown, set->slots[i]) = set->slots[i];
    free(set->slots);
    *set = grown;
    return true;
}

/* Cells may be in double quotes. Empty ones are skipped, and one that starts with # ends the row.
 */
static row split(const pair_file *self, const char *line, const char *separator)
{
    row cut = {.found = {{.kind = MATCH_NONE}, {.kind = MATCH_NONE}}};
    while (*(line += strspn(line, " \t")) && *line != '#') {
        const char *quote = *line == '"' ? strchr(line + 1, '"') : NULL;
        const char *end = quote ? quote : line;
        end += strcspn(end, separator);
        span cell = span_trim(line, (size_t)(end - line));
        if (quote && quote == cell.text + cell.length - 1)
            cell = span_trim(line + 1, cell.length - 2);
        if (cell.length > 0 && cut.count < 2) {
            cut.cells[cut.count] = cell;
            cut.found[cut.count] = catalogue_find(self->files[cut.count], cell);
        }
        cut.count += cell.length > 0;
        line = end + (*end != '\0');
    }
    return cut;
}

static int motifs_named(const row *cut)
{
    return (cut->found[0].kind != MATCH_NONE) + (cut->found[1].kind != MATCH_NONE);
}

static int merit(const row *cut)
{
    return 2 * motifs_named(cut) + (cut->count == 2);
}

/* A name may hold any separator but a tab, so the split that names the most motifs is taken. */
static row parse_row(const pair_file *self, const char *line)
{
    static const char *const separators[] = {",", ";", " \t"};
    row best = split(self, line, "\t");
    for (size_t i = 0; i < sizeof separators / sizeof *separators; i++) {
        if (motifs_named(&best) == 2) break;
        row other = split(self, line, separators[i]);
        if (other.count >= 2 && (best.count < 2 || merit(&other) > merit(&best))) best = other;
    }
    return best;
}

static bool is_header(const row *cut)
{
    regex_t heading;
    if (cut->count < 2 || motifs_named(cut) > 0) return false;
    if (regcomp(&heading, HEADING, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0) return false;
    bool matched = true;
    for (size_t i = 0; i < 2 && matched; i++) {
        char cell[64];
        snprintf(cell, sizeof cell, "%.*s", (int)cut->cells[i].length, cut->cells[i].text);
        matched = regexec(&heading, cell, 0, NULL, 0) == 0;
    }
    regfree(&heading);
    return matched;
}

static wscs_status add_pair(pair_file *self, size_t first, size_t second, size_t line)
{
    if (!make_room(&self->seen)) return FAIL_NO_MEMORY();
    uint64_t number = (uint64_t)first * self->files[1]->count + second + 1;
    uint64_t *slot = slot_of(&self->seen, number);
    if (*slot) {
        if (self->repeats++ == 0) self->first_repeat_line = line;
        return WSCS_OK;
    }
    *slot = number;
    self->seen.count++;
    const wscs_motif *left = wscs_motifs_get(self->files[0]->motifs, first);
    const wscs_motif *right = wscs_motifs_get(self->files[1]->motifs, second);
    wscs_error error;
    wscs_status status = wscs_batch_add_across(self->batch, &left, 1, &right, 1, &error);
    return status == WSCS_OK ? status : FAIL(status, "%s:%zu: %s", self->name, line, error.message);
}

static wscs_status refuse_unknown(const pair_file *self, const row *cut, size_t line)
{
    size_t side = cut->found[0].kind == MATCH_NONE ? 0 : 1;
    span key = cut->cells[side];
    char where[4096];
    snprintf(where, sizeof where, "%s:%zu", self->name, line);
    if (catalogue_find(self->files[1 - side], key).kind == MATCH_NONE)
        catalogue_report_unknown(self->files[side], 1, key, where);
    else
        report("%s: '%.*s' is in %s, but column %zu names the motifs of %s", where, (int)key.length,
               key.text, self->files[1 - side]->name, side + 1, self->files[side]->name);
    return WSCS_EINPUT;
}

static wscs_status add_row(pair_file *self, const row *cut, size_t line)
{
    if (cut->count < 2 || (cut->count > 2 && !self->has_more_columns))
        return FAIL(WSCS_EINPUT, "%s:%zu: expected two ids or names, found %zu", self->name, line,
                    cut->count);
    if (motifs_named(cut) < 2) return refuse_unknown(self, cut, line);
    for (size_t side = 0; side < 2; side++)
        catalogue_note_shared(self->files[side], cut->found[side]);
    wscs_status status = WSCS_OK;
    size_t first, second;
    for (matches left = cut->found[0]; matches_next(&left, &first);)
        for (matches right = cut->found[1]; status == WSCS_OK && matches_next(&right, &second);)
            status = add_pair(self, first, second, line);
    return status;
}

static wscs_status take_line(void *context, size_t number, const char *line, wscs_error *error)
{
    (void)error;
    pair_file *self = context;
    if (!line[strspn(line, " \t,;")]) return WSCS_OK; /* a spreadsheet's empty row */
    row cut = parse_row(self, line);
    if (cut.count == 0) return WSCS_OK;
    bool is_first = !self->started;
    self->started = true;
    if (is_first && is_header(&cut)) {
        self->has_more_columns = cut.count > 2;
        return WSCS_OK;
    }
    wscs_status status = add_row(self, &cut, number);
    self->reported = status != WSCS_OK;
    return status;
}

wscs_status pair_file_read(const char *path, const catalogue *first, const catalogue *second,
                           wscs_batch *batch)
{
    pair_file file = {.name = input_name(path), .files = {first, second}, .batch = batch};
    wscs_error error = {""};
    wscs_status status = wscs_read_lines(path, take_line, &file, &error);
    free(file.seen.slots);
    if (status != WSCS_OK) return file.reported ? status : relay(status, &error);
    if (file.seen.count == 0) return FAIL(WSCS_EINPUT, "%s lists no pair", file.name);
    if (file.repeats > 0)
        report_note("warning: %s:%zu: this pair is already listed and is done once (repeats in "
                    "all: %zu)",
                    file.name, file.first_repeat_line, file.repeats);
    return WSCS_OK;
}
