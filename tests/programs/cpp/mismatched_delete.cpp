// RUN: run
// VERDICT: unsafe
// CHECK: new[]

int *volatile numbers;

int main() {
    numbers = new int[3];
    delete numbers;
}
