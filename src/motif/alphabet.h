#ifndef WSCS_MOTIF_ALPHABET_H
#define WSCS_MOTIF_ALPHABET_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_LETTERS = 65 }; /* MEME's symbols: A-Z, a-z, 0-9, '*', '-' and '.' */

typedef enum { ALPHABET_DNA, ALPHABET_RNA, ALPHABET_PROTEIN, ALPHABET_CUSTOM } alphabet_kind;

/* The letters are in MEME's order, so equal alphabets number their letters alike. */
typedef struct {
    alphabet_kind kind;
    unsigned size;
    char letters[MAX_LETTERS + 1];
    bool has_complements; /* every letter has one */
    uint8_t complement[MAX_LETTERS];
} alphabet;

/* "dna", "rna", "protein" or "custom". */
const char *wscs_alphabet_name(const alphabet *alphabet);

/* Whether motifs over these can pair: the same letters, or DNA with RNA. */
bool wscs_alphabets_pair(const alphabet *first, const alphabet *second);

#endif
