// RUN: run --check default,leak
// VERDICT: safe
// RUN: run --check default,leak -DFROM_LIBRARY
// VERDICT: safe

#include <cassert>
#include <stdexcept>
#include <string>
#include <symjit.h>

// Before C++20 the header says this itself, and the members then come from symjit's library.
#ifdef FROM_LIBRARY
extern template class std::basic_string<char>;
#endif

int main() {
    char c = symjit_char("c");
    std::string text = "one", copy;
    text += c;
    text = text + " and a tail that does not fit inside";
    assert(text.size() == 40 && text[3] == c && text.find("tail") == 11);
    assert(text.find(' ') == (c == ' ' ? 3 : 4) && text.find_last_not_of("edi") == 36);
    copy = text.substr(0, 4);
    copy.insert(1, copy).erase(5);
    assert(copy == std::string("oone") + c && copy.compare("oonf") < 0);
    copy.swap(text);
    copy.replace(0, 4, std::to_string(-12)).resize(7);
    assert(copy == "-12 and" && std::stoi(copy) == -12 && text.length() == 5);
    try {
        text.at(5);
        assert(false);
    } catch (const std::out_of_range &) {
    }
}
