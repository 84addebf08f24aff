// RUN: run -O0
// VERDICT: unsafe
// CHECK: allocated at
// CHECK: declaration.c:7:1
int main(void) {
    volatile int index = 4;
    char letters[4];
    letters[index] = 'a';
}
