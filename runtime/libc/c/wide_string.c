/* Strings of wide characters. */
#include "wide.h"

/* A count that is too large for memory must not wrap. */
INLINE word bytes(size_t count) { return count > INT32_MAX ? UINT64_MAX : (word)count * sizeof(wchar_t); }

size_t wcslen(const wchar_t *text) { return wide_length(text); }
size_t wcsnlen(const wchar_t *text, size_t limit) { return wide_length_within(text, limit); }

wchar_t *wmemcpy(wchar_t *target, const wchar_t *source, size_t count) {
    __symjit_copy(target, source, bytes(count), false);
    return target;
}

wchar_t *wmemmove(wchar_t *target, const wchar_t *source, size_t count) {
    __symjit_copy(target, source, bytes(count), true);
    return target;
}

wchar_t *wmemset(wchar_t *target, wchar_t c, size_t count) {
    for (size_t i = 0; i < count; i++) target[i] = c;
    return target;
}

/* Appends at most `limit` characters and a terminator to the first `kept` of the target, and gives its new end. */
static NOINLINE wchar_t *append(wchar_t *target, size_t kept, const wchar_t *source, size_t limit) {
    size_t length = wide_length_within(source, limit);
    require_apart(target, bytes(kept + length + 1), source, bytes(smaller(length + 1, limit)));
    __symjit_copy(target + kept, source, bytes(length), false);
    target[kept + length] = 0;
    return target + kept + length;
}

wchar_t *wcpcpy(wchar_t *target, const wchar_t *source) { return append(target, 0, source, SIZE_MAX); }
wchar_t *wcscpy(wchar_t *target, const wchar_t *source) { return append(target, 0, source, SIZE_MAX), target; }

wchar_t *wcsncat(wchar_t *target, const wchar_t *source, size_t limit) {
    append(target, wide_length(target), source, limit);
    return target;
}

wchar_t *wcscat(wchar_t *target, const wchar_t *source) { return wcsncat(target, source, SIZE_MAX); }

wchar_t *wcsncpy(wchar_t *target, const wchar_t *source, size_t count) {
    size_t length = wide_length_within(source, count);
    require_apart(target, bytes(count), source, bytes(smaller(length + 1, count)));
    __symjit_copy(target, source, bytes(length), false);
    __symjit_fill(target + length, 0, bytes(count - length));
    return target;
}

wchar_t *wcsdup(const wchar_t *text) {
    wchar_t *copy = malloc(bytes(wide_length(text) + 1));
    return copy ? wcscpy(copy, text) : NULL;
}

/* `wchar_t` has no sign on ARM's Linux and on Windows. */
INLINE int order(wchar_t a, wchar_t b) {
    bool is_less = __symjit_is_arm() && !ON_APPLE ? (unsigned)a < (unsigned)b : a < b;
    return is_less ? -1 : 1;
}

int wmemcmp(const wchar_t *a, const wchar_t *b, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (a[i] != b[i]) return order(a[i], b[i]);
    return 0;
}

INLINE int compare(const wchar_t *a, const wchar_t *b, size_t limit, bool ignores_case) {
    for (size_t i = 0; i < limit; i++) {
        wchar_t left = ignores_case ? TO_LOWER(a[i]) : a[i], right = ignores_case ? TO_LOWER(b[i]) : b[i];
        if (left != right) return order(left, right);
        if (!left) break;
    }
    return 0;
}

int wcsncmp(const wchar_t *a, const wchar_t *b, size_t limit) { return compare(a, b, limit, false); }
int wcscmp(const wchar_t *a, const wchar_t *b) { return compare(a, b, SIZE_MAX, false); }
int wcscoll(const wchar_t *a, const wchar_t *b) { return compare(a, b, SIZE_MAX, false); }
int wcsncasecmp(const wchar_t *a, const wchar_t *b, size_t limit) { return compare(a, b, limit, true); }
int wcscasecmp(const wchar_t *a, const wchar_t *b) { return compare(a, b, SIZE_MAX, true); }

const wchar_t *wmemchr(const wchar_t *text, wchar_t c, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (text[i] == c) return text + i;
    return NULL;
}

const wchar_t *wcschr(const wchar_t *text, wchar_t c) {
    for (; *text != c; text++)
        if (!*text) return NULL;
    return text;
}

const wchar_t *wcsrchr(const wchar_t *text, wchar_t c) {
    for (size_t i = wide_length(text) + 1; i--;)
        if (text[i] == c) return text + i;
    return NULL;
}

const wchar_t *wcsstr(const wchar_t *text, const wchar_t *part) {
    for (size_t length = wide_length(part); compare(text, part, length, false); text++)
        if (!*text) return NULL;
    return text;
}

/* How many characters at the start are all in the set, or all not. */
static NOINLINE size_t span(const wchar_t *text, const wchar_t *set, bool inside) {
    size_t length = 0;
    for (; text[length]; length++) {
        bool is_member = false;
        for (const wchar_t *member = set; *member; member++) is_member |= *member == text[length];
        if (is_member != inside) break;
    }
    return length;
}

size_t wcsspn(const wchar_t *text, const wchar_t *set) { return span(text, set, true); }
size_t wcscspn(const wchar_t *text, const wchar_t *set) { return span(text, set, false); }

const wchar_t *wcspbrk(const wchar_t *text, const wchar_t *set) {
    text += span(text, set, false);
    return *text ? text : NULL;
}

wchar_t *wcstok(wchar_t *text, const wchar_t *separators, wchar_t **rest) {
    if (!text && !(text = *rest)) return NULL;
    text += span(text, separators, true);
    wchar_t *end = text + span(text, separators, false);
    *rest = *end ? *end = 0, end + 1 : NULL;
    return end != text ? text : NULL;
}
