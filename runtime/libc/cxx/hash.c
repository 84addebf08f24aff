/* What libstdc++'s unordered containers leave to the library. */
#include "services.h"

#if IS_NARROW
#define HASH_BYTES _ZSt11_Hash_bytesPKvjj
#define NEED_REHASH _ZNKSt8__detail20_Prime_rehash_policy14_M_need_rehashEjjj
#else
#define HASH_BYTES _ZSt11_Hash_bytesPKvmm
#define NEED_REHASH _ZNKSt8__detail20_Prime_rehash_policy14_M_need_rehashEmmm
#endif
#define NEXT_BUCKETS SIZED(_ZNKSt8__detail20_Prime_rehash_policy11_M_next_bktE, )

/* std::_Hash_bytes. The standard leaves the function open, and this one is cheap for a solver. */
size_t HASH_BYTES(const unsigned char *bytes, size_t size, size_t seed) {
    for (size_t i = 0; i < size; i++) seed = seed * 33 + bytes[i];
    return seed;
}

/* std::__detail::_Prime_rehash_policy. */
struct policy {
    float max_load;
    /* How many elements the present buckets can take. */
    size_t capacity;
};

struct decision {
    bool rehash;
    size_t buckets;
};

INLINE bool is_prime(size_t n) {
    for (size_t factor = 2; factor * factor <= n; factor++)
        if (n % factor == 0) return false;
    return n >= 2;
}

NOINLINE size_t NEXT_BUCKETS(struct policy *self, size_t buckets) {
    if (!buckets) return 1;
    while (!is_prime(buckets)) buckets++;
    self->capacity = buckets * (double)self->max_load;
    return buckets;
}

struct decision NEED_REHASH(struct policy *self, size_t buckets, size_t present, size_t added) {
    enum { FIRST_CAPACITY = 11 };
    size_t count = present + added;
    if (count <= self->capacity) return (struct decision){false, 0};
    if (!self->capacity && count < FIRST_CAPACITY) count = FIRST_CAPACITY;
    size_t needed = count / (double)self->max_load + 1;
    if (needed <= buckets) {
        self->capacity = buckets * (double)self->max_load;
        return (struct decision){false, 0};
    }
    if (needed < 2 * buckets) needed = 2 * buckets;
    return (struct decision){true, NEXT_BUCKETS(self, needed)};
}
