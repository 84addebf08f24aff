// An index must stay in its own array, even where the object goes on.
// RUN: run --check default,bounds --entry member
// VERDICT: unsafe
// CHECK: error[bounds]
// CHECK: index: u8 = 
// RUN: run --entry member
// VERDICT: safe
// CHECK: checks that were off:
// CHECK: bounds
// RUN: run --check default,bounds --entry last_member
// VERDICT: unsafe
// CHECK: error[bounds]
// RUN: run --check default,bounds --entry row
// VERDICT: unsafe
// CHECK: error[bounds]
// RUN: run --check default,bounds --entry no_elements
// VERDICT: unsafe
// CHECK: the size of a variable-length array is not positive
// RUN: run --check all --entry idioms
// VERDICT: safe
#include <stddef.h>
#include <stdlib.h>
#include <symjit.h>

struct queue { int items[6], spare[2]; };
struct outer { struct queue queue; int more[8]; } volatile outer;
volatile int grid[3][4];

void member(unsigned char index) { outer.queue.items[index % 8] = 1; }
void last_member(unsigned char index) { outer.queue.spare[index % 4] = 1; }
void row(unsigned char index) { grid[0][index % 8] = 1; }

void no_elements(unsigned char count) {
    volatile char bytes[count % 4];
    if (count % 4) bytes[0] = 0;
}

struct flexible { int count; int items[]; };
struct old_flexible { int count; int items[1]; };
struct node { int key; struct link { struct link *next; } link; };
#define CONTAINER_OF(pointer, type, field) ((type *)((char *)(pointer) - offsetof(type, field)))

void idioms(unsigned char index) {
    struct flexible *flexible = malloc(sizeof *flexible + 4 * sizeof(int));
    struct old_flexible *old = malloc(sizeof *old + 4 * sizeof(int));
    flexible->items[index % 4] = old->items[index % 4] = 1;
    free(flexible), free(old);
    struct node node = {7};
    struct link *volatile link = &node.link;
    symjit_assert(CONTAINER_OF(link, struct node, link)->key == 7);
    symjit_assert(&outer.queue.items[6] - outer.queue.items == 6);
}
