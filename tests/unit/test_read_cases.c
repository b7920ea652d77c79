/* Each file of tests/formats reads as it should, however it was saved or packed. */
#include "support/cases.h"
#include "support/unit.h"

#include "motif/motifs.h"

#include <string.h>

static int mismatches;

static void note_warning(void *context, const char *message)
{
    append_printf(context, "warning %s\n", message);
}

static void describe(buffer *out, const wscs_motif *motif)
{
    static const char *const BASES[] = {"", " 2", " e", " 10", " centibits"};
    append_printf(out, "%s|%s|%s|%s%s|", motif->id, motif->name, motif->alphabet.letters,
                  wscs_values_name(motif->values), BASES[motif->base]);
    for (size_t position = 0; position < motif->width; position++) {
        const double *cells = motif->matrix + position * motif->alphabet.size;
        unsigned best = 0;
        for (unsigned letter = 1; letter < motif->alphabet.size; letter++)
            if (cells[letter] > cells[best]) best = letter;
        append_printf(out, "%c", motif->alphabet.letters[best]);
    }
    append_printf(out, "\n");
}

static buffer outcome_of(wscs_reader *reader, const char *bytes, size_t size)
{
    buffer outcome = {0}, warnings = {0};
    wscs_reader_on_warning(reader, note_warning, &warnings);
    wscs_motifs *motifs = NULL;
    wscs_error error;
    wscs_status status = wscs_read_memory(reader, CASE_FILE_NAME, bytes, size, &motifs, &error);
    require(status == (motifs ? WSCS_OK : WSCS_EINPUT));
    if (!motifs) append_printf(&outcome, "error %s\n", error.message);
    for (size_t i = 0; motifs && i < motifs->count; i++) describe(&outcome, motifs->items[i]);
    append_printf(&outcome, "%s", motifs && warnings.size ? warnings.bytes : "");
    wscs_motifs_destroy(motifs);
    wscs_buffer_free(&warnings);
    return outcome;
}

static bool line_matches(const char *actual, const char *expected)
{
    size_t size = strcspn(expected, "\n"), kind = strcspn(expected, " ") + 1;
    if (strncmp(expected, "error ", kind) != 0 && strncmp(expected, "warning ", kind) != 0)
        return strncmp(actual, expected, size + 1) == 0;
    if (strncmp(actual, expected, kind) != 0) return false;
    for (; *actual != '\n'; actual++)
        if (strncmp(actual, expected + kind, size - kind) == 0) return true;
    return false;
}

static void expect(const format_case *given, const char *way, const buffer *saved)
{
    buffer outcome = outcome_of(given->reader, saved->bytes, saved->size);
    const char *actual = outcome.bytes, *expected = given->expected;
    while (*actual && *expected && line_matches(actual, expected)) {
        actual += strcspn(actual, "\n") + 1;
        expected += strcspn(expected, "\n") + 1;
    }
    if (*actual || *expected) {
        print_error("%s%s, expected\n%sbut got\n%s\n", given->title, way, given->expected,
                    outcome.bytes);
        mismatches++;
    }
    wscs_buffer_free(&outcome);
}

static void replace(buffer *out, const char *text, char old, const char *new)
{
    out->size = 0;
    for (; *text; text++) append_printf(out, "%s", *text == old ? new : (char[]){*text, '\0'});
}

static void check_line_ends(const format_case *given, buffer *saved)
{
    static const char *const ENDS[] = {"\r\n", "\r", "\r\r\n", " \t\n"};
    for (size_t i = 0; i < sizeof ENDS / sizeof *ENDS; i++) {
        replace(saved, given->text, '\n', ENDS[i]);
        expect(given, "with other line ends", saved);
    }
    replace(saved, given->text, '\n', "\n");
    saved->size--;
    expect(given, "with no final newline", saved);
}

static void check_encodings(const format_case *given, buffer *saved)
{
    replace(saved, given->text, ' ', "\u00a0");
    expect(given, "with no-break spaces", saved);
    saved->size = 0;
    append_printf(saved, "\ufeff%s", given->text);
    expect(given, "with a byte-order mark", saved);
    for (int way = 0; way < 4; way++) {
        saved->size = 0;
        if (way & 2) append_utf16(saved, "\ufeff", way & 1);
        append_utf16(saved, given->text, way & 1);
        expect(given, "in UTF-16", saved);
    }
}

static void check_packing(const format_case *given, buffer *saved)
{
    saved->size = 0;
    for (size_t at = 0, size = strlen(given->text); at < size; at += 37)
        append_gzip(saved, given->text + at, size - at < 37 ? size - at : 37);
    append_gzip(saved, "", 0); /* as bgzip ends a file */
    expect(given, "in gzip members", saved);

    buffer twice = {0};
    append_gzip(&twice, saved->bytes, saved->size);
    wscs_buffer_append(&twice, "\0\0\0", 3);
    expect(given, "gzipped twice and padded", &twice);
    wscs_buffer_free(&twice);
}

static void check_case(const format_case *given)
{
    buffer saved = {0};
    int before = mismatches;
    append_printf(&saved, "%s", given->text);
    expect(given, "as written", &saved);
    if (mismatches == before) {
        check_line_ends(given, &saved);
        check_encodings(given, &saved);
        check_packing(given, &saved);
    }
    wscs_buffer_free(&saved);
}

static void every_case_reads_as_stated(void **state)
{
    (void)state;
    for_each_case(check_case);
    assert_int_equal(mismatches, 0);
}

static void expect_gzip_blamed(wscs_reader *reader, const char *bytes, size_t size)
{
    buffer outcome = outcome_of(reader, bytes, size);
    if (!strstr(outcome.bytes, "gzip data is")) fail_msg("%s", outcome.bytes);
    wscs_buffer_free(&outcome);
}

static void damaged_gzip_is_refused(void **state)
{
    (void)state;
    enum { MAGIC_BYTES = 2, HEADER_BYTES = 10, TRAILER_BYTES = 8 };
    buffer text = {0}, packed = {0};
    for (int i = 0; i < 20; i++) append_printf(&text, ">m%d\n%d 1 2 3\n", i, i * i);
    append_gzip(&packed, text.bytes, text.size);
    wscs_reader *reader = wscs_reader_create();
    require(reader && packed.bytes);
    for (size_t size = MAGIC_BYTES; size < packed.size; size++)
        expect_gzip_blamed(reader, packed.bytes, size);
    for (size_t at = HEADER_BYTES; at < packed.size; at++) {
        if (at == packed.size - TRAILER_BYTES - 1) continue; /* its last bits are padding */
        packed.bytes[at] ^= 0x55;
        expect_gzip_blamed(reader, packed.bytes, packed.size);
        packed.bytes[at] ^= 0x55;
    }
    append_printf(&packed, ">more");
    expect_gzip_blamed(reader, packed.bytes, packed.size);
    wscs_reader_destroy(reader);
    wscs_buffer_free(&text);
    wscs_buffer_free(&packed);
}

static void names_become_utf8(void **state)
{
    (void)state;
    wscs_motifs *motifs = read_text(">Kr\xfcppel \x93p\xe9\x94 \xf0\x9f\xa7\xac\n1\xa0"
                                    "2 3 5\n");
    assert_string_equal(motifs->items[0]->id, "Kr\u00fcppel");
    assert_string_equal(motifs->items[0]->name, "\u201cp\u00e9\u201d \U0001f9ec");
    wscs_motifs_destroy(motifs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_reads_as_stated),
        cmocka_unit_test(damaged_gzip_is_refused),
        cmocka_unit_test(names_become_utf8),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
