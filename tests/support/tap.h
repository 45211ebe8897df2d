/* The Test Anything Protocol for C tests. `main` ends with `return tap_done();`. */
#ifndef HORO_TESTS_TAP_H
#define HORO_TESTS_TAP_H

#include <stdbool.h>
#include <stdio.h>

static int tap_count, tap_failures;

static void tap_ok(bool passed, const char *label)
{
    tap_failures += !passed;
    printf("%s %d - %s\n", passed ? "ok" : "not ok", ++tap_count, label);
}

static int tap_done(void)
{
    printf("1..%d\n", tap_count);
    return tap_failures > 0;
}

#endif
