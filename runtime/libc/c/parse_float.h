/* Reading a floating-point number, for both strtod and scanf. See parse_integer.h for the source. */
#pragma once

#include "numeral.h"
#include "parse_integer.h"

static NOINLINE bool parse_word(struct source *source, const char *lower_case) {
    for (; *lower_case; lower_case++, skip(source))
        if ((peek(source) | 32) != *lower_case) return false;
    accept(source);
    return true;
}

INLINE void parse_nan_payload(struct source *source) {
    if (peek(source) != '(') return;
    skip(source);
    for (int c; c = peek(source), IS_ALNUM(c) | (c == '_');) skip(source);
    if (peek(source) != ')') return;
    skip(source);
    accept(source);
}

INLINE int64_t parse_exponent(struct source *source) {
    const int64_t beyond_any_text = 1LL << 40;
    bool negative = parse_sign(source);
    int64_t value = 0;
    for (unsigned digit; (digit = digit_value(peek(source), 10)) < 10;) {
        value = value < beyond_any_text ? value * 10 + digit : value;
        skip(source);
        accept(source);
    }
    return negative ? -value : value;
}

/* Reads digits with at most one point among them, and tells whether there was `any`, now or before. */
INLINE bool parse_significand(struct source *source, struct numeral *numeral, bool any) {
    unsigned base = numeral->form == DECIMAL ? 10 : 16, weight = numeral->form == DECIMAL ? 1 : 4;
    bool after_point = false;
    for (;;) {
        unsigned digit = digit_value(peek(source), base);
        if (digit < base) {
            any = true;
            if (after_point) numeral->exponent -= weight;
            if (numeral->count == short_count(numeral)) drop_leading_zeros(numeral);
            if (numeral->count == MAX_DIGITS) {
                numeral->truncated |= digit != 0;
                numeral->exponent += weight;
            } else {
                numeral->digits[numeral->count++] = digit;
            }
        } else if (!after_point && peek(source) == '.') {
            after_point = true;
        } else {
            return any;
        }
        skip(source);
        if (any) accept(source);
    }
}

/* Tells whether there was a number. If not, `numeral` is zero. */
static bool parse_float(struct source *source, struct numeral *numeral) {
    numeral->form = DECIMAL;
    numeral->truncated = numeral->count = numeral->exponent = 0;
    numeral->negative = parse_sign(source);

    int first = peek(source);
    if ((first | 32) == 'i') {
        if (!parse_word(source, "inf")) return false;
        parse_word(source, "inity");
        numeral->form = INFINITE;
        return true;
    }
    if ((first | 32) == 'n') {
        if (!parse_word(source, "nan")) return false;
        parse_nan_payload(source);
        numeral->form = NOT_A_NUMBER;
        return true;
    }
    bool zero = first == '0';
    if (zero) {
        skip(source);
        accept(source);
        if ((peek(source) | 32) == 'x') {
            skip(source);
            numeral->form = HEXADECIMAL;
        }
    }
    if (!parse_significand(source, numeral, zero && numeral->form == DECIMAL)) return zero;
    if ((peek(source) | 32) == (numeral->form == DECIMAL ? 'e' : 'p')) {
        skip(source);
        numeral->exponent += parse_exponent(source);
    }
    return true;
}
