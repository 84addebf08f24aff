// RUN: run
// VERDICT: safe
// RUN: run --harness condition -Dno_loop
// VERDICT: unsafe
// CHECK: spurious wake-up: u8 = 1
// RUN: run --harness condition -Dno_loop --assume no-spurious
// VERDICT: safe
// CHECK: no wake-up or failure of a weak compare-and-swap is spurious
// RUN: run --harness weak_swap -Dno_loop
// VERDICT: unsafe
// CHECK: spurious failure of a weak compare-and-swap

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Condvar, Mutex, OnceLock, mpsc};
use std::thread;
use std::time::{Duration, Instant};

#[symjit::harness]
fn condition() {
    let (is_ready, changed) = (Mutex::new(false), Condvar::new());
    thread::scope(|scope| {
        scope.spawn(|| {
            *is_ready.lock().unwrap() = true;
            changed.notify_one();
        });
        let mut guard = is_ready.lock().unwrap();
        while !*guard {
            guard = changed.wait(guard).unwrap();
            if cfg!(no_loop) {
                break;
            }
        }
        assert!(*guard);
    });
}

#[symjit::harness]
fn channel() {
    let (sender, receiver) = mpsc::channel();
    let message: u8 = symjit::any!("message");
    let producer = thread::spawn(move || sender.send(message).unwrap());
    assert_eq!(receiver.recv(), Ok(message));
    producer.join().unwrap();
}

#[symjit::harness]
fn parking() {
    static IS_DONE: AtomicBool = AtomicBool::new(false);
    static NAME: OnceLock<u8> = OnceLock::new();
    let waiter = thread::Builder::new().name("waiter".into()).spawn(|| {
        while !IS_DONE.load(SeqCst) {
            thread::park();
        }
        *NAME.get_or_init(|| 1)
    });
    let waiter = waiter.unwrap();
    IS_DONE.store(true, SeqCst);
    waiter.thread().unpark();
    assert_eq!(*NAME.get_or_init(|| 2), waiter.join().unwrap());
}

#[symjit::harness]
fn time() {
    let (start, pause) = (Instant::now(), Duration::from_millis(5));
    thread::sleep(pause);
    assert!(Instant::now() >= start + pause);
    let (lock, never) = (Mutex::new(()), Condvar::new());
    drop(never.wait_timeout(lock.lock().unwrap(), pause));
}

#[symjit::harness]
fn weak_swap() {
    let flag = AtomicBool::new(false);
    while flag.compare_exchange_weak(false, true, SeqCst, SeqCst).is_err() && !cfg!(no_loop) {}
    assert!(flag.into_inner());
}
