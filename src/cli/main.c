#include "cleanup.h"
#include "commands.h"
#include "report.h"
#include "spelling.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { EXIT_DONE = 0, EXIT_FAULT = 1, EXIT_USAGE = 2, EXIT_LIMIT = 3 };

/* A file opened later must not take a closed standard descriptor's number. Each is filled the
 * wrong way round, so that using it still fails. */
static void occupy_standard_descriptors(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

/* glibc reserves 64 MiB of addresses for each thread's heap, which would use up a `ulimit -v`. */
static void share_the_heap_under_a_cap(void)
{
#ifdef __GLIBC__
    struct rlimit cap;
    if (getrlimit(RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY) mallopt(M_ARENA_MAX, 1);
#endif
}

/* Prints the version, or help on a command, or on all of them for COMMAND_COUNT. */
static wscs_status print_information(option_id wanted, command_id command)
{
    if (wanted == OPTION_VERSION)
        printf("wscs %s\n", wscs_version());
    else if (command == COMMAND_COUNT)
        print_overview(stdout);
    else
        print_command_help(command);
    if (fflush(stdout) == 0 && !ferror(stdout)) return WSCS_OK;
    return FAIL(WSCS_EIO, "cannot write to standard output: %s", strerror(errno));
}

static wscs_status read_and_write(const request *asked, outputs *out)
{
    if (asked->background_file) {
        wscs_error error;
        wscs_status status =
            wscs_options_read_background(asked->options, asked->background_file, &error);
        if (status != WSCS_OK) return relay(status, &error);
    }
    selection motifs;
    wscs_status status = selection_read(&motifs, asked);
    bool complete = false;
    if (status == WSCS_OK) {
        status = (asked->command == LIST ? run_list : run_pairs)(asked, &motifs, out);
        complete = status == WSCS_OK || status == WSCS_ELIMIT;
    }
    selection_free(&motifs);
    if (!complete) return status == WSCS_ELIMIT ? WSCS_EINPUT : status;
    return outputs_commit(out) == WSCS_OK ? status : WSCS_EIO;
}

static wscs_status serve(request *asked)
{
    if (asked->given[OPTION_HELP]) return print_information(OPTION_HELP, asked->command);
    if (asked->given[OPTION_VERSION]) return print_information(OPTION_VERSION, asked->command);
    wscs_status status = request_interpret(asked);
    if (status != WSCS_OK) return status;
    outputs out;
    status = outputs_open(&out, asked);
    if (status == WSCS_OK) status = read_and_write(asked, &out);
    outputs_close(&out);
    return status;
}

/* COMMAND_COUNT if there is none. */
static command_id command_named(const char *word)
{
    command_id id = 0;
    while (id < COMMAND_COUNT && strcmp(word, command_specs[id].name) != 0) id++;
    return id;
}

static wscs_status refuse_command(const char *word)
{
    if (*word == '-' && word[1])
        return FAIL(WSCS_EUSAGE, "the command comes before '%s', as in 'wscs solve -z 100 FILE'",
                    word);
    for (command_id id = 0; id < COMMAND_COUNT; id++)
        if (spelling_distance(word, command_specs[id].name) != SPELLING_FAR)
            return FAIL(WSCS_EUSAGE, "unknown command '%s'; did you mean '%s'?", word,
                        command_specs[id].name);
    return FAIL(WSCS_EUSAGE, "'%s' is not a command; start with one, as in 'wscs solve FILE'",
                word);
}

static bool is_option(const char *word, option_id id)
{
    const char short_form[] = {'-', option_specs[id].letter, '\0'};
    return strcmp(word, option_specs[id].flag) == 0 || strcmp(word, short_form) == 0;
}

/* `words` ends in NULL, and its first is not a command. */
static wscs_status run_without_command(char **words)
{
    if (is_option(words[0], OPTION_VERSION) || strcmp(words[0], "version") == 0)
        return print_information(OPTION_VERSION, COMMAND_COUNT);
    if (!is_option(words[0], OPTION_HELP) && strcmp(words[0], "help") != 0)
        return refuse_command(words[0]);
    command_id topic = words[1] ? command_named(words[1]) : COMMAND_COUNT;
    if (words[1] && topic == COMMAND_COUNT) return refuse_command(words[1]);
    return print_information(OPTION_HELP, topic);
}

static wscs_status run_command(command_id command, int argc, char **argv)
{
    request asked;
    wscs_status status = request_parse(&asked, command, argc, argv);
    if (status == WSCS_OK) status = serve(&asked);
    request_free(&asked);
    return status;
}

int main(int argc, char **argv)
{
    occupy_standard_descriptors();
    share_the_heap_under_a_cap();
    cleanup_install();
    if (argc < 2) {
        print_overview(stderr);
        return EXIT_USAGE;
    }
    command_id command = command_named(argv[1]);
    bool known = command != COMMAND_COUNT;
    switch (known ? run_command(command, argc - 1, argv + 1) : run_without_command(argv + 1)) {
    case WSCS_OK:
        return EXIT_DONE;
    case WSCS_ELIMIT:
        return EXIT_LIMIT;
    case WSCS_EUSAGE:
        fprintf(stderr, "Try 'wscs%s%s --help'.\n", known ? " " : "", known ? argv[1] : "");
        return EXIT_USAGE;
    default:
        return EXIT_FAULT;
    }
}
