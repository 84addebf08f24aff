/* Clocks. Each reading is an input, unless the time is fixed or the run is concrete. Then each reading is a tick. */
#include "time.h"

#if HAS_TIME
/* `--fixed-time` sets it. */
__attribute__((weak)) int64_t __symjit_fixed_time;

/* The last reading of a clock that never goes back, or the time that has passed if it is fixed. */
static struct timespec passed;

INLINE bool is_fixed(void) { return __symjit_fixes_time() || __symjit_concrete; }

INLINE struct timespec sum(struct timespec a, time_t seconds, long nanoseconds) {
    bool carries = a.nanoseconds + nanoseconds >= BILLION;
    return (struct timespec){a.seconds + seconds + carries, a.nanoseconds + nanoseconds - carries * BILLION};
}

INLINE struct timespec tick(time_t seconds, long nanoseconds) {
    begin_locked();
    struct timespec now = passed;
    passed = sum(now, seconds, nanoseconds);
    end_locked();
    return now;
}

INLINE time_t input_between(time_t least, time_t most, const char *name) {
    time_t value;
    __symjit_make_symbolic(&value, sizeof value, name);
    __symjit_assume((least <= value) & (value <= most), true);
    return value;
}

#define LATEST (sizeof(time_t) == 8 ? (time_t)INT64_MAX : INT32_MAX)

time_t TIMED(time)(time_t *copy) {
    time_t now = is_fixed() ? __symjit_fixed_time + tick(1, 0).seconds : input_between(0, LATEST, "time");
    if (copy) *copy = now;
    return now;
}

long clock(void) {
    static long ticks;
    begin_locked();
    long now = ticks = is_fixed() ? ticks + 1 : input_between(ticks, __LONG_MAX__, "clock");
    end_locked();
    return now;
}
#endif

#if ON_LINUX || ON_APPLE
enum { TICK = BILLION / 1000 };
/* Linux's own limit, which leaves room to add nanoseconds in 64 bits. */
#define LATEST_PRECISE (IS_NARROW ? INT32_MAX : (time_t)(INT64_MAX / BILLION - 1))

INLINE struct timespec wall_clock(long units, const char *name) {
    if (!is_fixed()) return (struct timespec){input_between(0, LATEST_PRECISE, name), input_between(0, units - 1, name)};
    struct timespec now = tick(0, TICK);
    return (struct timespec){__symjit_fixed_time + now.seconds, now.nanoseconds / (BILLION / units)};
}

INLINE void read_monotonic(struct timespec *now, struct timespec *last) {
    /* No machine has been up for 34 years, unless the program has slept that long. */
    time_t latest = last->seconds > 1 << 30 ? last->seconds : 1 << 30;
    struct timespec next = {input_between(0, latest, "clock_gettime"), input_between(0, BILLION - 1, "clock_gettime")};
    bool is_later = (next.seconds > last->seconds) | ((next.seconds == last->seconds) & (next.nanoseconds >= last->nanoseconds));
    __symjit_assume(is_later, true);
    *now = *last = next;
}

/* Preparation takes a program that does not link this to have no clock that sleeping would advance. */
__attribute__((weak)) int __symjit_steady_clock(int clock, struct timespec *now) {
    enum { COARSE_WALL = ON_APPLE ? 0 : 5, CLOCKS = ON_APPLE ? 17 : 8 };
    static struct timespec others[CLOCKS];
    if ((unsigned)clock >= CLOCKS) unsupported("this clock");
    begin_locked();
    if (!clock || clock == COARSE_WALL) *now = wall_clock(BILLION, "clock_gettime");
    else if (is_fixed()) *now = tick(0, TICK);
    else read_monotonic(now, clock == MONOTONIC_CLOCK ? &passed : &others[clock]);
    end_locked();
    return 0;
}

int clock_gettime(int clock, struct timespec *now) { return __symjit_steady_clock(clock, now); }

#if ON_LINUX
int getpid(void);

int clock_getcpuclockid(int process, int *clock) {
    enum { PROCESS_CLOCK = 2 };
    if (process && process != getpid()) unsupported("the clock of another process");
    *clock = PROCESS_CLOCK;
    return 0;
}
#endif

int clock_getres(int clock, struct timespec *step) {
    long nanoseconds = is_fixed() ? 1 : input_between(1, BILLION - 1, "the system's clock resolution");
    if (step) *step = (struct timespec){0, nanoseconds};
    return 0;
}

int timespec_get(struct timespec *now, int base) {
    if (base != 1) unsupported("this clock");
    *now = wall_clock(BILLION, "timespec_get");
    return base;
}

int gettimeofday(struct timespec *now, void *zone) {
    if (zone) unsupported("the time zone of `gettimeofday`");
    *now = wall_clock(1000000, "gettimeofday");
    return 0;
}

/* Without a clock that tells, it changes no state, so that a loop which sleeps still repeats one. */
INLINE void pass(time_t seconds, long nanoseconds) {
    if (!__symjit_has_clock() && !is_fixed()) return;
    if (seconds > LATEST - passed.seconds - 1) unsupported("sleeping for decades");
    tick(seconds, nanoseconds);
}

int nanosleep(const struct timespec *span, struct timespec *rest) {
    if ((span->seconds < 0) | ((unsigned long)span->nanoseconds >= BILLION)) return fail_with(EINVAL);
    pass(span->seconds, span->nanoseconds);
    return 0;
}

/* Someone may set the wall clock back, so unless that is fixed, its next reading is any. */
void __symjit_sleep_until(int clock, const struct timespec *deadline) {
    if (!__symjit_has_clock() || (!is_fixed() && clock != MONOTONIC_CLOCK)) return;
    struct timespec end = {deadline->seconds - (clock == WALL_CLOCK ? __symjit_fixed_time : 0), deadline->nanoseconds};
    if (end.seconds > LATEST_PRECISE) unsupported("a wait that times out after centuries");
    begin_locked();
    bool is_later = (end.seconds > passed.seconds) | ((end.seconds == passed.seconds) & (end.nanoseconds > passed.nanoseconds));
    passed = (struct timespec){is_later ? end.seconds : passed.seconds, is_later ? end.nanoseconds : passed.nanoseconds};
    end_locked();
}

int clock_nanosleep(int clock, int is_absolute, const struct timespec *time, struct timespec *rest) {
    if (clock != WALL_CLOCK && clock != MONOTONIC_CLOCK) unsupported("sleeping by this clock");
    if ((time->seconds < 0) | !is_valid_time(time)) return EINVAL;
    if (is_absolute) __symjit_sleep_until(clock, time);
    else pass(time->seconds, time->nanoseconds);
    return 0;
}
#else
INLINE void pass(time_t seconds, long nanoseconds) {}
#endif

unsigned sleep(unsigned seconds) {
    pass(seconds, 0);
    return 0;
}

int usleep(unsigned microseconds) {
    pass(microseconds / 1000000, microseconds % 1000000 * 1000);
    return 0;
}
