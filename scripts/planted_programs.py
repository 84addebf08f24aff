"""Puts a fault into random surroundings, which have no fault of their own."""

import random
import re
from dataclasses import dataclass
from string import Template

from planted_faults import FAULTS, Fault

PRELUDE = """\
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef NATIVE
#define input(natively) (natively)
#define assume(condition)
#else
int __VERIFIER_nondet_int(void);
void __VERIFIER_assume(int);
#define input(natively) __VERIFIER_nondet_int()
#define assume __VERIFIER_assume
#endif

static unsigned long checksum;
static void use(unsigned long value) { checksum = checksum * 31 + value; }"""

# Bodies of `int hide(int n)`.
DISGUISES = [
    "return n;",
    "volatile int copy = n; return copy;",
    "struct { char tag; int value; } a, b; a.value = n; b = a; return b.value;",
    "int *p = malloc(sizeof *p); *p = n; n = *p; free(p); return n;",
    "int a[4]; for (int i = 0; i < 4; i++) a[i] = n - i; return a[3] + 3;",
    "int x = input(n); assume(x >= n); assume(x <= n); return x;",
]

# Functions `$outer` that call `$inner` once.
CALLERS = [
    "void $outer(void) { $inner(); }",
    "void $outer(void) { for (int i = 0; i < $N; i++) if (i == $N - 1) $inner(); else use(i); }",
    "void $outer(void) { void (*calls[])(void) = {0, $inner}; calls[hide(1)](); }",
    "void ${outer}_at(int n) { if (n) ${outer}_at(n - 1); else $inner(); }\nvoid $outer(void) { ${outer}_at($N); }",
    "void $outer(void) { switch (hide($N)) { case 0: use(0); break; case $N: $inner(); default: use(1); } }",
    "void $outer(void) { struct { void (*call)(void); } *p = malloc(8); p->call = $inner; p->call(); free(p); }",
    "void $outer(void) { if (input(1000 + $N) == 1000 + $N) $inner(); else use(2); }",
]

# Statements that only look suspicious.
FILLERS = [
    "$T a[$N]; for (int i = 0; i < $N; i++) a[i] = i; use(a[hide($N - 1)]);",
    "struct { char a; long b; } s, t; s.a = 1; s.b = 2; memcpy(&t, &s, sizeof s); use(t.b);",
    "struct { int n; $T a[]; } *p = malloc(sizeof *p + $N * sizeof($T)); p->a[$N - 1] = 1; use(p->a[$N - 1]); free(p);",
    "struct box { long a; $T b; } s = {1, 2}; use(((struct box *)((char *)&s.b - sizeof(long)))->a);",
    ("void **list = 0; for (int i = 0; i < $N; i++) { void **n = malloc(8); *n = list; list = n; }"
    " while (list) { void **next = *list; free(list); list = next; }"),
    'char a[16]; snprintf(a, sizeof a, "%d", $N); memmove(a + 1, a, strlen(a) + 1); use(a[1]);',
    "use(UINT_MAX + (unsigned)hide($N)); use(1u << 31);",
    "$T a[$N], *end = a + $N; for ($T *p = a; p != end; p++) *p = 1; use(end[-1]);",
]

# The faults in a fixed order that mixes the kinds. Consecutive seeds go through all of them.
ROTA = random.Random(0).sample(FAULTS, len(FAULTS))


@dataclass(frozen=True)
class Program:
    fault: Fault
    faulty: str
    control: str


def make(seed: int) -> Program:
    chance, fault = random.Random(seed), ROTA[seed % len(ROTA)]

    def fill(code: str, **names: str) -> str:
        signed, largest, bits = chance.choice([("int", "INT_MAX", 32), ("long", "LONG_MAX", 64)])
        integer = chance.choice(["char", "unsigned char", "short", "int", "unsigned", "long"])
        return Template(code).substitute(names, T=integer, S=signed, MAX=largest, BITS=bits, N=chance.randint(2, 9))

    def filler() -> str:
        return "".join(f"    {{ {fill(code)} }}\n" for code in chance.sample(FILLERS, chance.randint(0, 2)))

    parts = [PRELUDE, f"static int hide(int n) {{ {chance.choice(DISGUISES)} }}"]
    planted = f"{fault.declarations}\nvoid level0(void) {{\n{filler()}    {{ {fault.statements} }}\n{filler()}}}"
    parts.append(fill(planted))
    levels = chance.randint(0, 3)
    parts += [fill(chance.choice(CALLERS), inner=f"level{n}", outer=f"level{n + 1}") for n in range(levels)]
    parts.append(f"int main(void) {{\n{filler()}    level{levels}();\n{filler()}}}\n")
    faulty, control = (re.sub("«(.*?)¦(.*?)»", side, "\n\n".join(parts)) for side in (r"\1", r"\2"))
    return Program(fault, faulty, control)
