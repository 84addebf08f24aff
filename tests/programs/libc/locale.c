// RUN: run
// VERDICT: safe
#include <limits.h>
#include <locale.h>
#include <string.h>
#include <symjit.h>

int main(void) {
    struct lconv *conventions = localeconv();
    symjit_assert(!strcmp(conventions->decimal_point, ".") && !*conventions->negative_sign);
    symjit_assert(conventions->int_frac_digits == CHAR_MAX && conventions->int_n_sign_posn == CHAR_MAX);
}
