#include "numbers.h"
#include "report.h"
#include "request.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { MAX_THREADS = 1024, MAX_DRAWN = 1000, MAX_FREQUENCIES = 128 };

static wscs_status require(bool valid, option_id id, const char *value, const char *expected)
{
    if (valid) return WSCS_OK;
    return FAIL(WSCS_EUSAGE, "%s takes %s, not '%s'", option_specs[id].flag, expected, value);
}

static wscs_status set_count(option_id id, const char *value, unsigned most, uint64_t *count)
{
    char expected[64];
    snprintf(expected, sizeof expected, "a whole number from 1 to %u", most);
    return require(parse_count(value, most, count), id, value, expected);
}

static wscs_status set_threshold(request *self, option_id id, const char *value)
{
    for (option_id other = OPTION_Z; other < id; other++)
        if (self->given[other])
            return FAIL(WSCS_EUSAGE, "%s and %s are both thresholds: give only one",
                        option_specs[other].flag, option_specs[id].flag);
    wscs_threshold kind = id == OPTION_FOLD        ? WSCS_THRESHOLD_FOLD
                          : id == OPTION_REL_SCORE ? WSCS_THRESHOLD_REL_SCORE
                                                   : WSCS_THRESHOLD_PVALUE;
    double number;
    bool valid = id == OPTION_Z ? parse_z(value, &kind, &number) : parse_number(value, &number);
    if (valid) wscs_options_set_threshold(self->options, kind, number);
    return require(valid, id, value,
                   id == OPTION_REL_SCORE ? "a number from 0 to 1"
                   : id == OPTION_PVALUE  ? "a number from 1e-308 to 1"
                                          : "a number");
}

static wscs_status set_algorithm(request *self, const char *value)
{
    static const char *const names[] = {
        [WSCS_ALGORITHM_AUTO] = "auto", [WSCS_ALGORITHM_SQRTZ] = "sqrtz",
        [WSCS_ALGORITHM_MITM] = "mitm", [WSCS_ALGORITHM_BANDED] = "banded",
        [WSCS_ALGORITHM_DP] = "dp",     [WSCS_ALGORITHM_NAIVE] = "naive"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (strcmp(value, names[i]) != 0) continue;
        wscs_options_set_algorithm(self->options, (wscs_algorithm)i);
        return WSCS_OK;
    }
    return require(false, OPTION_ALGORITHM, value, "auto, sqrtz, mitm, banded, dp or naive");
}

typedef struct {
    char letters[MAX_FREQUENCIES + 1]; /* empty if the numbers have no labels */
    double values[MAX_FREQUENCIES];
    size_t count;
} frequencies;

/* Takes "0.3,0.2,..." or "A=0.3,C=0.2,...". Spaces may follow a comma or stand for one. */
static bool parse_frequencies(const char *text, frequencies *list)
{
    *list = (frequencies){0};
    bool labelled = strchr(text, '=') != NULL;
    for (;;) {
        char item[64] = "";
        size_t length = strcspn(text, ", ");
        if (length >= sizeof item || list->count == MAX_FREQUENCIES) return false;
        memcpy(item, text, length);
        if (labelled && item[1] != '=') return false;
        if (labelled) list->letters[list->count] = item[0];
        if (!parse_number(labelled ? item + 2 : item, &list->values[list->count++])) return false;
        if (!text[length]) return true;
        text += length + 1;
        text += strspn(text, " ");
    }
}

static wscs_status set_background(request *self, const char *value)
{
    if (strcasecmp(value, "uniform") == 0) return WSCS_OK;
    frequencies list;
    wscs_error error;
    if (parse_frequencies(value, &list) && list.count > 1)
        return relay(wscs_options_set_background(self->options, *list.letters ? list.letters : NULL,
                                                 list.values, list.count, &error),
                     &error);
    double number;
    bool meant_as_numbers = parse_number(value, &number) || strpbrk(value, ",=");
    self->background_file = value;
    return require(!meant_as_numbers || strchr(value, '/') || access(value, F_OK) == 0,
                   OPTION_BACKGROUND, value,
                   "uniform, a file, or a number for each letter (0.3,0.2,0.2,0.3 or A=0.3,...)");
}

static wscs_status apply_option(request *self, option_id id, const char *value)
{
    wscs_error error;
    double number = 0;
    size_t bytes = 0;
    bool valid;
    switch (id) {
    case OPTION_Z:
    case OPTION_FOLD:
    case OPTION_REL_SCORE:
    case OPTION_PVALUE:
        return set_threshold(self, id, value);
    case OPTION_PSEUDOCOUNT:
        valid = parse_number(value, &number);
        wscs_options_set_pseudocount(self->options, number);
        return require(valid, id, value, "a number");
    case OPTION_BACKGROUND:
        return set_background(self, value);
    case OPTION_STRAND:
        valid = strcmp(value, "both") == 0;
        wscs_options_set_both_strands(self->options, valid);
        return require(valid || strcmp(value, "forward") == 0, id, value, "forward or both");
    case OPTION_ID:
        return require(value[strspn(value, ", ")] != '\0', id, value, "ids or names");
    case OPTION_SHARD:
        valid = parse_shard(value, &self->shard_number, &self->shard_count);
        return require(valid, id, value, "I/N with I from 1 to N, as in 2/8");
    case OPTION_SVG_MAX:
        return set_count(id, value, MAX_DRAWN, &self->svg_max);
    case OPTION_FORMAT:
    case OPTION_VALUES:
    case OPTION_ORIENTATION:
    case OPTION_ALPHABET:
        return relay(wscs_reader_set(self->reader, option_specs[id].flag + 2, value, &error),
                     &error);
    case OPTION_THREADS:
        return set_count(id, value, MAX_THREADS, &self->threads);
    case OPTION_MAX_MEMORY:
        valid = parse_size(value, &bytes);
        wscs_options_set_max_memory(self->options, bytes);
        return require(valid, id, value, "a size such as 500M or 4G");
    case OPTION_ALGORITHM:
        return set_algorithm(self, value);
    default:
        return WSCS_OK;
    }
}

static bool is_standard_input(const char *path)
{
    return path && (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdin") == 0);
}

static wscs_status check_combination(const request *self)
{
    if (self->file_count == 0)
        return FAIL(WSCS_EUSAGE, "no motif file given (- is standard input)");
    if (self->file_count > 2 && self->command != LIST)
        return FAIL(WSCS_EUSAGE, "'%s' takes one or two motif files, but '%s' is a third%s",
                    command_specs[self->command].name, self->files[2],
                    self->given[OPTION_ID] ? "; --id takes commas, not spaces" : "");
    for (size_t i = 0; i < self->file_count; i++)
        if (!*self->files[i]) return FAIL(WSCS_EUSAGE, "a motif file's name is empty");
    size_t readers = (size_t)is_standard_input(self->given[OPTION_PAIRS]) +
                     is_standard_input(self->background_file);
    for (size_t i = 0; i < self->file_count; i++) readers += is_standard_input(self->files[i]);
    if (readers > 1) return FAIL(WSCS_EUSAGE, "standard input can be read only once");
    if (self->given[OPTION_ID] && self->given[OPTION_PAIRS])
        return FAIL(WSCS_EUSAGE, "--id and --pairs both choose the pairs: give only one");
    if (self->given[OPTION_SVG_MAX] && !self->given[OPTION_SVG])
        return FAIL(WSCS_EUSAGE, "--svg-max needs --svg");
    wscs_error error;
    return relay(wscs_options_check(self->options, &error), &error);
}

static void warn(void *context, const char *message)
{
    (void)context;
    report_note("warning: %s", message);
}

wscs_status request_interpret(request *self)
{
    self->options = wscs_options_create();
    self->reader = wscs_reader_create();
    if (!self->options || !self->reader) return FAIL_NO_MEMORY();
    self->shard_number = self->shard_count = self->threads = 1;
    self->svg_max = DEFAULT_SVG_MAX;
    if (self->given[OPTION_QUIET]) report_set_quiet();
    wscs_reader_on_warning(self->reader, warn, NULL);
    wscs_options_set_problem(self->options, command_specs[self->command].problem);
    wscs_options_set_contiguous(self->options, self->given[OPTION_CONTIGUOUS] != NULL);
    wscs_options_set_simd(self->options, self->given[OPTION_NO_SIMD] == NULL);
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        wscs_status status = self->given[id] ? apply_option(self, id, self->given[id]) : WSCS_OK;
        if (status != WSCS_OK) return status;
    }
    return check_combination(self);
}
