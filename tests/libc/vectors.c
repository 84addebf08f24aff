/* SSE2's integer intrinsics. */
#include "cases.h"
#include <emmintrin.h>

static __m128i any_vector(void) {
    uint64_t masks[] = {-1, 0x00ff00ff00ff00ff, 0x8000800080008000, 0x7f};
    return _mm_set_epi64x(random_bits() & masks[below(4)], random_bits() & masks[below(4)]);
}

static void show(const char *name, __m128i vector) {
    uint64_t halves[2];
    _mm_storeu_si128((__m128i *)halves, vector);
    printf("%s %016llx%016llx\n", name, (unsigned long long)halves[1], (unsigned long long)halves[0]);
}

#define ON(name, second) show(#name, _mm_##name(a, second))
#define SMALL(name) ON(name##8, b), ON(name##16, b)
#define SHIFT(name, width) ON(name##_epi##width, b), ON(name##i_epi##width, count)

int main(void) {
    for (int round = 0; round < ROUNDS / 10; round++) {
        __m128i a = any_vector(), b = any_vector(), stored = a;
        int count = below(70);
        SMALL(add_epi), SMALL(adds_epi), SMALL(adds_epu), SMALL(subs_epi), SMALL(subs_epu), SMALL(avg_epu), SMALL(cmpgt_epi);
        SMALL(cmpeq_epi), SMALL(unpacklo_epi), SMALL(unpackhi_epi);
        ON(madd_epi16, b), ON(mulhi_epi16, b), ON(mulhi_epu16, b), ON(mullo_epi16, b), ON(mul_epu32, b), ON(sad_epu8, b);
        ON(max_epi16, b), ON(min_epu8, b), ON(packs_epi16, b), ON(packs_epi32, b), ON(packus_epi16, b), ON(andnot_si128, b);
        SHIFT(sll, 16), SHIFT(sll, 32), SHIFT(sll, 64), SHIFT(srl, 16), SHIFT(srl, 32), SHIFT(srl, 64);
        SHIFT(sra, 16), SHIFT(sra, 32);
        show("bytes", _mm_slli_si128(_mm_shuffle_epi32(a, 27), 3));
        _mm_maskmoveu_si128(b, a, (char *)&stored);
        _mm_mfence(), _mm_pause();
        show("stored", stored);
        printf("%x %x\n", _mm_movemask_epi8(a), _mm_movemask_pd(_mm_castsi128_pd(a)));
    }
}
