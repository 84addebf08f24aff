/* Run-time type information, laid out as in the Itanium C++ ABI. Linking merges equal types, so addresses identify them. */
#pragma once

#include "services.h"

enum type_kind { OTHER_TYPE, FUNCTION_TYPE, BASELESS_CLASS, SINGLE_BASE_CLASS, GENERAL_CLASS, POINTER, MEMBER_POINTER };

enum { BASE_IS_VIRTUAL = 1, BASE_IS_PUBLIC = 2, BASE_OFFSET_SHIFT = 8 };
enum { POINTEE_CONST = 1, POINTEE_QUALIFIERS = 7, POINTEE_NOEXCEPT = 0x40 };

struct type {
    /* The virtual table. Ours hold an `enum type_kind` in place of functions. */
    const uintptr_t *kind;
    const char *name;
    union {
        const struct type *only_base;
        struct {
            unsigned flags, base_count;
            struct base {
                const struct type *type;
                long offset_and_flags;
            } bases[];
        };
        struct {
            unsigned qualifiers;
            const struct type *pointee;
            /* Only in a pointer to a member. */
            const struct type *owner;
        };
    };
};

/* Whether `catch (wanted)` takes the `object` of type `thrown`. If so, `object` becomes what the handler gets. */
bool __symjit_catches(const struct type *wanted, const struct type *thrown, void **object);
