/* A lane_kernel's load and fill, with a pair in each lane. It follows lanes_vectors.h. */

INLINE bounds link_before(bounds link, bounds rest)
{
    EACH (v, VECTORS) rest.keys[v] &= ~KEY_LINK_MASK;
    return bounds_plus(link, rest);
}

INLINE void load_side(lane_tables *tables, int side)
{
    _Static_assert(COST_BANNED == KEY_NONE, "a banned cost must make a banned key");
    const uint32_t width = tables->motifs[side][0]->width, count = tables->motifs[side][0]->letters;
    EACH (v, VECTORS) {
        const cost *sources[WORDS];
        doubles budgets = {0};
        EACH (word, WORDS) {
            sources[word] = tables->motifs[side][v * WORDS + word]->costs;
            budgets[word] = (double)(tables->motifs[side][v * WORDS + word]->budget + 1);
        }
        const doubles scale = (double)WHOLE_SHARE / budgets;
        bounds *out = (bounds *)tables->letters[side];
        for (size_t position = 0, at = 0; position < width; position++) {
            key link = side ? key_of_link(0, position, 0) : KEY_BIAS + key_of_link(position, 0, 0);
            words links = (words){0} + link;
            for (uint32_t letter = 0; letter < count; letter++, at++, links += (key)side) {
                words costs = {0};
                EACH (word, WORDS) costs[word] = (key)sources[word][at];
                out[at].keys[v] = (keys_of(costs) + links) | (costs & KEY_NONE);
                out[at].shares[v] = shares_of(costs, scale, side);
            }
        }
    }
}

KERNEL static void load(lane_tables *tables, int side)
{
    if (side)
        load_side(tables, 1);
    else
        load_side(tables, 0);
}

/* A *run* is the states (k, rows - k - spare_rows, columns - k - spare_columns) for k up to
 * `length`: those that leave so many positions of each motif unlinked. */
typedef struct {
    size_t rows, columns, length;
    ptrdiff_t row_step, level_step;
    const bounds *letters[2];
    bounds *links, *states;
} grid;

/* A run with no spare rows or no spare columns is the first on its diagonal, so it fills the links.
 * Its one neighbour is `beside` entries on, and there is none if that is 0. Returns its last state.
 */
INLINE bounds fill_edge_run(const grid *table, size_t spare_rows, size_t spare_columns,
                            ptrdiff_t beside, size_t letters)
{
    const size_t i = table->rows - spare_rows, j = table->columns - spare_columns;
    const ptrdiff_t back = table->row_step + 1, step = table->level_step - back;
    const bounds *own = table->letters[0] + i * letters, *other = table->letters[1] + j * letters;
    bounds *link = table->links + i * (size_t)table->row_step + j;
    bounds *state = table->states + (link - table->links);
    const bounds none = bounds_of(KEY_NONE, SHARES_NONE);
    bounds best = *state = bounds_of(KEY_BIAS, 0);
    for (size_t left = table->length; left; left--) {
        own -= letters, other -= letters, link -= back, state += step;
        bounds cheapest = bounds_plus(own[0], other[0]);
#pragma GCC unroll 3
        for (size_t letter = 1; letter < letters; letter++)
            cheapest = bounds_min(cheapest, bounds_plus(own[letter], other[letter]));
        *link = cheapest = bounds_plus(cheapest, bounds_of(-KEY_BIAS, 0));
        *state = best = bounds_min(link_before(cheapest, best), beside ? state[beside] : none);
    }
    return best;
}

INLINE bounds fill_inner_run(const grid *table, size_t spare_rows, size_t spare_columns)
{
    const size_t i = table->rows - spare_rows, j = table->columns - spare_columns;
    const ptrdiff_t back = table->row_step + 1, step = table->level_step - back;
    const bounds *link = table->links + i * (size_t)table->row_step + j;
    bounds *state = table->states + (link - table->links);
    bounds best = *state = bounds_of(KEY_BIAS, 0);
    for (size_t left = table->length; left; left--) {
        link -= back, state += step;
        *state = best =
            bounds_min(link_before(*link, best), bounds_min(state[1], state[table->row_step]));
    }
    return best;
}

INLINE bounds screen_root(bounds root)
{
    EACH (v, VECTORS) root.keys[v] = screen(root.keys[v], root.shares[v] + SHARES_START);
    return root;
}

/* The new runs are those with the most spare rows or the most spare columns, or all of them at the
 * greatest length. Unbroken sites use only the edge runs, each on its own. */
INLINE bounds fill_runs(const grid *table, bool gapped, size_t letters)
{
    const size_t last_row = table->rows - table->length,
                 last_column = table->columns - table->length;
    const bool is_first = !last_row || !last_column;
    const size_t edge_count = is_first ? last_row + last_column + 1 : 2;
    bounds root = bounds_of(KEY_NONE, SHARES_NONE);
    for (size_t edge = 0; edge < edge_count; edge++) {
        size_t rows = is_first ? (last_row ? edge : 0) : edge * last_row;
        size_t columns = is_first ? edge - rows : (1 - edge) * last_column;
        if (gapped && rows + columns)
            root = fill_edge_run(table, rows, columns, rows ? table->row_step : 1, letters);
        else
            root = bounds_min(root, screen_root(fill_edge_run(table, rows, columns, 0, letters)));
    }
    if (!gapped) return root;

    const size_t inner_count = is_first ? 0 : last_row + last_column - 1;
    for (size_t inner = 1; inner <= inner_count; inner++)
        root = inner < last_row ? fill_inner_run(table, inner, last_column)
                                : fill_inner_run(table, last_row, inner - last_row + 1);
    return screen_root(root);
}

KERNEL static unsigned fill(lane_tables *tables, uint32_t length)
{
    const grid table = {tables->motifs[0][0]->width,
                        tables->motifs[1][0]->width,
                        length,
                        (ptrdiff_t)tables->row_step,
                        (ptrdiff_t)tables->level_step,
                        {(bounds *)tables->letters[0], (bounds *)tables->letters[1]},
                        (bounds *)tables->links,
                        (bounds *)tables->states};
    const size_t letters = tables->motifs[0][0]->letters;
    bounds root = letters == NUCLEOTIDES ? fill_runs(&table, tables->gapped, NUCLEOTIDES)
                                         : fill_runs(&table, tables->gapped, letters);
    unsigned allowed = 0;
    EACH (lane, LANES) {
        tables->roots[lane] = root.keys[lane / WORDS][lane % WORDS];
        allowed |= (unsigned)(tables->roots[lane] <= tables->limits[lane]) << lane;
    }
    return allowed;
}
