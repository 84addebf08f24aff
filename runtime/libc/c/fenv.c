/* Rounding modes and exception flags. transform/src/preparation/rounding.rs makes float operations use them. */
#include "services.h"

#if ON_LINUX || ON_APPLE
enum { NEAREST, DOWNWARDS, UPWARDS, TOWARDS_ZERO, MODES };
enum { INVALID, DIVISION_BY_ZERO, OVERFLOW, UNDERFLOW, INEXACT, FLAGS, DOUBTFUL = 8 };

__attribute__((weak)) int __symjit_rounding;
/* A bit for each flag that is raised. From DOUBTFUL on, one for each that only some processors or libraries raise. */
__attribute__((weak)) unsigned __symjit_float_flags;

/* Linux and macOS take the numbers from the processor: x86, ARM or RISC-V. */
INLINE int number_of_mode(int mode) {
    if (__symjit_is_x86()) return mode << 10;
    if (__symjit_is_arm()) return (mode >> 1 | (mode & 1) << 1) << 22;
    return mode == TOWARDS_ZERO ? 1 : mode + (mode != NEAREST);
}

INLINE int number_of_flag(int flag) {
    return 1 << (__symjit_is_x86() ? flag + (flag != INVALID) : __symjit_is_arm() ? flag : INEXACT - flag);
}

static NOINLINE unsigned flags_in(int numbers) {
    unsigned flags = 0;
    for (int flag = 0; flag < FLAGS; flag++) flags |= !!(numbers & number_of_flag(flag)) << flag;
    return flags;
}

INLINE void require_one_thread(void) {
    if (__symjit_has_threads()) unsupported("the floating-point environment in a program with threads");
}

int fegetround(void) { return number_of_mode(__symjit_rounding); }

int fesetround(int number) {
    require_one_thread();
    for (int mode = 0; mode < MODES; mode++)
        if (number == number_of_mode(mode)) return __symjit_rounding = mode, 0;
    return 1;
}

int feclearexcept(int numbers) {
    unsigned flags = flags_in(numbers);
    __symjit_float_flags &= ~(flags | flags << DOUBTFUL);
    return 0;
}

int feraiseexcept(int numbers) {
    unsigned flags = flags_in(numbers);
    bool may_be_inexact = flags & (1 << OVERFLOW | 1 << UNDERFLOW);
    __symjit_float_flags |= flags | may_be_inexact << (DOUBTFUL + INEXACT);
    return 0;
}

int fetestexcept(int numbers) {
    require_one_thread();
    unsigned raised = __symjit_float_flags;
    if (raised >> DOUBTFUL & ~raised & flags_in(numbers))
        unsupported("an exception flag that depends on the processor, the compiler or the maths library");
    int found = 0;
    for (int flag = 0; flag < FLAGS; flag++) found |= (raised >> flag & 1) * number_of_flag(flag);
    return found & numbers;
}

/* Each system's `fenv_t` has room for it. */
typedef unsigned fenv_t;
enum { MODE_SHIFT = 16 };

INLINE fenv_t stored(const fenv_t *environment) {
    /* glibc's FE_DFL_ENV. */
    return environment == (fenv_t *)-1 ? 0 : *environment;
}

int fegetenv(fenv_t *environment) { return *environment = __symjit_rounding << MODE_SHIFT | __symjit_float_flags, 0; }

int fesetenv(const fenv_t *environment) {
    require_one_thread();
    __symjit_rounding = stored(environment) >> MODE_SHIFT & (MODES - 1), __symjit_float_flags = (uint16_t)stored(environment);
    return 0;
}

int feholdexcept(fenv_t *environment) { return fegetenv(environment), __symjit_float_flags = 0; }

int feupdateenv(const fenv_t *environment) {
    unsigned raised = __symjit_float_flags;
    fesetenv(environment);
    __symjit_float_flags |= raised;
    return 0;
}
#endif
