#include "cases.h"

static char *random_format(char *format, const char *size, const char *conversion) {
    char flags[4];
    sprintf(format, "[%%%s%s%s%s%s]", random_text(flags, 3, "-+ #0"), ONE_OF("", "", "1", "9", "25"),
            ONE_OF("", "", ".", ".0", ".1", ".3", ".17", ".40"), size, conversion);
    return format;
}

static double random_double(void) {
    static const double notable[] = {0.0, -0.0, 0.5, 1.5, 2.5, 0.125, 9.5, 99.5, 1e-4, 1e-5, 1e5, 1e6, 1e22, 1e23, 5e-324,
                                     0.05, 0.96, 1.7976931348623157e308, __builtin_inf(), -__builtin_inf(), __builtin_nan("")};
    union { uint64_t bits; double value; } any = {random_bits()};
    int kind = below(3);
    return kind == 0 ? notable[below(COUNT(notable))] : kind == 1 ? any.value : (below(200000) - 100000) / 64.0;
}

int main(void) {
    char format[32], text[40], *heap;
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t bits = below(8) ? random_bits() >> below(64) : 0;
        const char *size = ONE_OF("", "h", "hh", "l", "ll", "z");
        random_format(format, size, ONE_OF("d", "i", "u", "o", "x", "X"));
        if (below(2)) bits = -bits;
        bool is_int = !*size || *size == 'h', is_long = !is_int && !size[1];
        printf(" %d %s\n", is_int ? printf(format, (int)bits) : is_long ? printf(format, (long)bits) : printf(format, bits), format);

        random_format(format, "", ONE_OF("a", "A", "e", "E", "f", "F", "g", "G"));
        printf(" %d %s\n", printf(format, random_double()), format);

        random_format(format, "L", ONE_OF("a", "e", "f", "g"));
        long double wide = random_double() / 3.0L * (below(50) ? 1 : below(2) ? 1e4000L : 1e-4700L);
        printf(" %d %s\n", printf(format, wide), format);

        memset(text, '?', sizeof text);
        int count = snprintf(text, below(20), "%*.*s|%-3c|%%", below(20) - 10, below(8) - 2, "hello", 'x');
        printf("%d %.20s\n", count, text);
    }
    int so_far;
    printf("%p %p %10p%n|", (void *)0, (void *)0x1234, (void *)1, &so_far);
    printf("%d %d\n", so_far, asprintf(&heap, "%s %d", "on the heap", 7));
    printf("%d\n", puts(heap));
    free(heap);
    fputs("fputs", stdout), fputc('!', stdout), putchar_unlocked('\n');
    printf("%zu %d %s\n", fwrite("abcdef", 2, 3, stdout), fputc('x', stdin), strerror(ERANGE));
}
