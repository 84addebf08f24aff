// RUN: exec
// CHECK: 12 apples 2.5|  ff|a,b,,c|4 fields
// RUN: run --check default,leak
// VERDICT: unsafe
// CHECK: n: u8 = 42
#include <cassert>
#include <iomanip>
#include <iostream>
#include <memory>
#include <sstream>
#include <symjit.h>

static void write_field(std::ostream &out, int number) { out << '|' << std::setw(4) << std::hex << number << std::dec << '|'; }

int main() {
    std::istringstream in("12 apples 25e-1 x");
    int count, missing = 7;
    double weight;
    std::string fruit;
    assert(in >> count >> fruit >> weight);
    assert(!(in >> missing) && missing == 0 && !in.eof());

    auto out = std::make_unique<std::ostringstream>();
    *out << count << ' ' << fruit << ' ' << weight;
    write_field(*out, 255);

    std::stringstream both;
    both << "a,b," << ",c";
    int fields = 0;
    for (std::string field; std::getline(both, field, ',');) fields++;
    assert(both.eof());
    std::cout << out->str() << both.str() << '|' << fields << " fields" << std::endl;

    std::ostringstream overwritten("abc"), appended("abc", std::ios::ate);
    overwritten << 'x';
    appended << 'x';
    assert(overwritten.str() == "xbc" && appended.str() == "abcx");

    both.clear();
    both.str("");
    both << +symjit_uchar("n");
    assert(both.str() != "42");
}
