// The digits of a short number do not fork, whatever its exponent, and its value is still exact.
// RUN: run --entry ends_inside
// VERDICT: safe
// RUN: run --entry overflows
// VERDICT: unsafe
// RUN: run --entry tenth
// VERDICT: safe
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

void ends_inside(void) {
    char text[6] = "", *end;
    symjit_make_symbolic(text, 5, "text");
    strtod(text, &end);
    symjit_assert(text <= end && end <= text + 5);
}

void overflows(void) {
    char text[5] = "";
    symjit_make_symbolic(text, 4, "text");
    strtof(text, NULL);
    symjit_assert(errno != ERANGE);
}

void tenth(void) {
    char text[] = "1e-?";
    text[3] = symjit_range('0', '9' + 1, "digit");
    double value = strtod(text, NULL), expected = 0.1;
    symjit_assert((memcmp(&value, &expected, sizeof value) == 0) == (text[3] == '1'));
}
