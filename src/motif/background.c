/* The background frequencies of the options, and how they fit a motif's alphabet. */
#include "base/error.h"
#include "motif/options.h"

#include <math.h>
#include <string.h>

wscs_status wscs_options_set_background(wscs_options *options, const char *letters,
                                        const double *frequencies, size_t count, wscs_error *error)
{
    if (count < 1 || count > MAX_LETTERS)
        return FAIL(error, WSCS_EUSAGE, "a background has 1 to %d frequencies, not %zu",
                    MAX_LETTERS, count);
    if (letters && strlen(letters) != count)
        return FAIL(error, WSCS_EUSAGE, "the background has %zu letters but %zu frequencies",
                    strlen(letters), count);

    double total = 0;
    for (size_t i = 0; i < count; i++) total += frequencies[i];
    for (size_t i = 0; i < count; i++) {
        if (!(frequencies[i] > 0 && isnormal(frequencies[i] / total)))
            return FAIL(error, WSCS_EUSAGE,
                        "every background frequency must be finite and above 0");
        if (letters && strchr(letters + i + 1, letters[i]))
            return FAIL(error, WSCS_EUSAGE, "the background gives %c twice", letters[i]);
    }

    options->background_size = count;
    for (size_t i = 0; i < count; i++) options->background[i] = frequencies[i] / total;
    memset(options->background_letters, 0, sizeof options->background_letters);
    if (letters) memcpy(options->background_letters, letters, count);
    return WSCS_OK;
}

/* Where `letters` names `letter`: as it is, else in the other case, else as U for T or T for U. */
static const char *find_letter(const char *letters, char letter, const alphabet *symbols)
{
    const char *found = strchr(letters, letter);
    if (found || symbols->kind == ALPHABET_CUSTOM) return found;
    found = strchr(letters, letter - 'A' + 'a');
    if (found || symbols->kind == ALPHABET_PROTEIN) return found;
    return letter == 'T' || letter == 'U' ? strpbrk(letters, "TUtu") : NULL;
}

wscs_status wscs_options_background(const wscs_options *options, const wscs_motif *motif,
                                    double background[MAX_LETTERS], wscs_error *error)
{
    const alphabet *symbols = &motif->alphabet;
    const char *named = options->background_letters;
    if (options->background_size && options->background_size != symbols->size)
        return FAIL(error, WSCS_EINPUT,
                    "the background has %zu frequencies, but motif %s has %u letters (%s)",
                    options->background_size, motif->id, symbols->size, symbols->letters);

    for (unsigned letter = 0; letter < symbols->size; letter++) {
        const char *found =
            *named ? find_letter(named, symbols->letters[letter], symbols) : named + letter;
        if (!found)
            return FAIL(error, WSCS_EINPUT,
                        "the background (%s) has no frequency for letter %c of motif %s", named,
                        symbols->letters[letter], motif->id);
        background[letter] =
            options->background_size ? options->background[found - named] : 1.0 / symbols->size;
    }
    return WSCS_OK;
}
