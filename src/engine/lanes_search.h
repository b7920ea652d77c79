/* A lane_kernel's search, for a pair whose chain of least sum breaks a budget: depth first over the
 * links that the bounds leave open, the most promising first. Here the lanes hold a cell's letters.
 * It follows lanes_vectors.h. */

/* The chain so far. */
typedef struct {
    cost spent[2];
    key sum; /* no bias, no link */
    uint64_t shares;
    key last_link;
    key first_choice; /* the best offer after it, which is tried at once */
} prefix;

typedef struct {
    const lane_tables *tables;
    const bounds *columns[2];
    size_t lane, groups; /* of LANES letters, at each position */
    size_t rows, width;  /* `width` is the second motif's */
    key limit;           /* falls as chains are found */
    words best_offers;
    offer *top;
} search;

INLINE void load_columns(const profile *motif, size_t letters, int side, lane_entry *columns)
{
    const doubles scale = (doubles){0} + WHOLE_SHARE / (double)(motif->budget + 1);
    bounds *out = (bounds *)columns;
    for (size_t position = 0; position < motif->width; position++) {
        const cost *column = motif->costs + position * letters;
        const key cell = side ? key_of_link(0, position, 0) : key_of_link(position, 0, 0);
        for (size_t group = 0; group < letters; group += LANES, out++)
            EACH (v, VECTORS) {
                words costs = {0}, links = {0};
                EACH (word, WORDS) {
                    size_t letter = group + (size_t)(v * WORDS + word);
                    costs[word] = (key)(letter < letters ? column[letter] : COST_BANNED);
                    links[word] = side ? letter : 0;
                }
                out->keys[v] = keys_of(costs) + links + cell;
                out->shares[v] = shares_of(costs, scale, side);
            }
    }
}

/* Offers each letter as the link (i, j), before the state `rest`. */
INLINE void offer_cell(search *run, const prefix *from, size_t left, size_t i, size_t j,
                       const lane_entry *rest)
{
    const bounds base = bounds_of(from->sum + (rest->keys[run->lane] & ~KEY_LINK_MASK),
                                  from->shares + rest->shares[run->lane]);
    for (size_t group = 0; group < run->groups; group++, run->top++) {
        bounds chains = bounds_plus(base, bounds_plus(run->columns[0][i * run->groups + group],
                                                      run->columns[1][j * run->groups + group]));
        EACH (v, VECTORS) {
            words ranks = screen(chains.keys[v], chains.shares[v]);
            memcpy(&run->top->ranks[(size_t)v * WORDS], &ranks, sizeof ranks);
            run->best_offers = keys_min(run->best_offers, ranks);
        }
        run->top->left = left;
    }
}

INLINE bool is_open(const search *run, const prefix *from, const lane_entry *state)
{
    return !((from->shares + state->shares[run->lane]) & SHARES_OVER) &&
           from->sum + state->keys[run->lane] <= run->limit;
}

/* Offers the cells from (i, from_j) on that leave room for `left` links. */
INLINE void offer_quadrant(search *run, const prefix *from, size_t left, size_t i, size_t from_j)
{
    const lane_tables *tables = run->tables;
    const size_t row_step = tables->row_step, to_rest = tables->level_step - row_step - 1;
    const lane_entry *links = tables->links + i * row_step;
    const lane_entry *states = tables->states + left * tables->level_step + i * row_step;
    size_t end_j = run->width - left + 1;
    do {
        size_t j = from_j;
        do {
            offer_cell(run, from, left, i, j, states + j - to_rest);
            /* A free link can replace any that lies beyond it in both motifs. */
            end_j = links[j].keys[run->lane] <= KEY_LINK_MASK ? j : end_j;
        } while (++j < end_j && is_open(run, from, &states[j]));
        links += row_step, states += row_step;
    } while (from_j < end_j && ++i + left <= run->rows && is_open(run, from, &states[from_j]));
}

/* An unbroken overlap starts where one motif does, ends where one does, and skips nothing. */
INLINE void offer_overlaps(search *run, const prefix *from, size_t left, size_t i, size_t j)
{
    const lane_tables *tables = run->tables;
    const size_t last_i = run->rows - left, last_j = run->width - left;
    const size_t last_shift = i ? 0 : last_i + last_j;
    const size_t step = last_i && last_j ? last_i + last_j : 1;
    for (size_t shift = 0; shift <= last_shift; shift += step) {
        size_t row = i ? i : count_minus(last_i, shift),
               column = i ? j : count_minus(shift, last_i);
        offer_cell(run, from, left, row, column,
                   tables->states + (left - 1) * tables->level_step + (row + 1) * tables->row_step +
                       column + 1);
    }
}

/* Takes the best of the newest offer that is within the limit; KEY_NONE if there is none. */
INLINE key backtrack(search *run, const offer *bottom, const prefix *path, size_t *left)
{
    for (; run->top > bottom; run->top--) {
        offer *newest = run->top - 1;
        const doubles taken = (doubles)((words){0} + path[newest->left].first_choice);
        words least = (words){0} + KEY_NONE;
        EACH (v, VECTORS) {
            words ranks;
            memcpy(&ranks, &newest->ranks[(size_t)v * WORDS], sizeof ranks);
            least = keys_min(least, ranks | ((words)((doubles)ranks == taken) & KEY_NONE));
        }
        key rank = least_key(least);
        if (rank > run->limit) continue;
        newest->ranks[rank % LANES] = KEY_NONE;
        *left = newest->left;
        return rank;
    }
    return KEY_NONE;
}

INLINE void take_link(const search *run, const pair *motifs, size_t letters, key rank,
                      const prefix *from, prefix *to)
{
    const chain_link link = link_of_key(rank);
    key sum = from->sum;
    uint64_t shares = from->shares;
    EACH (side, 2) {
        const lane_entry *column = (const lane_entry *)run->columns[side] +
                                   link.position[side] * run->groups + link.letter / LANES;
        sum += column->keys[link.letter % LANES];
        shares += column->shares[link.letter % LANES];
        to->spent[side] = from->spent[side] +
                          motifs->motif[side].costs[link.position[side] * letters + link.letter];
    }
    to->sum = sum & ~KEY_LINK_MASK;
    to->shares = shares;
    to->last_link = rank;
}

/* Whether the last chain to reach a state was no better. If so, this one is recorded instead. */
INLINE bool is_new(visit *seen, uint64_t search_number, const prefix *here)
{
    cost slack = (here->spent[0] - seen->spent[0]) | (here->spent[1] - seen->spent[1]);
    if ((seen->search == search_number) & (slack >= 0)) return false;
    *seen = (visit){{here->spent[0], here->spent[1]}, search_number};
    return true;
}

/* Returns false if the allowance or the room for offers runs out. */
INLINE bool run_search(const lane_tables *tables, size_t lane, size_t length, size_t letters,
                       search_memory *memory, chain *best)
{
    const pair motifs = {{*tables->motifs[0][lane], *tables->motifs[1][lane]}};
    if (!memory->has_first) load_columns(&motifs.motif[0], letters, 0, memory->columns[0]);
    memory->has_first = true;
    load_columns(&motifs.motif[1], letters, 1, memory->columns[1]);
    search run = {.tables = tables,
                  .columns = {(bounds *)memory->columns[0], (bounds *)memory->columns[1]},
                  .lane = lane,
                  .groups = (letters + LANES - 1) / LANES,
                  .rows = motifs.motif[0].width,
                  .width = motifs.motif[1].width,
                  .limit = tables->limits[lane],
                  .top = memory->offers};
    const uint64_t number = ++memory->search_count;
    int64_t steps_left = memory->allowance;

    prefix path[LANE_MAX_WIDTH + 1]; /* [links left] */
    path[length] = (prefix){.shares = SHARES_START};
    for (size_t left = length, i = 0, j = 0;;) {
        const offer *start = run.top;
        if (steps_left <= 0 || start > memory->offers + MAX_OFFERS) return false;
        run.best_offers = (words){0} + KEY_NONE;
        if (tables->gapped)
            offer_quadrant(&run, &path[left], left, i, j);
        else
            offer_overlaps(&run, &path[left], left, i, j);
        steps_left -= run.top - start;

        for (key rank = path[left].first_choice = least_key(run.best_offers);; rank = KEY_NONE) {
            if (rank > run.limit) rank = backtrack(&run, memory->offers, path, &left);
            if (rank == KEY_NONE) return true;
            prefix *here = &path[--left];
            take_link(&run, &motifs, letters, rank, here + 1, here);
            if (here->spent[0] > motifs.motif[0].budget || here->spent[1] > motifs.motif[1].budget)
                continue;
            i = link_of_key(rank).position[0] + 1;
            j = link_of_key(rank).position[1] + 1;
            if (left) {
                if (is_new(&memory->visits[(left * run.rows + i) * run.width + j], number, here))
                    break;
                continue;
            }
            *best = (chain){best->links, (uint32_t)length, {here->spent[0], here->spent[1]}};
            for (size_t at = 0; at < length; at++)
                best->links[at] = link_of_key(path[length - 1 - at].last_link);
            run.limit = (rank & ~KEY_LINK_MASK) - 1;
        }
    }
}

KERNEL static wscs_status search_lane(const lane_tables *tables, unsigned lane, uint32_t length,
                                      search_memory *memory, chain *best)
{
    const size_t letters = tables->motifs[0][lane]->letters;
    best->length = 0;
    bool finished = letters == 4 ? run_search(tables, lane, length, 4, memory, best)
                                 : run_search(tables, lane, length, letters, memory, best);
    if (!finished) return WSCS_ELIMIT;
    return best->length ? WSCS_OK : WSCS_INFEASIBLE;
}
