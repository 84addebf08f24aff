// RUN: run --check default,leak
// VERDICT: safe

// The array and sized forms go through the program's own operators.
#include <cassert>
#include <cstdlib>
#include <new>

static volatile int blocks;
int *volatile one, *volatile many;

void *operator new(std::size_t size) { return blocks = blocks + 1, std::malloc(size); }
void operator delete(void *block) noexcept { blocks = blocks - 1, std::free(block); }

int main() {
    one = new (std::nothrow) int;
    many = new int[3];
    assert(blocks == 2);
    delete one;
    delete[] many;
    assert(blocks == 0);
}
