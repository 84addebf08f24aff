/* Seeded cases. Each program here prints the same with glibc as with the guest library. */
#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef ROUNDS
#define ROUNDS 3000
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ONE_OF(...) ((const char *[]){__VA_ARGS__})[below(COUNT(((const char *[]){__VA_ARGS__})))]

static uint64_t random_bits(void) {
    static uint64_t state = 1;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static int below(int limit) { return (random_bits() >> 20) % limit; }

static char *random_text(char *text, int longest, const char *alphabet) {
    int length = below(longest + 1);
    for (int i = 0; i < length; i++) text[i] = alphabet[below(strlen(alphabet))];
    text[length] = 0;
    return text;
}
