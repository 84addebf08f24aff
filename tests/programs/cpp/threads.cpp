// RUN: run
// VERDICT: safe
// RUN: run -DNO_LOCK
// VERDICT: unsafe
// CHECK: count == 2
// RUN: run -DNO_LOOP
// VERDICT: unsafe
// CHECK: spurious wake-up
// RUN: run -DNO_JOIN
// VERDICT: unsafe
// CHECK: error[abort]
#include <cassert>
#include <condition_variable>
#include <mutex>
#include <symjit.h>
#include <system_error>
#include <thread>

static void counting() {
    std::mutex mutex;
    int count = 0;
    auto add = [&] {
#ifndef NO_LOCK
        std::scoped_lock lock(mutex);
#endif
        int seen = count;
        std::this_thread::yield();
        count = seen + 1;
    };
    std::thread first(add);
    add();
#ifndef NO_JOIN
    first.join();
    assert(count == 2);
    try {
        first.join();
        assert(false);
    } catch (const std::system_error &error) {
        assert(error.code() == std::errc::invalid_argument && error.code().message() == "Invalid argument");
    }
#endif
}

static void waiting() {
    std::mutex mutex;
    std::condition_variable changed;
    bool is_ready = false;
    std::jthread worker([&] {
        std::lock_guard lock(mutex);
        is_ready = true;
        changed.notify_one();
    });
    std::unique_lock lock(mutex);
#ifdef NO_LOOP
    if (!is_ready) changed.wait(lock);
#else
    changed.wait(lock, [&] { return is_ready; });
#endif
    assert(is_ready);
}

static void stopping() {
    std::jthread worker([](std::stop_token token) {
        while (!token.stop_requested()) std::this_thread::yield();
    });
}

// A function that throws leaves the flag unset.
static void once() {
    std::once_flag flag;
    int calls = 0;
    try {
        std::call_once(flag, [] { throw 1; });
    } catch (int) {
    }
    auto call = [&] { std::call_once(flag, [&] { calls++; }); };
    std::thread other(call);
    call();
    other.join();
    assert(calls == 1);
}

int main() {
    switch (symjit_range(0, 4, "part")) {
    case 0: counting(); break;
    case 1: waiting(); break;
    case 2: stopping(); break;
    default: once();
    }
}
