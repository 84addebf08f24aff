/* Small things that C++ compilers and headers call. */
#include "thread.h"

/* ARM and WebAssembly have guards of four bytes. */
#if !IS_NARROW || ON_X86
/* The guard of a static local variable. Compiled code tests `done` by itself first. */
struct guard {
    char done;
    int busy;
};

void __cxa_guard_abort(struct guard *guard) { __atomic_store_n(&guard->busy, false, __ATOMIC_SEQ_CST); }

int __cxa_guard_acquire(struct guard *guard) {
    while (__atomic_exchange_n(&guard->busy, true, __ATOMIC_SEQ_CST)) await_equal(&guard->busy, false);
    if (!__atomic_load_n(&guard->done, __ATOMIC_SEQ_CST)) return true;
    __atomic_store_n(&guard->busy, false, __ATOMIC_SEQ_CST);
    return false;
}

void __cxa_guard_release(struct guard *guard) {
    __atomic_store_n(&guard->done, true, __ATOMIC_SEQ_CST);
    __atomic_store_n(&guard->busy, false, __ATOMIC_SEQ_CST);
}
#endif

NORETURN void __cxa_pure_virtual(void) { __symjit_fail(FAULT_ABORT, "a pure virtual function was called"); }

NORETURN void __cxa_deleted_virtual(void) { __symjit_fail(FAULT_ABORT, "a deleted virtual function was called"); }

/* 0 makes shared_ptr count with atomic operations, which is right with or without threads. */
const char __libc_single_threaded = 0;

/* std::__glibcxx_assert_fail: a precondition of the standard library does not hold. */
NORETURN void _ZSt21__glibcxx_assert_failPKciS0_S0_(const char *file, int line, const char *function, const char *condition) {
    __symjit_fail(FAULT_ASSERTION, condition);
}

/* std::_Sp_make_shared_tag::_S_eq, which only recognises objects from older versions of libstdc++. */
bool _ZNSt19_Sp_make_shared_tag5_S_eqERKSt9type_info(const void *type) { return false; }

/* std::ios_base::Init, of which <iostream> makes one. The streams need no setting up. */
void _ZNSt8ios_base4InitC1Ev(void *self) {}
void _ZNSt8ios_base4InitD1Ev(void *self) {}

/* std::allocator<char>, which is empty. */
void _ZNSaIcEC1Ev(void *self) {}
void _ZNSaIcEC2Ev(void *self) {}
void _ZNSaIcEC1ERKS_(void *self, const void *other) {}
void _ZNSaIcEC2ERKS_(void *self, const void *other) {}
void _ZNSaIcED1Ev(void *self) {}
void _ZNSaIcED2Ev(void *self) {}
