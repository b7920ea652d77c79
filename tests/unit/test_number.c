/* The quick number formats against printf. */
#include "support/random.h"
#include "support/unit.h"
#include "write/number.h"

#include <inttypes.h>
#include <stdio.h>

static void counts_match_printf(void **state)
{
    (void)state;
    char text[NUMBER_BYTES], expected[NUMBER_BYTES];
    for (uint64_t count = 0; count < UINT64_MAX / 2; count += 1 + count / 200) {
        *put_count(text, count) = '\0';
        snprintf(expected, sizeof expected, "%" PRIu64, count);
        assert_string_equal(text, expected);
    }
}

static void decimals_match_printf(void **state)
{
    (void)state;
    char text[NUMBER_BYTES], expected[NUMBER_BYTES];
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        double value = (round % 2 ? 1 : -1) * pow(10, 11 * random_unit(&seed) - 6);
        *put_decimal(text, value) = '\0';
        snprintf(expected, sizeof expected, "%.6f", value);
        assert_string_equal(text, expected);
    }
    *put_decimal(text, -1e-9) = '\0';
    assert_string_equal(text, "0.000000");
    *put_decimal(text, -99.9999999) = '\0';
    assert_string_equal(text, "-100.000000");
}

static void powers_match_printf(void **state)
{
    (void)state;
    char text[NUMBER_BYTES], expected[NUMBER_BYTES];
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        double exponent = (2 * random_unit(&seed) - 1) * (round % 2 ? 30 : 1000);
        *wscs_put_power(text, exponent, 6, ROUND_NEAREST) = '\0';
        snprintf(expected, sizeof expected, "%.6g", exp2(exponent));
        assert_string_equal(text, expected);
        *wscs_put_power(text, exponent, 6, ROUND_UP) = '\0';
        assert_true(strtod(text, NULL) >= exp2(exponent));
    }
}

static void powers_at_the_edges(void **state)
{
    (void)state;
    char text[NUMBER_BYTES];
    *wscs_put_power(text, log2(2.5), 12, ROUND_UP) = '\0';
    assert_string_equal(text, "2.5");
    *wscs_put_power(text, log2(1000), 12, ROUND_UP) = '\0';
    assert_string_equal(text, "1000");
    *wscs_put_power(text, 10000, 6, ROUND_NEAREST) = '\0';
    assert_string_equal(text, "1.99506e+3010");
    *wscs_put_power(text, -INFINITY, 6, ROUND_NEAREST) = '\0';
    assert_string_equal(text, "0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_match_printf),
        cmocka_unit_test(decimals_match_printf),
        cmocka_unit_test(powers_match_printf),
        cmocka_unit_test(powers_at_the_edges),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
