// Each keyword leads on to new code, among a great many paths through old code. The search heads for the new.
// RUN: run -O0 --no-state-matching
// VERDICT: unsafe
#include <stdlib.h>
#include <symjit.h>

static char text[64], *next = text;

static char take(void) {
    if (next == text + sizeof text) exit(0);
    return *next++;
}

static void recover(void) {
    for (;;)
        if (take() == ';') free(malloc(1));
}

static void expect(const char *keyword) {
    while (*next == ' ' || *next == '\t' || *next == '\n') take();
    while (*keyword)
        if (take() != *keyword++) recover();
}

int main(void) {
    symjit_make_symbolic(text, sizeof text - 1, "text");
    expect("select"), expect("name"), expect("from"), expect("users"), expect("where"), expect("exists");
    symjit_assert(0);
}
