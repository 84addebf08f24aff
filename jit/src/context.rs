//! The words that compiled code shares with the engine, and how it calls back.

use symjit_ir::abi::MAX_SERVICE_WORDS;
use symjit_ir::interface::Service;
use symjit_ir::{Entity, Module, SymbolId};

use crate::plan::scalar_count;

/// A compiled function. `entry` is the function's number, with the point to resume at in its high half.
/// Arguments and results are in the context's buffer. It returns [`RETURNED`] or [`SUSPENDED`].
pub type Code = unsafe extern "C" fn(context: *mut u64, entry: u64) -> u64;

pub const RETURNED: u64 = 0;
pub const SUSPENDED: u64 = 1;

/// The word that counts down the time slice.
pub const FUEL: usize = 0;
/// The word with the lowest stack pointer at which a function may still call.
pub const STACK_LIMIT: usize = 1;
/// The word with the engine's address.
pub const ENGINE: usize = 2;
/// The word with the service that a detour is to call. The detour puts the status in its place.
pub const DETOUR_SERVICE: usize = 3;
/// The word with the site of that call.
pub const DETOUR_SITE: usize = 4;
/// The word with the number of a function whose baseline code is to suspend at a loop head, so that a better
/// version takes over. It is `u64::MAX` for none.
pub const OUTGROWN: usize = 5;
/// The first word of the buffer for arguments and results.
pub const BUFFER: usize = 6;

/// The layout of the context: the words above, the buffer, then the code address and the heat of each symbol.
#[derive(Clone, Copy)]
pub struct ContextLayout {
    code_table: usize,
    pub words: usize,
}

impl ContextLayout {
    pub fn new(module: &Module) -> Self {
        let count = |&ty| scalar_count(&module.types, ty);
        let widest = module
            .bodies()
            .filter_map(|(function, _)| module.signature(function))
            .map(|signature| count(&signature.result).max(signature.params.iter().map(count).sum()))
            .fold(MAX_SERVICE_WORDS, usize::max);
        let code_table = BUFFER + widest;
        Self { code_table, words: code_table + 2 * module.symbols.len() }
    }

    /// How many words the buffer has.
    pub fn buffer_words(self) -> usize {
        self.code_table - BUFFER
    }

    /// The word with the code address of a function.
    pub fn code(self, function: SymbolId) -> usize {
        self.code_table + 2 * function.index()
    }

    /// The word in which the baseline code of a function counts roughly how many instructions it has run.
    pub fn heat(self, function: SymbolId) -> usize {
        self.code(function) + 1
    }
}

/// The engine's functions that compiled code calls.
#[derive(Clone, Copy)]
pub struct Callbacks {
    /// Calls a service. `site` is the function's number, with the instruction's in its high half.
    pub serve: unsafe extern "C" fn(context: *mut u64, service: u64, site: u64) -> u64,
    /// Saves a frame from `slots`. `entry` is as for [`Code`].
    pub save: unsafe extern "C" fn(context: *mut u64, entry: u64, slots: *const u64) -> u64,
    /// Finishes a call in the baseline code, from `slots` or, for point 0, from the start.
    pub fall_back: unsafe extern "C" fn(context: *mut u64, entry: u64, slots: *const u64) -> u64,
    /// Fills `slots` from the frame that is being resumed.
    pub restore: unsafe extern "C" fn(context: *mut u64, slots: *mut u64) -> u64,
}

/// The context of a running engine, for the interpreter to use as compiled code does.
#[derive(Clone, Copy)]
pub struct Context {
    words: *mut u64,
    pub layout: ContextLayout,
    callbacks: Callbacks,
}

impl Context {
    /// # Safety
    /// All three belong to one engine, which is running and not borrowed for as long as this is used. Only the fuel,
    /// the buffer and the heats may be set.
    pub unsafe fn new(words: *mut u64, layout: ContextLayout, callbacks: Callbacks) -> Self {
        Self { words, layout, callbacks }
    }

    pub fn get(self, index: usize) -> u64 {
        assert!(index < self.layout.words);
        // SAFETY: the index is in bounds, and no reference to the words exists.
        unsafe { self.words.add(index).read() }
    }

    pub fn set(self, index: usize, word: u64) {
        assert!(index < self.layout.words);
        // SAFETY: as for `get`.
        unsafe { self.words.add(index).write(word) }
    }

    /// The words of the buffer.
    pub fn buffer(self) -> impl Iterator<Item = u64> {
        (BUFFER..self.layout.code_table).map(move |index| self.get(index))
    }

    pub fn write_buffer(self, words: &[u64]) {
        assert!(words.len() <= self.layout.buffer_words());
        (BUFFER..).zip(words).for_each(|(index, &word)| self.set(index, word));
    }

    /// Calls a function that has a body, with the arguments in the buffer. `None` if it is suspended.
    pub fn call(self, function: SymbolId) -> Option<()> {
        let address =
            std::ptr::with_exposed_provenance(self.get(self.layout.code(function)) as usize);
        // SAFETY: the engine keeps either null or a `Code` for this context in that word.
        let status = unsafe {
            let code = std::mem::transmute::<*const u8, Option<Code>>(address);
            code.expect("the function has a body")(self.words, pack(function, 0))
        };
        (status == RETURNED).then_some(())
    }

    /// The same for a service.
    pub fn serve(self, service: Service, site: u64) -> Option<()> {
        // SAFETY: the callback belongs to this context.
        let status = unsafe { (self.callbacks.serve)(self.words, service as u64, site) };
        (status == RETURNED).then_some(())
    }
}

/// Two numbers in one word.
pub fn pack(function: SymbolId, high: u32) -> u64 {
    function.index() as u64 | u64::from(high) << 32
}

/// The inverse of [`pack`].
pub fn unpack(word: u64) -> (SymbolId, u32) {
    (SymbolId::new(word as u32 as usize), (word >> 32) as u32)
}
