#include "pair_file.h"

#include "report.h"

#include <regex.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

/* Only such words make a header: a first line with two mistyped ids must not be skipped. */
#define HEADING                                                                                \
    "^((id|name|motif|matrix|tf|factor|first|second|left|right|query|target|from|to|v|[12ab])" \
    "[ _.-]?){1,3}$"

typedef struct {
    const char *name;
    const catalogue *files[2];
    wscs_batch *batch;
    uint64_t count;      /* of the pairs so far */
    uint64_t begin, end; /* only those with these numbers go into the batch */
    bool started, has_more_columns;
    bool reported; /* the fault that stopped the reading */
} pair_file;

typedef struct {
    span cells[2];
    size_t count; /* all of them */
    matches found[2];
} row;

/* A cell of a table that wscs wrote has an apostrophe before what could be a formula. */
static matches find_cell(const catalogue *file, span cell)
{
    matches found = catalogue_find(file, cell);
    if (found.kind != MATCH_NONE || *cell.text != '\'') return found;
    return catalogue_find(file, (span){cell.text + 1, cell.length - 1});
}

/* Cells may be in double quotes. Empty ones are skipped. */
static row split(const pair_file *self, const char *line, const char *separator)
{
    row cut = {.found = {{.kind = MATCH_NONE}, {.kind = MATCH_NONE}}};
    while (*(line += strspn(line, " \t"))) {
        const char *quote = *line == '"' ? strchr(line + 1, '"') : NULL;
        const char *end = quote ? quote : line;
        end += strcspn(end, separator);
        span cell = span_trim(line, (size_t)(end - line));
        if (quote && quote == cell.text + cell.length - 1)
            cell = span_trim(line + 1, cell.length - 2);
        matches found = {.kind = MATCH_NONE};
        if (cell.length > 0 && cut.count < 2) found = find_cell(self->files[cut.count], cell);
        if (*line == '#' && found.kind == MATCH_NONE) break; /* a comment */
        if (cell.length > 0 && cut.count < 2) {
            cut.cells[cut.count] = cell;
            cut.found[cut.count] = found;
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
    uint64_t number = self->count++;
    if (number < self->begin || number >= self->end) return WSCS_OK;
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
        return FAIL(WSCS_EINPUT, "%s:%zu: expected two ids or names, found %zu%s", self->name, line,
                    cut->count,
                    cut->count > 2 ? "; more columns need a header that starts id1, id2" : "");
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
    /* Spreadsheets write empty rows, and may name the separator first. */
    if (!line[strspn(line, " \t,;")]) return WSCS_OK;
    if (number == 1 && strncmp(line, "sep=", 4) == 0 && strlen(line) == 5) return WSCS_OK;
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

static wscs_status read_pairs(pair_file *self, const char *path)
{
    wscs_error error = {""};
    wscs_status status = wscs_read_lines(path, take_line, self, &error);
    if (status != WSCS_OK) return self->reported ? status : relay(status, &error);
    return self->count > 0 ? WSCS_OK : FAIL(WSCS_EINPUT, "%s lists no pair", self->name);
}

/* Where a batch starts slice `index` of `count`. */
static uint64_t slice_start(uint64_t pairs, uint64_t index, uint64_t count)
{
    return pairs / count * index + pairs % count * index / count;
}

/* Counts the pairs first, so that only those of the shard need be held. */
static wscs_status read_shard(pair_file *self, const char *path, const request *asked)
{
    pair_file all = *self;
    all.end = 0;
    wscs_status status = read_pairs(&all, path);
    if (status != WSCS_OK) return status;
    self->begin = slice_start(all.count, asked->shard_number - 1, asked->shard_count);
    self->end = slice_start(all.count, asked->shard_number, asked->shard_count);
    status = read_pairs(self, path);
    if (status != WSCS_OK) return status;
    if (self->count != all.count) return FAIL(WSCS_EINPUT, "%s changed while it was read", path);
    wscs_error error;
    return relay(wscs_batch_set_shard(self->batch, 0, 1, &error), &error);
}

static bool can_be_read_twice(const char *path)
{
    struct stat status;
    return strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

wscs_status pair_file_read(const request *asked, const catalogue *first, const catalogue *second,
                           wscs_batch *batch)
{
    const char *path = asked->given[OPTION_PAIRS];
    pair_file file = {
        .name = input_name(path), .files = {first, second}, .batch = batch, .end = UINT64_MAX};
    return asked->shard_count > 1 && can_be_read_twice(path) ? read_shard(&file, path, asked)
                                                             : read_pairs(&file, path);
}
