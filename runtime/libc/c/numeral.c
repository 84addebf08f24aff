/* Rounds a numeral to the nearest float, exactly, by long division of big integers. */
#include "numeral.h"

/* Any number further from 1 than 10^±MAX_MAGNITUDE is infinite or zero in every format. */
enum { MAX_MAGNITUDE = 4960, MAX_LIMBS = (MAX_MAGNITUDE + MAX_DIGITS) * 10 / 3 / 32 + 4 };

/* Least significant limb first, and no zero limb last. */
struct big {
    int count;
    uint32_t limbs[MAX_LIMBS];
};

static NOINLINE void multiply_add(struct big *big, uint32_t factor, uint64_t carry) {
    for (int i = 0; i < big->count; i++, carry >>= 32) big->limbs[i] = carry += (uint64_t)big->limbs[i] * factor;
    if (carry) big->limbs[big->count++] = carry;
}

INLINE void shift_left(struct big *big, int bits) {
    for (; bits > 0; bits -= 31) multiply_add(big, 1u << (bits < 31 ? bits : 31), 0);
}

INLINE int bit_length(const struct big *big) { return big->count * 32 - __builtin_clz(big->limbs[big->count - 1]); }

static NOINLINE bool less(const struct big *a, const struct big *b) {
    if (a->count != b->count) return a->count < b->count;
    for (int i = a->count; i--;)
        if (a->limbs[i] != b->limbs[i]) return a->limbs[i] < b->limbs[i];
    return false;
}

/* One step of long division. */
static NOINLINE bool next_bit(struct big *remainder, const struct big *divisor) {
    bool fits = !less(remainder, divisor);
    if (fits) {
        int64_t borrow = 0;
        for (int i = 0; i < remainder->count; i++, borrow >>= 32)
            remainder->limbs[i] = borrow += (int64_t)remainder->limbs[i] - (i < divisor->count ? divisor->limbs[i] : 0);
        while (remainder->count && !remainder->limbs[remainder->count - 1]) remainder->count--;
    }
    multiply_add(remainder, 2, 0);
    return fits;
}

/* significand * 2^(exponent - precision + 1). It is subnormal if the significand's top bit is clear. */
struct binary {
    uint64_t significand;
    int64_t exponent;
};

INLINE uint64_t top_bit(struct format format) { return 1ULL << (format.precision - 1); }

INLINE struct binary infinity(struct format format) { return (struct binary){top_bit(format), format.max_exponent + 1}; }

/* Writes a numeral that is not zero as a / b * 2^result, with 1 <= a / b < 2. */
INLINE int64_t to_fraction(const struct numeral *numeral, struct big *a, struct big *b) {
    bool decimal = numeral->form == DECIMAL;
    a->count = 0;
    b->count = b->limbs[0] = 1;
    for (int i = 0; i < numeral->count; i++) multiply_add(a, decimal ? 10 : 16, numeral->digits[i]);
    if (decimal) {
        int64_t magnitude = numeral->exponent + numeral->count;
        if (magnitude > MAX_MAGNITUDE || magnitude < -MAX_MAGNITUDE) {
            a->count = a->limbs[0] = 1;
            return magnitude * 4;
        }
        /* 10^n is 5^n * 2^n. */
        for (int64_t n = numeral->exponent; n > 0; n--) multiply_add(a, 5, 0);
        for (int64_t n = numeral->exponent; n < 0; n++) multiply_add(b, 5, 0);
    }
    int excess = bit_length(a) - bit_length(b);
    shift_left(b, excess);
    shift_left(a, -excess);
    if (less(a, b)) shift_left(a, 1), excess--;
    return numeral->exponent + excess;
}

INLINE struct binary nearest(const struct numeral *numeral, struct format format) {
    struct big a, b;
    struct binary result = {0, to_fraction(numeral, &a, &b)};
    int64_t bits = format.precision, min_exponent = 1 - format.max_exponent;
    if (result.exponent < min_exponent) {
        bits -= min_exponent - result.exponent;
        result.exponent = min_exponent;
    }
    for (int64_t i = 0; i < bits; i++) result.significand = result.significand << 1 | next_bit(&a, &b);
    bool half = bits >= 0 && next_bit(&a, &b), beyond_half = a.count || numeral->truncated;
    if (half && (beyond_half || result.significand & 1) && ++result.significand == top_bit(format) << 1) {
        result.significand = top_bit(format);
        result.exponent++;
    }
    /* As on x86, a number does not underflow if all the precision would round it up to the least normal one. */
    bool nearly_normal = bits == format.precision - 1 && result.significand == top_bit(format) && next_bit(&a, &b);
    bool too_large = result.exponent > format.max_exponent;
    bool too_small = bits < format.precision && (half || beyond_half) && !nearly_normal;
    if (too_large || too_small) __symjit_errno = ERANGE;
    return too_large ? infinity(format) : result;
}

void __symjit_round_numeral(struct numeral *numeral, void *target, size_t size) {
    if (size > 8 && numeral->truncated) unsupported("a long double with over 800 significant digits");
    struct format format = size == 4 ? (struct format){24, 127}
                         : size == 8 ? (struct format){53, 1023}
                                     : (struct format){64, 16383};
    if (size <= 8 && numeral->form <= HEXADECIMAL && numeral->count <= short_count(numeral)) {
        uint64_t bits = __symjit_round_short_numeral(numeral, format) | (uint64_t)numeral->negative << (8 * size - 1);
        if (size == 4) *(uint32_t *)target = bits;
        else *(uint64_t *)target = bits;
        return;
    }
    drop_leading_zeros(numeral);
    struct binary value = {0, 0};
    if (numeral->form == INFINITE || numeral->form == NOT_A_NUMBER) value = infinity(format);
    else if (numeral->count) value = nearest(numeral, format);
    if (numeral->form == NOT_A_NUMBER) value.significand |= top_bit(format) >> 1;

    uint64_t biased = value.significand & top_bit(format) ? value.exponent + format.max_exponent : 0;
    uint64_t head = biased + numeral->negative * 2ULL * (format.max_exponent + 1);
    uint64_t packed = head << (format.precision - 1) | (value.significand & (top_bit(format) - 1));
    if (size == 4) {
        *(uint32_t *)target = packed;
    } else if (size == 8) {
        *(uint64_t *)target = packed;
    } else {
        *(uint64_t *)target = value.significand;
        ((uint16_t *)target)[4] = head;
    }
}
