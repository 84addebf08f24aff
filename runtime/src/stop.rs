//! Why a service does not return.

use symjit_domains::Undecided;
use symjit_ir::abi::Site;
use symjit_ir::interface::Fault;

/// Why the runtime stopped the program.
#[derive(Debug)]
pub enum Stop {
    /// A condition can go both ways. Resume each with [`crate::Snapshot::decided`].
    Fork,
    /// Another thread may take over, or must. Go on with [`crate::Runtime::switch_to`].
    Yield,
    /// The program ended, with this status if that is concrete.
    Exit(Option<u8>),
    /// An assumption cannot hold, so no execution goes on from here.
    Infeasible,
    /// The program has a bug, or asked for something that is not there.
    Failure(Box<Failure>),
    /// The path could go on, but we cannot follow it.
    Cut(Cut),
    /// A plain load met an abstract value: value propagation lost track of a pointer.
    Unpropagated,
}

/// A fault of the program.
#[derive(Clone, Debug)]
pub struct Failure {
    /// Its kind.
    pub fault: Fault,
    /// What happened, if there is more to say than the kind.
    pub detail: Option<String>,
    /// Where the object concerned was allocated.
    pub allocated_at: Option<Site>,
    /// In a race, the other thread's access.
    pub other_access: Option<Site>,
    /// The size of an allocation that has given null on the way, because no object can be that large.
    pub refused_size: Option<u64>,
}

impl Failure {
    pub(crate) fn new(fault: Fault, detail: Option<String>) -> Self {
        Self { fault, detail, allocated_at: None, other_access: None, refused_size: None }
    }
}

/// Why a path is given up.
#[derive(Debug)]
pub enum Cut {
    /// The domain could not decide a condition.
    Undecided(Undecided),
    /// A value that must be concrete can have more values than this.
    TooManyValues(u32),
    /// Bytes would go through more copies than this, each at an abstract offset or of an abstract size.
    TooManyCopies(u32),
    /// An object would have this many bytes or more.
    ObjectTooLarge(u64),
    /// There would be this many objects at once.
    TooManyObjects(usize),
    /// One operation would go over the memory limit.
    Memory,
    /// The program's own input or output failed.
    Stream(std::io::Error),
}

/// The result of a step that may stop the program.
pub type Step<T> = Result<T, Stop>;

impl Stop {
    /// A fault that concerns no object.
    pub fn fault(fault: Fault, detail: Option<String>) -> Self {
        Self::Failure(Box::new(Failure::new(fault, detail)))
    }
}

impl From<Cut> for Stop {
    fn from(cut: Cut) -> Self {
        Self::Cut(cut)
    }
}
