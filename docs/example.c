/* Solves the first motif of a file against each of the others.
 *
 *     cc example.c $(pkg-config --cflags --libs wscs) -o example
 *     ./example motifs.jaspar
 */
#include <stdio.h>
#include <wscs.h>

static void print_answer(const wscs_result *result)
{
    printf("%s", wscs_result_sequence(result));
    for (size_t i = 0; i < wscs_result_site_count(result); i++) {
        const wscs_site *site = wscs_result_site(result, i);
        const wscs_motif *motif = wscs_model_motif(wscs_site_model(site));
        printf("\t%s\t%s", wscs_motif_id(motif), wscs_site_letters(site));
    }
    printf("\n");
}

static wscs_status solve_all(const wscs_motifs *motifs, const wscs_options *options,
                             wscs_error *error)
{
    /* A solver and a model each serve any number of pairs. */
    wscs_solver *solver = NULL;
    wscs_model *first = NULL;
    wscs_status status = wscs_solver_build(options, &solver, error);
    if (status == WSCS_OK)
        status = wscs_model_build(wscs_motifs_get(motifs, 0), options, &first, error);

    for (size_t i = 1; i < wscs_motifs_count(motifs) && status == WSCS_OK; i++) {
        wscs_model *second = NULL;
        status = wscs_model_build(wscs_motifs_get(motifs, i), options, &second, error);
        const wscs_model *pair[] = {first, second};
        const wscs_result *result = NULL;
        if (status == WSCS_OK) status = wscs_solver_run(solver, pair, 2, &result, error);
        if (status == WSCS_OK) print_answer(result);
        if (status == WSCS_INFEASIBLE) status = WSCS_OK; /* this pair has no answer */
        wscs_model_destroy(second);
    }
    wscs_model_destroy(first);
    wscs_solver_destroy(solver);
    return status;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: example MOTIF-FILE\n");
        return 2;
    }
    wscs_reader *reader = wscs_reader_create();
    wscs_options *options = wscs_options_create();
    wscs_motifs *motifs = NULL;
    wscs_error error = {"out of memory"};
    wscs_status status = WSCS_ENOMEM;

    if (reader && options) status = wscs_read_file(reader, argv[1], &motifs, &error);
    if (status == WSCS_OK) {
        wscs_options_set_threshold(options, WSCS_THRESHOLD_Z, 1000);
        status = solve_all(motifs, options, &error);
    }
    if (status != WSCS_OK) fprintf(stderr, "%s\n", error.message);

    wscs_motifs_destroy(motifs);
    wscs_options_destroy(options);
    wscs_reader_destroy(reader);
    return status == WSCS_OK ? 0 : 1;
}
