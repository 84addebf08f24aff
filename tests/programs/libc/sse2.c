// RUN: run
// VERDICT: unsafe
// CHECK: x: i16 = 7
// RUN: run -DLEAST=8
// VERDICT: safe
#include <assert.h>
#include <emmintrin.h>
#include <symjit.h>

int main(void) {
    short x = symjit_short("x");
#ifdef LEAST
    symjit_assume(x >= LEAST);
#endif
    __m128i lanes = _mm_set1_epi16(x);
    assert(_mm_cvtsi128_si32(_mm_madd_epi16(lanes, _mm_set1_epi16(1))) == 2 * x);
    assert(!_mm_movemask_epi8(_mm_cmpeq_epi8(_mm_packus_epi16(lanes, lanes), _mm_set1_epi8(7))));
}
