/* Seeded random motifs, written in each family and read back. */
#include "support/cases.h"
#include "support/random.h"
#include "support/random_motif.h"
#include "support/unit.h"

#include "motif/motifs.h"
#include "motif/normalise.h"
#include "read/number.h"
#include "write/text.h"

#include <stdio.h>
#include <string.h>

enum { MOTIFS = 4, WIDEST = 24, FILES = 3000 };

typedef struct {
    buffer text;
    const sample *motif; /* being written */
    wscs_values values;
    double bits_per_unit;
    const char *separator;
    bool decimal_comma, exponents;
    size_t order[MAX_LETTERS]; /* of the letters, where they are labelled */
} writer;

static double probability(const sample *motif, size_t position, size_t letter, double added)
{
    const double *counts = motif->counts + position * motif->letter_count;
    double total = 0;
    for (size_t i = 0; i < motif->letter_count; i++) total += counts[i] + added;
    return (counts[letter] + added) / total;
}

/* Log-odds cannot hold a zero. */
static double added_count(const writer *out)
{
    return out->values == WSCS_VALUES_LOG_ODDS ? 0.25 : 0;
}

static void put_value(writer *out, size_t position, size_t letter)
{
    const sample *motif = out->motif;
    double value = probability(motif, position, letter, added_count(out));
    if (out->values == WSCS_VALUES_COUNTS)
        value = motif->counts[position * motif->letter_count + letter];
    if (out->values == WSCS_VALUES_LOG_ODDS)
        value = log2(value * (double)motif->letter_count) / out->bits_per_unit;
    size_t start = out->text.size;
    append_printf(&out->text, out->exponents ? "%.16E" : "%.17g", value);
    char *point = strchr(out->text.bytes + start, '.');
    if (point && out->decimal_comma) *point = ',';
}

static void put_positions(writer *out, bool labelled)
{
    for (size_t position = 0; position < out->motif->width; position++) {
        if (labelled) append_printf(&out->text, "%02zu%s", position + 1, out->separator);
        for (size_t i = 0; i < out->motif->letter_count; i++) {
            append_printf(&out->text, "%s", i ? out->separator : "");
            put_value(out, position, labelled ? out->order[i] : i);
        }
        append_printf(&out->text, "\n");
    }
}

static void put_under_header(writer *out, const char *corner)
{
    append_printf(&out->text, "%s", corner);
    for (size_t i = 0; i < out->motif->letter_count; i++)
        append_printf(&out->text, "%s%c", out->separator, out->motif->letters[out->order[i]]);
    append_printf(&out->text, "\n");
    put_positions(out, true);
}

static void put_letters(writer *out, const char *after_label, const char *end)
{
    for (size_t i = 0; i < out->motif->letter_count; i++) {
        size_t letter = after_label ? out->order[i] : i;
        if (after_label)
            append_printf(&out->text, "%c%s", out->motif->letters[letter], after_label);
        for (size_t position = 0; position < out->motif->width; position++) {
            append_printf(&out->text, "%s", position || after_label ? out->separator : "");
            put_value(out, position, letter);
        }
        append_printf(&out->text, "%s\n", end);
    }
}

static void put_xml(writer *out, int index)
{
    const char *letters = out->motif->letters;
    if (index == 0) append_printf(&out->text, "<MEME><alphabet>");
    for (size_t i = 0; index == 0 && letters[i]; i++)
        append_printf(&out->text, "<letter id='l%zu' symbol='%c'/>", i, letters[i]);
    append_printf(&out->text, "%s<motif name='m%d'><probabilities>\n", index ? "" : "</alphabet>",
                  index);
    for (size_t position = 0; position < out->motif->width; position++) {
        append_printf(&out->text, "<alphabet_array>");
        for (size_t i = 0; letters[i]; i++) {
            append_printf(&out->text, "<value letter_id='l%zu'>", out->order[i]);
            put_value(out, position, out->order[i]);
            append_printf(&out->text, "</value>");
        }
        append_printf(&out->text, "</alphabet_array>\n");
    }
    append_printf(&out->text, "</probabilities></motif>%s", index == MOTIFS - 1 ? "</MEME>" : "");
}

typedef enum {
    MEME,
    XML,
    TRANSFAC,
    JASPAR,
    UNIPROBE,
    CISBP,
    RAW_JASPAR,
    POSITIONS,
    FAMILIES
} family;

static void put_motif(writer *out, family kind, int index)
{
    buffer *text = &out->text;
    if (kind == XML) {
        put_xml(out, index);
    } else if (kind == MEME) {
        if (index == 0) append_printf(text, "MEME version 5\nALPHABET= %s\n", out->motif->letters);
        append_printf(text, "MOTIF m%d\nletter-probability matrix: w= %zu\n", index,
                      out->motif->width);
        put_positions(out, false);
    } else if (kind == TRANSFAC || kind == CISBP) {
        append_printf(text, kind == CISBP ? "Motif\tm%d\n" : "AC  m%d\nXX\n", index);
        put_under_header(out, kind == CISBP ? "Pos" : "P0");
        append_printf(text, kind == CISBP ? "\n" : "XX\n//\n");
    } else {
        append_printf(text, kind == UNIPROBE ? "m%d\n" : ">m%d\n", index);
        if (kind == POSITIONS) put_positions(out, false);
        if (kind == JASPAR) put_letters(out, " [", " ]");
        if (kind == UNIPROBE) put_letters(out, ":", "");
        if (kind == RAW_JASPAR) put_letters(out, NULL, "");
    }
}

static writer random_writer(uint64_t *seed, family kind, size_t letters)
{
    static const char *const SEPARATORS[] = {" ", "\t", "   ", ";", ","};
    static const double BITS[] = {1, M_LOG2E, M_LN10 / M_LN2};
    unsigned separator = random_below(seed, 5);
    writer out = {.separator = SEPARATORS[separator]};
    out.values = kind <= XML ? WSCS_VALUES_PROBABILITIES : 1 + random_below(seed, 3);
    out.bits_per_unit = BITS[random_below(seed, 3)];
    out.decimal_comma = (separator == 1 || separator == 3) && random_below(seed, 2);
    out.exponents = random_below(seed, 4) == 0;
    for (size_t i = 0; i < letters; i++) {
        size_t other = random_below(seed, (unsigned)i + 1);
        out.order[i] = out.order[other];
        out.order[other] = i;
    }
    return out;
}

static void expect_same(const writer *out, const sample *written, const wscs_motif *read)
{
    double uniform[MAX_LETTERS], log2p[WIDEST * MAX_LETTERS];
    size_t letters = written->letter_count;
    if (read->width != written->width)
        fail_msg("%s has another width:\n%s", read->id, out->text.bytes);
    assert_string_equal(read->alphabet.letters, written->letters);
    for (size_t i = 0; i < letters; i++) uniform[i] = 1 / (double)letters;
    wscs_normalise(read, 0, uniform, log2p);
    for (size_t i = 0; i < written->width * letters; i++) {
        double expected = probability(written, i / letters, i % letters, added_count(out));
        if (!(fabs(exp2(log2p[i]) - expected) <= 1e-12 * expected))
            fail_msg("cell %zu of %s differs:\n%s", i, read->id, out->text.bytes);
    }
}

static void matrices_come_back(void **state)
{
    (void)state;
    static const char *const ALPHABETS[] = {DNA_LETTERS, RNA_LETTERS, PROTEIN_LETTERS, "ACGTm",
                                            "xy"};
    for (uint64_t file = 0; file < FILES; file++) {
        uint64_t seed = file;
        family kind = (family)(file % FAMILIES);
        const char *letters = ALPHABETS[kind >= RAW_JASPAR ? 0 : random_below(&seed, 5)];
        writer out = random_writer(&seed, kind, strlen(letters));
        sample written[MOTIFS];
        for (int i = 0; i < MOTIFS; i++) {
            /* The last is no square, and so shows which way round the others are. */
            size_t width = i == MOTIFS - 1 ? 7 : 1 + random_below(&seed, WIDEST);
            written[i] = sample_random(&seed, "m", letters, width);
            out.motif = &written[i];
            put_motif(&out, kind, i);
        }
        wscs_motifs *read = read_text(out.text.bytes);
        assert_int_equal(read->count, MOTIFS);
        for (int i = 0; i < MOTIFS; i++) {
            assert_string_equal(read->items[i]->id, ((char[]){'m', (char)('0' + i), '\0'}));
            expect_same(&out, &written[i], read->items[i]);
            sample_free(&written[i]);
        }
        wscs_motifs_destroy(read);
        wscs_buffer_free(&out.text);
    }
}

static void numbers_match_strtod(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) {
        char text[128];
        double value = (random_unit(&seed) - 0.5) * pow(10, (double)random_below(&seed, 60) - 30);
        snprintf(text, sizeof text, i % 2 ? "%.*g" : "%.*f", (int)random_below(&seed, 25), value);
        number parsed;
        require(wscs_parse_number(text, strlen(text), &parsed));
        assert_near(parsed.value, strtod(text, NULL), 0);
    }
    static const char *const OTHERS[] = {"-", ".", "1e", "1.2.3", "0x10", "1,", "e5", "1-2", "--1"};
    for (size_t i = 0; i < sizeof OTHERS / sizeof *OTHERS; i++)
        assert_false(wscs_parse_number(OTHERS[i], strlen(OTHERS[i]), &(number){0}));
}

static int compare_names(const void *first, const void *second)
{
    return strcmp(first, second);
}

/* Ids from so few characters clash in every way. */
static void record_names_are_unique(void **state)
{
    (void)state;
    enum { COUNT = 12, PAIRS = COUNT * COUNT, NAME_BYTES = 64 };
    for (uint64_t round = 0; round < 2000; round++) {
        uint64_t seed = round;
        buffer text = {0};
        for (int i = 0; i < COUNT; i++) {
            append_printf(&text, ">");
            for (unsigned size = random_below(&seed, 5); size > 0; size--)
                append_printf(&text, "%c", "a__>2"[random_below(&seed, 5)]);
            append_printf(&text, "\n1 2 3 5\n");
        }
        wscs_motifs *motifs = read_text(text.bytes);
        char names[PAIRS][NAME_BYTES];
        for (int pair = 0; pair < PAIRS; pair++) {
            text.size = 0;
            wscs_append_fasta_word(&text, motifs->items[pair / COUNT]->id);
            append_printf(&text, "__");
            wscs_append_fasta_word(&text, motifs->items[pair % COUNT]->id);
            snprintf(names[pair], NAME_BYTES, "%.*s", (int)text.size, text.bytes);
        }
        qsort(names, PAIRS, NAME_BYTES, compare_names);
        for (int pair = 1; pair < PAIRS; pair++)
            assert_string_not_equal(names[pair - 1], names[pair]);
        wscs_motifs_destroy(motifs);
        wscs_buffer_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matrices_come_back),
        cmocka_unit_test(numbers_match_strtod),
        cmocka_unit_test(record_names_are_unique),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
