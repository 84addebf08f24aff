//! Cranelift, set up once for each tier.

use std::mem::ManuallyDrop;

use cranelift_codegen::ir::{AbiParam, Function, Signature, types};
use cranelift_codegen::isa::{CallConv, TargetFrontendConfig};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{Module, default_libcall_names};

use crate::context::Callbacks;
use crate::{Error, translate};

/// How much effort goes into compiling.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Tier {
    /// Values live in stack slots, so the code is quick to compile and can be resumed at every point.
    Baseline,
    /// Values live in registers. It can be resumed only at loop heads and at its entry.
    Optimised,
    /// Optimised on the bet that every handle is 0, which leaves just the native case of each lifter. Where the
    /// bet is lost, the call goes on in the baseline code.
    Concrete,
}

/// Owns the code of one tier.
pub struct Compiler {
    module: ManuallyDrop<JITModule>,
    context: cranelift_codegen::Context,
    scratch: FunctionBuilderContext,
    detour: Option<*const u8>,
}

fn failure(cause: impl std::fmt::Debug) -> Error {
    Error(format!("Cranelift failed: {cause:?}"))
}

/// The signature of a function of `params` words that gives a word.
pub fn word_signature(target: TargetFrontendConfig, params: usize) -> Signature {
    let word = AbiParam::new(types::I64);
    Signature {
        params: vec![word; params],
        returns: vec![word],
        call_conv: target.default_call_conv,
    }
}

/// The signature of a detour, which takes the context and leaves every register as it was.
pub fn detour_signature() -> Signature {
    Signature {
        params: vec![AbiParam::new(types::I64)],
        returns: Vec::new(),
        call_conv: CallConv::PreserveAll,
    }
}

impl Compiler {
    pub fn new(tier: Tier) -> Result<Self, Error> {
        let (opt_level, allocator) = match tier {
            Tier::Baseline => ("none", "single_pass"),
            Tier::Optimised | Tier::Concrete => ("speed", "backtracking"),
        };
        let mut flags = settings::builder();
        for (name, value) in [
            ("opt_level", opt_level),
            ("regalloc_algorithm", allocator),
            ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
            ("enable_probestack", "true"),
            ("probestack_strategy", "inline"),
            ("preserve_frame_pointers", "true"),
            ("unwind_info", "false"),
        ] {
            flags.set(name, value).map_err(failure)?;
        }
        let isa = cranelift_native::builder()
            .map_err(failure)?
            .finish(settings::Flags::new(flags))
            .map_err(failure)?;
        let module = JITModule::new(JITBuilder::with_isa(isa, default_libcall_names()));
        Ok(Self {
            context: module.make_context(),
            module: ManuallyDrop::new(module),
            scratch: Default::default(),
            detour: None,
        })
    }

    /// Compiles the [`crate::context::Code`] that `write` builds, and gives its address.
    pub fn compile(
        &mut self,
        write: impl FnOnce(&mut FunctionBuilder, TargetFrontendConfig) -> Result<(), Error>,
    ) -> Result<*const u8, Error> {
        self.define(word_signature(self.module.target_config(), 2), write)
    }

    /// The address of the [`translate::detour`], which is compiled once.
    pub fn detour(&mut self, callbacks: Callbacks) -> Result<*const u8, Error> {
        if let Some(address) = self.detour {
            return Ok(address);
        }
        let address = self.define(detour_signature(), |builder, target| {
            translate::detour(callbacks, builder, target);
            Ok(())
        })?;
        Ok(*self.detour.insert(address))
    }

    fn define(
        &mut self,
        signature: Signature,
        write: impl FnOnce(&mut FunctionBuilder, TargetFrontendConfig) -> Result<(), Error>,
    ) -> Result<*const u8, Error> {
        let target = self.module.target_config();
        let id = self.module.declare_anonymous_function(&signature).map_err(failure)?;
        self.context.clear();
        self.context.func = Function::with_name_signature(Default::default(), signature);
        let mut builder = FunctionBuilder::new(&mut self.context.func, &mut self.scratch);
        if let Err(error) = write(&mut builder, target) {
            self.scratch = FunctionBuilderContext::new();
            return Err(error);
        }
        builder.seal_all_blocks();
        builder.finalize(target);
        self.module.define_function(id, &mut self.context).map_err(failure)?;
        self.module.finalize_definitions().map_err(failure)?;
        Ok(self.module.get_finalized_function(id))
    }
}

impl Drop for Compiler {
    fn drop(&mut self) {
        // SAFETY: the module is not used again. Its code runs only inside `Jit::run`, which borrows the engine
        // that owns this compiler, so none is running now and none can run later.
        unsafe { ManuallyDrop::take(&mut self.module).free_memory() }
    }
}
