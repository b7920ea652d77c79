/* libFuzzer's entry to the readers. Any bytes must give either sound motifs or a message. */
#include "wscs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void require(bool condition)
{
    if (!condition) abort();
}

static void check_message(void *context, const char *message)
{
    (void)context;
    require(strncmp(message, "fuzz", 4) == 0 && !strpbrk(message, "\n\r\033"));
}

static bool count_lines(void *context, const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) *(size_t *)context += bytes[i] == '\n' || bytes[i] == '\r';
    return true;
}

static void check_motif(const wscs_motif *motif, const wscs_options *options)
{
    require(*wscs_motif_id(motif) && wscs_motif_width(motif) > 0);
    wscs_model *model = NULL;
    if (wscs_model_build(motif, options, &model, NULL) != WSCS_OK) return;
    for (size_t position = 0; position < wscs_motif_width(motif); position++) {
        double total = 0;
        for (size_t letter = 0; wscs_motif_letters(motif)[letter]; letter++)
            total += exp2(wscs_model_log2p(model, position, letter));
        require(fabs(total - 1) < 1e-9);
    }
    wscs_model_destroy(model);
}

static void check_motifs(const wscs_motifs *motifs)
{
    wscs_options *options = wscs_options_create();
    size_t count = wscs_motifs_count(motifs), lines = 0;
    require(options && count > 0);
    require(wscs_write_motif_table(motifs, options, false, count_lines, &lines, NULL) == WSCS_OK);
    require(lines == count);
    for (size_t i = 0; i < count; i++) check_motif(wscs_motifs_get(motifs, i), options);
    wscs_options_destroy(options);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    /* A first byte below a tab picks a setting, so that plain files serve as seeds. */
    static const char *const SETTINGS['\t'][2] = {
        {"format", "meme"},   {"format", "meme-xml"},     {"format", "transfac"},
        {"format", "jaspar"}, {"orientation", "letters"}, {"orientation", "positions"},
        {"values", "counts"}, {"values", "log-odds"},     {"alphabet", "yx"}};
    wscs_reader *reader = wscs_reader_create();
    require(reader);
    if (size > 0 && *bytes < '\t') {
        require(wscs_reader_set(reader, SETTINGS[*bytes][0], SETTINGS[*bytes][1], NULL) == WSCS_OK);
        bytes++, size--;
    }
    wscs_reader_on_warning(reader, check_message, NULL);

    wscs_motifs *motifs = NULL;
    wscs_error error = {""};
    wscs_status status = wscs_read_memory(reader, "fuzz", bytes, size, &motifs, &error);
    require(status == (motifs ? WSCS_OK : WSCS_EINPUT));
    if (motifs)
        check_motifs(motifs);
    else
        check_message(NULL, error.message);
    wscs_motifs_destroy(motifs);
    wscs_reader_destroy(reader);
    return 0;
}
