/* printf's %a, %e, %f and %g. A float has a finite expansion, which is computed in full and then rounded. */
#include "format.h"

/* 0.digits * base^point, with no zero at either end of the digits. Zero has none, and its point is 1. */
struct expansion {
    unsigned char *digits;
    int64_t count, point;
};

INLINE int digit_at(const struct expansion *number, int64_t place) {
    return 0 <= place && place < number->count ? number->digits[place] : 0;
}

INLINE void trim(struct expansion *number) {
    while (number->count && !number->digits[number->count - 1]) number->count--;
}

/* Keeps `kept` digits, and rounds a tie to even. */
static NOINLINE void round_to(struct expansion *number, int64_t kept, int base) {
    if (kept >= number->count) return;
    int next = digit_at(number, kept);
    bool up = next * 2 == base ? kept + 1 < number->count || digit_at(number, kept - 1) & 1 : next * 2 > base;
    number->count = kept < 0 ? 0 : kept;
    if (!up) return trim(number);
    while (number->count && number->digits[number->count - 1] == base - 1) number->count--;
    if (number->count) {
        number->digits[number->count - 1]++;
    } else {
        number->digits[number->count++] = 1;
        number->point++;
    }
}

/* Expands significand * 2^exponent, backwards from `end`. 2^-n is 5^n / 10^n. */
INLINE struct expansion to_decimal(unsigned char *end, uint64_t significand, int exponent) {
    if (!significand) return (struct expansion){end, 0, 1};
    unsigned char *first = end;
    for (; significand; significand /= 10) *--first = significand % 10;
    for (int left = __builtin_abs(exponent); left;) {
        uint64_t factor = 1, carry = 0;
        for (; left && factor < 1ULL << 56; left--) factor *= exponent < 0 ? 5 : 2;
        for (unsigned char *digit = end; digit != first; carry /= 10) {
            carry += *--digit * factor;
            *digit = carry % 10;
        }
        for (; carry; carry /= 10) *--first = carry % 10;
    }
    struct expansion number = {first, end - first, end - first + (exponent < 0 ? exponent : 0)};
    trim(&number);
    return number;
}

/* Emits the digits before `point`, `precision` more after it, and then `suffix`. */
static NOINLINE void emit_number(struct sink *sink, const struct field *field, const char *prefix,
                                 const struct expansion *number, int64_t point, int64_t precision, const char *suffix) {
    int64_t whole = point > 0 ? point : 1, suffix_length = length_of(suffix);
    bool has_point = precision || field->alternative;
    int64_t trailing = __symjit_open_field(sink, field, prefix, whole + has_point + precision + suffix_length);
    for (int64_t place = point - whole; place < point + precision; place++) {
        int digit = digit_at(number, place);
        __symjit_repeat(sink, digit < 10 ? '0' + digit : field->conversion + digit - 10, 1);
        if (place == point - 1) __symjit_repeat(sink, '.', has_point);
    }
    __symjit_emit(sink, suffix, suffix_length);
    __symjit_repeat(sink, ' ', trailing);
}

/* Writes something like "e+05" at the end of `room`, and gives its start. */
static NOINLINE char *exponent_text(char room[8], char letter, int exponent, int least_digits) {
    char *text = room + 7;
    *text = 0;
    for (int rest = __builtin_abs(exponent); rest || least_digits > 0; rest /= 10, least_digits--)
        *--text = '0' + rest % 10;
    *--text = exponent < 0 ? '-' : '+';
    *--text = letter;
    return text;
}

INLINE void format_decimal(struct sink *sink, const struct field *field, const char *prefix, uint64_t significand,
                           int exponent) {
    if (significand) exponent += __builtin_ctzll(significand), significand >>= __builtin_ctzll(significand);
    else exponent = 0;
    /* The significand has up to 20 digits, and a factor of 2 or 5 adds less than one. */
    size_t size = 24 + __builtin_abs(exponent);
    struct expansion number = to_decimal((unsigned char *)__builtin_alloca(size) + size, significand, exponent);

    char style = field->conversion | 32, room[8];
    int64_t precision = field->precision < 0 ? 6 : field->precision;
    if (style == 'g') {
        if (!precision) precision = 1;
        round_to(&number, precision, 10);
        style = -4 < number.point && number.point <= precision ? 'f' : 'e';
        precision = (field->alternative ? precision : number.count) - (style == 'f' ? number.point : 1);
        if (precision < 0) precision = 0;
    }
    round_to(&number, (style == 'f' ? number.point : 1) + precision, 10);
    if (style == 'f') return emit_number(sink, field, prefix, &number, number.point, precision, "");
    char letter = 'E' | (field->conversion & 32);
    emit_number(sink, field, prefix, &number, 1, precision, exponent_text(room, letter, number.point - 1, 2));
}

/* The first digit takes the bits that `fraction_digits` leave over, as in glibc. */
INLINE void format_hexadecimal(struct sink *sink, const struct field *field, const char *prefix, uint64_t significand,
                               int exponent, int fraction_digits) {
    unsigned char digits[16];
    char room[8];
    exponent = significand ? exponent + 4 * fraction_digits : 0;
    for (int i = fraction_digits; i >= 0; i--, significand >>= 4) digits[i] = significand & 15;
    struct expansion number = {digits, fraction_digits + 1, 1};
    trim(&number);
    int64_t precision = field->precision >= 0 ? field->precision : number.count ? number.count - 1 : 0;
    round_to(&number, 1 + precision, 16);
    exponent += 4 * (number.point - 1);
    char letter = 'P' | (field->conversion & 32);
    emit_number(sink, field, prefix, &number, 1, precision, exponent_text(room, letter, exponent, 1));
}

void __symjit_format_float(struct sink *sink, struct field *field, const void *value, bool is_long) {
    int fraction_bits = is_long ? 63 : 52, all_ones = is_long ? 0x7fff : 0x7ff;
    uint64_t bits = *(const uint64_t *)value, fraction = bits & ((1ULL << fraction_bits) - 1);
    int head = is_long ? ((const uint16_t *)value)[4] : bits >> 52, biased = head & all_ones;
    bool lower_case = field->conversion & 32;
    char prefix[4] = {head > all_ones ? '-' : field->sign, 0, 0, 0};

    if (biased == all_ones) {
        field->zero_padded = false;
        int64_t trailing = __symjit_open_field(sink, field, prefix, 3);
        __symjit_emit(sink, fraction ? (lower_case ? "nan" : "NAN") : (lower_case ? "inf" : "INF"), 3);
        return __symjit_repeat(sink, ' ', trailing);
    }
    uint64_t significand = fraction | (uint64_t)(biased != 0) << fraction_bits;
    int exponent = (biased ? biased : 1) - all_ones / 2 - fraction_bits;
    if ((field->conversion | 32) != 'a') return format_decimal(sink, field, prefix, significand, exponent);
    char *after_sign = prefix + (prefix[0] != 0);
    after_sign[0] = '0';
    after_sign[1] = lower_case ? 'x' : 'X';
    format_hexadecimal(sink, field, prefix, significand, exponent, fraction_bits / 4);
}
