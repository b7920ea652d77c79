#include "commands.h"
#include "report.h"

#include <stdlib.h>
#include <string.h>

static bool write_to_stream(void *context, const char *bytes, size_t size)
{
    return fwrite(bytes, 1, size, context) == size;
}

/* Copies rows of `table`, which is a header and then a line for each of the file's motifs. */
static bool copy_kept_rows(const catalogue *file, const char *table, bool header, FILE *stream)
{
    const char **rows = calloc(file->count + 1, sizeof *rows);
    if (!rows) return false;
    const char *end = table;
    for (size_t i = 0; i <= file->count; i++) {
        end += strcspn(end, "\n");
        rows[i] = end += *end == '\n';
    }
    bool written = !header || write_to_stream(stream, table, (size_t)(rows[0] - table));
    for (size_t i = 0; i < file->kept_count && written; i++) {
        const char *const *row = rows + file->kept[i];
        written = write_to_stream(stream, row[0], (size_t)(row[1] - row[0]));
    }
    free(rows);
    return written;
}

static wscs_status list_file(const request *asked, const catalogue *file, bool header, FILE *stream)
{
    char *table = NULL;
    size_t size;
    FILE *whole = open_memstream(&table, &size);
    if (!whole) return FAIL_NO_MEMORY();
    wscs_error error;
    wscs_status status =
        wscs_write_motif_table(file->motifs, asked->options, true, write_to_stream, whole, &error);
    bool fits = fclose(whole) == 0 && table && status != WSCS_EIO;
    if (fits && status == WSCS_OK) fits = copy_kept_rows(file, table, header, stream);
    free(table);
    return fits ? relay(status, &error) : FAIL_NO_MEMORY();
}

/* The table is gathered first, so that a fault in a later file leaves no half of it in a pipe. */
wscs_status run_list(const request *asked, const selection *motifs, outputs *out)
{
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    if (!stream) return FAIL_NO_MEMORY();
    wscs_status status = WSCS_OK;
    for (size_t i = 0; i < motifs->count && status == WSCS_OK; i++)
        status = list_file(asked, &motifs->files[i], i == 0, stream);
    if ((fclose(stream) != 0 || !text) && status == WSCS_OK) status = FAIL_NO_MEMORY();
    /* If this fails, so does the commit. */
    if (status == WSCS_OK) sink_write(outputs_sink(out, OUTPUT_MAIN), text, size);
    free(text);
    return status;
}
