// RUN: run
// VERDICT: safe
// CHECK: memory is sequentially consistent, also for relaxed atomics
// RUN: run -Dlost_update
// VERDICT: unsafe
// CHECK: left: 1
// CHECK: schedule
// RUN: run -Dlost_update -O2
// VERDICT: unsafe
// RUN: run -Dlock_twice
// VERDICT: unsafe
// CHECK: error[deadlock]

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, RwLock};
use std::thread;

fn main() {
    let total = Arc::new(Mutex::new(0));
    let shared = total.clone();
    let worker = thread::spawn(move || {
        *shared.lock().unwrap() += 1;
        7
    });
    let mut guard = total.lock().unwrap();
    *guard += 1;
    if cfg!(lock_twice) {
        drop(total.lock());
    }
    drop(guard);
    assert_eq!(worker.join().unwrap(), 7);
    assert_eq!(*total.lock().unwrap(), 2);

    let (pair, count) = (RwLock::new((0, 0)), AtomicU32::new(0));
    let add = || {
        if cfg!(lost_update) {
            count.store(count.load(Relaxed) + 1, Relaxed);
        } else {
            count.fetch_add(1, Relaxed);
        }
    };
    thread::scope(|scope| {
        scope.spawn(|| {
            *pair.write().unwrap() = (1, 1);
            add();
        });
        let seen = *pair.read().unwrap();
        assert_eq!(seen.0, seen.1);
        add();
    });
    assert_eq!(count.into_inner(), 2);
}
