/* From a chain to the sequence and sites that it stands for. */
#ifndef WSCS_SOLVER_SPELL_H
#define WSCS_SOLVER_SPELL_H

#include "base/arena.h"
#include "motif/result.h"

/* Fills in an answer whose problem, models and strands are set. The sites' letters and positions
 * are left out unless `with_sites` is set. Returns false when memory runs out. */
bool wscs_spell(wscs_result *result, const chain *links, bool with_sites, arena *memory);

#endif
