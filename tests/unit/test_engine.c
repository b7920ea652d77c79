/* The engine on pairs too wide for brute force, against a Pareto programme with no bounds. */
#include "engine/diagonal.h"
#include "engine/engine.h"
#include "engine/general.h"
#include "support/random.h"
#include "support/unit.h"

#include <string.h>

enum { MAX_WIDTH = 90, LETTERS = 3, MAX_BUDGET = 40 };

/* Costs are whole numbers of this, so a front is an array indexed by what motif 0 has spent. */
static const cost STEP = COST_ONE_BIT / 8;

typedef struct {
    cost costs[2][MAX_WIDTH * LETTERS];
    pair motifs;
} instance;

/* [spent by motif 0]: the least that motif 1 spends; NONE if no chain does. */
typedef uint8_t dense_front[MAX_BUDGET + 1];
enum { NONE = UINT8_MAX };

static void make_instance(uint64_t seed, unsigned min_width, unsigned max_width, instance *made)
{
    unsigned dearest = 2 + random_below(&seed, 24), ban_percent = 20 * random_below(&seed, 5);
    bool has_free = random_below(&seed, 4) > 0; /* as regrets have; a subsequence's costs may not */
    for (int side = 0; side < 2; side++) {
        uint32_t width = min_width + random_below(&seed, max_width - min_width + 1);
        cost *costs = made->costs[side];
        for (cost *column = costs; column < costs + (size_t)width * LETTERS; column += LETTERS) {
            for (int letter = 0; letter < LETTERS; letter++)
                column[letter] = random_below(&seed, 100) < ban_percent
                                     ? COST_BANNED
                                     : STEP * (1 + random_below(&seed, dearest));
            column[random_below(&seed, LETTERS)] = has_free ? 0 : STEP * random_below(&seed, 3);
        }
        wscs_profile_restrict(&(profile){width, LETTERS, costs, 0},
                              STEP * random_below(&seed, MAX_BUDGET + 1), costs,
                              &made->motifs.motif[side]);
    }
}

static void add_link(const pair *motifs, uint32_t i, uint32_t j, const dense_front before,
                     dense_front after)
{
    for (int letter = 0; letter < LETTERS; letter++) {
        cost own = profile_column(&motifs->motif[0], i)[letter] / STEP;
        cost other = profile_column(&motifs->motif[1], j)[letter] / STEP;
        for (cost spent = 0; (spent + own) <= motifs->motif[0].budget / STEP; spent++)
            if (before[spent] + other <= motifs->motif[1].budget / STEP &&
                before[spent] + other < after[spent + own])
                after[spent + own] = (uint8_t)(before[spent] + other);
    }
}

static void note_best(const dense_front ends, uint32_t links, chain *best)
{
    for (int spent = 0; spent <= MAX_BUDGET; spent++)
        if (ends[spent] != NONE &&
            (links > best->length ||
             (links == best->length && (spent + ends[spent]) * STEP < chain_sum(best))))
            *best = (chain){NULL, links, {spent * STEP, ends[spent] * STEP}};
}

static chain plain_gapped(const pair *motifs)
{
    static dense_front levels[2][MAX_WIDTH + 1][MAX_WIDTH + 1];
    uint32_t rows = motifs->motif[0].width, columns = motifs->motif[1].width;
    chain best = {0};
    for (uint32_t links = 0; links <= best.length + 1; links++) {
        for (uint32_t i = 0; i <= rows; i++)
            for (uint32_t j = 0; j <= columns; j++) {
                uint8_t *here = memset(levels[links % 2][i][j], NONE, sizeof(dense_front));
                if (!links) here[0] = 0;
                if (!links || !i || !j) continue;
                for (int spent = 0; spent <= MAX_BUDGET; spent++)
                    here[spent] = (uint8_t)count_min(levels[links % 2][i - 1][j][spent],
                                                     levels[links % 2][i][j - 1][spent]);
                add_link(motifs, i - 1, j - 1, levels[1 - links % 2][i - 1][j - 1], here);
            }
        note_best(levels[links % 2][rows][columns], links, &best);
    }
    return best;
}

static chain plain_overlap(const pair *motifs)
{
    uint32_t rows = motifs->motif[0].width, columns = motifs->motif[1].width;
    chain best = {0};
    for (uint32_t start = 0; start < rows + columns; start++) {
        dense_front ends, before;
        memset(ends, NONE, sizeof ends);
        ends[0] = 0;
        uint32_t i = start < rows ? start : 0, j = start < rows ? 0 : start - rows, links = 0;
        for (; i < rows && j < columns; i++, j++, links++) {
            memcpy(before, ends, sizeof ends);
            memset(ends, NONE, sizeof ends);
            add_link(motifs, i, j, before, ends);
        }
        note_best(ends, links, &best);
    }
    return best;
}

static void expect_chain(const pair *motifs, const chain *found, chain expected)
{
    chain_link links[MAX_WIDTH];
    chain recounted = {.links = links};
    for (const chain_link *link = found->links; link < found->links + found->length; link++) {
        for (int side = 0; side < 2; side++) {
            require(link->position[side] < motifs->motif[side].width && link->letter < LETTERS);
            if (link > found->links) assert_true(link->position[side] > link[-1].position[side]);
        }
        chain_append(&recounted, motifs, link->position[0], link->position[1], link->letter);
        assert_true(chain_keeps_budgets(&recounted, motifs));
    }
    assert_memory_equal(recounted.spent, found->spent, sizeof found->spent);
    assert_int_equal(found->length, expected.length);
    assert_int_equal(chain_sum(found), chain_sum(&expected));
}

static void check_instances(unsigned min_width, unsigned max_width, uint64_t count)
{
    const char *rounds = getenv("WSCS_TEST_ROUNDS");
    if (rounds) count *= strtoull(rounds, NULL, 10);
    engine solver;
    require(wscs_engine_init(&solver, true, SIZE_MAX));
    int64_t allowance = solver.searched.allowance;
    for (uint64_t seed = 1; seed <= count; seed++) {
        instance made;
        make_instance(seed, min_width, max_width, &made);
        const pair *motifs = &made.motifs;
        chain_link links[MAX_WIDTH];
        job task = {.second = &motifs->motif[1], .best.links = links};
        chain gapped = plain_gapped(motifs), overlap = plain_overlap(motifs);

        assert_int_equal(wscs_solve_sqrtz(&solver.memory, motifs, &task.best), WSCS_OK);
        expect_chain(motifs, &task.best, gapped);
        for (int run = 0; run < 4; run++) {
            solver.searched.allowance = run % 2 ? allowance : (int64_t)(seed % 8);
            wscs_engine_run(&solver, run < 2 ? SHAPE_GAPPED : SHAPE_OVERLAP, &motifs->motif[0],
                            &task, 1);
            assert_int_equal(task.status, WSCS_OK);
            expect_chain(motifs, &task.best, run < 2 ? gapped : overlap);
        }
        assert_int_equal(solver.memory.top.used, 0);
    }
    wscs_engine_free(&solver);
}

static void motif_sized_pairs(void **state)
{
    (void)state;
    check_instances(1, 20, 3000);
}

static void pairs_either_side_of_the_lanes_width(void **state)
{
    (void)state;
    check_instances(LANE_MAX_WIDTH - 6, LANE_MAX_WIDTH + 3, 100);
}

static void pairs_wide_enough_for_prices(void **state)
{
    (void)state;
    check_instances(64, MAX_WIDTH, 60);
}

/* The cap is raised a little at a time, so that each allocation in turn is the one that fails. */
static void any_memory_cap_gives_the_answer_or_the_limit(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 30; seed++) {
        instance made;
        make_instance(seed, 8, 14, &made);
        chain_link links[MAX_WIDTH];
        chain found = {.links = links};
        arena memory = {0};
        wscs_status status = WSCS_ELIMIT;
        for (; status == WSCS_ELIMIT; memory.limit += 64) {
            status = seed % 2 ? wscs_solve_sqrtz(&memory, &made.motifs, &found)
                              : wscs_solve_general(&memory, &made.motifs, 0, &found);
            assert_int_equal(memory.top.used, 0);
        }
        assert_true(memory.limit > 1000);
        assert_int_equal(status, WSCS_OK);
        expect_chain(&made.motifs, &found, plain_gapped(&made.motifs));
        wscs_arena_free(&memory);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(motif_sized_pairs),
        cmocka_unit_test(pairs_either_side_of_the_lanes_width),
        cmocka_unit_test(pairs_wide_enough_for_prices),
        cmocka_unit_test(any_memory_cap_gives_the_answer_or_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
