/* The one problem that the engine solves: the longest chain of links whose costs keep both
 * budgets and, among the longest, the cheapest in sum. docs/algorithm.md explains the method. */
#ifndef WSCS_ENGINE_PAIR_H
#define WSCS_ENGINE_PAIR_H

#include "motif/profile.h"
#include "wscs.h"

/* Two profiles over one alphabet. Neither budget is negative. */
typedef struct {
    profile motif[2];
} pair;

/* Cell (i, j) stands for the first i positions of motif 0 and the first j of motif 1. The
 * mirrored view reverses both motifs, so one recurrence serves prefixes and suffixes. */
enum { AHEAD, MIRRORED };

static inline uint32_t count_min(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static inline uint32_t count_max(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

/* a - b, or 0 if that would be negative. */
static inline uint32_t count_minus(uint32_t a, uint32_t b)
{
    return a > b ? a - b : 0;
}

static inline uint32_t pair_max_links(const pair *motifs)
{
    return count_min(motifs->motif[0].width, motifs->motif[1].width);
}

static inline cost chain_sum(const chain *links)
{
    return links->spent[0] + links->spent[1];
}

static inline bool chain_keeps_budgets(const chain *links, const pair *motifs)
{
    return (links->spent[0] <= motifs->motif[0].budget) &
           (links->spent[1] <= motifs->motif[1].budget);
}

static inline void chain_clear(chain *links)
{
    links->length = 0;
    links->spent[0] = links->spent[1] = 0;
}

static inline void chain_append(chain *links, const pair *motifs, uint32_t i, uint32_t j,
                                uint32_t letter)
{
    links->links[links->length++] = (chain_link){{i, j}, letter};
    links->spent[0] += profile_column(&motifs->motif[0], i)[letter];
    links->spent[1] += profile_column(&motifs->motif[1], j)[letter];
}

static inline void chain_reverse(chain *links)
{
    for (uint32_t at = 0; at < links->length / 2; at++) {
        chain_link link = links->links[at];
        links->links[at] = links->links[links->length - 1 - at];
        links->links[links->length - 1 - at] = link;
    }
}

#endif
