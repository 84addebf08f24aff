#include "cases.h"

static int sign(int order) { return (order > 0) - (order < 0); }

static int by_high_half(const void *a, const void *b) { return *(const short *)a / 256 - *(const short *)b / 256; }

static void place(const void *found, const void *start) { printf(" %td", found ? (char *)found - (char *)start : -1); }

static void show(char *buffer) {
    for (int i = 0; i < 20; i++) printf("%02x", buffer[i] & 255);
    putchar(' ');
    memset(buffer, '?', 20);
}

static void classes(int c) {
    int (*const tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph, islower, isprint, ispunct, isspace, isupper, isxdigit};
    for (size_t i = 0; i < COUNT(tests); i++) putchar('0' + !!tests[i](c));
    printf(" %d %d %x", (tolower)(c), (toupper)(c), (*__ctype_b_loc())[c]);
    printf(" %d %d\n", (*__ctype_tolower_loc())[c - 127], (*__ctype_toupper_loc())[c]);
}

static void searching(const char *a, const char *b, int c, size_t n) {
    printf("%zu %zu %d %d", strlen(a), strnlen(a, n), sign(strcmp(a, b)), sign(strncmp(a, b, n)));
    printf(" %d %d %d %d", sign(strcasecmp(a, b)), sign(strncasecmp(a, b, n)), sign(memcmp(a, b, n)), !bcmp(a, b, n));
    printf(" %zu %zu", strspn(a, b), strcspn(a, b));
    place(strchr(a, c), a), place(strrchr(a, c), a), place(strchrnul(a, c), a), place(memchr(a, c, n), a);
    place(memrchr(a, c, n), a), place(strpbrk(a, b), a), place(strstr(a, b), a), place(strcasestr(a, b), a);
    place(memmem(a, n, b, strlen(b)), a);
}

static void copying(const char *a, const char *b, int c, size_t n) {
    char buffer[20] = {0}, *rest = buffer;
    strcat(strcpy(buffer, a), b), show(buffer);
    strncat(strcpy(buffer, b), a, n), show(buffer);
    strncpy(buffer, a, n), show(buffer);
    place(stpncpy(buffer, a, n), buffer), place(stpcpy(buffer, b), buffer), show(buffer);
    place(memccpy(buffer, a, c, n), buffer), show(buffer);
    for (char *token = strtok(strcpy(buffer, a), b); token; token = strtok(NULL, b)) printf("<%s>", token);
    for (strcpy(buffer, a); rest;) printf("(%s)", strsep(&rest, b));
    puts(rest = strndup(a, n));
    free(rest);
}

int main(void) {
    char a[10] = {0}, b[10] = {0};
    for (int c = -1; c < 256; c++) classes(c);
    for (int i = 0; i < ROUNDS; i++) {
        random_text(a, 8, "aabA\xe9"), random_text(b, 3, "aabA\xe9");
        int c = "ab\xe9"[below(4)], n = below(10);
        searching(a, b, c, n);
        copying(a, b, c, n);

        short items[9], key = below(1024);
        for (int j = 0; j < n; j++) items[j] = below(1024);
        qsort(items, n, sizeof *items, by_high_half);
        for (int j = 0; j < n; j++) printf("%d ", items[j]);
        place(bsearch(&key, items, n, sizeof *items, by_high_half), items);

        if (i % 100 == 99) srand(random_bits());
        int x = random_bits();
        printf(" %d %d %d %d %ld\n", rand(), abs(x), ffs(x << n), div(x, n + 1).rem, ldiv(x, -7).quot);
    }
}
