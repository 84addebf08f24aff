/* The integer intrinsics of x86 that LLVM has no general instruction for. `llvm.x86.a.b` is `__symjit_x86_a_b` here. */
#include "services.h"

#define VECTOR(name, lane) typedef lane name __attribute__((vector_size(16)))
VECTOR(i8x16, int8_t);
VECTOR(u8x16, uint8_t);
VECTOR(i16x8, int16_t);
VECTOR(u16x8, uint16_t);
VECTOR(i32x4, int32_t);
VECTOR(u32x4, uint32_t);
VECTOR(i64x2, int64_t);
VECTOR(u64x2, uint64_t);

#define LANES(vector) (int)(16 / sizeof(vector)[0])
#define EACH_LANE(vector) _Pragma("unroll") for (int i = 0; i < LANES(vector); i++)

/* A function of two vectors whose lane `i` is the expression. */
#define LANEWISE(name, result_type, a_type, b_type, lane)     \
    result_type __symjit_x86_##name(a_type a, b_type b) {     \
        result_type result;                                   \
        EACH_LANE(result) result[i] = (lane);                 \
        return result;                                        \
    }

INLINE int32_t clamp(int32_t value, int32_t least, int32_t most) { return value < least ? least : value > most ? most : value; }

/* The lanes of `a`, and then those of `b`. */
#define BOTH (i < LANES(a) ? a[i % LANES(a)] : b[i % LANES(a)])

LANEWISE(sse2_packsswb_128, i8x16, i16x8, i16x8, clamp(BOTH, INT8_MIN, INT8_MAX))
LANEWISE(sse2_packuswb_128, u8x16, i16x8, i16x8, clamp(BOTH, 0, UINT8_MAX))
LANEWISE(sse2_packssdw_128, i16x8, i32x4, i32x4, clamp(BOTH, INT16_MIN, INT16_MAX))
LANEWISE(sse41_packusdw, u16x8, i32x4, i32x4, clamp(BOTH, 0, UINT16_MAX))
LANEWISE(sse2_pavg_b, u8x16, u8x16, u8x16, (a[i] + b[i] + 1) >> 1)
LANEWISE(sse2_pavg_w, u16x8, u16x8, u16x8, (a[i] + b[i] + 1) >> 1)
LANEWISE(sse2_pmulh_w, i16x8, i16x8, i16x8, a[i] * b[i] >> 16)
LANEWISE(sse2_pmulhu_w, u16x8, u16x8, u16x8, (uint32_t)a[i] * b[i] >> 16)
LANEWISE(sse2_pmadd_wd, u32x4, i16x8, i16x8, (uint32_t)(a[2 * i] * b[2 * i]) + a[2 * i + 1] * b[2 * i + 1])
LANEWISE(ssse3_pmadd_ub_sw_128, i16x8, u8x16, i8x16, clamp(a[2 * i] * b[2 * i] + a[2 * i + 1] * b[2 * i + 1], INT16_MIN, INT16_MAX))
LANEWISE(ssse3_pshuf_b_128, u8x16, u8x16, i8x16, a[b[i] & 15] & ~(b[i] >> 7))

u64x2 __symjit_x86_sse2_psad_bw(u8x16 a, u8x16 b) {
    u64x2 sums = {0, 0};
    EACH_LANE(a) sums[i / 8] += __builtin_abs(a[i] - b[i]);
    return sums;
}

/* A count past the width shifts everything out. It is a number, or the low half of a vector. */
#define SHIFT(name, letter, type, lane)                                                                       \
    LANEWISE(sse2_##name##i_##letter, type, type, uint32_t, ({ word count = b; lane; }))                      \
    LANEWISE(sse2_##name##_##letter, type, type, type, ({ word count = ((u64x2)b)[0]; lane; }))
#define LAST_BIT (8 * sizeof a[0] - 1)
#define LOGICAL(letter, type)                                                  \
    SHIFT(psll, letter, type, count > LAST_BIT ? 0 : a[i] << (count & LAST_BIT)) \
    SHIFT(psrl, letter, type, count > LAST_BIT ? 0 : a[i] >> (count & LAST_BIT))

LOGICAL(w, u16x8)
LOGICAL(d, u32x4)
LOGICAL(q, u64x2)
SHIFT(psra, w, i16x8, a[i] >> (count > LAST_BIT ? LAST_BIT : count))
SHIFT(psra, d, i32x4, a[i] >> (count > LAST_BIT ? LAST_BIT : count))

#define SIGNS(name, type, as)                         \
    int __symjit_x86_##name(type vector) {            \
        as lanes = (as)vector;                        \
        int signs = 0;                                \
        EACH_LANE(lanes) signs |= (lanes[i] < 0) << i; \
        return signs;                                 \
    }

VECTOR(f32x4, float);
VECTOR(f64x2, double);
SIGNS(sse2_pmovmskb_128, i8x16, i8x16)
SIGNS(sse_movmsk_ps, f32x4, i32x4)
SIGNS(sse2_movmsk_pd, f64x2, i64x2)

int __symjit_x86_sse41_ptestz(u64x2 a, u64x2 b) { return !((a[0] & b[0]) | (a[1] & b[1])); }

void __symjit_x86_sse2_maskmov_dqu(i8x16 bytes, i8x16 mask, int8_t *target) {
    EACH_LANE(bytes) if (mask[i] < 0) target[i] = bytes[i];
}

/* Memory is sequentially consistent, and has no cache. */
void __symjit_x86_sse_sfence(void) {}
void __symjit_x86_sse2_lfence(void) {}
void __symjit_x86_sse2_mfence(void) {}
void __symjit_x86_sse2_clflush(const volatile char *address) { (void)*address; }

/* What `__builtin_cpu_supports` reads. Any processor may run the program, and a concrete run has a plain x86-64. */
struct {
    unsigned vendor, type, subtype, features;
} __cpu_model;
unsigned __cpu_features2;

void __cpu_indicator_init(void) {
    enum { CMOV = 1, MMX = 2, SSE = 8, SSE2 = 16, BASELINE = CMOV | MMX | SSE | SSE2 };
    static bool is_done;
    if (is_done) return;
    is_done = true;
    __cpu_model.vendor = ARBITRARY(unsigned, "the processor's vendor", 0);
    __cpu_model.type = ARBITRARY(unsigned, "the processor's type", 0);
    __cpu_model.subtype = ARBITRARY(unsigned, "the processor's subtype", 0);
    __cpu_model.features = ARBITRARY(unsigned, "the processor's features", BASELINE) | (IS_NARROW ? 0 : BASELINE);
    __cpu_features2 = ARBITRARY(unsigned, "the processor's further features", 0);
}
