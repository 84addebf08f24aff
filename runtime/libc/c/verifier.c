/* SV-COMP's harness. Its inputs and its error functions are replaced during preparation. */
#include "services.h"

void __VERIFIER_assume(long condition) { __symjit_assume(condition != 0, true); }

void __VERIFIER_assert(long condition) {
    if (!condition) __symjit_fail(FAULT_ASSERTION, NULL);
}
