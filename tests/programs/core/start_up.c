// The order in which a program starts, and what its constructors are given.
// RUN: run -O0
// VERDICT: safe
// CHECK: assuming: `main` gets no arguments
// RUN: run -O0 --sym-args 0 1 1
// VERDICT: unsafe
// CHECK: argc: i32 = 2
#include <string.h>
#include <symjit.h>

static char order[8], **seen;

static void earliest(void) { strcat(order, "p"); }
static void old_style(void) { strcat(order, "o"); }
__attribute__((section(".preinit_array"), used)) static void (*preinit)(void) = earliest;
__attribute__((section(".ctors"), used)) static void (*ctor)(void) = old_style;

__attribute__((constructor(101))) static void construct(int argc, char **argv, char **envp) {
    symjit_assert(argc == 1 && !argv[1] && !envp[0]);
    seen = argv;
    strcat(order, "c");
}

int main(int argc, char **argv) { symjit_assert(!strcmp(order, "pco") && seen == argv); }
