// RUN: run
// VERDICT: safe

// The macros of ctype.h, which use tables, agree with the functions.
#include <assert.h>
#include <ctype.h>
#include <symjit.h>

int main(void) {
    int c = symjit_range(-1, 256, "c");
    assert(!isalpha(c) == !(isalpha)(c));
    assert(!ispunct(c) == !(ispunct)(c));
    assert(!isspace(c) == !(isspace)(c));
    if (isalpha(c)) assert(isupper(toupper(c)) && tolower(c) - toupper(c) == 32);
}
