#include "solver/spell.h"

#include <string.h>

static const model_strand *strand_of(const wscs_site *site)
{
    return &site->model->strands[site->reverse];
}

/* Before each link come motif 0's unshared positions, then motif 1's, as their best letters. */
static void spell_supersequence(const wscs_result *result, const chain *links, const char *letters)
{
    const model_strand *first = strand_of(&result->sites[0]),
                       *second = strand_of(&result->sites[1]);
    const char *own = first->consensus, *other = second->consensus;
    char *out = result->sequence;
    uint32_t i = 0, j = 0;
    for (const chain_link *next = links->links, *end = next + links->length; next < end; next++) {
        chain_link link = *next;
        out = copy_run(out, own + i, link.position[0] - i);
        out = copy_run(out, other + j, link.position[1] - j);
        *out++ = letters[link.letter];
        i = link.position[0] + 1;
        j = link.position[1] + 1;
    }
    out = copy_run(out, own + i, first->profile.width - i);
    copy_run(out, other + j, second->profile.width - j);
}

static void respell_as_dna(char *sequence, size_t length)
{
    for (size_t at = 0; at < length; at++)
        if (sequence[at] == 'U') sequence[at] = 'T';
}

/* The motif's own position, and letter, for those that lie along the answer. */
static uint32_t own_position(const wscs_site *site, uint32_t position)
{
    return site->reverse ? strand_of(site)->profile.width - 1 - position : position;
}

static uint32_t own_letter(const wscs_site *site, uint32_t letter)
{
    return site->reverse ? site->model->motif->alphabet.complement[letter] : letter;
}

/* Scores rank letters differently from probabilities, so the regret does not give this. */
static double scored_log2p(const wscs_site *site, const chain *links, int side)
{
    const wscs_model *model = site->model;
    const alphabet *symbols = &model->motif->alphabet;
    double log2p = model->consensus_log2p;
    for (uint32_t at = 0; at < links->length; at++) {
        size_t position = own_position(site, links->links[at].position[side]);
        const double *column = model->log2p + position * symbols->size;
        log2p += column[own_letter(site, links->links[at].letter)] - column[model->best[position]];
    }
    return log2p;
}

static void place_in_supersequence(wscs_site *site, const chain *links, int side,
                                   uint32_t other_width)
{
    uint32_t position = 0, place = 0, other_position = 0;
    for (uint32_t at = 0; at <= links->length; at++) {
        bool is_link = at < links->length;
        uint32_t end = is_link ? links->links[at].position[side] : (uint32_t)site->length;
        uint32_t other_end = is_link ? links->links[at].position[!side] : other_width;
        if (side == 1) place += other_end - other_position;
        while (position < end) site->positions[position++] = place++;
        if (side == 0) place += other_end - other_position;
        if (is_link) site->positions[position++] = place++;
        other_position = other_end + 1;
    }
}

static bool fill_site(wscs_result *result, int side, const chain *links, arena *memory)
{
    wscs_site *site = &result->sites[side];
    site->positions = ARENA_NEW(memory, uint32_t, site->length);
    site->letters = ARENA_NEW(memory, char, site->length + 1);
    if (!site->positions || !site->letters) return false;
    site->letters[site->length] = '\0';

    bool subsequence = result->problem == WSCS_PROBLEM_SUBSEQUENCE;
    if (!subsequence) {
        memcpy(site->letters, site->model->strands[FORWARD].consensus, site->length);
        place_in_supersequence(site, links, side, (uint32_t)result->sites[!side].length);
    }
    for (uint32_t at = 0; at < links->length; at++) {
        uint32_t position = own_position(site, links->links[at].position[side]);
        uint32_t index = position;
        if (subsequence) {
            index = site->reverse ? links->length - 1 - at : at;
            site->positions[index] = position;
        }
        site->letters[index] =
            site->model->motif->alphabet.letters[own_letter(site, links->links[at].letter)];
    }
    return true;
}

bool wscs_spell(wscs_result *result, const chain *links, bool with_sites, arena *memory)
{
    wscs_site *sites = result->sites;
    bool subsequence = result->problem == WSCS_PROBLEM_SUBSEQUENCE;
    for (int side = 0; side < 2; side++) {
        const wscs_model *model = sites[side].model;
        sites[side].length = subsequence ? links->length : model->strands[FORWARD].profile.width;
        sites[side].regret = cost_to_bits(links->spent[side]);
        sites[side].log2p = model->scored
                                ? scored_log2p(&sites[side], links, side)
                                : (subsequence ? 0 : model->consensus_log2p) - sites[side].regret;
    }
    result->length = sites[0].length + sites[1].length - links->length;
    result->sequence = ARENA_NEW(memory, char, result->length + COPY_SLACK);
    if (!result->sequence) return false;

    const char *letters = answer_alphabet(sites[0].model, sites[1].model)->letters;
    if (subsequence)
        for (uint32_t at = 0; at < links->length; at++)
            result->sequence[at] = letters[links->links[at].letter];
    else
        spell_supersequence(result, links, letters);
    result->sequence[result->length] = '\0';
    if (with_sites && !(fill_site(result, 0, links, memory) && fill_site(result, 1, links, memory)))
        return false;

    if (sites[0].model->is_rna != sites[1].model->is_rna) {
        respell_as_dna(result->sequence, result->length);
        for (int side = 0; side < 2 && with_sites; side++)
            respell_as_dna(sites[side].letters, sites[side].length);
    }
    return true;
}
