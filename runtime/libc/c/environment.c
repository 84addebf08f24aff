/* Environment variables. One is known if the user or the program has set or unset it. */
#include "text.h"

/* transform/src/preparation/surroundings.rs fills these in, up to a null pointer. An unset one is "NAME=". */
__attribute__((weak)) char *__symjit_given_environment[1], *__symjit_unset_variables[1];

char **environ = __symjit_given_environment;
static char **unset = __symjit_unset_variables;
static bool is_cleared;

/* The entry for a name of some length. */
static NOINLINE char **find(char **entries, const char *name, size_t length) {
    for (; entries && *entries; entries++) {
        size_t same = 0;
        while (same < length && (*entries)[same] == name[same]) same++;
        if (same == length && (*entries)[length] == '=') return entries;
    }
    return NULL;
}

char *__symjit_known_variable(const char *name) {
    if (!__symjit_has_environment()) return NULL;
    size_t length = length_of(name);
    char **entry = find(environ, name, length);
    return entry ? *entry + length + 1 : NULL;
}

/* The path on which an unknown variable is unset goes on. The other is lost, which rules out `safe`. */
char *getenv(const char *name) {
    char *value = __symjit_known_variable(name);
    if (value || (__symjit_has_environment() && (is_cleared || find(unset, name, length_of(name))))) return value;
    if (ARBITRARY(unsigned char, "getenv finds the variable", 0))
        __symjit_unsupported_name("the value of the environment variable `@`\n"
                                  "help: pass `--env @=VALUE` to set it, or `--env @` if it is unset",
                                  name);
    return NULL;
}

char *secure_getenv(const char *name) { return getenv(name); }

#if ON_LINUX || ON_APPLE
/* A longer copy. The old list stays, as the program may hold it. */
static NOINLINE char **with_entry(char **entries, char *entry) {
    size_t count = 0;
    while (entries && entries[count]) count++;
    char **longer = reserve((count + 2) * sizeof *longer);
    if (count) __symjit_copy(longer, entries, count * sizeof *longer, false);
    longer[count] = entry;
    return longer;
}

static NOINLINE char *new_entry(const char *name, const char *value) {
    char *entry = reserve(length_of(name) + length_of(value) + 2), *end = copy_text(entry, name, SIZE_MAX);
    *end = '=';
    copy_text(end + 1, value, SIZE_MAX);
    return entry;
}

INLINE size_t name_length(const char *text) {
    size_t length = 0;
    while (text[length] && text[length] != '=') length++;
    return length;
}

INLINE bool is_name(const char *name) { return name && *name && !name[name_length(name)]; }

int unsetenv(const char *name) {
    if (!is_name(name)) return fail_with(EINVAL);
    size_t length = length_of(name);
    for (char **entry; (entry = find(environ, name, length));)
        for (; *entry; entry++) entry[0] = entry[1];
    if (!find(unset, name, length)) unset = with_entry(unset, new_entry(name, ""));
    return 0;
}

NOINLINE int putenv(char *text) {
    size_t length = name_length(text);
    if (!text[length]) return ON_LINUX ? unsetenv(text) : fail_with(EINVAL);
    char **entry = find(environ, text, length);
    if (entry) *entry = text;
    else environ = with_entry(environ, text);
    return 0;
}

int setenv(const char *name, const char *value, int overwrites) {
    if (!is_name(name)) return fail_with(EINVAL);
    return overwrites || !getenv(name) ? putenv(new_entry(name, value)) : 0;
}

int clearenv(void) {
    environ = NULL, is_cleared = true;
    return 0;
}
#endif
