#include <assert.h>
#include <klee/klee.h>
#include <stdio.h>
#include <stdlib.h>
#include <symjit.h>

unsigned long __VERIFIER_nondet_ulong(void);
char __VERIFIER_nondet_char(void);

int main(int argc, char **argv) {
    short pair[2];
    char text[3];
    klee_make_symbolic(pair, sizeof pair, "pair");
    symjit_make_symbolic(text, sizeof text, "*/ \"</input> ]]> &\\ ?\?/ \n\x01 {0}");
    double unused = symjit_double("unused");
    assert(!(argc == 2 && argv[1][0] == '"' && getchar() == 200 && pair[1] == -2 && text[0] == '\\' && rand() == 77 &&
             __VERIFIER_nondet_ulong() == 18446744073709551614ul && __VERIFIER_nondet_char() == -3));
}

int area(short width, unsigned char height) { return 1000 / (width * height + 600); }
