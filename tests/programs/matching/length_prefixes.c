// Each record says where the next one starts. The search forks over that place, and matches the paths that get there.
// RUN: run -O0 -DEND=64
// VERDICT: safe
// CHECK: states matched
// RUN: run -O0 -DEND=65
// VERDICT: unsafe
#include <symjit.h>

int main(void) {
    unsigned char message[64];
    symjit_make_symbolic(message, sizeof message, "message");
    for (unsigned at = 0; at + 2 <= END;) {
        unsigned kind = message[at], length = message[at + 1];
        if (kind == 0 || length > END - at - 2) return 0;
        if (kind == 1 && length > 0 && message[at + 1 + length] != 0) return 1;
        at += 2 + length;
    }
}
