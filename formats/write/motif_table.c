/* What was read and what was inferred, a row per motif. */
#include "base/error.h"
#include "motif/motifs.h"
#include "motif/normalise.h"
#include "motif/options.h"
#include "write/number.h"
#include "write/text.h"

#include <stdlib.h>

static const char HEADER[] = "index\tid\tname\twidth\talphabet\tformat\tvalues\tconsensus\t"
                             "best_log2p\tunique_id\tletters\torientation\tlog_base\tfile\tline\n";

static void add_cell(buffer *row, const char *text)
{
    wscs_append_tsv_cell(row, text);
    wscs_buffer_append_text(row, "\t");
}

static void add_number(buffer *row, char *start, char *end)
{
    *end++ = '\t';
    wscs_buffer_append(row, start, (size_t)(end - start));
}

static void add_count(buffer *row, size_t count)
{
    char digits[NUMBER_BYTES];
    add_number(row, digits, put_count(digits, count));
}

static unsigned highest(const double *cells, unsigned count)
{
    unsigned best = 0;
    for (unsigned i = 1; i < count; i++)
        if (cells[i] > cells[best]) best = i;
    return best;
}

static bool add_best_site(buffer *row, const wscs_motif *motif, double pseudocount,
                          const double *background)
{
    unsigned letters = motif->alphabet.size;
    char *consensus = calloc(motif->width + 1, 1);
    if (!consensus) return false;
    long double best_log2p = 0;
    wscs_motif position = *motif;
    position.width = 1;
    for (size_t i = 0; i < motif->width; i++, position.matrix += letters) {
        double log2p[MAX_LETTERS] = {0};
        wscs_normalise(&position, pseudocount, background, log2p);
        best_log2p += log2p[highest(log2p, letters)];
        consensus[i] = motif->alphabet.letters[highest(position.matrix, letters)];
    }
    add_cell(row, consensus);
    free(consensus);
    char digits[NUMBER_BYTES];
    add_number(row, digits, put_decimal(digits, (double)best_log2p));
    return true;
}

static wscs_status format_row(buffer *row, const wscs_motifs *motifs, size_t index,
                              const wscs_options *options, wscs_error *error)
{
    static const char *const ROWS[] = {"", "positions", "letters"};
    static const char *const BASES[] = {"", "2", "e", "10", "centibits"};
    const wscs_motif *motif = motifs->items[index];
    double background[MAX_LETTERS];
    wscs_status status = wscs_options_background(options, motif, background, error);
    if (status != WSCS_OK) return status;

    add_count(row, index + 1);
    add_cell(row, motif->source_id);
    add_cell(row, motif->name);
    add_count(row, motif->width);
    add_cell(row, wscs_alphabet_name(&motif->alphabet));
    add_cell(row, motif->format);
    add_cell(row, wscs_values_name(motif->values));
    bool added = add_best_site(row, motif, options->pseudocount, background);
    add_cell(row, motif->id);
    add_cell(row, motif->alphabet.letters);
    add_cell(row, ROWS[motif->rows]);
    add_cell(row, BASES[motif->base]);
    add_cell(row, motifs->file);
    add_count(row, motif->line);
    if (!added || row->failed) return FAIL_NO_MEMORY(error);
    row->bytes[row->size - 1] = '\n';
    return WSCS_OK;
}

wscs_status wscs_write_motif_table(const wscs_motifs *motifs, const wscs_options *options,
                                   bool header, wscs_write_fn write, void *context,
                                   wscs_error *error)
{
    wscs_options resolved;
    wscs_status status = wscs_options_resolve(options, &resolved, error);
    buffer row = {0};
    if (header) wscs_buffer_append_text(&row, HEADER);
    for (size_t i = 0; i < motifs->count && status == WSCS_OK; i++, row.size = 0) {
        status = format_row(&row, motifs, i, &resolved, error);
        if (status == WSCS_OK && !write(context, row.bytes, row.size))
            status = FAIL(error, WSCS_EIO, "the table of motifs could not be written");
    }
    wscs_buffer_free(&row);
    return status;
}
