/* The figure is parsed again, and what it shows is held against the result. */
#include "support/random.h"
#include "support/solving.h"
#include "support/unit.h"

#include "base/buffer.h"

#include <libxml/parser.h>
#include <libxml/xpath.h>
#include <stdio.h>
#include <string.h>

#define OF_CLASS(name) "//*[@class='" name "']"
#define ELEMENT(name) "*[local-name()='" name "']"
#define SYMBOLS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789*-."

static bool keep(void *context, const char *bytes, size_t size)
{
    wscs_buffer_append(context, bytes, size);
    return true;
}

static xmlDocPtr draw(const wscs_result *result, uint64_t total)
{
    buffer text = {0};
    require(wscs_write_svg(&result, result != NULL, total, keep, &text, NULL) == WSCS_OK);
    xmlDocPtr figure = xmlReadMemory(text.bytes, (int)text.size, NULL, NULL, XML_PARSE_NONET);
    require(figure);
    wscs_buffer_free(&text);
    return figure;
}

/* The numeric value of an XPath expression, which is made as by printf. */
__attribute__((format(printf, 2, 3))) static double ask(xmlDocPtr figure, const char *format, ...)
{
    char expression[1024];
    va_list arguments;
    va_start(arguments, format);
    require(vsnprintf(expression, sizeof expression, format, arguments) < (int)sizeof expression);
    va_end(arguments);
    xmlXPathContextPtr context = xmlXPathNewContext(figure);
    xmlXPathObjectPtr answer = xmlXPathEvalExpression((const xmlChar *)expression, context);
    require(answer);
    double value = xmlXPathCastToNumber(answer);
    xmlXPathFreeObject(answer);
    xmlXPathFreeContext(context);
    return value;
}

static size_t count(xmlDocPtr figure, const char *path)
{
    return (size_t)ask(figure, "count(%s)", path);
}

static bool says(xmlDocPtr figure, const char *text)
{
    return ask(figure, "count(//" ELEMENT("text") "[contains(., '%s')])", text) > 0;
}

typedef struct {
    char letter;
    double middle, height; /* x, and pixels for a capital */
} drawn_letter;

/* Number `index`, from 0, of the letters that `path` selects. */
static drawn_letter letter_at(xmlDocPtr figure, const char *path, size_t index)
{
    xmlXPathContextPtr context = xmlXPathNewContext(figure);
    xmlXPathObjectPtr found = xmlXPathEvalExpression((const xmlChar *)path, context);
    require(found && found->nodesetval && index < (size_t)found->nodesetval->nodeNr);
    xmlNodePtr use = found->nodesetval->nodeTab[index];
    xmlChar *link = xmlGetProp(use, (const xmlChar *)"href");
    xmlChar *transform = xmlGetProp(use, (const xmlChar *)"transform");
    require(link && transform);
    double matrix[6];
    char *next = (char *)transform + strlen("matrix(");
    for (size_t i = 0; i < 6; i++) matrix[i] = strtod(next, &next);
    drawn_letter drawn = {(char)strtol((char *)link + strlen("#letter-"), NULL, 10),
                          matrix[4] + 50 * matrix[0], 100 * matrix[3]};
    xmlFree(link);
    xmlFree(transform);
    xmlXPathFreeObject(found);
    xmlXPathFreeContext(context);
    return drawn;
}

static void check_bounds(xmlDocPtr figure)
{
    assert_int_equal(count(figure, "//*[@x < 0 or @x + sum(@width) > /*/@width]"), 0);
    assert_int_equal(count(figure, "//*[@y < 0 or @y + sum(@height) > /*/@height]"), 0);
    assert_int_equal(count(figure, "//*[@cx > /*/@width or @cy > /*/@height]"), 0);
}

/* ---- Random answers ---- */

#define ANSWER_LETTERS OF_CLASS("answer") "/" ELEMENT("use")
#define USED_TILES "(//*[@class='motif%zu']/*[@class='position' or @class='departure'])"

/* The numbered tiles stand over the letters that make the site's probability, and the black ones
 * are where another letter has more counts. */
static void check_ribbon(xmlDocPtr figure, const wscs_result *result, size_t which,
                         const sample *motif)
{
    const wscs_site *site = wscs_result_site(result, which);
    assert_int_equal(ask(figure, "count" USED_TILES, which + 1), wscs_site_length(site));
    double log2p = 0;
    for (size_t tile = 1, place = 0; tile <= wscs_site_length(site); tile++, place++) {
        size_t position = (size_t)ask(figure, USED_TILES "[%zu]/*[2]", which + 1, tile) - 1;
        double x = ask(figure, USED_TILES "[%zu]/*[2]/@x", which + 1, tile);
        while (letter_at(figure, ANSWER_LETTERS, place).middle < x - 0.1) place++;
        assert_near(letter_at(figure, ANSWER_LETTERS, place).middle, x, 0.1);

        size_t letter = strcspn(DNA_LETTERS, (char[]){wscs_result_sequence(result)[place], '\0'});
        if (wscs_site_is_reverse(site)) letter = 3 - letter;
        require(position < motif->width);
        log2p += wscs_model_log2p(wscs_site_model(site), position, letter);
        const double *counts = motif->counts + 4 * position;
        bool beaten = counts[letter] < fmax(fmax(counts[0], counts[1]), fmax(counts[2], counts[3]));
        assert_int_equal(ask(figure, USED_TILES "[%zu]/@class = 'departure'", which + 1, tile),
                         beaten);
    }
    assert_near(log2p, wscs_site_log2p(site), 1e-9);
}

static void check_marks(xmlDocPtr figure, const wscs_result *result, wscs_problem problem,
                        size_t both_widths)
{
    size_t length = wscs_result_length(result), gaps = 0;
    bool skips = problem == WSCS_PROBLEM_SUBSEQUENCE;
    for (size_t which = 0; which < 2 && !skips; which++) {
        const wscs_site *site = wscs_result_site(result, which);
        size_t last = wscs_site_length(site) - 1;
        gaps += wscs_site_position(site, last) - wscs_site_position(site, 0) - last;
    }
    assert_int_equal(count(figure, OF_CLASS("pair") OF_CLASS("gap")), gaps);
    assert_int_equal(count(figure, OF_CLASS("key") OF_CLASS("gap")), gaps > 0);
    assert_int_equal(count(figure, OF_CLASS("pair") OF_CLASS("shared")),
                     skips ? length : both_widths - length);
    assert_int_equal(count(figure, OF_CLASS("pair") OF_CLASS("skipped")),
                     skips ? both_widths - 2 * length : 0);
    assert_int_equal(count(figure, OF_CLASS("stack")), both_widths);
}

static void figures_show_their_results(void **state)
{
    (void)state;
    uint64_t seed = 5;
    size_t reversed[3] = {0};
    for (unsigned round = 0; round < 120; round++) {
        question asked = {.problem = (wscs_problem)(round % 3),
                          .threshold = WSCS_THRESHOLD_Z,
                          .value = round % 3 == WSCS_PROBLEM_SUBSEQUENCE ? 6 : 3000,
                          .both_strands = true};
        size_t width = 1 + random_below(&seed, 7), other = 1 + random_below(&seed, 7);
        if (asked.problem == WSCS_PROBLEM_CONSENSUS) other = width;
        sample motifs[2] = {sample_random(&seed, "one", DNA_LETTERS, width)};
        motifs[1] = sample_random(&seed, "two", DNA_LETTERS, other);
        solving work = solving_start(options_for(&asked, 4), motifs);
        const wscs_result *result = solving_run(&work);
        if (wscs_result_status(result) == WSCS_OK) {
            xmlDocPtr figure = draw(result, 1);
            assert_int_equal(count(figure, ANSWER_LETTERS), wscs_result_length(result));
            for (size_t i = 0; i < wscs_result_length(result); i++)
                assert_int_equal(letter_at(figure, ANSWER_LETTERS, i).letter,
                                 wscs_result_sequence(result)[i]);
            for (size_t i = 0; i < 2; i++) check_ribbon(figure, result, i, &motifs[i]);
            check_marks(figure, result, asked.problem, width + other);
            check_bounds(figure);
            bool reverse = wscs_site_is_reverse(wscs_result_site(result, 1));
            assert_int_equal(says(figure, "reverse strand"), reverse);
            reversed[round % 3] += reverse;
            xmlFreeDoc(figure);
        }
        solving_end(&work);
        for (size_t i = 0; i < 2; i++) sample_free(&motifs[i]);
    }
    require(reversed[0] && reversed[1] && reversed[2]);
}

/* ---- Chosen answers ---- */

typedef struct {
    sample motifs[2];
    solving work;
    const wscs_result *result;
} scene;

static const question BEST_SITES = {.threshold = WSCS_THRESHOLD_FOLD, .value = 1};

static void stage(scene *made, const question *asked, sample first, sample second)
{
    *made = (scene){.motifs = {first, second}};
    made->work = solving_start(options_for(asked, first.letter_count), made->motifs);
    made->result = solving_run(&made->work);
}

static void strike(scene *made, xmlDocPtr figure)
{
    xmlFreeDoc(figure);
    solving_end(&made->work);
    for (size_t i = 0; i < 2; i++) sample_free(&made->motifs[i]);
}

/* Certain of each letter of the alphabet in turn, over and over. */
static sample cycle(const char *id, const char *letters, size_t width)
{
    size_t size = strlen(letters);
    double *counts = calloc(width * size, sizeof *counts);
    require(counts);
    for (size_t i = 0; i < width; i++) counts[i * size + i % size] = 1;
    sample made = sample_from_counts(id, letters, width, counts);
    free(counts);
    return made;
}

static void logos_have_heights_in_bits_on_either_strand(void **state)
{
    (void)state;
    static const double FIRST[] = {1, 0, 0, 0, 0, 3, 1, 0}, SECOND[] = {0, 1, 3, 0, 0, 0, 0, 1};
    question asked = BEST_SITES;
    asked.both_strands = true;
    scene made;
    stage(&made, &asked, sample_from_counts("rna", "ACGU", 2, FIRST),
          sample_from_counts("dna", DNA_LETTERS, 2, SECOND));
    require(wscs_site_is_reverse(wscs_result_site(made.result, 1)));
    xmlDocPtr figure = draw(made.result, 1);
    const char *letters = OF_CLASS("stack") "/*";
    double bits = 2 + 0.75 * log2(0.75) + 0.25 * log2(0.25);
    const double shares[] = {1, 0.25 * bits / 2, 0.75 * bits / 2};
    assert_int_equal(count(figure, letters), 6);
    for (size_t i = 0; i < 6; i++) {
        drawn_letter drawn = letter_at(figure, letters, i);
        assert_int_equal(drawn.letter, "AGC"[i % 3]);
        assert_near(drawn.height / letter_at(figure, letters, 0).height, shares[i % 3], 0.01);
    }
    /* The two Cs are used, and the two Gs are not. */
    assert_int_equal(count(figure, OF_CLASS("stack") "/*[@fill = " ANSWER_LETTERS "/@fill]"), 4);
    assert_int_equal(count(figure, OF_CLASS("stack") "/*[@fill = '#e69f00']"), 0);
    strike(&made, figure);
}

static void every_symbol_has_its_own_outline(void **state)
{
    (void)state;
    const size_t size = strlen(SYMBOLS);
    scene made;
    stage(&made, &BEST_SITES, cycle("one", SYMBOLS, size), cycle("two", SYMBOLS, size));
    xmlDocPtr figure = draw(made.result, 1);
    for (const char *symbol = SYMBOLS; *symbol; symbol++)
        require(ask(figure, "count(//*[@id='letter-%d'][starts-with(@d, 'M')])", *symbol) == 1);
    assert_int_equal(count(figure, "//*[@d = preceding-sibling::*/@d]"), 0);
    assert_int_equal(count(figure, ANSWER_LETTERS), size);
    strike(&made, figure);
}

static void what_is_left_out_is_stated(void **state)
{
    (void)state;
    scene made;
    stage(&made, &BEST_SITES, cycle("one", DNA_LETTERS, 2001), cycle("two", DNA_LETTERS, 3));
    xmlDocPtr figure = draw(made.result, 5000000000);
    assert_int_equal(count(figure, ANSWER_LETTERS), 2000);
    require(says(figure, "the first 2000 of 2001 columns"));
    require(says(figure, "1 of 5000000000 answers"));
    check_bounds(figure);
    strike(&made, figure);

    figure = draw(NULL, 0);
    require(says(figure, "No pair has an answer"));
    xmlFreeDoc(figure);
}

static void names_stay_text(void **state)
{
    (void)state;
    enum { FACES = 300 };
    char faces[4 * (size_t)FACES + sizeof "end"], *end = faces;
    for (size_t i = 0; i < FACES; i++) end = stpcpy(end, u8"\U0001F600");
    memcpy(end, "end", sizeof "end");
    scene made;
    stage(&made, &BEST_SITES, cycle("</text><script a=\"&x;\"/>]]>\x01\xEF\xBF\xBF%s", "AB", 2),
          cycle(faces, "AB", 2));
    xmlDocPtr figure = draw(made.result, 1);
    assert_int_equal(count(figure, "//" ELEMENT("script")), 0);
    require(says(figure, u8"</text><script a=\"&x;\"/>]]>\uFFFD\uFFFD%s"));
    require(says(figure, u8"\U0001F600...\U0001F600") && says(figure, u8"\U0001F600end"));
    strike(&made, figure);
}

static void a_staircase_is_to_scale(void **state)
{
    (void)state;
    static const double FIRST[] = {90, 5, 3, 2, 80, 1, 9, 10, 70, 8, 20, 2};
    static const double SECOND[] = {1, 90, 5, 4, 3, 4, 3, 90, 2, 9, 80, 9};
    scene made;
    stage(&made, &(question){.problem = WSCS_PROBLEM_CURVE},
          sample_from_counts("one", DNA_LETTERS, 3, FIRST),
          sample_from_counts("two", DNA_LETTERS, 3, SECOND));
    xmlDocPtr figure = draw(made.result, 1);
    const char *tick = OF_CLASS("axis") "/" ELEMENT("text");
    double one = ask(figure, "(%s[@font-size < 9])[. = 0]/@x", tick);
    double decade = ask(figure, "(%s[@font-size < 9])[. = 1]/@x", tick) - one;
    double left = ask(figure, OF_CLASS("axis") "/*[1]/@x");
    size_t steps = 0, letters = 0;
    for (const wscs_result *step = made.result; step; step = wscs_result_next(step)) {
        steps++;
        letters += wscs_result_length(step);
        assert_near(ask(figure, "(//@cx)[%zu]", steps),
                    left + decade * wscs_result_log2z(step) * log10(2), 0.1);
        assert_near(ask(figure, "(//@cy)[%zu]", steps),
                    ask(figure, "%s[. = %zu]/@y", tick, wscs_result_length(step)), 4);
    }
    require(steps >= 3 && steps == count(figure, OF_CLASS("step")));
    assert_int_equal(count(figure, "//" ELEMENT("use")), letters);
    check_bounds(figure);
    strike(&made, figure);
}

static bool refuse(void *calls, const char *bytes, size_t size)
{
    (void)bytes;
    (void)size;
    ++*(int *)calls;
    return false;
}

static void failures_are_reported(void **state)
{
    (void)state;
    int calls = 0;
    scene made;
    stage(&made, &BEST_SITES, cycle("one", DNA_LETTERS, 90), cycle("two", DNA_LETTERS, 3));
    assert_int_equal(wscs_write_svg(&made.result, 1, 1, refuse, &calls, NULL), WSCS_EIO);
    assert_int_equal(calls, 1);
    strike(&made, NULL);

    question asked = BEST_SITES;
    asked.problem = WSCS_PROBLEM_CONSENSUS;
    stage(&made, &asked, cycle("one", DNA_LETTERS, 2), cycle("two", DNA_LETTERS, 3));
    assert_int_equal(wscs_write_svg(&made.result, 1, 1, refuse, &calls, NULL), WSCS_EUSAGE);
    assert_int_equal(calls, 1);
    strike(&made, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_show_their_results),
        cmocka_unit_test(logos_have_heights_in_bits_on_either_strand),
        cmocka_unit_test(every_symbol_has_its_own_outline),
        cmocka_unit_test(what_is_left_out_is_stated),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(a_staircase_is_to_scale),
        cmocka_unit_test(failures_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
