/* The store buffers of total store order. transform/src/preparation/store_buffers.rs sends each access here first.
 *
 * A store could reach memory at any moment. No thread can tell when, until one is about to use the same bytes. So it
 * stays until then, and which stores have got there is an input. */
#include "thread.h"

/* The verdict states it. */
enum { CAPACITY = 32 };

/* Those of all threads: by thread, and then the oldest first. */
static struct store {
    struct store *next;
    int thread;
    char *target, *data;
    word size;
} *stores;

/* What the thread's last load has been put together in. */
static __thread char *scratch;

INLINE bool overlaps(const struct store *store, const char *start, word size) {
    return (__symjit_distance(store->target, start) < store->size) || (__symjit_distance(start, store->target) < size);
}

INLINE bool has_room(enum property property, const void *start, word size) {
    word room = __symjit_inspect(property, start);
    return (room != NO_PROPERTY) & (size <= room);
}

/* A store to an object that is gone by now is lost with it. */
static NOINLINE void commit(struct store **link) {
    struct store *store = *link;
    if (has_room(WRITABLE_BYTES, store->target, store->size)) __symjit_copy(store->target, store->data, store->size, false);
    *link = store->next;
    unreserve(store->data);
    unreserve(store);
}

static NOINLINE struct store **oldest_of(int thread) {
    for (struct store **link = &stores; *link; link = &(*link)->next)
        if ((*link)->thread == thread) return link;
    return NULL;
}

/* Lets any stores reach memory, for as long as another thread has one to these bytes. */
static NOINLINE void settle(const char *start, word size) {
    for (;;) {
        struct store *rival = stores;
        while (rival && (rival->thread == self() || !overlaps(rival, start, size))) rival = rival->next;
        if (!rival) return;
        struct store **link = oldest_of(ARBITRARY(short, "the store buffer that writes next (its thread + 1)", 0));
        if (!link) return;
        commit(link);
    }
}

/* Makes this thread's oldest stores reach memory, until at most `kept` are left. */
static NOINLINE void drain(int kept) {
    for (;;) {
        int count = 0;
        for (struct store *store = stores; store; store = store->next) count += store->thread == self();
        if (count <= kept) return;
        struct store *oldest = *oldest_of(self());
        settle(oldest->target, oldest->size);
        struct store **link = oldest_of(self());
        if (link && *link == oldest) commit(link);
    }
}

/* This thread's newest store to any of these bytes. */
static NOINLINE struct store *newest_to(const char *start, word size) {
    struct store *newest = NULL;
    for (struct store *store = stores; store; store = store->next)
        if (store->thread == self() && overlaps(store, start, size)) newest = store;
    return newest;
}

/* In each of these, an access that is wrong goes to memory and fails there. */

const void *__symjit_buffered_source(const char *source, word size) {
    if (!stores || !size || !has_room(READABLE_BYTES, source, size)) return source;
    drain(CAPACITY);
    settle(source, size);
    struct store *newest = newest_to(source, size);
    if (!newest) return source;
    word skipped = __symjit_distance(newest->target, source);
    if (skipped < newest->size && size <= newest->size - skipped) return newest->data + skipped;
    unreserve(scratch);
    __symjit_copy(scratch = reserve(size), source, size, false);
    for (struct store *store = stores; store; store = store->next) {
        if (store->thread != self() || !overlaps(store, source, size)) continue;
        bool starts_inside = __symjit_distance(source, store->target) < size;
        word to = starts_inside ? __symjit_distance(source, store->target) : 0;
        word from = starts_inside ? 0 : __symjit_distance(store->target, source);
        word count = size - to < store->size - from ? size - to : store->size - from;
        __symjit_copy(scratch + to, store->data + from, count, false);
    }
    return scratch;
}

void *__symjit_buffered_target(char *target, word size) {
    if (!size || !has_room(WRITABLE_BYTES, target, size)) return target;
    if (!__symjit_inspect(IS_SHARED, target) && !newest_to(target, size)) return target;
    drain(CAPACITY);
    struct store **link = &stores, *store = reserve(sizeof *store);
    while (*link && (*link)->thread <= self()) link = &(*link)->next;
    store->next = *link, store->thread = self(), store->target = target, store->size = size;
    *link = store;
    return store->data = reserve(size);
}

/* For a read-modify-write, and for a store that is sequentially consistent. */
void *__symjit_buffered_update(char *target, word size) {
    drain(0);
    settle(target, size);
    return target;
}

void __symjit_buffered_fence(void) {
    if (!oldest_of(self())) return;
    __symjit_switch();
    drain(0);
}
