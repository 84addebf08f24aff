// The compiled parts of <thread>, <mutex>, <condition_variable>, <future> and <chrono>, over POSIX's threads.
#include "classes.h"
#include "thread.h"

#if ON_LINUX
extern "C" {
int pthread_cond_destroy(void *condition), pthread_cond_signal(void *condition), pthread_cond_broadcast(void *condition);
int pthread_cond_wait(void *condition, void *mutex);
int clock_gettime(int clock, timespec *now), get_nprocs();
void _ZNSt15__exception_ptr13exception_ptr10_M_releaseEv(void **self);
}

namespace std {

template <class> struct default_delete;
// Its destructor decides how it is passed.
template <class Object, class = default_delete<Object>> struct unique_ptr {
    ~unique_ptr();
    Object *object;
};

struct thread {
    struct _State {
        virtual ~_State();
        virtual void _M_run() = 0;
    };
    void _M_start_thread(unique_ptr<_State> state, void (*)());
    void join();
    void detach();
    static unsigned hardware_concurrency() noexcept;
    pthread_t id;
};

thread::_State::~_State() {}

namespace {
// It is deleted also if the thread ends by unwinding.
struct Running {
    thread::_State *state;
    __attribute__((always_inline)) ~Running() { delete state; }
};
} // namespace

static void *run(void *state) {
    Running running{static_cast<thread::_State *>(state)};
    running.state->_M_run();
    return nullptr;
}

void thread::_M_start_thread(unique_ptr<_State> state, void (*)()) {
    pthread_create(&id, nullptr, run, state.object);
    state.object = nullptr;
}

void thread::join() {
    if (int error = id ? pthread_join(id, nullptr) : int(EINVAL)) __throw_system_error(error);
    id = 0;
}

void thread::detach() {
    if (!id) __throw_system_error(EINVAL);
    pthread_detach(id);
    id = 0;
}

unsigned thread::hardware_concurrency() noexcept { return get_nprocs(); }

struct mutex;
template <class Mutex> struct unique_lock {
    Mutex *mutex;
};

struct condition_variable {
    condition_variable() noexcept;
    ~condition_variable();
    void wait(unique_lock<mutex> &lock);
    void notify_one() noexcept;
    void notify_all() noexcept;
    char native[48];
};

condition_variable::condition_variable() noexcept { __symjit_fill(native, 0, sizeof native); }
condition_variable::~condition_variable() { pthread_cond_destroy(native); }
void condition_variable::wait(unique_lock<mutex> &lock) { pthread_cond_wait(native, lock.mutex); }
void condition_variable::notify_one() noexcept { pthread_cond_signal(native); }
void condition_variable::notify_all() noexcept { pthread_cond_broadcast(native); }

// How call_once hands its function to pthread_once.
__thread void *__once_callable;
__thread void (*__once_call)();
extern "C" void __once_proxy() { __once_call(); }

struct __future_base {
    struct _Result_base {
        _Result_base();
        virtual void _M_destroy() = 0;
        virtual ~_Result_base();
        void *error;
    };
};

__future_base::_Result_base::_Result_base() : error(nullptr) {}

__future_base::_Result_base::~_Result_base() {
    if (error) _ZNSt15__exception_ptr13exception_ptr10_M_releaseEv(&error);
}

template <long, long> struct ratio;

namespace chrono {
template <class Count, class> struct duration {
    Count count;
};
using seconds = duration<int64_t, ratio<1, 1>>;
using nanoseconds = duration<int64_t, ratio<1, BILLION>>;

INLINE int64_t read(int clock) {
    timespec now;
    clock_gettime(clock, &now);
    return int64_t(now.seconds) * BILLION + now.nanoseconds;
}

#if !IS_NARROW
inline namespace _V2 {
struct steady_clock {
    static int64_t now() noexcept;
};
struct system_clock {
    static int64_t now() noexcept;
};
int64_t steady_clock::now() noexcept { return read(MONOTONIC_CLOCK); }
int64_t system_clock::now() noexcept { return read(WALL_CLOCK); }
} // namespace _V2
#endif
} // namespace chrono

#if !IS_NARROW
// Each wait tells whether it has not timed out.
struct __atomic_futex_unsigned_base {
    bool _M_futex_wait_until(unsigned *, unsigned, bool, chrono::seconds, chrono::nanoseconds);
    bool _M_futex_wait_until_steady(unsigned *, unsigned, bool, chrono::seconds, chrono::nanoseconds);
    static void _M_futex_notify_all(unsigned *);
};

INLINE bool wait(unsigned *futex, unsigned expected, int clock, bool has_deadline, timespec deadline) {
    return __symjit_futex_wait(reinterpret_cast<int *>(futex), expected, clock, has_deadline ? &deadline : nullptr) != ETIMEDOUT;
}

bool __atomic_futex_unsigned_base::_M_futex_wait_until(unsigned *futex, unsigned expected, bool has_deadline,
                                                       chrono::seconds seconds, chrono::nanoseconds rest) {
    return wait(futex, expected, WALL_CLOCK, has_deadline, {seconds.count, rest.count});
}

bool __atomic_futex_unsigned_base::_M_futex_wait_until_steady(unsigned *futex, unsigned expected, bool has_deadline,
                                                              chrono::seconds seconds, chrono::nanoseconds rest) {
    return wait(futex, expected, MONOTONIC_CLOCK, has_deadline, {seconds.count, rest.count});
}

void __atomic_futex_unsigned_base::_M_futex_notify_all(unsigned *futex) { __symjit_futex_wake(reinterpret_cast<int *>(futex), INT32_MAX); }
#endif

} // namespace std
#endif
