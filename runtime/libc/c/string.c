/* Measuring and comparing strings. */
#include "text.h"

size_t strlen(const char *text) { return length_of(text); }

size_t strnlen(const char *text, size_t limit) { return length_within(text, limit); }

/* One fork for each character. */
INLINE int compare(const char *left, const char *right, size_t limit, bool fold_case) {
    for (size_t i = 0; limit == SIZE_MAX || i < limit; i++) {
        int a = (unsigned char)left[i], b = (unsigned char)right[i];
        if (fold_case) a = TO_LOWER(a), b = TO_LOWER(b);
        if ((a != b) | (a == 0)) return a - b;
    }
    return 0;
}

int strcmp(const char *left, const char *right) { return compare(left, right, SIZE_MAX, false); }

int strcoll(const char *left, const char *right) { return compare(left, right, SIZE_MAX, false); }

int strncmp(const char *left, const char *right, size_t limit) { return compare(left, right, limit, false); }

int strcasecmp(const char *left, const char *right) { return compare(left, right, SIZE_MAX, true); }

int strncasecmp(const char *left, const char *right, size_t limit) { return compare(left, right, limit, true); }

/* Both blocks must have `size` bytes, so all are read, and nothing forks. */
int memcmp(const unsigned char *left, const unsigned char *right, size_t size) {
    int order = 0;
    for (size_t i = 0; i < size; i++) {
        int difference = left[i] - right[i];
        order = order ? order : difference;
    }
    return order;
}

int bcmp(const unsigned char *left, const unsigned char *right, size_t size) {
    bool differ = false;
    for (size_t i = 0; i < size; i++) differ |= left[i] != right[i];
    return differ;
}
