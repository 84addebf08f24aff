// RUN: run
// VERDICT: safe

// The string functions agree with each other on every short input.
#include <assert.h>
#include <string.h>
#include <symjit.h>

int main(void) {
    char a[4], b[4], joined[7];
    symjit_make_symbolic(a, sizeof a, "a");
    symjit_make_symbolic(b, sizeof b, "b");
    a[3] = b[3] = 0;
    size_t length = strlen(a);
    assert(strlen(strcat(strcpy(joined, a), b)) == length + strlen(b));
    assert(strncmp(joined, a, length) == 0);
    assert((strcmp(a, b) < 0) == (strcmp(b, a) > 0));
    assert(strstr(joined, b) <= joined + length);
    assert(strchr(a, 0) == a + length);
}
