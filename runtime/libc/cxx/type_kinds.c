/* std::type_info and its subclasses, each with its own type information. An object points two words into its table. */
#include "types.h"

struct table {
    long offset_to_whole;
    const void *type;
    uintptr_t kind;
};

struct class {
    const uintptr_t *kind;
    const char *name;
    const struct class *base;
};

extern const struct table _ZTVN10__cxxabiv117__class_type_infoE, _ZTVN10__cxxabiv120__si_class_type_infoE;

#define BASELESS(name) const struct class _ZTI##name = {&_ZTVN10__cxxabiv117__class_type_infoE.kind, #name, NULL};
#define DERIVED(name, base) \
    const struct class _ZTI##name = {&_ZTVN10__cxxabiv120__si_class_type_infoE.kind, #name, &_ZTI##base};
#define KIND(name, base, kind) DERIVED(name, base) const struct table _ZTV##name = {0, &_ZTI##name, kind};

BASELESS(St9type_info)
DERIVED(N10__cxxabiv117__pbase_type_infoE, St9type_info)
KIND(N10__cxxabiv123__fundamental_type_infoE, St9type_info, OTHER_TYPE)
KIND(N10__cxxabiv116__enum_type_infoE, St9type_info, OTHER_TYPE)
KIND(N10__cxxabiv117__array_type_infoE, St9type_info, OTHER_TYPE)
KIND(N10__cxxabiv120__function_type_infoE, St9type_info, FUNCTION_TYPE)
KIND(N10__cxxabiv117__class_type_infoE, St9type_info, BASELESS_CLASS)
KIND(N10__cxxabiv120__si_class_type_infoE, N10__cxxabiv117__class_type_infoE, SINGLE_BASE_CLASS)
KIND(N10__cxxabiv121__vmi_class_type_infoE, N10__cxxabiv117__class_type_infoE, GENERAL_CLASS)
KIND(N10__cxxabiv119__pointer_type_infoE, N10__cxxabiv117__pbase_type_infoE, POINTER)
KIND(N10__cxxabiv129__pointer_to_member_type_infoE, N10__cxxabiv117__pbase_type_infoE, MEMBER_POINTER)

/* What pthread_exit throws. */
BASELESS(N10__cxxabiv115__forced_unwindE)
