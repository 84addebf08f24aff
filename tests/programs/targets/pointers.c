// A 32-bit pointer keeps its object in memory, in a number and back, and under a symbolic index.
// RUN: run --target i386-linux-gnu
// VERDICT: safe
// RUN: run --target thumbv7m-none-eabi
// VERDICT: safe
// RUN: run --target wasm32-unknown-unknown
// VERDICT: safe
// RUN: run --target i386-linux-gnu --check all
// VERDICT: safe
#include <stddef.h>
#include <stdint.h>
unsigned __VERIFIER_nondet_uint(void);
void reach_error(void), *malloc(size_t), free(void *), *memcpy(void *, const void *, size_t), *aligned_alloc(size_t, size_t);
#define check(condition) ((condition) ? (void)0 : reach_error())

struct node { struct node *next; void *key; };
struct span { int *start, *end; };
int first[4], second[4];
int *table[] = {first, second + 1, NULL};
uintptr_t as_number = (uintptr_t)&second[2];
_Alignas(256) char wide;

static int twice(int x) { return 2 * x; }
static int thrice(int x) { return 3 * x; }
int (*functions[])(int) = {twice, thrice};

__attribute__((noinline)) static ptrdiff_t length(struct span span) { return span.end - span.start; }

int main(void) {
    _Static_assert(sizeof(void *) == 4, "");
    unsigned i = __VERIFIER_nondet_uint() % 2, key = __VERIFIER_nondet_uint();
    *table[i] = 5;
    check((i ? second[1] : first[0]) == 5 && functions[i](1) == 2 + i);
    check((int *)as_number == second + 2 && (uintptr_t)&wide % 256 == 0);

    void *as_pointer = (void *)key;
    struct node *node = malloc(sizeof *node), *volatile copy, local = {node, &first[i]};
    *node = (struct node){&local, as_pointer};
    check(node->key == as_pointer && (uintptr_t)node->key == key && node->next->next == node);
    check((int *)node->next->key - first == i && length((struct span){first + i, first + 4}) == 4 - i);

    volatile uintptr_t tagged = (uintptr_t)node | 1;
    check(((struct node *)(tagged & ~1u))->next == &local);
    unsigned char bytes[5];
    memcpy(bytes + 1, &local.next, 4);
    for (int k = 0; k < 4; k++) ((volatile unsigned char *)&copy)[k] = bytes[k + 1];
    check(copy == node && (copy < &local) == ((uintptr_t)copy < (uintptr_t)&local));

    void *volatile page = aligned_alloc(4096, 8);
    check((uintptr_t)page % 4096 == 0);
    free(page);
    free(copy);
}
