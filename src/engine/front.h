/* Pareto fronts of what chains cost the two motifs, and the paper's Merge of two fronts. */
#ifndef WSCS_ENGINE_FRONT_H
#define WSCS_ENGINE_FRONT_H

#include "engine/pair.h"

typedef struct {
    cost spent[2];
} label;

/* spent[0] strictly rises along a front, and spent[1] strictly falls. */
typedef struct {
    const label *labels;
    size_t count;
} front;

/* A label from each of two fronts, and what they come to together. Less is better. */
typedef struct {
    label halves[2];
    cost value;
} meeting;

/* Writes the front of `kept` together with `added` shifted by `shift`. Returns its size. */
size_t wscs_front_union(front kept, front added, label shift, label *out);

/* The labels whose spent[0] is at most `most`: a prefix. */
front wscs_front_up_to(front labels, cost most);

bool wscs_front_holds(front labels, label sought);

/* Of the meetings that keep both budgets, the one with the least sum; false if there is none.
 * `queue` has room for second.count indices. Linear time. */
bool wscs_meet_cheapest(front first, front second, const cost budgets[2], size_t *queue,
                        meeting *best);

/* The meeting with the least excess over the worse budget; false if that is above 0.
 * Linear time. */
bool wscs_meet_most_even(front first, front second, const cost budgets[2], meeting *best);

#endif
