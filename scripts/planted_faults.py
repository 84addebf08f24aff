"""The faults that planted.py plants.

In the code, `«a¦b»` is `a` with the fault and `b` in the control. `$T` is an integer type, `$S` is `int` or
`long`, `$MAX` and `$BITS` describe `$S`, and `$N` is a small length. `hide(n)` is `n`, but the compiler cannot
tell, and `use(x)` consumes a value.
"""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    name: str
    # The kinds of error that fit. The first is its row in the table.
    kinds: tuple[str, ...]
    # What follows `-fsanitize=`.
    sanitizer: str
    statements: str
    declarations: str = ""


# fmt: off
ADDRESS = [
    ("heap write past the end", "$T *p = calloc($N, sizeof *p); p[hide($N «¦- 1»)] = 1; free(p);"),
    ("heap read before the start", "$T *p = calloc($N, sizeof *p); use(p[hide(«-1¦0»)]); free(p);"),
    ("heap loop", "$T *p = malloc($N * sizeof *p); for (int i = 0; i «<=¦<» hide($N); i++) p[i] = 1; free(p);"),
    ("heap memset", "char *p = malloc($N); memset(p, 0, hide($N «+ 1¦»)); free(p);"),
    ("heap strcpy", 'char *p = malloc(hide(«5¦6»)); strcpy(p, "hello"); use(p[0]); free(p);'),
    ("shrunk block", "char *p = realloc(calloc(2, $N), $N); use(p[hide($N «¦- 1»)]); free(p);"),
    ("stack overflow", "$T a[$N] = {0}, *p = a; p[hide($N «¦- 1»)] = 1; use(a[0]);"),
    ("stack memcpy", "char a[$N], b[$N + 1] = {0}; memcpy(a, b, hide($N «+ 1¦»)); use(a[0]);"),
    ("stack sprintf", 'char a[4]; sprintf(a, "%d", hide(«1000¦100»)); use(a[0]);'),
    ("unterminated string", "char a[$N]; memset(a, 'x', $N); «¦a[$N - 1] = 0;» use(strlen(a));"),
    ("alloca overflow", "char *p = __builtin_alloca(hide($N)); p[hide($N «¦- 1»)] = 1;"),
    ("global overflow", "$T *p = table; use(p[hide($N «¦- 1»)]);", "$T table[$N] = {1};"),
    ("literal overflow", 'const char *p = "abc"; use(p[hide(«4¦3»)]);'),
    ("use after free", "$T *p = calloc($N, sizeof *p); «free(p);¦» use(p[hide(1)]); «¦free(p);»"),
    ("use after realloc", "char *p = calloc(1, $N), *q = realloc(p, 4096); use(«p¦q»[0]); free(q);"),
    ("freed node", ("struct node *n = calloc(1, sizeof *n), *next; n->next = calloc(1, sizeof *n);"
        " for (; n; n = «n->next¦next») { next = n->next; free(n); }"), "struct node { struct node *next; };"),
    ("use after scope", "$T outer = 1, *p; { $T inner = hide(2); p = &«inner¦outer»; } use(*p);"),
    ("use after a loop", ("$T outer[$N] = {0}, *p = outer;"
        " for (int i = 0; i < hide(2); i++) { $T inner[$N] = {1}; p = «inner¦outer»; } use(p[1]);")),
    ("use after return", "escape(); use(*kept);",
        "$T *kept; void escape(void) { «¦static» $T local = 3; kept = &local; }"),
    ("double free", "char *p = malloc($N), *q = p; free(p); «¦q = 0;» free(q);"),
    ("free inside a block", "char *p = malloc($N); free(p + hide(«1¦0»));"),
    ("free of a variable", "$T local[$N]; void *p = hide(«1¦0») ? local : malloc(1); free(p);"),
    ("free of a global", "void *p = hide(«1¦0») ? table : malloc(1); free(p);", "$T table[$N];"),
    ("null read", "$T x = 1, *p = hide(«0¦1») ? &x : 0; use(*p);"),
    ("null member", "struct pair s, *p = hide(«0¦1») ? &s : 0; p->second = 1;", "struct pair { $T first, second; };"),
    ("memcpy overlap", "char a[2 * $N] = {0}; memcpy(a + hide($N «- 1¦»), a, hide($N));"),
    ("strcpy overlap", 'char a[16] = "abcd"; strcpy(a + hide(«2¦5»), a);'),
    ("strncpy overlap", 'char a[16] = "abcdef"; strncpy(a + hide(«2¦8»), a, 4);'),
    ("strcat overlap", 'char a[16] = "abc", b[] = "abc"; strcat(a, «a¦b» + hide(1));'),
    ("strncat overlap", 'char a[16] = "abc", b[] = "abc"; strncat(a, «a¦b» + hide(1), 2);'),
    # The sanitizers are known to miss this one, and then it only serves as a control.
    ("sprintf overlap", 'char a[16] = "abc", b[] = "abc"; sprintf(a, "x%.3s", «a¦b»);'),
    ("printf of a freed string", 'char *p = strdup("abc"); «free(p);¦» printf("%s!\\n", p); «¦free(p);»'),
]

LEAK = [
    ("lost block", "$T *p = calloc($N, sizeof *p); use(p[0]); «¦free(p);» p = 0;"),
    ("overwritten pointer", "kept = malloc($N); «¦free(kept);» kept = malloc($N);", "void *kept;"),
    ("lost child", "void **p = malloc(sizeof *p); *p = malloc($N); «¦free(*p);» free(p);"),
    ("lost cycle", "void **p = malloc(8), **q = malloc(8); *p = q; *q = p; «¦kept = p;» p = q = 0;", "void *kept;"),
    ("lost copy", 'char *p = strdup("abc"); use(p[hide(1)]); «¦free(p);» p = 0;'),
]

DIV = [
    ("division by zero", "use(($T)hide(7) / ($T)hide(«0¦1»));"),
    ("remainder by zero", "$T x = hide(7); x %= hide(«0¦2»); use(x);"),
    ("division by a constant zero", "use(hide(7) / «0¦1»);"),
    ("constant divided by zero", "use(($S)7 / «0¦1»);"),
    ("unused quotient", "(void)(hide(7) / hide(«0¦1»));"),
]

OVERFLOW = [
    ("sum", "$S x = $MAX - hide($N); use(x + $N «+ 1¦»);"),
    ("difference", "$S x = -$MAX; use(x - hide(«2¦1»));"),
    ("product", "$S x = $MAX / $N; use(x * hide($N «+ 1¦»));"),
    ("increment", "$S x = $MAX - 2; for (int i = 0; i < hide(«3¦2»); i++) x++; use(x);"),
    ("negation", "$S x = -$MAX - hide(«1¦0»); use(-x);"),
    ("promoted product", "unsigned short x = hide(«65535¦255»); use(x * x);"),
    ("constant sum", "use($MAX + «1¦0»);"),
    ("printed sum", 'printf("%ld\\n", (long)($MAX + hide(«1¦0»)));'),
    ("abs", "use(abs(-INT_MAX - hide(«1¦0»)));"),
    ("labs", "use(labs(-LONG_MAX - hide(«1¦0»)));"),
    ("shift out of range", "$S x = hide(«4¦1»); use(x << ($BITS - 2));"),
    ("shift of a negative number", "$S x = hide(«-1¦1»); use(x << 1);"),
    ("shift by the width", "unsigned $S x = 1; use(x >> hide($BITS «¦- 1»));"),
    ("shift by a negative amount", "use(8u << hide(«-1¦1»));"),
    ("wide shift amount", "long amount = «(1L << 32) +¦» hide(1); use(1u << amount);"),
    ("constant shift", "use(1u << «32¦31»);"),
]

BOUNDS = [
    ("member array", "struct { $T a[$N], after; } s = {0}; s.a[hide($N «¦- 1»)] = 1; use(s.after);"),
    ("member array on the heap", ("struct { $T before, a[$N], after; } *s = calloc(1, sizeof *s);"
        " use(s->a[hide(«-1¦0»)]); free(s);")),
    ("row", "$T grid[3][$N] = {0}; use(grid[1][hide($N «¦- 1»)]);"),
    ("global row", "grid[0][hide($N «¦- 1»)] = 1;", "$T grid[2][$N];"),
    ("empty variable-length array", "$T a[hide(«0¦1»)]; use(sizeof a);"),
    ("negative variable-length array", "$T a[hide(«-¦»$N)]; use(sizeof a);"),
]

ALIGNMENT = [
    ("misaligned load", "char *p = calloc(4, 8); use(*($S *)(p + hide(«1¦8»))); free(p);"),
    ("misaligned store", "_Alignas(8) char a[32]; *($S *)(a + hide(«2¦8»)) = 1;"),
    ("misaligned struct", "char *p = calloc(4, 8); use(((struct mixed *)(p + hide(«1¦8»)))->tag); free(p);",
        "struct mixed { char tag; $S value; };"),
]

CONVERSION = [
    ("large double", "double x = hide(3) * «1e30¦1e3»; use(($S)x);"),
    ("negative to unsigned", "float x = hide(«-2¦2»); use((unsigned $S)x);"),
    ("narrow target", "double x = hide(«128¦127»); use((signed char)x);"),
    ("not a number", "double x = hide(«0¦1»); use(($S)(x / x));"),
    ("constant conversion", "use(($S)«1e30¦1e3»);"),
]

UNINIT = [
    ("uninitialised branch", "$T x; if (hide(«0¦1»)) x = 1; if (x) use(1);"),
    ("uninitialised heap", "$T *p = «malloc($N * ¦calloc($N, »sizeof *p); if (p[hide(1)] == 3) use(1); free(p);"),
    ("grown block", "char *p = realloc(calloc(1, $N), 2 * $N); if (p[hide($N «¦- 1»)]) use(1); free(p);"),
    ("copied member", "struct { char a; $T b; } s, t; s.a = 1; «¦s.b = 2;» t = s; if (t.b) use(t.a);"),
    ("bit-field", "struct { unsigned a : 3, b : 3; } s; s.a = hide(1); if (s.«b¦a») use(1);"),
    ("uninitialised switch", "int x «¦= 1»; switch (x) { case 1: use(1); break; case 2: use(2); }"),
    ("uninitialised index", "int a[4] = {0}, *p = a, i «¦= 1»; use(p[i & 3]);"),
    ("next round", "for (int i = 0; i < 2; i++) { $T x; if (i < hide(«1¦2»)) x = 1; if (x) use(1); }"),
    ("printed number", 'int x «¦= 1»; printf("%d\\n", x);'),
    ("written bytes", "char a[$N]; memset(a, 'x', hide($N «- 1¦»)); fwrite(a, 1, $N, stdout);"),
    ("compared bytes", "char a[$N], b[$N] = {0}; memset(a, 0, hide($N «- 1¦»)); if (memcmp(a, b, $N)) use(1);"),
]

# The threads do not call `hide` or `use`, which would race.
WRITER = "pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; $T shared; void *writer(void *p) {" \
    " pthread_mutex_lock(&lock); *($T *)p = 1; pthread_mutex_unlock(&lock); return 0; }"
START = "pthread_t t; pthread_create(&t, 0, writer, p);"
JOIN = "pthread_join(t, 0);"
LOCK, UNLOCK = "pthread_mutex_lock(&lock);", "pthread_mutex_unlock(&lock);"

RACE = [
    ("race on a global", f"$T *p = &shared; {START} «¦{LOCK}» shared++; «¦{UNLOCK}» {JOIN}", WRITER),
    ("race on the heap", f"$T *p = calloc(2, sizeof *p); {START} use(p[«0¦1»]); {JOIN} free(p);", WRITER),
    ("race on the stack", f"$T x = 0, *p = &x; {START} «use(x);¦» {JOIN} use(x);", WRITER),
    ("race with memset", f"$T p[$N]; {START} memset(p «¦+ 1», 0, hide(sizeof *p)); {JOIN}", WRITER),
    ("race under another lock", ("static pthread_mutex_t other = PTHREAD_MUTEX_INITIALIZER, *m = &«other¦lock»;"
        f" $T *p = &shared; {START} pthread_mutex_lock(m); *p = 2; pthread_mutex_unlock(m); {JOIN}"), WRITER),
]

INIT, DESTROY = "pthread_mutex_t lock; pthread_mutex_init(&lock, 0);", "pthread_mutex_destroy(&lock);"

MUTEX = [
    ("unlock of a free mutex", f"{INIT} «¦{LOCK}» {UNLOCK}"),
    ("double unlock", f"{INIT} {LOCK} {UNLOCK} «{UNLOCK}¦»"),
    ("unlock by another thread", f"«{LOCK}¦» pthread_t t; pthread_create(&t, 0, release, 0); {JOIN}",
        f"pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; void *release(void *p) {{ «¦{LOCK}» {UNLOCK} return 0; }}"),
    ("destruction of a locked mutex", f"{INIT} {LOCK} «¦{UNLOCK}» {DESTROY}"),
    ("lock of a destroyed mutex", f"{INIT} «{DESTROY}¦» {LOCK} {UNLOCK}"),
]
# fmt: on

GROUPS: list[tuple[tuple[str, ...], str, Sequence[tuple[str, ...]]]] = [
    (("memory",), "address", ADDRESS),
    (("leak",), "address", LEAK),
    (("div",), "integer-divide-by-zero", DIV),
    (("div", "overflow"), "signed-integer-overflow", [("smallest by -1", "use((-$MAX - 1) / hide(«-1¦1»));")]),
    (("overflow",), "signed-integer-overflow,shift", OVERFLOW),
    (("bounds",), "array-bounds,vla-bound", BOUNDS),
    (("alignment",), "alignment", ALIGNMENT),
    (("conversion",), "float-cast-overflow", CONVERSION),
    (("uninit",), "memory", UNINIT),
    (("race",), "thread", RACE),
    (("mutex",), "thread", MUTEX),
]

FAULTS = [Fault(name, kinds, sanitizer, *code) for kinds, sanitizer, rows in GROUPS for name, *code in rows]
