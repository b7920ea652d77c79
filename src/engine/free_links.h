#ifndef WSCS_ENGINE_FREE_LINKS_H
#define WSCS_ENGINE_FREE_LINKS_H

#include "base/arena.h"
#include "engine/pair.h"

/* The length of the longest chain that costs nothing: the heavy strings' longest common
 * subsequence, with ties allowed. No answer is shorter. Returns false past the memory cap. */
bool wscs_count_free_links(arena *memory, const pair *motifs, uint32_t *count);

#endif
