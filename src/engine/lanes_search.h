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
    words best_offers;
    const lane_tables *tables;
    search_memory *memory;
    const profile *motifs[2];
    const bounds *columns[2];
    size_t lane, letters, groups; /* a group is LANES letters */
    key limit;                    /* falls as chains are found */
    offer *top;

    prefix *path;      /* [links left] */
    size_t length;     /* sought */
    size_t left, i, j; /* the state that path[left] has reached */
} search;

INLINE void load_columns(const search *run, int side)
{
    const profile *motif = run->motifs[side];
    const doubles scale = (doubles){0} + WHOLE_SHARE / (double)(motif->budget + 1);
    bounds *out = (bounds *)run->memory->columns[side];
    for (size_t position = 0; position < motif->width; position++) {
        const cost *column = motif->costs + position * run->letters;
        const key cell = side ? key_of_link(0, position, 0) : key_of_link(position, 0, 0);
        for (size_t group = 0; group < run->groups; group++, out++) {
            EACH (v, VECTORS) {
                words costs = {0}, letters = {0};
                EACH (word, WORDS) {
                    size_t letter = group * LANES + (size_t)v * WORDS + (size_t)word;
                    costs[word] = (key)(letter < run->letters ? column[letter] : COST_BANNED);
                    letters[word] = side ? letter : 0;
                }
                out->keys[v] = keys_of(costs) + letters + cell;
                out->shares[v] = shares_of(costs, scale, side);
            }
        }
    }
}

INLINE size_t state_index(const lane_tables *tables, size_t links, size_t i, size_t j)
{
    return links * tables->level_step + i * tables->row_step + j;
}

/* Offers each letter as the link (i, j), before the state `rest`. */
INLINE void offer_cell(search *run, size_t i, size_t j, const lane_entry *rest)
{
    const prefix *from = &run->path[run->left];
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
        run->top->left = run->left;
    }
}

INLINE bool is_open(const search *run, const lane_entry *state)
{
    const prefix *from = &run->path[run->left];
    return !((from->shares + state->shares[run->lane]) & SHARES_OVER) &&
           from->sum + state->keys[run->lane] <= run->limit;
}

/* Offers the cells from the state on that leave room for the links left. */
INLINE void offer_quadrant(search *run)
{
    const lane_tables *tables = run->tables;
    const size_t row_step = tables->row_step, to_rest = tables->level_step - row_step - 1;
    const size_t end_i = run->motifs[0]->width - run->left + 1;
    size_t i = run->i, end_j = row_step - run->left;
    const lane_entry *links = tables->links + i * row_step;
    const lane_entry *states = tables->states + state_index(tables, run->left, i, 0);
    do {
        size_t j = run->j;
        do {
            offer_cell(run, i, j, states + j - to_rest);
            /* A free link can replace any that lies beyond it in both motifs. */
            end_j = links[j].keys[run->lane] <= KEY_LINK_MASK ? j : end_j;
        } while (++j < end_j && is_open(run, &states[j]));
        links += row_step, states += row_step;
    } while (run->j < end_j && ++i < end_i && is_open(run, &states[run->j]));
}

/* An unbroken overlap starts where one motif does, ends where one does, and skips nothing. */
INLINE void offer_overlaps(search *run)
{
    const bool is_start = run->left == run->length;
    const size_t last_i = run->motifs[0]->width - run->left;
    const size_t last_j = run->motifs[1]->width - run->left;
    const size_t last_shift = is_start ? last_i + last_j : 0;
    const size_t step = last_i && last_j ? last_i + last_j : 1;
    for (size_t shift = 0; shift <= last_shift; shift += step) {
        size_t i = is_start ? count_minus(last_i, shift) : run->i;
        size_t j = is_start ? count_minus(shift, last_i) : run->j;
        offer_cell(run, i, j,
                   run->tables->states + state_index(run->tables, run->left - 1, i + 1, j + 1));
    }
}

/* Takes the best of the newest offer that is within the limit; KEY_NONE if there is none. */
INLINE key backtrack(search *run)
{
    for (const offer *bottom = run->memory->offers; run->top > bottom; run->top--) {
        offer *newest = run->top - 1;
        const doubles taken = (doubles)((words){0} + run->path[newest->left].first_choice);
        words least = {0};
        EACH (v, VECTORS) {
            words ranks;
            memcpy(&ranks, &newest->ranks[(size_t)v * WORDS], sizeof ranks);
            ranks |= (words)((doubles)ranks == taken) & KEY_NONE;
            least = v ? keys_min(least, ranks) : ranks;
        }
        key rank = least_key(least);
        if (rank > run->limit) continue;
        newest->ranks[rank % LANES] = KEY_NONE;
        run->left = newest->left;
        return rank;
    }
    return KEY_NONE;
}

/* Moves to the state after an offered link. Returns whether the chain still keeps the budgets. */
INLINE bool take_link(search *run, key rank)
{
    const chain_link link = link_of_key(rank);
    const prefix *from = &run->path[run->left];
    prefix *to = &run->path[--run->left];
    key sum = from->sum;
    uint64_t shares = from->shares;
    cost room = 0;
    EACH (side, 2) {
        const size_t position = link.position[side];
        const lane_entry *column = (const lane_entry *)run->columns[side] + position * run->groups +
                                   (run->groups > 1 ? link.letter / LANES : 0);
        sum += column->keys[link.letter % LANES];
        shares += column->shares[link.letter % LANES];
        to->spent[side] =
            from->spent[side] + run->motifs[side]->costs[position * run->letters + link.letter];
        room |= run->motifs[side]->budget - to->spent[side];
    }
    to->sum = sum & ~KEY_LINK_MASK;
    to->shares = shares;
    to->last_link = rank;
    run->i = link.position[0] + 1;
    run->j = link.position[1] + 1;
    return room >= 0;
}

/* Whether the last chain to reach the state was no better. If so, this one is recorded instead. */
INLINE bool is_new(search *run)
{
    const cost *spent = run->path[run->left].spent;
    visit *seen = &run->memory->visits[state_index(run->tables, run->left, run->i, run->j)];
    cost excess = (spent[0] - seen->spent[0]) | (spent[1] - seen->spent[1]);
    if ((seen->search == run->memory->search_count) & (excess >= 0)) return false;
    *seen = (visit){{spent[0], spent[1]}, run->memory->search_count};
    return true;
}

INLINE void keep_chain(search *run, chain *best)
{
    const prefix *end = run->path;
    *best = (chain){best->links, (uint32_t)run->length, {end->spent[0], end->spent[1]}};
    for (size_t at = 0; at < run->length; at++)
        best->links[at] = link_of_key(run->path[run->length - 1 - at].last_link);
    run->limit = (end->last_link & ~KEY_LINK_MASK) - 1;
}

/* Takes `rank`, then older offers, until one leads to a state worth extending; false if none does.
 */
INLINE bool advance(search *run, key rank, chain *best)
{
    for (;; rank = KEY_NONE) {
        if (rank > run->limit && (rank = backtrack(run)) == KEY_NONE) return false;
        if (!take_link(run, rank)) continue;
        if (!run->left)
            keep_chain(run, best);
        else if (is_new(run))
            return true;
    }
}

INLINE wscs_status search_letters(const lane_tables *tables, size_t lane, size_t length,
                                  size_t letters, search_memory *memory, chain *best)
{
    prefix path[LANE_MAX_WIDTH + 1];
    search run = {.tables = tables,
                  .memory = memory,
                  .motifs = {tables->motifs[0][lane], tables->motifs[1][lane]},
                  .columns = {(bounds *)memory->columns[0], (bounds *)memory->columns[1]},
                  .lane = lane,
                  .letters = letters,
                  .groups = (letters + LANES - 1) / LANES,
                  .limit = tables->limits[lane],
                  .top = memory->offers,
                  .path = path,
                  .length = length,
                  .left = length};
    if (!memory->has_first) load_columns(&run, 0);
    load_columns(&run, 1);
    memory->has_first = true;
    memory->search_count++;
    path[length] = (prefix){.shares = SHARES_START};
    best->length = 0;

    for (int64_t steps_left = memory->allowance; steps_left > 0;) {
        const offer *start = run.top;
        if (start > memory->offers + MAX_OFFERS) break;
        run.best_offers = (words){0} + KEY_NONE;
        if (tables->gapped)
            offer_quadrant(&run);
        else
            offer_overlaps(&run);
        steps_left -= run.top - start;
        if (!advance(&run, path[run.left].first_choice = least_key(run.best_offers), best))
            return best->length ? WSCS_OK : WSCS_INFEASIBLE;
    }
    return WSCS_ELIMIT;
}

KERNEL static wscs_status search_lane(const lane_tables *tables, unsigned lane, uint32_t length,
                                      search_memory *memory, chain *best)
{
    const size_t letters = tables->motifs[0][lane]->letters;
    return letters == NUCLEOTIDES ? search_letters(tables, lane, length, NUCLEOTIDES, memory, best)
                                  : search_letters(tables, lane, length, letters, memory, best);
}
