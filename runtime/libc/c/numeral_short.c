/* Rounds a numeral of few digits to a float or a double without a branch, so that digits which are inputs do not fork.
 *
 * A decimal is multiplied by the first 128 bits of a power of five: Lemire, Number Parsing at a Gigabyte per Second
 * (2021). That always gives the nearest float: Mushtak and Lemire, Fast Number Parsing Without Fallback (2023). */
#include "numeral.h"

#include "powers_of_five.h"

/* bits * 2^(exponent - 63), with the top bit set, and whether more bits follow. */
struct unrounded {
    uint64_t bits;
    int64_t exponent;
    bool is_inexact;
};

INLINE int64_t clamp(int64_t value, int64_t least, int64_t greatest) {
    value = value < least ? least : value;
    return value > greatest ? greatest : value;
}

/* `digits` has its top bit set. */
INLINE struct unrounded times_power_of_ten(uint64_t digits, int64_t power, struct format format) {
    int64_t held = clamp(power, LEAST_POWER, GREATEST_POWER);
    const uint64_t *five = powers_of_five[held - LEAST_POWER];
    unsigned __int128 product = (unsigned __int128)digits * five[0];
    uint64_t unsure = UINT64_MAX >> (format.precision + 2), rest = (unsigned __int128)digits * five[1] >> 64;
    product += rest & -(uint64_t)(((uint64_t)(product >> 64) & unsure) == unsure);
    uint64_t high = product >> 64, is_full = high >> 63;
    /* Only with these powers can a number lie halfway between two floats. */
    bool may_tie = format.precision == 24 ? (uint64_t)(held + 17) <= 27 : (uint64_t)(held + 4) <= 27;
    /* 217706 / 2^16 is the binary logarithm of ten. Beyond the table, every number is zero or infinite. */
    int64_t exponent = (217706 * held >> 16) + 63 + is_full + (power - held) * 2048;
    return (struct unrounded){high << (1 - is_full), exponent, !(may_tie & ((uint64_t)product <= 1))};
}

/* The bits of the nearest float, without its sign. */
INLINE uint64_t nearest(struct unrounded number, struct format format, bool *is_out_of_range) {
    int64_t above_least = clamp(number.exponent - (1 - format.max_exponent), -64, 2 * format.max_exponent);
    bool is_tiny = above_least < 0;
    int64_t before_half = 63 - format.precision - (above_least & -(int64_t)is_tiny);
    uint64_t visible = -(uint64_t)(before_half < 64), halves = number.bits >> (before_half & 63) & visible;
    bool beyond_half = number.is_inexact | (halves << (before_half & 63) != number.bits);
    uint64_t significand = (halves >> 1) + (halves & (halves >> 1 | beyond_half) & 1);
    /* The leading bit of the significand adds one to the exponent, and so does a carry out of it. */
    uint64_t bits = ((above_least & ~-(int64_t)is_tiny) << (format.precision - 1)) + significand;
    uint64_t infinity = (2ULL * format.max_exponent + 1) << (format.precision - 1);
    /* As on x86, a number does not underflow if all the precision would round it up to the least normal one. */
    bool is_nearly_normal = (above_least == -1) & (~number.bits >> (63 - format.precision) == 0);
    *is_out_of_range = (bits >= infinity) | (is_tiny & !is_nearly_normal & (beyond_half | (halves & 1)));
    return bits < infinity ? bits : infinity;
}

uint64_t __symjit_round_short_numeral(const struct numeral *numeral, struct format format) {
    uint64_t digits = 0;
    for (int i = 0; i < numeral->count; i++) digits = digits * (numeral->form == DECIMAL ? 10 : 16) + numeral->digits[i];
    int zeros = __builtin_clzll(digits | 1);
    struct unrounded number = {digits << zeros, numeral->exponent + 63, false};
    if (numeral->form == DECIMAL) number = times_power_of_ten(number.bits, numeral->exponent, format);
    number.exponent -= zeros;
    bool is_out_of_range;
    uint64_t bits = nearest(number, format, &is_out_of_range), is_some = -(uint64_t)(digits != 0);
    __symjit_errno ^= (__symjit_errno ^ ERANGE) & is_some & -(uint64_t)is_out_of_range;
    return bits & is_some;
}
