// RUN: run -O0
// VERDICT: unsafe
// CHECK: order.size: enum size = LARGE
// CHECK: order.name: char[4] = "tea
// CHECK: order.at[1].y: int = -2
// CHECK-NOT: [u8;
#include <assert.h>
#include <string.h>
#include <symjit.h>

struct order {
    enum size { SMALL, LARGE = 5 } size;
    char name[4];
    struct {
        int x, y;
    } at[2];
};

int main(void) {
    struct order order;
    symjit_make_symbolic(&order, sizeof order, "order");
    assert(order.size != LARGE || memcmp(order.name, "tea", 4) || order.at[1].y != -2);
}
