/* What the clocks and the calendar share. */
#pragma once

#include "services.h"

/* Elsewhere, the sizes of `time_t` and `clock_t` depend on the C library. */
#define HAS_TIME (ON_LINUX || ON_APPLE || ON_WINDOWS)

#if ON_WINDOWS
typedef int64_t time_t;
/* Windows's header renames the functions that take one. */
#define TIMED(name) _##name##64
#else
typedef long time_t;
#define TIMED(name) name
#endif

struct timespec {
    time_t seconds;
    long nanoseconds;
};

enum { BILLION = 1000000000 };
enum { WALL_CLOCK = 0, MONOTONIC_CLOCK = ON_APPLE ? 6 : 1 };

INLINE bool is_valid_time(const struct timespec *time) { return (unsigned long)time->nanoseconds < BILLION; }

#ifdef __cplusplus
extern "C"
#endif
/* Lets time pass until a clock shows a deadline. */
void __symjit_sleep_until(int clock, const struct timespec *deadline);
