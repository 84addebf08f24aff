// RUN: run
// VERDICT: unsafe
// CHECK: out-of-bounds read of 1 byte at offset 3
// CHECK: data: [u8; 3] = "key"
// RUN: run --sym-bytes 2 --check default,leak
// VERDICT: safe
// CHECK: at most 2 bytes
// RUN: run --sym-bytes 0 -DEMPTY
// VERDICT: unsafe
#include <assert.h>
#include <stddef.h>
#include <stdint.h>

static int is_ready;

int LLVMFuzzerInitialize(int *argc, char ***argv) { return !(is_ready = *argc == 1 && (*argv)[0]); }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    assert(is_ready);
#ifdef EMPTY
    return data[0];
#endif
    return size >= 3 && data[0] == 'k' && data[1] == 'e' && data[2] == 'y' && data[3] == '=';
}
