/* A floating-point number as it was written, before rounding. */
#pragma once

#include "services.h"

/* A double is decided by its first 768 significant digits and whether any other is not zero. */
enum { MAX_DIGITS = 800 };

/* digits * 10^exponent, or hexadecimal digits * 2^exponent. */
struct numeral {
    enum { DECIMAL, HEXADECIMAL, INFINITE, NOT_A_NUMBER } form;
    bool negative;
    /* Whether a digit that found no room was not zero. */
    bool truncated;
    int count;
    long exponent;
    /* No leading zeros. */
    unsigned char digits[MAX_DIGITS];
};

/* Stores the nearest float (size 4), double (8) or x87 long double (16). Sets errno if it is out of range. */
void __symjit_round_numeral(const struct numeral *numeral, void *target, size_t size);
