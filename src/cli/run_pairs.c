#include "commands.h"
#include "progress.h"
#include "report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

/* Copies of the first answers, for --svg. */
typedef struct {
    wscs_result **results;
    size_t count, wanted;
    bool out_of_memory;
} gallery;

static bool collect(void *context, const wscs_result *result)
{
    gallery *self = context;
    if (wscs_result_status(result) != WSCS_OK) return true;
    wscs_result *copy = wscs_result_copy(result);
    if (copy)
        self->results[self->count++] = copy;
    else
        self->out_of_memory = true;
    return copy && self->count < self->wanted;
}

static wscs_status draw(const gallery *self, uint64_t answers, outputs *out)
{
    if (self->out_of_memory) return FAIL_NO_MEMORY();
    wscs_error error;
    wscs_status status = wscs_write_svg((const wscs_result *const *)self->results, self->count,
                                        answers, sink_write, outputs_sink(out, OUTPUT_SVG), &error);
    if (status == WSCS_OK && answers > self->count)
        report_note("note: the figure shows the first %zu of %" PRIu64
                    " answers; choose with --id or --svg-max",
                    self->count, answers);
    return outputs_relay(out, status, &error);
}

/* A curve's table is its main output as well as that of --tsv. */
static bool write_curve(void *context, const char *bytes, size_t size)
{
    sink *first = outputs_sink(context, OUTPUT_MAIN), *second = outputs_sink(context, OUTPUT_TSV);
    return (!first || sink_write(first, bytes, size)) &&
           (!second || sink_write(second, bytes, size));
}

static void attach(wscs_batch *batch, wscs_output kind, sink *destination)
{
    if (destination) wscs_batch_set_output(batch, kind, sink_write, destination);
}

static wscs_status run_batch(wscs_batch *batch, const request *asked, outputs *out)
{
    if (asked->command == CURVE) {
        wscs_batch_set_output(batch, WSCS_OUTPUT_TSV, write_curve, out);
    } else {
        attach(batch, WSCS_OUTPUT_FASTA, outputs_sink(out, OUTPUT_MAIN));
        attach(batch, WSCS_OUTPUT_TSV, outputs_sink(out, OUTPUT_TSV));
    }
    attach(batch, WSCS_OUTPUT_ALIGNMENT, outputs_sink(out, OUTPUT_SHOW));
    wscs_batch_set_threads(batch, (unsigned)asked->threads);

    /* Answers that scroll past show the progress themselves, and would break the line. */
    progress line = progress_start();
    if (isatty(STDERR_FILENO) && !report_is_quiet() && !outputs_reach_terminal(out))
        wscs_batch_on_progress(batch, progress_update, &line);
    wscs_error error;
    wscs_status status = wscs_batch_run(batch, &error);
    wscs_batch_on_progress(batch, NULL, NULL);
    progress_erase(&line);
    return outputs_relay(out, status, &error);
}

static wscs_status run_and_draw(wscs_batch *batch, const request *asked, outputs *out)
{
    gallery first = {.results = calloc(asked->svg_max, sizeof(wscs_result *)),
                     .wanted = asked->svg_max};
    if (!first.results) return FAIL_NO_MEMORY();
    wscs_batch_on_result(batch, collect, &first);
    wscs_status status = run_batch(batch, asked, out);
    wscs_batch_on_result(batch, NULL, NULL);
    if (status == WSCS_OK) status = draw(&first, wscs_batch_count(batch, WSCS_OK), out);
    for (size_t i = 0; i < first.count; i++) wscs_result_destroy(first.results[i]);
    free(first.results);
    return status;
}

static wscs_status summarise(const wscs_batch *batch)
{
    if (wscs_batch_count(batch, WSCS_INFEASIBLE) > 0)
        report_note("%s", wscs_batch_summary(batch, WSCS_INFEASIBLE));
    if (wscs_batch_count(batch, WSCS_ELIMIT) == 0) return WSCS_OK;
    return FAIL(WSCS_ELIMIT, "%s", wscs_batch_summary(batch, WSCS_ELIMIT));
}

wscs_status run_pairs(const request *asked, const selection *motifs, outputs *out)
{
    wscs_error error;
    wscs_batch *batch;
    wscs_status status = relay(wscs_batch_build(asked->options, &batch, &error), &error);
    if (status != WSCS_OK) return status;
    status = relay(wscs_batch_set_shard(batch, asked->shard_number - 1, asked->shard_count, &error),
                   &error);
    if (status == WSCS_OK) status = selection_add_pairs(motifs, asked, batch);
    if (status == WSCS_OK)
        status = asked->given[OPTION_SVG] ? run_and_draw(batch, asked, out)
                                          : run_batch(batch, asked, out);
    /* Before the summary, a limit means that the run was cut short. */
    if (status == WSCS_ELIMIT) status = WSCS_ENOMEM;
    if (status == WSCS_OK) status = summarise(batch);
    wscs_batch_destroy(batch);
    return status;
}
