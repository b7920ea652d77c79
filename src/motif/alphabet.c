#include "motif/alphabet.h"

#include "base/ascii.h"

#include <string.h>

static const char SYMBOLS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789*-.";

static const struct {
    const char *name, *letters, *complements;
} KINDS[] = {
    [ALPHABET_DNA] = {"dna", DNA_LETTERS, "ATCG"},
    [ALPHABET_RNA] = {"rna", RNA_LETTERS, "AUCG"},
    [ALPHABET_PROTEIN] = {"protein", PROTEIN_LETTERS, ""},
    [ALPHABET_CUSTOM] = {"custom", "", ""},
};

bool wscs_is_symbol(char c)
{
    return c && strchr(SYMBOLS, c);
}

static void make_standard(alphabet *made, alphabet_kind kind)
{
    *made = (alphabet){.kind = kind, .size = (unsigned)strlen(KINDS[kind].letters)};
    memcpy(made->letters, KINDS[kind].letters, made->size);
    wscs_alphabet_set_complements(made, KINDS[kind].complements);
}

static bool spells_kind(const char *letters, alphabet_kind kind)
{
    if (strlen(letters) != strlen(KINDS[kind].letters)) return false;
    for (const char *letter = KINDS[kind].letters; *letter; letter++)
        if (!strchr(letters, *letter) && !strchr(letters, ascii_lower(*letter))) return false;
    return true;
}

bool wscs_alphabet_from_letters(alphabet *made, const char *letters)
{
    for (alphabet_kind kind = ALPHABET_DNA; kind < ALPHABET_CUSTOM; kind++) {
        if (!spells_kind(letters, kind)) continue;
        make_standard(made, kind);
        return true;
    }
    *made = (alphabet){.kind = ALPHABET_CUSTOM};
    for (const char *symbol = SYMBOLS; *symbol; symbol++)
        if (strchr(letters, *symbol)) made->letters[made->size++] = *symbol;
    return made->size >= 2 && made->size == strlen(letters);
}

bool wscs_alphabet_from_text(alphabet *made, const char *text)
{
    for (alphabet_kind kind = ALPHABET_DNA; kind < ALPHABET_CUSTOM; kind++) {
        if (!ascii_same(text, KINDS[kind].name)) continue;
        make_standard(made, kind);
        return true;
    }
    return !ascii_same(text, KINDS[ALPHABET_CUSTOM].name) && wscs_alphabet_from_letters(made, text);
}

void wscs_alphabet_set_complements(alphabet *symbols, const char *pairs)
{
    bool paired[MAX_LETTERS] = {false};
    symbols->has_complements = true;
    for (; pairs[0] && pairs[1]; pairs += 2) {
        int first = wscs_alphabet_find(symbols, pairs[0]);
        int second = wscs_alphabet_find(symbols, pairs[1]);
        if (first < 0 || second < 0) continue;
        symbols->complement[first] = (uint8_t)second;
        symbols->complement[second] = (uint8_t)first;
        paired[first] = paired[second] = true;
    }
    for (unsigned letter = 0; letter < symbols->size; letter++)
        if (!paired[letter] || symbols->complement[symbols->complement[letter]] != letter)
            symbols->has_complements = false;
}

int wscs_alphabet_find(const alphabet *symbols, char letter)
{
    const char *found = memchr(symbols->letters, letter, symbols->size);
    if (!found) found = memchr(symbols->letters, ascii_upper(letter), symbols->size);
    if (!found) found = memchr(symbols->letters, ascii_lower(letter), symbols->size);
    return found ? (int)(found - symbols->letters) : -1;
}

const char *wscs_alphabet_name(const alphabet *symbols)
{
    return KINDS[symbols->kind].name;
}

static bool is_nucleotide(const alphabet *symbols)
{
    return symbols->kind == ALPHABET_DNA || symbols->kind == ALPHABET_RNA;
}

bool wscs_alphabets_pair(const alphabet *first, const alphabet *second)
{
    if (is_nucleotide(first) && is_nucleotide(second)) return true;
    return strcmp(first->letters, second->letters) == 0;
}
