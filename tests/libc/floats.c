/* Rounding modes, exception flags and complex numbers. */
#include "cases.h"
#include <complex.h>
#include <fenv.h>
#include <math.h>

static double any_double(void) {
    double special[] = {0, -0.0, 1, INFINITY, -INFINITY, NAN, 1e300, 1e-300, 1e-310};
    return below(4) ? (below(2000) - 1000) / 7.0 : special[below(COUNT(special))];
}

static void show(double value) { isnan(value) ? printf(" nan") : printf(" %a", value); }

static void round_once(void) {
    int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}, mode = modes[below(4)], operation = below(7);
    volatile double a = any_double(), b = any_double(), result;
    volatile int32_t whole = random_bits();
    fesetround(mode);
    feclearexcept(FE_ALL_EXCEPT);
    switch (operation) {
    case 0: result = a + b; break;
    case 1: result = a - b; break;
    case 2: result = a * b; break;
    case 3: result = a / b; break;
    case 4: result = (float)a; break;
    case 5: result = (float)whole; break;
    case 6: result = rint(a); break;
    }
    int flags = operation == 6 ? 0 : fetestexcept(FE_ALL_EXCEPT & ~(mode == FE_TONEAREST ? 0 : FE_OVERFLOW));
    int is_set = fegetround() == mode;
    fesetround(FE_TONEAREST);
    printf("%d %d %x", operation, is_set, flags);
    show(result);
}

int main(void) {
    for (int round = 0; round < ROUNDS; round++) {
        round_once();
        double complex z = __builtin_complex(any_double(), any_double()), w = __builtin_complex(any_double(), any_double());
        double complex product = z * w, quotient = z / w;
        float complex small = (float complex)z * (float complex)w;
        bool is_extreme = fabs(creal(z) * cimag(z) * creal(w) * cimag(w)) < 1e-20 || !(cabs(z) + cabs(w) < 1e20);
        if (!is_extreme || sizeof(long) == 8) printf(" %.5g %.5g", fabs(creal(product)), fabs(crealf(small)));
        printf(" %d", isinf(cabs(quotient)) && cabs(w) == 0);
        if (!is_extreme) {
            double complex results[] = {quotient, csqrt(z), clog(z), cexp(z / 50), csin(z / 50), ccos(z / 50), cpow(z, w / 90)};
            for (size_t i = 0; i < COUNT(results); i++) printf(" %.6g %.6g", creal(results[i]), cimag(results[i]));
        }
        puts("");
    }
}
