/* Complex arithmetic, with the infinities of the C standard's annex G. Its functions take only finite numbers. */
#include "services.h"

/* Preparation states the assumption if this is linked. */
__attribute__((weak)) void __symjit_by_formula(void) {}

#define IS_NAN(x) __builtin_isnan(x)
#define IS_INFINITE(x) __builtin_isinf(x)
#define IS_FINITE(x) __builtin_isfinite(x)

#define FAMILY(real, f, letter)                                                                                    \
    real exp##f(real), log##f(real), sin##f(real), cos##f(real), sinh##f(real), cosh##f(real), sqrt##f(real);       \
    real hypot##f(real, real), atan2##f(real, real);                                                               \
    typedef _Complex real complex##f;                                                                              \
                                                                                                                   \
    /* 1 for an infinity and otherwise 0, with its sign. */                                                        \
    INLINE real direction##f(real x) { return __builtin_copysign##f(IS_INFINITE(x) ? 1 : 0, x); }                  \
    INLINE real number##f(real x) { return IS_NAN(x) ? __builtin_copysign##f(0, x) : x; }                          \
    INLINE complex##f pair##f(real x, real y) { return __builtin_complex(x, y); }                                  \
                                                                                                                   \
    complex##f __mul##letter##c3(real a, real b, real c, real d) {                                                 \
        real ac = a * c, bd = b * d, ad = a * d, bc = b * c, x = ac - bd, y = ad + bc;                             \
        if (!(IS_NAN(x) & IS_NAN(y))) return pair##f(x, y);                                                        \
        bool left = IS_INFINITE(a) | IS_INFINITE(b), right = IS_INFINITE(c) | IS_INFINITE(d);                      \
        if (!(left | right | IS_INFINITE(ac) | IS_INFINITE(bd) | IS_INFINITE(ad) | IS_INFINITE(bc)))               \
            return pair##f(x, y);                                                                                  \
        a = left ? direction##f(a) : number##f(a), b = left ? direction##f(b) : number##f(b);                      \
        c = right ? direction##f(c) : number##f(c), d = right ? direction##f(d) : number##f(d);                    \
        return pair##f(__builtin_inf##f() * (a * c - b * d), __builtin_inf##f() * (a * d + b * c));                \
    }                                                                                                              \
                                                                                                                   \
    complex##f __div##letter##c3(real a, real b, real c, real d) {                                                 \
        __symjit_by_formula();                                                                                     \
        _Complex double quotient = sizeof(real) < sizeof(double) ? divide_plainly(a, b, c, d) : smith(a, b, c, d); \
        real x = __real__ quotient, y = __imag__ quotient, scale;                                                  \
        if (!(IS_NAN(x) & IS_NAN(y))) return pair##f(x, y);                                                        \
        if (c == 0 && d == 0 && !(IS_NAN(a) & IS_NAN(b))) {                                                        \
            scale = __builtin_copysign##f(__builtin_inf##f(), c);                                                  \
            return pair##f(scale * a, scale * b);                                                                  \
        }                                                                                                          \
        if ((IS_INFINITE(a) | IS_INFINITE(b)) & IS_FINITE(c) & IS_FINITE(d))                                       \
            scale = __builtin_inf##f(), a = direction##f(a), b = direction##f(b);                                  \
        else if ((IS_INFINITE(c) | IS_INFINITE(d)) & IS_FINITE(a) & IS_FINITE(b))                                  \
            scale = 0, c = direction##f(c), d = direction##f(d);                                                   \
        else return pair##f(x, y);                                                                                 \
        return pair##f(scale * (a * c + b * d), scale * (b * c - a * d));                                          \
    }                                                                                                              \
                                                                                                                   \
    real creal##f(complex##f z) { return __real__ z; }                                                             \
    real cimag##f(complex##f z) { return __imag__ z; }                                                             \
    complex##f conj##f(complex##f z) { return pair##f(__real__ z, -__imag__ z); }                                  \
    real cabs##f(complex##f z) { return hypot##f(__real__ z, __imag__ z); }                                        \
    real carg##f(complex##f z) { return atan2##f(__imag__ z, __real__ z); }                                        \
                                                                                                                   \
    complex##f cproj##f(complex##f z) {                                                                            \
        bool is_infinite = IS_INFINITE(__real__ z) | IS_INFINITE(__imag__ z);                                      \
        return is_infinite ? pair##f(__builtin_inf##f(), __builtin_copysign##f(0, __imag__ z)) : z;                \
    }                                                                                                              \
                                                                                                                   \
    INLINE complex##f finite##f(real x, real y) {                                                                  \
        __symjit_by_formula();                                                                                     \
        if (!(IS_FINITE(x) & IS_FINITE(y))) unsupported("a complex function whose result is not finite");          \
        return pair##f(x, y);                                                                                      \
    }                                                                                                              \
                                                                                                                   \
    complex##f cexp##f(complex##f z) {                                                                             \
        real size = exp##f(__real__ z);                                                                            \
        return finite##f(size * cos##f(__imag__ z), size * sin##f(__imag__ z));                                    \
    }                                                                                                              \
                                                                                                                   \
    complex##f clog##f(complex##f z) { return finite##f(log##f(cabs##f(z)), carg##f(z)); }                         \
                                                                                                                   \
    complex##f cpow##f(complex##f z, complex##f w) {                                                               \
        complex##f l = clog##f(z);                                                                                 \
        return cexp##f(__mul##letter##c3(__real__ w, __imag__ w, __real__ l, __imag__ l));                         \
    }                                                                                                              \
                                                                                                                   \
    complex##f csqrt##f(complex##f z) {                                                                            \
        real x = __real__ z, y = __imag__ z, large = sqrt##f((cabs##f(z) + __builtin_fabs##f(x)) / 2);             \
        real small = large == 0 ? 0 : x == 0 ? large : __builtin_fabs##f(y) / large / 2;                           \
        return x > 0 ? finite##f(large, __builtin_copysign##f(small, y)) : finite##f(small, __builtin_copysign##f(large, y)); \
    }                                                                                                              \
                                                                                                                   \
    complex##f csinh##f(complex##f z) {                                                                            \
        return finite##f(sinh##f(__real__ z) * cos##f(__imag__ z), cosh##f(__real__ z) * sin##f(__imag__ z));      \
    }                                                                                                              \
                                                                                                                   \
    complex##f ccosh##f(complex##f z) {                                                                            \
        return finite##f(cosh##f(__real__ z) * cos##f(__imag__ z), sinh##f(__real__ z) * sin##f(__imag__ z));      \
    }                                                                                                              \
                                                                                                                   \
    complex##f ccos##f(complex##f z) { return ccosh##f(pair##f(-__imag__ z, __real__ z)); }                        \
                                                                                                                   \
    complex##f csin##f(complex##f z) {                                                                             \
        complex##f turned = csinh##f(pair##f(-__imag__ z, __real__ z));                                            \
        return pair##f(__imag__ turned, -__real__ turned);                                                         \
    }

/* For `float`, whose squares a `double` holds exactly. */
INLINE _Complex double divide_plainly(double a, double b, double c, double d) {
    double size = c * c + d * d;
    return __builtin_complex((a * c + b * d) / size, (b * c - a * d) / size);
}

/* Smith 1962: dividing by the larger part first keeps the squares from overflowing. */
INLINE _Complex double smith(double a, double b, double c, double d) {
    if (__builtin_fabs(c) < __builtin_fabs(d)) {
        double ratio = c / d, size = c * ratio + d;
        return __builtin_complex((a * ratio + b) / size, (b * ratio - a) / size);
    }
    double ratio = d / c, size = d * ratio + c;
    return __builtin_complex((b * ratio + a) / size, (b - a * ratio) / size);
}

/* Each processor passes complex numbers in its own way. On others than x86, a call that does not fit is unsupported. */
#if ON_X86 || ON_APPLE || (ON_LINUX && !IS_NARROW)
FAMILY(double, , d)
#endif
#if ON_X86
FAMILY(float, f, s)
#endif
