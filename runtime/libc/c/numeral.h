/* A floating-point number as it was written, before rounding. */
#pragma once

#include "services.h"

/* A double is decided by its first 768 significant digits and whether any other is not zero. */
enum { MAX_DIGITS = 800 };
/* A word holds this many decimal digits, and this many hexadecimal ones. */
enum { SHORT_DECIMAL = 19, SHORT_HEXADECIMAL = 16 };

/* digits * 10^exponent, or hexadecimal digits * 2^exponent. */
struct numeral {
    enum { DECIMAL, HEXADECIMAL, INFINITE, NOT_A_NUMBER } form;
    bool negative;
    /* Whether a digit that found no room was not zero. */
    bool truncated;
    int count;
    int64_t exponent;
    /* There may be leading zeros only while they are few, because looking for them forks. */
    unsigned char digits[MAX_DIGITS];
};

struct format {
    int precision, max_exponent;
};

INLINE int short_count(const struct numeral *numeral) { return numeral->form == DECIMAL ? SHORT_DECIMAL : SHORT_HEXADECIMAL; }

INLINE void drop_leading_zeros(struct numeral *numeral) {
    int zeros = 0;
    while (zeros < numeral->count && !numeral->digits[zeros]) zeros++;
    numeral->count -= zeros;
    for (int i = 0; i < numeral->count; i++) numeral->digits[i] = numeral->digits[i + zeros];
}

/* The bits of the nearest float or double to a short numeral, without its sign. Sets errno if it is out of range. */
uint64_t __symjit_round_short_numeral(const struct numeral *numeral, struct format format);

/* Stores the nearest float (size 4), double (8) or x87 long double (16). Sets errno if it is out of range. */
void __symjit_round_numeral(struct numeral *numeral, void *target, size_t size);
