// RUN: run --fixed-time 0 -O0
// VERDICT: safe
// RUN: run --fixed-time 0 -DIMPATIENT
// VERDICT: unsafe
// CHECK: future_status::ready
#include <cassert>
#include <chrono>
#include <future>
#include <symjit.h>
#include <thread>

using namespace std::chrono_literals;

static void value() {
    int x = symjit_int("x");
    auto result = std::async(std::launch::async, [x] { return x ^ 1; });
#ifdef IMPATIENT
    assert(result.wait_for(1s) == std::future_status::ready);
#endif
    assert(result.get() != x);
}

static void broken_promise() {
    std::promise<int> promise;
    auto result = promise.get_future();
    std::thread([lost = std::move(promise)] {}).detach();
    try {
        result.get();
        assert(false);
    } catch (const std::future_error &error) {
        assert(error.code() == std::future_errc::broken_promise);
    }
}

static void time_passes() {
    auto start = std::chrono::steady_clock::now();
    std::this_thread::sleep_for(2ms);
    assert(std::chrono::steady_clock::now() - start >= 2ms);
}

int main() {
    switch (symjit_range(0, 3, "part")) {
    case 0: value(); break;
    case 1: broken_promise(); break;
    default: time_passes();
    }
}
