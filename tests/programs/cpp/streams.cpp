// RUN: exec
// CHECK:    42 ffffffff 1.5 1
// CHECK: 2.00..none
// CHECK: no input
// RUN: exec
// STDIN: 68 `x
// EXIT: 5
// RUN: run --sym-stdin 3
// VERDICT: unsafe
// CHECK: division by zero

#include <iomanip>
#include <iostream>
#include <string>

int main() {
    int number = 7;
    std::string word = "none";
    std::cout << std::setw(5) << 42 << ' ' << std::hex << -1 << std::dec << ' ' << 1.5 << ' ' << true << std::endl;
    std::cout << std::fixed << std::setprecision(2) << std::setfill('.') << std::left << std::setw(6) << 2.0f << word << "\n";
    if (std::cin >> number >> word) return 100 / (number - word[0] / 2);
    std::cout << "no input\n";
}
