/* Conversions that are decided at run time: dynamic_cast, and matching an exception with a handler. */
#include "types.h"

/* A search among the parts of an object. */
struct search {
    const struct type *wanted;
    /* If not null, only the part at this address counts. */
    const char *only_at;
    /* If not null, only a part in which this other search succeeds counts. */
    const struct search *containing;
    /* The object is a null pointer's, so its addresses only serve to tell parts apart. */
    bool imaginary;

    char *found;
    bool any, ambiguous, is_public;
};

static bool succeeds(struct search *search, const struct type *type, char *object);

static void visit(struct search *search, const struct type *type, char *object, bool is_public) {
    if (type == search->wanted) {
        if (search->only_at && object != search->only_at) return;
        if (search->containing) {
            struct search inner = *search->containing;
            if (!succeeds(&inner, type, object)) return;
        }
        search->ambiguous |= search->any && search->found != object;
        search->is_public |= is_public;
        search->any = true;
        search->found = object;
    } else if (*type->kind == SINGLE_BASE_CLASS) {
        visit(search, type->only_base, object, is_public);
    } else if (*type->kind == GENERAL_CLASS) {
        for (const struct base *base = type->bases; base != type->bases + type->base_count; base++) {
            long offset = base->offset_and_flags >> BASE_OFFSET_SHIFT;
            char *part;
            if (!(base->offset_and_flags & BASE_IS_VIRTUAL)) part = (char *)((uintptr_t)object + offset);
            else if (search->imaginary) part = (char *)base->type;
            else part = object + *(const long *)(*(const char **)object + offset);
            visit(search, base->type, part, is_public && base->offset_and_flags & BASE_IS_PUBLIC);
        }
    }
}

/* Whether exactly one part is found, along a public path. */
static bool succeeds(struct search *search, const struct type *type, char *object) {
    visit(search, type, object, true);
    return search->is_public && !search->ambiguous;
}

void *__dynamic_cast(char *object, const struct type *from, const struct type *to, long hint) {
    const struct table_head {
        long offset_to_whole;
        const struct type *whole_type;
    } *head = *(const struct table_head **)object - 1;
    char *whole = object + head->offset_to_whole;

    struct search source = {.wanted = from, .only_at = object};
    struct search down = {.wanted = to, .containing = &source}, across = {.wanted = to};
    visit(&down, head->whole_type, whole, true);
    if (down.any && !down.ambiguous) return down.found;
    return succeeds(&source, head->whole_type, whole) && succeeds(&across, head->whole_type, whole) ? across.found : NULL;
}

static NOINLINE bool to_base(const struct type *wanted, const struct type *thrown, void **object) {
    struct search search = {.wanted = wanted, .imaginary = !*object};
    if (!succeeds(&search, thrown, *object)) return false;
    if (*object) *object = search.found;
    return true;
}

/* By name, so that a program that throws does not have to load all the built-in types. */
INLINE bool is_void(const struct type *type) { return type->name[0] == 'v' && !type->name[1]; }
INLINE bool is_nullptr(const struct type *type) { return type->name[0] == 'D' && type->name[1] == 'n'; }

/* Whether two pointer types differ only in qualifiers that may be added. */
INLINE bool adds_qualifiers(const struct type *to, const struct type *from) {
    for (bool outermost = true, const_so_far = true; to != from; to = to->pointee, from = from->pointee, outermost = false) {
        if (*to->kind != *from->kind || *to->kind < POINTER) return false;
        if (*to->kind == MEMBER_POINTER && to->owner != from->owner) return false;
        unsigned added = to->qualifiers & ~from->qualifiers, lost = from->qualifiers & ~to->qualifiers;
        if (lost & POINTEE_QUALIFIERS || (added & POINTEE_QUALIFIERS && !const_so_far)) return false;
        if (added & POINTEE_NOEXCEPT || (lost & POINTEE_NOEXCEPT && !outermost)) return false;
        const_so_far &= to->qualifiers & POINTEE_CONST;
    }
    return true;
}

bool __symjit_catches(const struct type *wanted, const struct type *thrown, void **object) {
    if (*wanted->kind == MEMBER_POINTER) {
        if (is_nullptr(thrown)) unsupported("catching nullptr as a pointer to a member");
        return adds_qualifiers(wanted, thrown);
    }
    if (*wanted->kind != POINTER) return to_base(wanted, thrown, object);

    /* A handler for a pointer gets the pointer itself, not its address. */
    void *pointer = NULL;
    if (!is_nullptr(thrown)) {
        if (*thrown->kind != POINTER || thrown->qualifiers & ~wanted->qualifiers & POINTEE_QUALIFIERS) return false;
        pointer = *(void **)*object;
        bool is_data = *thrown->pointee->kind != FUNCTION_TYPE;
        bool converts = is_data && (is_void(wanted->pointee) || to_base(wanted->pointee, thrown->pointee, &pointer));
        if (!converts && !adds_qualifiers(wanted, thrown)) return false;
    }
    *object = pointer;
    return true;
}
