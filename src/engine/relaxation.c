#include "engine/relaxation.h"

#include <math.h>
#include <string.h>

enum { MAX_GAIN = 1 << 27, MAX_TUNING_PASSES = 40 };

/* The cells of a row in the mirrored view. In memory a GAIN_NONE follows their gains. */
typedef struct {
    uint32_t first, last;
} span;

static span row_span(const relaxation *bound, uint32_t i)
{
    const profile *motif = bound->mirrored->motif;
    return (span){count_minus(i, motif[0].width - bound->least_links),
                  count_min(i + motif[1].width - bound->least_links, motif[1].width)};
}

static void offer_links(int32_t *restrict gains, const int32_t *restrict before,
                        const int32_t *restrict prices, int32_t worth, size_t count)
{
#pragma omp simd
    for (size_t at = 0; at < count; at++) {
        int32_t gain = before[at] + worth - prices[at];
        gains[at] = gain > gains[at] ? gain : gains[at];
    }
}

static void fill_row(const relaxation *bound, uint32_t i, const int32_t *above, int32_t *row)
{
    const profile *motif = bound->mirrored->motif;
    span cells = row_span(bound, i);
    uint32_t count = cells.last - cells.first + 1;
    row[count] = GAIN_NONE;
    if (i == 0) {
        memset(row, 0, count * sizeof *row);
        return;
    }

    uint32_t first_above = row_span(bound, i - 1).first;
    memcpy(row, above + (cells.first - first_above), count * sizeof *row);
    uint32_t j = count_max(cells.first, 1);
    const cost *costs = profile_column(&motif[0], i - 1);
    for (uint32_t letter = 0; letter < motif[0].letters; letter++)
        if (costs[letter] != COST_BANNED)
            offer_links(row + (j - cells.first), above + (j - 1 - first_above),
                        bound->column_prices + (size_t)letter * motif[1].width + (j - 1),
                        bound->link_worth - price_of(bound, 0, costs[letter]), cells.last + 1 - j);

    int32_t best = GAIN_NONE;
    for (uint32_t at = 0; at < count; at++) row[at] = best = row[at] > best ? row[at] : best;
}

/* Fills the table under prices in links per bit. Returns the bound, times link_worth. */
static int64_t fill_table(relaxation *bound, const double links_per_bit[2])
{
    const profile *motif = bound->mirrored->motif;
    bound->funds = 0;
    for (int side = 0; side < 2; side++) {
        bound->price[side] = links_per_bit[side] * bound->link_worth / (double)COST_ONE_BIT;
        bound->funds += (int64_t)(bound->price[side] * (double)motif[side].budget) + 2;
    }
    for (uint32_t j = 0; j < motif[1].width; j++)
        for (uint32_t letter = 0; letter < motif[1].letters; letter++)
            bound->column_prices[(size_t)letter * motif[1].width + j] =
                price_of(bound, 1, profile_column(&motif[1], j)[letter]);

    bound->cached_period = UINT32_MAX;
    int32_t *row = bound->checkpoints;
    for (uint32_t i = 0; i <= motif[0].width; i++) {
        const int32_t *above = row;
        row = i % bound->period ? bound->cache + i % 2 * bound->stride
                                : bound->checkpoints + i / bound->period * bound->stride;
        fill_row(bound, i, above, row);
    }
    span last = row_span(bound, motif[0].width);
    return row[last.last - last.first] + bound->funds;
}

/* The bound is convex in the prices. A compass search, in ever smaller ratios, nears its least. */
static void tune_prices(relaxation *bound, double prices[2])
{
    static const double directions[][2] = {{1, 1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    static const double ratios[] = {2, 1.25};
    enum { DIRECTIONS = sizeof directions / sizeof *directions };

    prices[0] = prices[1] = 0.5;
    int64_t least = fill_table(bound, prices);
    int passes = 0;
    for (size_t scale = 0; scale < sizeof ratios / sizeof *ratios; scale++) {
        for (int way = 0, failures = 0; failures < DIRECTIONS && passes < MAX_TUNING_PASSES;
             passes++) {
            if (least / bound->link_worth <= bound->least_links) return;
            double tried[2] = {prices[0] * pow(ratios[scale], directions[way][0]),
                               prices[1] * pow(ratios[scale], directions[way][1])};
            int64_t value = fill_table(bound, tried);
            if (value < least - bound->link_worth / 16) {
                least = value;
                memcpy(prices, tried, sizeof tried);
                failures = 0;
            } else {
                failures++;
                way = (way + 1) % DIRECTIONS;
            }
        }
    }
}

bool wscs_relaxation_build(relaxation *bound, arena *memory, const pair *mirrored,
                           uint32_t least_links, bool tune)
{
    const profile *motif = mirrored->motif;
    uint32_t max_links = pair_max_links(mirrored);
    uint32_t diagonals = motif[0].width + motif[1].width - 2 * least_links + 1;
    *bound = (relaxation){.mirrored = mirrored,
                          .least_links = least_links,
                          .link_worth = (int32_t)(MAX_GAIN / (max_links + 1)),
                          .stride = count_min(diagonals, motif[1].width + 1) + 1,
                          .period = (uint32_t)sqrt(motif[0].width) + 2};
    bound->column_prices = ARENA_NEW(memory, int32_t, (size_t)motif[1].letters * motif[1].width);
    bound->checkpoints =
        ARENA_NEW(memory, int32_t, (motif[0].width / bound->period + 1) * bound->stride);
    bound->cache = ARENA_NEW(memory, int32_t, bound->period * bound->stride);
    if (!bound->column_prices || !bound->checkpoints || !bound->cache) return false;

    double prices[2] = {0, 0};
    if (tune) tune_prices(bound, prices);
    int64_t most = fill_table(bound, prices) / bound->link_worth;
    bound->most_links = (uint32_t)cost_max(0, cost_min(most, max_links));
    return true;
}

gain_row wscs_relaxation_row(relaxation *bound, uint32_t i)
{
    const profile *motif = bound->mirrored->motif;
    uint32_t mirrored_i = motif[0].width - i, period = mirrored_i / bound->period;
    uint32_t start = period * bound->period;
    if (period != bound->cached_period) {
        bound->cached_period = period;
        memcpy(bound->cache, bound->checkpoints + period * bound->stride,
               bound->stride * sizeof *bound->cache);
        for (uint32_t at = 1; at < bound->period && start + at <= motif[0].width; at++)
            fill_row(bound, start + at, bound->cache + (at - 1) * bound->stride,
                     bound->cache + at * bound->stride);
    }
    span cells = row_span(bound, mirrored_i);
    return (gain_row){motif[1].width - cells.last, motif[1].width - cells.first,
                      bound->cache + (mirrored_i - start) * bound->stride};
}
