// RUN: run --check default,leak
// VERDICT: safe

#include <algorithm>
#include <cassert>
#include <list>
#include <set>
#include <symjit.h>
#include <unordered_map>

// The black height of a red-black tree, whose rules it checks.
static int height(const std::_Rb_tree_node_base *node) {
    if (!node) return 0;
    int left = height(node->_M_left);
    assert(left == height(node->_M_right));
    assert(node->_M_color == std::_S_black || node->_M_parent->_M_color == std::_S_black);
    return left + (node->_M_color == std::_S_black);
}

int main() {
    std::set<int> set;
    std::unordered_map<int, bool> present;
    for (unsigned i = 0, state = 1; i < 400; i++) {
        int key = (state = state * 1103515245 + 12345) >> 16 & 31;
        assert(set.count(key) == present[key]);
        if ((present[key] ^= true)) set.insert(key);
        else set.erase(key);
        height(set.end()._M_node->_M_parent);
    }
    while (set.size() > 3) set.erase(set.size() % 2 ? set.begin() : --set.end());
    set.insert(symjit_int("key"));

    std::list<int> list(set.rbegin(), set.rend()), other;
    list.sort();
    list.swap(other);
    other.reverse();
    assert(list.empty() && std::equal(other.begin(), other.end(), set.rbegin(), set.rend()));
    while (!set.empty()) set.erase(set.begin());
    assert(set.begin() == set.end());
}
