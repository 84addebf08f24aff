// A float must fit the integer that it is converted to.
// RUN: run --check conversion --entry large
// VERDICT: unsafe
// CHECK: error[conversion]
// RUN: run --entry large
// VERDICT: safe
// RUN: run --check conversion --entry constant
// VERDICT: unsafe
// CHECK: error[conversion]
// RUN: run --check conversion --entry extended
// VERDICT: unsafe
// CHECK: error[conversion]
// RUN: run --check conversion --entry guarded
// VERDICT: safe
volatile double huge = 1e10, small = -0.9;
volatile long double longer = 1e30L;
volatile long sink;

void large(void) { sink = (int)huge; }
void constant(void) { sink = (short)1e6; }
void extended(void) { sink = longer; }

void guarded(void) {
    double value = huge;
    sink = value < 1e9 ? (int)value : 0;
    sink = (unsigned)small;
}
