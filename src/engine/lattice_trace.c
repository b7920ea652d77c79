/* Walks a lattice back from its last cell along the least sums. */
#include "engine/lattice.h"

typedef struct {
    uint32_t i, j, letter;
    bool is_link;
    cost excess; /* over the worse budget, if the rest costs each motif its least */
} step;

typedef struct {
    cost sum;     /* that the rest of the chain has */
    cost left[2]; /* of the budgets */
    step best;
} choice;

static void consider(choice *among, step candidate, const state_bound *before, cost first,
                     cost second)
{
    if (!before || before->sum + first + second != among->sum) return;
    candidate.excess = cost_max(before->spent[0] + first - among->left[0],
                                before->spent[1] + second - among->left[1]);
    if (candidate.excess < among->best.excess) among->best = candidate;
}

void wscs_lattice_trace(const lattice *ahead, const cost budgets[2], uint32_t links, chain *found)
{
    const profile *motif = ahead->motifs->motif;
    uint32_t i = motif[0].width, j = motif[1].width;
    chain_clear(found);
    while (i && j) {
        const lattice_cell *here = lattice_at(ahead, i, j);
        links = count_max(links, here->first_links);
        choice among = {cell_bound(here, links)->sum,
                        {budgets[0] - found->spent[0], budgets[1] - found->spent[1]},
                        {.excess = INT64_MAX}};

        const state_bound *diagonal =
            cell_bound(lattice_at(ahead, i - 1, j - 1), count_minus(links, 1));
        for (uint32_t letter = 0; letter < motif[0].letters; letter++)
            consider(&among, (step){i - 1, j - 1, letter, true, 0}, diagonal,
                     profile_column(&motif[0], i - 1)[letter],
                     profile_column(&motif[1], j - 1)[letter]);
        consider(&among, (step){.i = i - 1, .j = j}, cell_bound(lattice_at(ahead, i - 1, j), links),
                 0, 0);
        consider(&among, (step){.i = i, .j = j - 1}, cell_bound(lattice_at(ahead, i, j - 1), links),
                 0, 0);

        i = among.best.i;
        j = among.best.j;
        if (among.best.is_link) {
            chain_append(found, ahead->motifs, i, j, among.best.letter);
            links = count_minus(links, 1);
        }
    }
    chain_reverse(found);
}
