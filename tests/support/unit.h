/* cmocka, after the headers that it needs. */
#ifndef WSCS_TESTS_UNIT_H
#define WSCS_TESTS_UNIT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

/* Fails the test unless `condition` holds. Unlike cmocka's assertions, it shows an analyser that
 * nothing after a failure runs. */
#define require(condition)                       \
    do {                                         \
        if (!(condition)) {                      \
            fail_msg("%s is false", #condition); \
            abort();                             \
        }                                        \
    } while (0)

/* cmocka's own comparison narrows to float. */
static inline void assert_near(double actual, double expected, double tolerance)
{
    if (!(actual == expected || fabs(actual - expected) <= tolerance))
        fail_msg("%.17g is not within %g of %.17g", actual, tolerance, expected);
}

#endif
