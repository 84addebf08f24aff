// RUN: run --check default,leak
// VERDICT: safe

#include <algorithm>
#include <cassert>
#include <functional>
#include <memory>
#include <optional>
#include <symjit.h>
#include <vector>

int main() {
    std::vector<int> items;
    for (int i = 0; i < 3; i++) items.push_back(symjit_int("item"));
    auto shared = std::make_shared<std::vector<int>>(items);
    std::function<void()> sort = [shared] { std::sort(shared->begin(), shared->end()); };
    sort();
    auto least = std::make_unique<std::optional<int>>(*std::min_element(items.begin(), items.end()));
    assert(least->value() == shared->front() && shared.use_count() == 2);
}
