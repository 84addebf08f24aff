//! Which faults count as errors.

use symjit_ir::interface::Fault;

/// A kind of error that can be looked for.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Check {
    /// A failed assertion, a call of an error function, or a Rust panic.
    Assert,
    /// A call of `abort`, a trap, or an uncaught exception.
    Abort,
    /// An invalid access, `free`, call or variable argument.
    Memory,
    /// Division by zero, or of the smallest integer by -1.
    Div,
    /// Reaching `unreachable`.
    Unreachable,
    /// Threads wait for each other.
    Deadlock,
    /// Signed overflow, or a shift by the width or more.
    Overflow,
    /// Heap memory that nothing points to when the program ends.
    Leak,
    /// Two threads access the same memory at once, one writes, and one is not atomic.
    Race,
    /// An index outside a member array or a row, or a variable-length array whose size is not positive.
    Bounds,
    /// A branch, an address or output depends on an uninitialised value.
    Uninit,
    /// An access through a pointer that is not aligned for its type.
    Alignment,
    /// A float is converted to an integer type that cannot hold it.
    Conversion,
    /// A lock is released by a thread that does not hold it, destroyed while it is held, or used after that.
    Mutex,
}

impl Check {
    /// Every check. The first six are on by default.
    pub const ALL: &[Self] = {
        use Check::*;
        &[
            Assert,
            Abort,
            Memory,
            Div,
            Unreachable,
            Deadlock,
            Overflow,
            Leak,
            Race,
            Bounds,
            Uninit,
            Alignment,
            Conversion,
            Mutex,
        ]
    };

    /// Its name on the command line and in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Assert => "assert",
            Self::Abort => "abort",
            Self::Memory => "memory",
            Self::Div => "div",
            Self::Unreachable => "unreachable",
            Self::Deadlock => "deadlock",
            Self::Overflow => "overflow",
            Self::Leak => "leak",
            Self::Race => "race",
            Self::Bounds => "bounds",
            Self::Uninit => "uninit",
            Self::Alignment => "alignment",
            Self::Conversion => "conversion",
            Self::Mutex => "mutex",
        }
    }

    /// What it reports, in one sentence.
    pub fn description(self) -> &'static str {
        match self {
            Self::Assert => "An assertion fails, an error function is called, or Rust code panics.",
            Self::Abort => {
                "The program calls abort, reaches a trap, or does not catch an exception."
            }
            Self::Memory => {
                "An access, a free, a call or a read of a variable argument is invalid."
            }
            Self::Div => "An integer is divided by zero, or the smallest one by -1.",
            Self::Unreachable => "Code that the compiler takes to be unreachable is reached.",
            Self::Deadlock => "Threads wait for each other for ever.",
            Self::Overflow => {
                "Signed arithmetic overflows, or a value is shifted by its width or more."
            }
            Self::Leak => "Nothing points to a heap object when the program ends.",
            Self::Race => {
                "Two threads access the same memory at once, one writes, and one is not atomic."
            }
            Self::Bounds => {
                "An index is outside its array, or a variable-length array has no positive size."
            }
            Self::Uninit => "A branch, an address or output depends on an uninitialised value.",
            Self::Alignment => {
                "Memory is accessed through a pointer that is not aligned for its type."
            }
            Self::Conversion => "A float is converted to an integer type that cannot hold it.",
            Self::Mutex => {
                "A lock is released by a thread that does not hold it, destroyed while in use, or used after that."
            }
        }
    }

    /// The check that reports a fault. Some faults are limits of ours, and no error of the program.
    pub(crate) fn of(fault: Fault) -> Option<Self> {
        Some(match fault {
            Fault::Assertion | Fault::Panic => Self::Assert,
            Fault::Abort => Self::Abort,
            Fault::Memory => Self::Memory,
            Fault::DivisionByZero | Fault::DivisionOverflow | Fault::Division => Self::Div,
            Fault::Unreachable => Self::Unreachable,
            Fault::Overflow => Self::Overflow,
            Fault::Leak => Self::Leak,
            Fault::Deadlock => Self::Deadlock,
            Fault::Race => Self::Race,
            Fault::Bounds => Self::Bounds,
            Fault::Uninitialised => Self::Uninit,
            Fault::Alignment => Self::Alignment,
            Fault::Conversion => Self::Conversion,
            Fault::Mutex => Self::Mutex,
            Fault::Unsupported | Fault::Undefined | Fault::Rounds => return None,
        })
    }

    /// Whether anything may follow its fault, so that a path that has it cannot be called safe.
    pub fn is_undefined_behaviour(self) -> bool {
        !matches!(self, Self::Assert | Self::Abort | Self::Deadlock | Self::Leak)
    }
}

/// Whether a fault is neither reported nor in the way of `safe`, as a failed assertion is when that check is off.
pub fn only_ends_path(fault: Fault, checks: Checks) -> bool {
    Check::of(fault).is_some_and(|check| !checks.contains(check) && !check.is_undefined_behaviour())
}

/// A set of checks.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Checks(u16);

impl Checks {
    /// Whether a check is on.
    pub fn contains(self, check: Check) -> bool {
        self.0 & 1 << check as u16 != 0
    }

    /// The checks that are on.
    pub fn iter(self) -> impl Iterator<Item = Check> {
        Check::ALL.iter().copied().filter(move |&check| self.contains(check))
    }
}

impl Default for Checks {
    fn default() -> Self {
        Check::ALL[..6].iter().copied().collect()
    }
}

impl FromIterator<Check> for Checks {
    fn from_iter<I: IntoIterator<Item = Check>>(checks: I) -> Self {
        Self(checks.into_iter().fold(0, |set, check| set | 1 << check as u16))
    }
}
