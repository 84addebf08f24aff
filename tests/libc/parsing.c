#include "cases.h"

static void integers(const char *text) {
    static const int bases[] = {0, 0, 2, 8, 10, 10, 16, 36};
    int base = bases[below(COUNT(bases))];
    char *end;
    errno = 0;
    long value = strtol(text, &end, base);
    printf("'%s' %d: %ld %td %d", text, base, value, end - text, errno);
    errno = 0;
    value = strtoull(text, &end, base);
    printf(" %lu %td %d", value, end - text, errno);
    printf(" %d\n", atoi(text));
}

static void floats(const char *text) {
    char *end;
    errno = 0;
    double value = strtod(text, &end);
    printf("'%s': %a %td %d", text, value, end - text, errno);
    errno = 0;
    value = strtof(text, NULL);
    printf(" %a %d", value, errno);
    errno = 0;
    long double wide = strtold(text, NULL);
    printf(" %La %d\n", wide, errno);
}

static void scanning(void) {
    char text[64], format[32];
    union { char bytes[24]; long words[3]; } first = {{0}}, second = {{0}};
    const char *fields[2];
    for (int i = 0; i < 2; i++)
        fields[i] = ONE_OF("%d", "%hhd", "%hu", "%ld", "%2d", "%i", "%o", "%x", "%f", "%lf", "%3lf", "%c", "%2c", "%9s",
                           "%9[0-5]", "%9[^,-]", "%9[]b]", "%*d", "%n", "%%");
    sprintf(format, "%s%s%s", fields[0], ONE_OF("", " ", ","), fields[1]);
    int count = sscanf(random_text(text, 8, "001279  ,.-%b"), format, &first, &second);
    printf("'%s' '%s': %d %lx %lx\n", text, format, count, first.words[0], second.words[0]);
}

int main(void) {
    static const char *const notable[] = {
        "9223372036854775807", "9223372036854775808", "-9223372036854775808", "-9223372036854775809",
        "18446744073709551615", "18446744073709551616", "0x", "0xg", "-", "+.", "-.e1", "0.", "0e", "0x.p1", "0x.8p1", "inf", "-INFINITY",
        "infin", "nan", "-nan()", "nan(", "9007199254740993", "9007199254740993.0000000001", "1e23", "2.4703282292062327e-324",
        "2.4703282292062328e-324", "1.7976931348623158e308", "1.7976931348623159e308", "1e4932", "1e4933", "4e-4951",
        "1e-99999999999999999999", "1e99999999999999999999", "0e999999", "0x1.fffffffffffff8p1023", "0x1p-1075", "16777217",
        "0.99999999999999999999999", "2.2250738585072013e-308", "2.2250738585072012e-308", "1.175494350822e-38",
        "2.225073858507201383000000000001e-308", "0x1.fffffffffffff8p-1023", "0x1.fffffffffffff7p-1023",
        "4503599627370496.5", "4503599627370497.5", "8388608.5", "8388609.5", "0.000000000000000000000000000012"};
    char text[128], digits[32], more[32];
    for (size_t i = 0; i < COUNT(notable); i++) integers(notable[i]), floats(notable[i]);
    for (int i = 0; i < ROUNDS; i++) {
        integers(random_text(text, 6, " +-00x19aZ"));
        integers(random_text(text, 22, "0123456789"));
        floats(random_text(text, 7, " +-00x.15ep"));
        random_text(digits, 20, "0123456789"), random_text(more, below(20), "0123456789");
        sprintf(text, "%s.%se%d", digits, more, below(2) ? below(40) - 20 : below(700) - 350);
        floats(text);
        sprintf(text, "%se%d", random_text(digits, 19, "0123456789"), below(2) ? below(100) - 60 : below(700) - 360);
        floats(text);
        sprintf(text, "0x%sp%d", random_text(digits, 16, "08f3"), below(2) ? below(400) - 240 : below(2400) - 1250);
        floats(text);
        sprintf(text, "0x%s.%sp%d", random_text(digits, 18, "08f3"), more, below(2300) - 1150);
        floats(text);
        scanning();
    }
}
