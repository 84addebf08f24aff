/* Wide strings. */
#include "cases.h"
#include <wchar.h>
#include <wctype.h>

static wchar_t *random_wide(wchar_t *wide, int longest, const char *alphabet) {
    char text[20];
    mbstowcs(wide, random_text(text, longest, alphabet), 20);
    return wide;
}

static int sign(int value) { return (value > 0) - (value < 0); }

#define AT(pointer) ({ const wchar_t *found = pointer; found ? (int)(found - a) : -1; })

int main(void) {
    for (wint_t c = 0; c < 400; c++)
        printf("%d%d%d%d%d%d %d %d\n", !iswalpha(c), !iswdigit(c), !iswspace(c), !iswpunct(c), !iswprint(c), !iswupper(c),
               towlower(c), towupper(c));
    for (int round = 0; round < ROUNDS; round++) {
        wchar_t a[40] = L"", b[20] = L"", out[40], *rest;
        random_wide(a, 8, "abAB, "), random_wide(b, 3, "abA,");
        size_t n = below(6);
        printf("%zu %zu %d %d %d %d", wcslen(a), wcsnlen(a, n), sign(wcscmp(a, b)), sign(wcsncmp(a, b, n)), sign(wcscasecmp(a, b)),
               sign(wmemcmp(a, b, n)));
        printf(" %d %d %d %d %d %zu %zu", AT(wcschr(a, *b)), AT(wcsrchr(a, *b)), AT(wcsstr(a, b)), AT(wcspbrk(a, b)),
               AT(wmemchr(a, *b, n)), wcsspn(a, b), wcscspn(a, b));
        wmemset(out, L'#', 39)[39] = 0;
        printf(" [%.8ls]", wcsncpy(out, a, n));
        printf(" [%-14ls|%3lc]", wcsncat(wcscat(wcscpy(out, a), b), b, n), L'x');
        int count = swprintf(out, below(20), L"%d %ls %s", round, a, "s");
        printf(" %d %ls", count, count < 0 ? L"" : out);
        for (wchar_t *word = wcstok(a, b, &rest); word; word = wcstok(NULL, b, &rest)) printf(" <%ls>", word);
        long whole = wcstol(random_wide(a, 6, "0123x -."), &rest, 0);
        printf(" %ld %d %g %zu\n", whole, AT(rest), wcstod(a, NULL), wcstombs(NULL, a, 0));
    }
}
