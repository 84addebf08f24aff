// An access must be aligned for its type. Packed structs and `memcpy` need not be.
// RUN: run --check default,alignment -O0 --entry cast_array
// VERDICT: unsafe
// CHECK: error[alignment]
// RUN: run --check default,alignment -O0 --entry cast_global
// VERDICT: unsafe
// CHECK: error[alignment]
// RUN: run --check default,alignment -O0 --entry cast_member
// VERDICT: unsafe
// CHECK: error[alignment]
// RUN: run --check default,alignment --entry through_pointer
// VERDICT: unsafe
// CHECK: error[alignment]
// RUN: run --entry through_pointer
// VERDICT: safe
// RUN: run --check default,alignment --entry copied_struct
// VERDICT: unsafe
// CHECK: error[alignment]
// RUN: run --check default,alignment --entry allowed
// VERDICT: safe
// CHECK: assuming: each object starts at an address that is aligned
// RUN: run --check default,alignment -DUNALIGNED_TYPE --entry allowed
// VERDICT: safe
#include <string.h>

char bytes[32], *volatile start = bytes;
struct pair { long first, second; } pair;
struct message { int kind; char payload[12]; } message;
struct __attribute__((packed)) header { char tag; int length; short parts[2]; };

int cast_array(void) {
    char local[16] = {0};
    return *(int *)(local + 1);
}

int cast_global(void) { return *(int *)&bytes[2]; }
int cast_member(void) { return *(int *)(message.payload + 1) + *(int *)((&message + (start != bytes))->payload + 1); }
int through_pointer(unsigned char offset) { return *(int *)(start + offset % 8); }
void copied_struct(void) { pair = *(struct pair *)(start + 4); }

int allowed(unsigned char offset) {
    char local[16] = {0};
    int value;
    memcpy(&value, local + offset % 8, sizeof value);
    struct header *header = (struct header *)(start + offset % 8);
#ifdef UNALIGNED_TYPE
    typedef int __attribute__((aligned(1))) unaligned;
    value += *(unaligned *)(local + 1);
#endif
    return value + header->length + header->parts[1] + ((struct header *)local)->length + *(int *)(local + 4);
}
