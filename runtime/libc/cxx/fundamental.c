/* The type information of each built-in type T, of T* and of const T*, which compilers leave to the library. */
#include "types.h"

extern const uintptr_t _ZTVN10__cxxabiv123__fundamental_type_infoE[], _ZTVN10__cxxabiv119__pointer_type_infoE[];

struct fundamental {
    const uintptr_t *kind;
    const char *name;
};

struct pointer {
    const uintptr_t *kind;
    const char *name;
    unsigned qualifiers;
    const struct fundamental *pointee;
};

#define TYPE(code)                                                                                                \
    const struct fundamental _ZTI##code = {_ZTVN10__cxxabiv123__fundamental_type_infoE + 2, #code};               \
    const struct pointer _ZTIP##code = {_ZTVN10__cxxabiv119__pointer_type_infoE + 2, "P" #code, 0, &_ZTI##code};  \
    const struct pointer _ZTIPK##code = {_ZTVN10__cxxabiv119__pointer_type_infoE + 2, "PK" #code, POINTEE_CONST, &_ZTI##code};

TYPE(v) TYPE(Dn) TYPE(b)
TYPE(c) TYPE(a) TYPE(h) TYPE(w) TYPE(Du) TYPE(Ds) TYPE(Di)
TYPE(s) TYPE(t) TYPE(i) TYPE(j) TYPE(l) TYPE(m) TYPE(x) TYPE(y) TYPE(n) TYPE(o)
TYPE(f) TYPE(d) TYPE(e)
