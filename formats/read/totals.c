#include "read/totals.h"

#include <math.h>

/* Errors of a position's total, in bits. Two decimals give under 0.02, and one under 0.1. */
static const double CLOSE_FIT = 0.03, LOOSE_FIT = 0.15;
/* Values near 0 fit any base, so the error must also be small beside their range. */
static const double ERROR_PER_RANGE = 0.05;
static const double LEAST_CENTIBITS = 20;

double wscs_position_total(matrix_view view, size_t position)
{
    double total = 0;
    for (size_t letter = 0; letter < view.letters; letter++)
        total += view_cell(view, position, letter);
    return total;
}

bool wscs_is_near_one(double total, size_t letters)
{
    return fabs(total - 1) <= 0.045 + 0.002 * (double)letters;
}

double wscs_share_summing_to_one(matrix_view view)
{
    size_t used = 0, near_one = 0;
    for (size_t position = 0; position < view.positions; position++) {
        double total = wscs_position_total(view, position);
        used += total != 0;
        near_one += wscs_is_near_one(total, view.letters);
    }
    return used ? (double)near_one / (double)used : 0;
}

double wscs_bits_per_unit(log_base base)
{
    static const double BITS[] = {[LOG_UNKNOWN] = 1,
                                  [LOG_2] = 1,
                                  [LOG_E] = M_LOG2E,
                                  [LOG_10] = M_LN10 * M_LOG2E,
                                  [LOG_CENTIBITS] = 0.01};
    return BITS[base];
}

/* What the cells are like, whatever their base. */
typedef struct {
    double range; /* summed over the positions */
    double lowest;
    size_t varied, with_negative; /* positions */
    bool is_whole;
} outline;

static outline outline_of(matrix_view view)
{
    outline seen = {.is_whole = true};
    for (size_t position = 0; position < view.positions; position++) {
        double low = INFINITY, high = -INFINITY;
        for (size_t letter = 0; letter < view.letters; letter++) {
            double cell = view_cell(view, position, letter);
            low = cell < low ? cell : low;
            high = cell > high ? cell : high;
            seen.is_whole &= cell == floor(cell);
        }
        seen.range += high - low;
        seen.lowest = fmin(seen.lowest, low);
        seen.varied += high > low;
        seen.with_negative += low < 0;
    }
    return seen;
}

static bool is_plausible(log_base base, const outline *seen)
{
    return base != LOG_CENTIBITS || (seen->is_whole && seen->lowest <= -LEAST_CENTIBITS);
}

typedef struct {
    double worst, sum;
} misfit;

/* How far each position's odds, weighted letter by letter, are from summing to 1. */
static misfit measure(matrix_view view, log_base base, const double *weights)
{
    misfit found = {0};
    for (size_t position = 0; position < view.positions; position++) {
        double total = 0;
        for (size_t letter = 0; letter < view.letters; letter++)
            total += weights[letter] *
                     exp2(wscs_bits_per_unit(base) * view_cell(view, position, letter));
        double error = total > 0 ? fabs(log2(total)) : INFINITY;
        found.worst = fmax(found.worst, error);
        found.sum += error;
    }
    return found;
}

static void fill(double *weights, size_t count, double value)
{
    for (size_t i = 0; i < count; i++) weights[i] = value;
}

double wscs_unevenness(matrix_view view)
{
    outline seen = outline_of(view);
    if (seen.lowest < 0) {
        double uniform[MAX_LETTERS], least = 1;
        if (view.letters > MAX_LETTERS) return least;
        fill(uniform, view.letters, 1 / (double)view.letters);
        for (log_base base = LOG_2; base <= LOG_CENTIBITS; base++)
            if (is_plausible(base, &seen)) least = fmin(least, measure(view, base, uniform).worst);
        return least;
    }
    double low = INFINITY, high = 0;
    for (size_t position = 0; position < view.positions; position++) {
        double total = wscs_position_total(view, position);
        low = fmin(low, total);
        high = fmax(high, total);
    }
    return high > 0 && isfinite(high) ? (high - low) / high : 0;
}

bool wscs_has_equal_totals(matrix_view view)
{
    return wscs_share_summing_to_one(view) == 1 || wscs_unevenness(view) < 1e-3;
}

/* The background that best brings the totals to 1, by least squares. False if that is no
 * background. */
static bool fit_background(matrix_view view, log_base base, double *weights)
{
    size_t size = view.letters;
    double system[MAX_LETTERS][MAX_LETTERS + 1];
    for (size_t i = 0; i < size; i++) fill(system[i], size + 1, 0);
    for (size_t position = 0; position < view.positions; position++) {
        double odds[MAX_LETTERS + 1];
        for (size_t i = 0; i < size; i++)
            odds[i] = exp2(wscs_bits_per_unit(base) * view_cell(view, position, i));
        odds[size] = 1;
        for (size_t i = 0; i < size; i++)
            for (size_t j = 0; j <= size; j++) system[i][j] += odds[i] * odds[j];
    }
    /* The matrix is positive semi-definite, so elimination needs no pivoting. */
    for (size_t pivot = 0; pivot < size; pivot++) {
        if (!(system[pivot][pivot] > 1e-9)) return false;
        for (size_t i = 0; i < size; i++) {
            double factor = i == pivot ? 0 : system[i][pivot] / system[pivot][pivot];
            for (size_t j = pivot; j <= size; j++) system[i][j] -= factor * system[pivot][j];
        }
    }
    double total = 0;
    for (size_t i = 0; i < size; i++) {
        weights[i] = system[i][size] / system[i][i];
        if (!(weights[i] > 0)) return false;
        total += weights[i];
    }
    return fabs(total - 1) < 0.1;
}

typedef struct {
    log_base base;
    log_reference reference;
    misfit misfit;
} fit;

static void try_bases(fit *best, matrix_view view, const outline *seen, log_reference reference,
                      double *weights)
{
    for (log_base base = LOG_2; base <= LOG_CENTIBITS; base++) {
        if (!is_plausible(base, seen)) continue;
        if (reference == AGAINST_OTHER && !fit_background(view, base, weights)) continue;
        misfit found = measure(view, base, weights);
        if (found.worst <= (reference == AGAINST_OTHER ? CLOSE_FIT : LOOSE_FIT) &&
            found.sum <= ERROR_PER_RANGE * seen->range * wscs_bits_per_unit(base) &&
            found.sum < best->misfit.sum)
            *best = (fit){base, reference, found};
    }
}

log_base wscs_fit_log_base(matrix_view view, const double *background, log_reference *reference)
{
    outline seen = outline_of(view);
    fit best = {.misfit = {INFINITY, INFINITY}};
    double weights[MAX_LETTERS];
    if (2 * seen.with_negative > seen.varied) {
        for (size_t letter = 0; letter < view.letters; letter++)
            weights[letter] = background ? background[letter] : 1 / (double)view.letters;
        try_bases(&best, view, &seen, AGAINST_BACKGROUND, weights);
        fill(weights, view.letters, 1);
        if (!best.base) try_bases(&best, view, &seen, AGAINST_NOTHING, weights);
        /* With no more positions than letters, some background would fit any base. */
        if (best.misfit.worst > CLOSE_FIT && !background && view.positions > view.letters)
            try_bases(&best, view, &seen, AGAINST_OTHER, weights);
    }
    *reference = best.reference;
    return best.base;
}
