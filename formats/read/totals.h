/* What the totals of a matrix's positions say about it. */
#ifndef WSCS_READ_TOTALS_H
#define WSCS_READ_TOTALS_H

#include "motif/motif.h"

/* Not empty. */
typedef struct {
    const double *cells;
    size_t positions, letters;
    size_t position_step, letter_step;
} matrix_view;

static inline matrix_view view_of_motif(const wscs_motif *motif)
{
    return (matrix_view){motif->matrix, motif->width, motif->alphabet.size, motif->alphabet.size,
                         1};
}

static inline matrix_view transposed(matrix_view view)
{
    return (matrix_view){view.cells, view.letters, view.positions, view.letter_step,
                         view.position_step};
}

static inline double view_cell(matrix_view view, size_t position, size_t letter)
{
    return view.cells[position * view.position_step + letter * view.letter_step];
}

double wscs_position_total(matrix_view view, size_t position);

/* Allows for probabilities rounded to two places. */
bool wscs_is_near_one(double total, size_t letters);

/* Of the positions whose total is not 0; 0 if there are none. */
double wscs_share_summing_to_one(matrix_view view);

/* From 0, if all positions have the same total, to 1. For log-odds, the totals are those of the
 * probabilities under the base that fits best. */
double wscs_unevenness(matrix_view view);

/* Too nearly so for chance. */
bool wscs_has_equal_totals(matrix_view view);

/* How many bits one unit is. */
double wscs_bits_per_unit(log_base base);

typedef enum {
    AGAINST_BACKGROUND, /* the one given, or else uniform */
    AGAINST_NOTHING,    /* they are log-probabilities */
    AGAINST_OTHER       /* some other background fits */
} log_reference;

/* The base in which the cells are the log-odds of probabilities that sum to 1, or LOG_UNKNOWN.
 * `background` may be NULL. */
log_base wscs_fit_log_base(matrix_view view, const double *background, log_reference *reference);

#endif
