/* The alphabet and the background that a MEME file declares, in text or in XML. */
#ifndef WSCS_READ_MEME_ALPHABET_H
#define WSCS_READ_MEME_ALPHABET_H

#include "read/reading.h"

/* A zeroed one declares nothing. */
typedef struct {
    char letters[MAX_LETTERS + 1];         /* in the order of the columns */
    char complements[2 * MAX_LETTERS + 1]; /* two by two */
    char background_letters[MAX_LETTERS + 1];
    double background[MAX_LETTERS];
} meme_alphabet;

/* `complement` is 0 if the letter has none. */
bool wscs_meme_declare(meme_alphabet *self, char letter, char complement, report *log);
void wscs_meme_note_frequency(meme_alphabet *self, char letter, double frequency);

/* Whether a line of an ALPHABET block is about a symbol. */
bool wscs_meme_is_symbol_line(const char *line);
/* Declares its core symbols, and keeps the letters in MEME's order. */
bool wscs_meme_take_symbol_line(meme_alphabet *self, const char *line, report *log);

/* Adds the grid's rows as the motif `drawn`, over this alphabet, and clears the grid.
 * `width` is what the file declares, or 0. */
bool wscs_meme_add(reading *file, const meme_alphabet *declared, sketch drawn, size_t width);

#endif
