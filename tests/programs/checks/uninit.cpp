// The library's containers copy uninitialised bytes, and never depend on them.
// RUN: run --check all
// VERDICT: safe
// RUN: run --check uninit -O0 -DMEMBER
// VERDICT: unsafe
// CHECK: output depends on it
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

struct Point {
    int x, y;
    Point() : x(1) {}
};

int main() {
    std::vector<Point> points(2);
    points.push_back(points[0]);
    std::optional<long> none, copy = none;
    std::map<std::string, std::shared_ptr<int>> names{{"a", std::make_shared<int>(1)}};
    try {
        names.at(std::string("b") + "c");
    } catch (const std::out_of_range &error) {
        std::cout << points[2].x << error.what() << copy.value_or(0) << std::endl;
    }
#ifdef MEMBER
    std::cout << points[2].y;
#endif
}
