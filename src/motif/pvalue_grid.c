#include "motif/pvalue_grid.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

enum {
    FINE_CELLS_PER_COLUMN = 4096,
    MOST_FINE_CELLS = 1 << 19,
    MOST_FINE_WORK = 1 << 30, /* cells times columns times letters */
    COARSE_CELLS_PER_COLUMN = 128,
    MOST_COARSE_CELLS = 2048, /* and the least for a fine grid */
    /* By Hoeffding's inequality, all that trim() keeps lies within this many times the root of
     * the columns' summed squared ranges. */
    WINDOW_SPREADS = 24
};

/* A probability of 2^-1160: all the cells ever dropped sum to far less than the least double. */
#define NEGLIGIBLE_MASS 0x1p-260
#define NEGLIGIBLE_SHARE 1e-12
/* Bits per column: more than the engine's rounding and ours together. */
#define ROUNDING_PER_COLUMN 0x1p-36

static size_t cell_count(const word_model *words, grid_detail detail)
{
    double width = (double)words->width;
    if (detail == GRID_COARSE)
        return (size_t)fmin(COARSE_CELLS_PER_COLUMN * width, MOST_COARSE_CELLS);
    double affordable = MOST_FINE_WORK / (width * (double)words->letters);
    double wanted = fmin(FINE_CELLS_PER_COLUMN * width, MOST_FINE_CELLS);
    return (size_t)fmax(fmin(wanted, affordable), MOST_COARSE_CELLS);
}

/* The bits that the cells must span: at least any one column's range. */
static double window(const word_model *words)
{
    double sum = 0, squares = 0;
    for (size_t position = 0; position < words->width; position++) {
        double range = column_range(words, position);
        sum += range;
        squares += range * range;
    }
    return fmax(fmin(sum, WINDOW_SPREADS * sqrt(squares)), 1e-6);
}

/* Written two at a time, which compilers turn into vector code at -O2. */
static void add_scaled(double *restrict to, const double *restrict from, size_t count, double scale)
{
    size_t i = 0;
    for (; i + 2 <= count; i += 2) {
        to[i] += scale * from[i];
        to[i + 1] += scale * from[i + 1];
    }
    if (i < count) to[i] += scale * from[i];
}

/* Returns the number of cells in `to`. */
static size_t convolve(const regret_grid *grid, const word_model *words, size_t position,
                       const double *from, double *to)
{
    const double *regret = word_column(words, position);
    size_t count = grid->count + (size_t)(column_range(words, position) / grid->step);
    memset(to, 0, count * sizeof *to);
    for (size_t letter = 0; letter < words->letters; letter++)
        if (isfinite(regret[letter]))
            add_scaled(to + (size_t)(regret[letter] / grid->step), from, grid->count,
                       words->background[letter]);
    return count;
}

/* Drops the negligible best cells and moves the worst down, which keeps the bound. Returns the
 * first cell kept. */
static double *trim(regret_grid *grid, double *mass, size_t most, double total)
{
    for (; grid->count > 1 && *mass < NEGLIGIBLE_MASS; grid->count--) {
        mass++;
        grid->first++;
    }
    for (; grid->count > 1; grid->count--) {
        double last = mass[grid->count - 1];
        if (grid->count <= most && last >= NEGLIGIBLE_SHARE * total) break;
        mass[grid->count - 2] += last;
    }
    return mass;
}

/* `total` is the mass of the possible words, among which the columns are independent. */
static void set_bounds(regret_grid *grid, const word_model *words, double total)
{
    double mean = 0, squares = 0;
    for (size_t position = 0; position < words->width; position++) {
        const double *regret = word_column(words, position);
        double weighted = 0, most = 0;
        for (size_t letter = 0; letter < words->letters; letter++) {
            if (!isfinite(regret[letter])) continue;
            double residue = regret[letter] - floor(regret[letter] / grid->step) * grid->step;
            weighted += words->background[letter] * residue;
            most = fmax(most, residue);
        }
        mean += weighted / column_chance(words, position, DBL_MAX);
        squares += most * most;
        grid->most_residue += most;
    }
    double rounding = ROUNDING_PER_COLUMN * (double)words->width;
    grid->bounds[0].residue = -rounding;
    double halvings = 6; /* of the chance; it grows to pass the least double */
    for (size_t i = 1; i < GRID_BOUNDS; i++) {
        grid->bounds[i].residue = mean - sqrt(squares * halvings * M_LN2 / 2) - rounding;
        grid->bounds[i].exceptions = ldexp(total, -(int)halvings);
        halvings = ceil(halvings * 1.23);
    }
}

bool wscs_grid_build(const word_model *words, grid_detail detail, regret_grid *grid)
{
    size_t cells = cell_count(words, detail), room = 2 * cells + 2;
    *grid = (regret_grid){.step = window(words) / (double)cells, .count = 1};
    grid->mass = calloc(2 * room, sizeof *grid->mass);
    if (!grid->mass) return false;

    double total = MASS_OF_ALL, *mass = grid->mass;
    *mass = total;
    for (size_t position = 0; position < words->width; position++) {
        double *next = grid->mass + (position % 2 ? 0 : room);
        total *= column_chance(words, position, DBL_MAX);
        grid->count = convolve(grid, words, position, mass, next);
        mass = trim(grid, next, cells + 1, total);
    }
    double sum = 0;
    for (size_t i = 0; i < grid->count; i++) {
        sum += mass[i];
        grid->mass[i] = sum;
    }
    set_bounds(grid, words, total);
    return true;
}

double wscs_grid_mass(const regret_grid *grid, double regret)
{
    double least = INFINITY, last = (double)(grid->count - 1);
    for (size_t i = 0; i < GRID_BOUNDS; i++) {
        double cell = (regret - grid->bounds[i].residue) / grid->step - (double)grid->first;
        double mass = grid->bounds[i].exceptions;
        if (cell >= 0) mass += grid->mass[(size_t)(cell < last ? cell : last)];
        if (mass < least) least = mass;
    }
    return least;
}

double wscs_grid_last_within(const regret_grid *grid, double mass)
{
    double low = -1, high = (double)(grid->first + grid->count) * grid->step + grid->most_residue;
    while (high - low > grid->step / 64) {
        double middle = (low + high) / 2;
        if (wscs_grid_mass(grid, middle) <= mass)
            low = middle;
        else
            high = middle;
    }
    return low;
}
