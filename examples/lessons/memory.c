/* An abstract value goes into memory, loses a byte, and comes out again. */
#include <symjit.h>

union {
    unsigned word;
    unsigned char bytes[4];
} cell;

int main(void) {
    cell.word = symjit_uint("x");
    cell.bytes[0] = 0xef;
    symjit_assert(cell.word != 0xdeadbeef);
    return 0;
}
