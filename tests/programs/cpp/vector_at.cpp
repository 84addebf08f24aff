// RUN: run
// VERDICT: unsafe
// CHECK: std::out_of_range
// CHECK: index: i32 = 3

#include <symjit.h>
#include <vector>

int main() {
    std::vector<int> items(3);
    return items.at(symjit_range(0, 4, "index"));
}
