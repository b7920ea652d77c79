/* The body of a lane_kernel, compiled once per instruction set. The including file first defines
 * LANES, the vector type `keys`, keys_min, and KERNEL, the functions' attributes. */

KERNEL static inline keys keys_of(key value)
{
    return (keys){0} + value;
}

KERNEL static void load_seconds(lane_tables *tables)
{
    const uint32_t letters = tables->first->letters, columns = tables->columns;
    keys *out = (keys *)tables->second_keys;
    for (uint32_t j = 0; j < columns; j++) {
        for (uint32_t letter = 0; letter < letters; letter++) {
            keys costs = {0};
#pragma GCC unroll 8
            for (int lane = 0; lane < LANES; lane++)
                costs[lane] = tables->seconds[lane]->costs[j * letters + letter];
            /* COST_BANNED is the one bit of KEY_NONE, and the shift loses it. */
            unsigned_keys scaled = (unsigned_keys)costs >> KEY_DROPPED_BITS << KEY_LINK_BITS;
            out[letter * columns + j] =
                (keys)scaled | (costs & COST_BANNED) | key_of_link(0, j, letter);
        }
    }
}

KERNEL static void fill_links(lane_tables *tables)
{
    _Static_assert(COST_BANNED == KEY_NONE, "a banned cost must make a banned key");
    load_seconds(tables);
    const profile *first = tables->first;
    const uint32_t columns = tables->columns;
    keys *row = (keys *)tables->links;
    for (uint32_t i = 0; i < tables->rows; i++, row += columns) {
        for (uint32_t j = 0; j < columns; j++) row[j] = keys_of(KEY_NONE);
        for (uint32_t letter = 0; letter < first->letters; letter++) {
            cost spent = profile_column(first, i)[letter];
            if (spent == COST_BANNED) continue;
            const keys own = keys_of(KEY_BIAS + key_of_cost(spent) + key_of_link(i, 0, 0));
            const keys *other = (const keys *)tables->second_keys + (size_t)letter * columns;
            for (uint32_t j = 0; j < columns; j++) row[j] = keys_min(row[j], own + other[j]);
        }
        for (uint32_t j = 0; j < columns; j++) row[j] -= KEY_BIAS;
    }
}

/* One row of a level: a link here and a chain of the level before, or the best below or right. */
KERNEL static inline void fill_row(keys *row, const keys *below, const keys *links,
                                   const keys *after_link, size_t count)
{
    keys best = keys_of(KEY_NONE);
    for (size_t j = count; j-- > 0;) {
        keys here = links[j] + KEY_BIAS;
        if (after_link) here = links[j] + (after_link[j] & ~KEY_LINK_MASK);
        row[j] = best = keys_min(best, below ? keys_min(here, below[j]) : here);
    }
}

KERNEL static inline __attribute__((always_inline)) void
fill_level(const lane_tables *tables, uint32_t k, keys *level, const keys *before)
{
    const size_t columns = tables->columns, count = columns - k + 1;
    const keys *links = (const keys *)tables->links;
    size_t at = (tables->rows - k) * columns;
    fill_row(level + at, NULL, links + at, before ? before + at + columns + 1 : NULL, count);
    while (at) {
        at -= columns;
        fill_row(level + at, level + at + columns, links + at,
                 before ? before + at + columns + 1 : NULL, count);
    }
}

KERNEL static void fill_sums(lane_tables *tables)
{
    keys limits = {0}, most = {0};
    for (int lane = 0; lane < LANES; lane++)
        limits[lane] = KEY_BIAS + key_limit(tables->first, tables->seconds[lane]);

    const size_t level_size = (size_t)tables->rows * tables->columns;
    const uint32_t max_links = count_min(tables->rows, tables->columns);
    keys *level = (keys *)tables->sums;
    fill_level(tables, 1, level, NULL);
    for (uint32_t k = 1;; level += level_size) {
        keys within = level[0] <= limits;
        most -= within;
        key any = 0;
        for (int lane = 0; lane < LANES; lane++) any |= within[lane];
        if (!any || ++k > max_links) break;
        fill_level(tables, k, level + level_size, level);
    }
    for (int lane = 0; lane < LANES; lane++) tables->most_links[lane] = (uint32_t)most[lane];
}

KERNEL static void fill_diagonals(lane_tables *tables)
{
    const uint32_t rows = tables->rows, columns = tables->columns;
    keys *sums = (keys *)tables->sums;
    const keys *links = (const keys *)tables->links;
    for (uint32_t diagonal = 0; diagonal < rows + columns - 1; diagonal++)
        sums[diagonal] = keys_of(KEY_BIAS);
    for (uint32_t i = 0; i < rows; i++, links += columns) {
        keys *row = sums + (rows - 1 - i);
        for (uint32_t j = 0; j < columns; j++)
            row[j] = keys_min(keys_of(KEY_NONE), row[j] + (links[j] & ~KEY_LINK_MASK));
    }
}

static const lane_kernel KERNEL_FUNCTIONS = {LANES, fill_links, fill_sums, fill_diagonals};
