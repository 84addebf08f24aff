/* The integer functions of stdlib.h and strings.h, and byte order. */
#include "services.h"

/* The most negative value wraps to itself, unless the `overflow` check is on. */
INLINE void require_magnitude(bool has_one) {
    if (__symjit_checks_overflow() && !has_one) __symjit_fail(FAULT_OVERFLOW, "the absolute value of the smallest integer");
}

int abs(int x) { return require_magnitude(x != INT32_MIN), x < 0 ? -(unsigned)x : (unsigned)x; }
long labs(long x) { return require_magnitude(x >= -__LONG_MAX__), x < 0 ? -(word)x : (word)x; }
long long llabs(long long x) { return require_magnitude(x != INT64_MIN), x < 0 ? -(word)x : (word)x; }
intmax_t imaxabs(intmax_t x) { return llabs(x); }

struct int_division {
    int quotient, remainder;
};

struct long_division {
    long quotient, remainder;
};

struct wide_division {
    int64_t quotient, remainder;
};

struct int_division div(int a, int b) { return (struct int_division){a / b, a % b}; }
struct long_division ldiv(long a, long b) { return (struct long_division){a / b, a % b}; }
struct wide_division lldiv(int64_t a, int64_t b) { return (struct wide_division){a / b, a % b}; }
struct wide_division imaxdiv(int64_t a, int64_t b) { return (struct wide_division){a / b, a % b}; }

int ffs(int x) { return __builtin_ffs(x); }
int ffsl(long x) { return __builtin_ffsl(x); }
int ffsll(long long x) { return __builtin_ffsll(x); }

uint32_t htonl(uint32_t x) { return __builtin_bswap32(x); }
uint32_t ntohl(uint32_t x) { return __builtin_bswap32(x); }
uint16_t htons(uint16_t x) { return __builtin_bswap16(x); }
uint16_t ntohs(uint16_t x) { return __builtin_bswap16(x); }
