#ifndef WSCS_MOTIF_ALPHABET_H
#define WSCS_MOTIF_ALPHABET_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_LETTERS = 65 }; /* MEME's symbols: A-Z, a-z, 0-9, '*', '-' and '.' */

#define DNA_LETTERS "ACGT"
#define RNA_LETTERS "ACGU"
#define PROTEIN_LETTERS "ACDEFGHIKLMNPQRSTVWY"

typedef enum { ALPHABET_DNA, ALPHABET_RNA, ALPHABET_PROTEIN, ALPHABET_CUSTOM } alphabet_kind;

/* The letters are in MEME's order, so equal alphabets number their letters alike. */
typedef struct {
    alphabet_kind kind;
    unsigned size;
    char letters[MAX_LETTERS + 1];
    bool has_complements; /* every letter has one */
    uint8_t complement[MAX_LETTERS];
} alphabet;

bool wscs_is_symbol(char c);

/* From 2 to MAX_LETTERS distinct symbols in any order; false if they are not that. The letters of
 * DNA, RNA or protein may be in either case. */
bool wscs_alphabet_from_letters(alphabet *made, const char *letters);

/* By a name of wscs_alphabet_name, in any case, or else as wscs_alphabet_from_letters. */
bool wscs_alphabet_from_text(alphabet *made, const char *text);

/* Replaces the complements. `pairs` lists complementary letters two by two, as in "ATCG". */
void wscs_alphabet_set_complements(alphabet *symbols, const char *pairs);

/* The number of a letter, or -1. Case matters only if the alphabet has the letter in both. */
int wscs_alphabet_find(const alphabet *symbols, char letter);

/* "dna", "rna", "protein" or "custom". */
const char *wscs_alphabet_name(const alphabet *symbols);

/* Whether motifs over these can pair: the same letters, or DNA with RNA. */
bool wscs_alphabets_pair(const alphabet *first, const alphabet *second);

#endif
