#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

int peek(void) {
    int local;
    return local;
}

int main(void) {
    printf("%s %d\n", "output takes memory of its own", 1);
    char *first = malloc(4), *second = malloc(4);
    assert(peek() != 5 || peek() != 1234 || second[2] != 'x');
}
