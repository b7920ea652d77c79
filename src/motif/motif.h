/* A motif as read: nothing here depends on the options that it is solved under. */
#ifndef WSCS_MOTIF_MOTIF_H
#define WSCS_MOTIF_MOTIF_H

#include "motif/alphabet.h"
#include "wscs.h"

enum { MAX_WIDTH = 1000000 };

/* The unit of a file's log-odds. MEME writes hundredths of a bit. */
typedef enum { LOG_UNKNOWN, LOG_2, LOG_E, LOG_10, LOG_CENTIBITS } log_base;

/* What a line of a file's matrix is. */
typedef enum { ROWS_UNKNOWN, ROWS_POSITIONS, ROWS_LETTERS } orientation;

struct wscs_motif {
    char *id, *source_id, *name; /* valid UTF-8, never NULL */
    alphabet alphabet;
    size_t width;
    wscs_values values;
    double *matrix;     /* [position][letter]; log-odds are in bits, whatever the file's base */
    double *background; /* that the log-odds were taken against; NULL if the file does not say */
    double sites;       /* behind probabilities or log-odds; 0 if the file does not say */

    const char *format; /* these four say how the file was read */
    size_t line;
    orientation rows;
    log_base base;
};

/* Copies the texts. The matrix is zeroed. NULL when memory runs out. */
wscs_motif *wscs_motif_create(const char *id, const char *name, const alphabet *symbols,
                              size_t width);

/* Replaces `id` and keeps `source_id`. False when memory runs out. */
bool wscs_motif_rename(wscs_motif *motif, const char *id);

/* Why `value` cannot be a cell of that kind, or NULL if it can. */
const char *wscs_cell_fault(double value, wscs_values values);

/* "counts", "probabilities" or "log-odds". */
const char *wscs_values_name(wscs_values values);

#endif
