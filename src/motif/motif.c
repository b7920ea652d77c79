#include "motif/motif.h"

#include "base/error.h"
#include "base/utf8.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double MAX_CELL = 1e300; /* keeps a position's total finite */
static const double MAX_LOG_ODDS = 1e6;

static char *copy_as_utf8(const char *text)
{
    buffer copy = {0};
    wscs_utf8_append(&copy, text);
    wscs_utf8_put(&copy, '\0');
    char *fitted = copy.failed ? NULL : malloc(copy.size);
    if (fitted) memcpy(fitted, copy.bytes, copy.size);
    wscs_buffer_free(&copy);
    return fitted;
}

wscs_motif *wscs_motif_create(const char *id, const char *name, const alphabet *symbols,
                              size_t width)
{
    wscs_motif *motif = calloc(1, sizeof *motif);
    if (!motif) return NULL;
    motif->alphabet = *symbols;
    motif->width = width;
    motif->format = "";
    motif->id = motif->source_id = copy_as_utf8(id);
    motif->name = copy_as_utf8(name);
    motif->matrix = calloc(width, symbols->size * sizeof *motif->matrix);
    if (motif->id && motif->name && motif->matrix) return motif;
    wscs_motif_destroy(motif);
    return NULL;
}

void wscs_motif_destroy(wscs_motif *motif)
{
    if (!motif) return;
    if (motif->id != motif->source_id) free(motif->id);
    free(motif->source_id);
    free(motif->name);
    free(motif->matrix);
    free(motif->background);
    free(motif);
}

bool wscs_motif_rename(wscs_motif *motif, const char *id)
{
    char *copy = copy_as_utf8(id);
    if (!copy) return false;
    if (motif->id != motif->source_id) free(motif->id);
    motif->id = copy;
    return true;
}

const char *wscs_cell_fault(double value, wscs_values values)
{
    if (!isfinite(value)) return "is not a finite number";
    if (fabs(value) > (values == WSCS_VALUES_LOG_ODDS ? MAX_LOG_ODDS : MAX_CELL))
        return "is too large";
    if (value >= 0 || values == WSCS_VALUES_LOG_ODDS) return NULL;
    return values == WSCS_VALUES_COUNTS ? "is a negative count" : "is a negative probability";
}

const char *wscs_values_name(wscs_values values)
{
    if (values == WSCS_VALUES_LOG_ODDS) return "log-odds";
    return values == WSCS_VALUES_COUNTS ? "counts" : "probabilities";
}

static wscs_status fill(wscs_motif *motif, const char *letters, const double *matrix,
                        wscs_error *error)
{
    unsigned size = motif->alphabet.size;
    for (size_t position = 0; position < motif->width; position++) {
        for (unsigned column = 0; column < size; column++) {
            const char *fault = wscs_cell_fault(*matrix, motif->values);
            if (fault)
                return FAIL(error, WSCS_EINPUT, "motif %s: the value of %c at position %zu %s",
                            motif->id, letters[column], position + 1, fault);
            int letter = wscs_alphabet_find(&motif->alphabet, letters[column]);
            motif->matrix[position * size + (unsigned)letter] = *matrix++;
        }
    }
    return WSCS_OK;
}

wscs_status wscs_motif_from_matrix(const char *id, const char *name, const char *letters,
                                   size_t width, const double *matrix, wscs_values values,
                                   wscs_motif **motif, wscs_error *error)
{
    *motif = NULL;
    alphabet symbols;
    if (!id || !*id) return FAIL(error, WSCS_EUSAGE, "a motif needs an id");
    if (!letters || !wscs_alphabet_from_letters(&symbols, letters))
        return FAIL(
            error, WSCS_EUSAGE,
            "motif %s: an alphabet is two or more distinct letters, digits, '*', '-' or '.'", id);
    if (width < 1 || width > MAX_WIDTH || !matrix)
        return FAIL(error, WSCS_EUSAGE, "motif %s: a matrix has 1 to %d positions", id, MAX_WIDTH);
    if (values < WSCS_VALUES_COUNTS || values > WSCS_VALUES_LOG_ODDS)
        return FAIL(error, WSCS_EUSAGE,
                    "motif %s: the values must be counts, probabilities or log-odds", id);

    wscs_motif *made = wscs_motif_create(id, name ? name : "", &symbols, width);
    if (!made) return FAIL_NO_MEMORY(error);
    made->values = values;
    wscs_status status = fill(made, letters, matrix, error);
    if (status == WSCS_OK)
        *motif = made;
    else
        wscs_motif_destroy(made);
    return status;
}

const char *wscs_motif_id(const wscs_motif *motif)
{
    return motif->id;
}

const char *wscs_motif_source_id(const wscs_motif *motif)
{
    return motif->source_id;
}

const char *wscs_motif_name(const wscs_motif *motif)
{
    return motif->name;
}

size_t wscs_motif_width(const wscs_motif *motif)
{
    return motif->width;
}

const char *wscs_motif_letters(const wscs_motif *motif)
{
    return motif->alphabet.letters;
}
