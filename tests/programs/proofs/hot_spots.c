// RUN: run -O0 --no-abstract-proofs --timeout 2 -DWORK=spin()
// VERDICT: unknown
// CHECK: where the time went:
// CHECK: hot_spots.c:13:5 in spin
// RUN: run -O0 --no-abstract-proofs --timeout 2 -DWORK=branch(90) --json
// EXIT: 3
// CHECK: "hot_spots"
// CHECK: "kind": "recursion"
// CHECK: "function": "branch"
static unsigned long next(unsigned long x) { return x + 1; }

static void spin(void) {
    for (unsigned long i = 1; i != 0; i = next(i)) {}
}

unsigned long calls;

static unsigned branch(int depth) { return calls++, depth ? branch(depth - 1) + branch(depth - 1) : 1; }

int main(void) { WORK; }
