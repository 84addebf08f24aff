/* Reading an integer, for both strtol and scanf.
 *
 * The including file defines `struct source`, and for it:
 *   peek    gives the next character, or something that is no part of a number;
 *   skip    moves past it;
 *   accept  notes that what has been skipped so far is a whole number. */
#pragma once

#include "text.h"

/* 36 or more if `c` is no digit. A small base gets a simpler term. */
INLINE unsigned digit_value(int c, unsigned base) {
    unsigned decimal = c - '0', letter = (c | 32) - 'a';
    if (base <= 10) return decimal;
    return decimal < 10 ? decimal : letter < 26 ? letter + 10 : 36;
}

/* Skips a sign if there is one, and tells whether it is a minus. */
INLINE bool parse_sign(struct source *source) {
    int c = peek(source);
    /* The two signs differ in one bit once '+' is subtracted. */
    if (((c - '+') & ~2) != 0) return false;
    skip(source);
    return c == '-';
}

/* Skips the "0x" or "0b" that `base` allows, and gives the base of the digits that follow. */
INLINE unsigned parse_prefix(struct source *source, unsigned base, bool c23) {
    bool hexadecimal = base == 0 || base == 16, binary = c23 && (base == 0 || base == 2);
    if (!(hexadecimal || binary) || peek(source) != '0') return base ? base : 10;
    skip(source);
    accept(source);
    int letter = peek(source) | 32;
    if (hexadecimal && letter == 'x') base = 16;
    else if (binary && letter == 'b') base = 2;
    else return base ? base : 8;
    skip(source);
    return base;
}

/* A value that does not fit in `size` bytes, 4 or 8, is clamped and sets errno. */
INLINE word parse_integer(struct source *source, unsigned base, int size, bool is_signed, bool c23) {
    /* 36^12 < 2^63 and 36^5 < 2^31, so a short number needs no test that the solver would have to refute. */
    const size_t safe_digits = size == 8 ? 12 : 5;
    const word greatest = size == 8 ? UINT64_MAX : UINT32_MAX;
    bool negative = parse_sign(source), overflow = false;
    base = parse_prefix(source, base, c23);
    word value = 0;
    size_t count = 0;
    for (unsigned digit; (digit = digit_value(peek(source), base)) < base; count++) {
        word next = value * base + digit;
        if (count >= safe_digits) overflow |= (value > UINT64_MAX / base) | (next < digit);
        value = next;
        skip(source);
        accept(source);
    }
    word limit = is_signed ? greatest / 2 + negative : greatest;
    if (count > safe_digits && (overflow | (value > limit))) {
        __symjit_errno = ERANGE;
        return limit;
    }
    return negative ? -value : value;
}
