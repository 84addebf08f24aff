/* Compresses text with zlib, and checks that it comes back. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "zlib.h"

#ifndef N
#define N 12
#endif
#define SIZE (1 << 20)

/* Words in a pseudo-random order, so that there are matches of many lengths and distances. */
static void write_text(unsigned char *text, unsigned seed) {
  static const char *const words[] = {"lift ",   "lower ", "freeze ", "thaw ",  "choose ", "assume ", "term ", "path ",
                                      "domain ", "state ", "the ",    "of a ",  "and ",    "is ",     ", ",    ".\n"};
  for (size_t at = 0; at < SIZE;) {
    seed = seed * 1103515245 + 12345;
    for (const char *word = words[seed >> 16 & 15]; *word && at < SIZE; word++) text[at++] = *word;
    if (at < SIZE && seed >> 30 == 0) text[at++] = '0' + (seed >> 20) % 64;
  }
}

int main(void) {
  uLong bound = compressBound(SIZE), total = 0;
  unsigned char *text = malloc(SIZE), *packed = malloc(bound), *unpacked = malloc(SIZE);
  for (unsigned round = 0; round < N; round++) {
    uLongf packed_size = bound, unpacked_size = SIZE;
    write_text(text, round);
    if (compress(packed, &packed_size, text, SIZE) != Z_OK) return 1;
    if (uncompress(unpacked, &unpacked_size, packed, packed_size) != Z_OK) return 1;
    if (unpacked_size != SIZE || memcmp(text, unpacked, SIZE) != 0) return 1;
    total += packed_size;
  }
  printf("%lu\n", total);
  free(text);
  free(packed);
  free(unpacked);
  return 0;
}
