/* Times wscs_solver_run alone on every pair of the motifs of all the files together.
 *
 *     time_pairs ALGORITHM -z|--fold VALUE FILE...
 *
 * Prints one line: pairs, pairs with an answer, mean seconds, then the slowest pair's seconds,
 * length (0 if infeasible) and record id. Exits 3 if a pair needs more than 4 GiB.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "wscs.h"

enum { MOST_FILES = 64, MOST_MOTIFS = 1 << 16, REPEATS = 5, FEW_MOTIFS = 100 };
#define REPEAT_WITHIN_SECONDS 0.5
#define MEMORY_CAP (SIZE_MAX > UINT32_MAX ? (size_t)UINT32_MAX + 1 : SIZE_MAX)

typedef struct {
    wscs_motifs *files[MOST_FILES];
    wscs_model *models[MOST_MOTIFS];
    size_t file_count, model_count;
} database;

typedef struct {
    const wscs_model *models[2];
    double seconds;
    size_t length;
} timing;

static void stop(int status, const char *message)
{
    fprintf(stderr, "time_pairs: %s\n", message);
    exit(status);
}

static void check(wscs_status status, const wscs_error *error)
{
    if (status != WSCS_OK && status != WSCS_INFEASIBLE)
        stop(status == WSCS_ELIMIT ? 3 : 1, error->message);
}

static wscs_options *parse_options(const char *algorithm, const char *flag, const char *value)
{
    static const char *const names[] = {
        [WSCS_ALGORITHM_AUTO] = "auto", [WSCS_ALGORITHM_SQRTZ] = "sqrtz",
        [WSCS_ALGORITHM_MITM] = "mitm", [WSCS_ALGORITHM_BANDED] = "banded",
        [WSCS_ALGORITHM_DP] = "dp",     [WSCS_ALGORITHM_NAIVE] = "naive"};
    size_t index = 0;
    while (strcmp(algorithm, names[index]) != 0)
        if (++index == sizeof names / sizeof *names) stop(2, "unknown algorithm");
    bool by_z = strcmp(flag, "-z") == 0;
    if (!by_z && strcmp(flag, "--fold") != 0) stop(2, "the threshold is -z or --fold");

    wscs_options *options = wscs_options_create();
    if (!options) stop(1, "out of memory");
    wscs_options_set_algorithm(options, (wscs_algorithm)index);
    wscs_options_set_threshold(options, by_z ? WSCS_THRESHOLD_Z : WSCS_THRESHOLD_FOLD,
                               strtod(value, NULL));
    wscs_options_set_max_memory(options, MEMORY_CAP);
    return options;
}

static void add_file(database *all, const char *path, const wscs_options *options)
{
    wscs_error error;
    wscs_reader *reader = wscs_reader_create();
    if (!reader) stop(1, "out of memory");
    wscs_motifs **motifs = &all->files[all->file_count++];
    check(wscs_read_file(reader, path, motifs, &error), &error);
    wscs_reader_destroy(reader);
    for (size_t i = 0; i < wscs_motifs_count(*motifs); i++) {
        if (all->model_count == MOST_MOTIFS) stop(1, "too many motifs");
        wscs_model **model = &all->models[all->model_count++];
        check(wscs_model_build(wscs_motifs_get(*motifs, i), options, model, &error), &error);
    }
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* Keeps the best of several runs while the time stays above `repeat_above`, so that an interrupt
 * does not make a pair the slowest. */
static void time_pair(wscs_solver *solver, double repeat_above, timing *pair)
{
    double spent = 0;
    pair->seconds = INFINITY;
    for (int run = 0; run < REPEATS; run++) {
        wscs_error error;
        const wscs_result *result;
        double start = now();
        wscs_status status = wscs_solver_run(solver, pair->models, 2, &result, &error);
        double seconds = now() - start;
        check(status, &error);
        pair->length = wscs_result_length(result);
        pair->seconds = fmin(pair->seconds, seconds);
        spent += seconds;
        if (pair->seconds <= repeat_above || spent > REPEAT_WITHIN_SECONDS) break;
    }
}

static void time_all_pairs(const database *all, wscs_solver *solver)
{
    timing slowest = {{all->models[0], all->models[1]}, 0, 0};
    size_t pairs = 0, answers = 0;
    double total = 0;
    for (size_t i = 0; i < all->model_count; i++) {
        for (size_t j = i + 1; j < all->model_count; j++) {
            timing pair = {.models = {all->models[i], all->models[j]}};
            time_pair(solver, all->model_count <= FEW_MOTIFS ? 0 : slowest.seconds, &pair);
            if (pair.seconds > slowest.seconds) slowest = pair;
            total += pair.seconds;
            answers += pair.length > 0;
            pairs++;
        }
    }
    printf("%zu %zu %.9f %.9f %zu %s__%s\n", pairs, answers, total / (double)pairs, slowest.seconds,
           slowest.length, wscs_motif_id(wscs_model_motif(slowest.models[0])),
           wscs_motif_id(wscs_model_motif(slowest.models[1])));
}

int main(int argc, char **argv)
{
    static database all;
    if (argc < 5 || argc > 4 + MOST_FILES)
        stop(2, "usage: time_pairs ALGORITHM -z|--fold VALUE FILE...");
    wscs_options *options = parse_options(argv[1], argv[2], argv[3]);
    for (int i = 4; i < argc; i++) add_file(&all, argv[i], options);
    if (all.model_count < 2) stop(1, "fewer than two motifs");

    wscs_error error;
    wscs_solver *solver;
    check(wscs_solver_build(options, &solver, &error), &error);
    time_all_pairs(&all, solver);

    wscs_solver_destroy(solver);
    for (size_t i = 0; i < all.model_count; i++) wscs_model_destroy(all.models[i]);
    for (size_t i = 0; i < all.file_count; i++) wscs_motifs_destroy(all.files[i]);
    wscs_options_destroy(options);
    return 0;
}
