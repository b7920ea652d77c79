#include "report.h"
#include "request.h"
#include "spelling.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

enum { OPERAND = 1, FIRST_LONG_CODE = 256 };

typedef struct {
    char letters[2 * OPTION_COUNT + 3];
    struct option names[OPTION_COUNT + 1];
} getopt_tables;

/* Every command knows every option, so that it can say which commands take it. */
static getopt_tables build_tables(void)
{
    /* '-' lets options follow files even under POSIXLY_CORRECT; ':' silences getopt. */
    getopt_tables tables = {.letters = "-:"};
    char *letter = tables.letters + 2;
    struct option *name = tables.names;
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        const option_spec *spec = &option_specs[id];
        if (spec->letter) *letter++ = spec->letter;
        if (spec->letter && spec->value) *letter++ = ':';
        if (spec->flag[1] == '-')
            *name++ = (struct option){spec->flag + 2, spec->value ? required_argument : no_argument,
                                      NULL, FIRST_LONG_CODE + (int)id};
    }
    return tables;
}

/* `code` must be one of getopt_long's for a known option. */
static option_id option_of(int code)
{
    if (code >= FIRST_LONG_CODE) return (option_id)(code - FIRST_LONG_CODE);
    option_id id = 0;
    while (option_specs[id].letter != code) id++;
    return id;
}

/* Whether `word`, up to any '=', is some option's long name after `dashes` dashes. */
static bool spells_long_name(const char *word, size_t dashes)
{
    if (strspn(word, "-") != dashes) return false;
    size_t length = strcspn(word += dashes, "=");
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        const char *flag = option_specs[id].flag;
        if (flag[1] == '-' && strlen(flag + 2) == length && strncmp(word, flag + 2, length) == 0)
            return true;
    }
    return false;
}

/* getopt would take -output as -o utput, and abbreviations that a later option could break. */
static bool is_misspelt(const char *word)
{
    return strncmp(word, "--", 2) == 0 ? !spells_long_name(word, 2) : spells_long_name(word, 1);
}

static wscs_status refuse_word(command_id command, const char *word)
{
    char typed[64];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(word, "="), word);
    const char *nearest = NULL;
    size_t least = SPELLING_FAR;
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        size_t distance = spelling_distance(typed, option_specs[id].flag);
        if (distance >= least || !command_takes(command, id) || strlen(typed) < 3) continue;
        least = distance;
        nearest = option_specs[id].flag;
    }
    if (!nearest) return FAIL(WSCS_EUSAGE, "unknown option '%s'", typed);
    return FAIL(WSCS_EUSAGE, "unknown option '%s'; did you mean %s?", typed, nearest);
}

static wscs_status refuse_for_command(command_id command, option_id option)
{
    char takers[64] = "";
    int length = 0;
    for (command_id id = 0; id < COMMAND_COUNT; id++)
        if (command_takes(id, option))
            length += snprintf(takers + length, sizeof takers - (size_t)length, "%s%s",
                               length ? ", " : "", command_specs[id].name);
    return FAIL(WSCS_EUSAGE, "%s does not apply to '%s', only to: %s", option_specs[option].flag,
                command_specs[command].name, takers);
}

static wscs_status refuse_missing_value(option_id id)
{
    return FAIL(WSCS_EUSAGE, "%s needs a value, as in '%s %s'", option_specs[id].flag,
                option_specs[id].flag, option_specs[id].value);
}

static wscs_status take_option(request *self, option_id id, const char *value)
{
    const option_spec *spec = &option_specs[id];
    if (!command_takes(self->command, id)) return refuse_for_command(self->command, id);
    if (!spec->value) {
        self->given[id] = "";
        return WSCS_OK;
    }
    bool is_file = strcmp(spec->value, "FILE") == 0;
    /* In `-o --tsv x` the value was forgotten. */
    if (!*value || (is_file && strncmp(value, "--", 2) == 0)) return refuse_missing_value(id);
    if (self->given[id] && (is_file || id <= OPTION_PVALUE))
        return FAIL(WSCS_EUSAGE, "%s is given twice", spec->flag);
    if (id == OPTION_ID) self->id_lists[self->id_list_count++] = value;
    self->given[id] = value;
    return WSCS_OK;
}

wscs_status request_parse(request *self, command_id command, int argc, char **argv)
{
    *self = (request){.command = command,
                      .files = calloc((size_t)argc, sizeof *self->files),
                      .id_lists = calloc((size_t)argc, sizeof *self->id_lists)};
    if (!self->files || !self->id_lists) return FAIL_NO_MEMORY();
    getopt_tables tables = build_tables();
    for (;;) {
        const char *word = argv[optind];
        int code = getopt_long(argc, argv, tables.letters, tables.names, NULL);
        if (code == -1) break;
        if (code == '?' && spells_long_name(word, 2))
            return FAIL(WSCS_EUSAGE, "%.*s takes no value", (int)strcspn(word, "="), word);
        if (code == '?' || is_misspelt(word)) return refuse_word(command, word);
        if (code == ':') return refuse_missing_value(option_of(optopt));
        if (code == OPERAND) {
            self->files[self->file_count++] = optarg;
            continue;
        }
        wscs_status status = take_option(self, option_of(code), optarg);
        if (status != WSCS_OK) return status;
    }
    while (optind < argc) self->files[self->file_count++] = argv[optind++];
    return WSCS_OK;
}

void request_free(request *self)
{
    free(self->files);
    free(self->id_lists);
    wscs_options_destroy(self->options);
    wscs_reader_destroy(self->reader);
}
