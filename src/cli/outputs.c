#include "outputs.h"

#include "cleanup.h"
#include "extension.h"
#include "report.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static const char *name_of(const output *self)
{
    return strcmp(self->path, "-") == 0 ? "standard output" : self->path;
}

static wscs_status check(const output *self, int fault)
{
    if (!fault) return WSCS_OK;
    return FAIL(WSCS_EIO, "cannot write to %s: %s", name_of(self), strerror(fault));
}

static wscs_status locate(output *self, const char *flag, const char *path)
{
    self->flag = flag;
    self->path = path;
    return path ? check(self, target_find(&self->place, path)) : WSCS_OK;
}

static bool takes_standard_output(const output *self)
{
    return self->path && self->place.kind == TARGET_DESCRIPTOR &&
           self->place.descriptor == STDOUT_FILENO;
}

/* Without -o, the main output has standard output, unless another output asks for that. */
static wscs_status locate_all(outputs *self, const request *asked)
{
    const char *const *given = asked->given;
    wscs_status status = locate(&self->each[OUTPUT_TSV], "--tsv", given[OPTION_TSV]);
    if (status == WSCS_OK) status = locate(&self->each[OUTPUT_SVG], "--svg", given[OPTION_SVG]);
    if (status == WSCS_OK && given[OPTION_SHOW])
        status = locate(&self->each[OUTPUT_SHOW], "--show", "-");
    if (status != WSCS_OK) return status;
    if (given[OPTION_OUTPUT]) return locate(&self->each[OUTPUT_MAIN], "-o", given[OPTION_OUTPUT]);
    for (output_id id = 0; id < OUTPUT_COUNT; id++)
        if (takes_standard_output(&self->each[id])) return WSCS_OK;
    return locate(&self->each[OUTPUT_MAIN], "standard output", "-");
}

static wscs_status refuse_if_input(const output *self, const char *input)
{
    if (!input || !target_is_input(&self->place, input)) return WSCS_OK;
    return FAIL(WSCS_EUSAGE, "will not write to %s: it is the same file as an input (%s)",
                name_of(self), input_name(input));
}

static wscs_status refuse_overlaps(const outputs *self, output_id id, const request *asked)
{
    const output *one = &self->each[id];
    for (const output *other = self->each; other < one; other++)
        if (other->path && targets_collide(&one->place, &other->place))
            return FAIL(WSCS_EUSAGE, "%s and %s would both go to %s", other->flag, one->flag,
                        name_of(one));
    wscs_status status = refuse_if_input(one, asked->given[OPTION_PAIRS]);
    if (status == WSCS_OK) status = refuse_if_input(one, asked->background_file);
    for (size_t i = 0; i < asked->file_count && status == WSCS_OK; i++)
        status = refuse_if_input(one, asked->files[i]);
    return status;
}

static wscs_status check_name(const output *self, output_id id, command_id command)
{
    const char *path = self->path;
    /* In `--tsv a.meme b.meme` the option was taken for a switch. */
    if (id != OUTPUT_MAIN && self->place.exists &&
        extension_is_among(path, "|meme|jaspar|transfac|homer|motif|motifs|pfm|pcm|ppm|pwm|"))
        return FAIL(WSCS_EUSAGE, "%s takes the file to write, and %s looks like a motif file",
                    self->flag, path);
    if (extension_is_among(path, "|bz2|xz|zip|zst|"))
        report_note("warning: %s will not be compressed; a name that ends in .gz is", path);
    if (id == OUTPUT_SVG && extension_is_among(path, "|png|pdf|jpg|jpeg|eps|tif|tiff|"))
        report_note("warning: %s will hold SVG, whatever its name", path);
    if (id == OUTPUT_MAIN && command != CURVE && command != LIST &&
        extension_is_among(path, "|tsv|csv|svg|"))
        report_note("warning: %s will hold FASTA; --tsv writes a table and --svg a figure", path);
    return WSCS_OK;
}

/* Returns 0 or an errno. */
static int open_output(output *self, size_t threads)
{
    int descriptor = -1;
    if (self->place.kind == TARGET_FILE) {
        int fault = draft_create(&self->draft, &self->place, &descriptor);
        if (fault) return fault;
    } else {
        descriptor = self->place.kind == TARGET_DESCRIPTOR
                         ? dup(self->place.descriptor)
                         : open(self->path, O_WRONLY | O_TRUNC | O_NOCTTY);
        if (descriptor < 0) return errno;
    }
    self->sink = sink_open(descriptor);
    if (extension_asks_for_gzip(self->path)) sink_start_gzip(&self->sink, threads);
    return self->sink.fault;
}

wscs_status outputs_open(outputs *self, const request *asked)
{
    memset(self, 0, sizeof *self);
    wscs_status status = locate_all(self, asked);
    for (output_id id = 0; id < OUTPUT_COUNT && status == WSCS_OK; id++)
        if (self->each[id].path) status = refuse_overlaps(self, id, asked);
    for (output_id id = 0; id < OUTPUT_COUNT && status == WSCS_OK; id++)
        if (self->each[id].path) status = check_name(&self->each[id], id, asked->command);
    for (output *one = self->each; one < self->each + OUTPUT_COUNT && status == WSCS_OK; one++)
        if (one->path) status = check(one, open_output(one, asked->threads));
    return status;
}

sink *outputs_sink(outputs *self, output_id id)
{
    return self->each[id].path ? &self->each[id].sink : NULL;
}

bool outputs_reach_terminal(const outputs *self)
{
    for (output_id id = 0; id < OUTPUT_COUNT; id++)
        if (self->each[id].path && isatty(self->each[id].sink.descriptor)) return true;
    return false;
}

wscs_status outputs_relay(const outputs *self, wscs_status status, const wscs_error *error)
{
    for (output_id id = 0; id < OUTPUT_COUNT; id++)
        if (self->each[id].sink.fault) return check(&self->each[id], self->each[id].sink.fault);
    return relay(status, error);
}

static wscs_status publish_all(outputs *self)
{
    wscs_status status = WSCS_OK;
    for (output *one = self->each; one < self->each + OUTPUT_COUNT && status == WSCS_OK; one++)
        if (one->draft.path[0]) status = check(one, draft_publish(&one->draft, &one->place));
    for (output *one = self->each; one < self->each + OUTPUT_COUNT; one++) {
        if (status != WSCS_OK) draft_retract(&one->draft, &one->place);
        draft_discard(&one->draft);
    }
    return status;
}

wscs_status outputs_commit(outputs *self)
{
    for (output *one = self->each; one < self->each + OUTPUT_COUNT; one++)
        if (one->path && !sink_finish(&one->sink)) return check(one, one->sink.fault);
    cleanup_hold_signals(true);
    wscs_status status = publish_all(self);
    cleanup_hold_signals(false);
    return status;
}

void outputs_close(outputs *self)
{
    for (output_id id = 0; id < OUTPUT_COUNT; id++) {
        sink_close(&self->each[id].sink);
        draft_discard(&self->each[id].draft);
    }
}
