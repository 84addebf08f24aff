//! Runs compiled code: lazy compilation, suspension and resumption.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;
use std::time::{Duration, Instant};

use symjit_ir::abi::{self, Host, Request, Site};
use symjit_ir::interface::Service;
use symjit_ir::{Entity, InstId, Module, SideTable, SymbolId};
use symjit_limits::{Limits, Stage};

use crate::compiler::{Compiler, Tier};
use crate::context::{
    self, BUFFER, Callbacks, Code, Context, ContextLayout, ENGINE, FUEL, OUTGROWN, RETURNED,
    STACK_LIMIT, SUSPENDED,
};
use crate::plan::{Controls, Plan, Point};
use crate::translate::{self, Job};
use crate::{Error, Frame, Pause, interpret};

/// How much native stack the guest may fill before its frames are moved to the heap. More suspends deep recursion
/// less often, and needs a larger stack of each worker.
const NATIVE_STACK: usize = 128 << 10;
/// How many instructions of a function are interpreted, for each that it has, before it is compiled. That takes about
/// as long as compiling does.
const INTERPRETED_PER_INST: u64 = 16;
/// How many instructions the baseline code of a function must run, for each that it has, before optimising it pays.
/// Fewer reach fast code sooner, and compile more that is soon done with.
const HEAT_PER_INST: u64 = 40_000;
/// The fuel between two looks for functions that have become hot.
const SURVEY_FUEL: u64 = 1 << 15;
/// Optimised code saves each live value separately, so past this many it would be slow to compile.
const MAX_OPTIMISED_SAVES: usize = 50_000;

/// After this many calls that the concrete version could not finish, a general one replaces it. Fewer leaves the
/// baseline code sooner, and gives up the faster version on less evidence.
const MAX_MISSES: u32 = 1024;
/// What a time slice counts for that the concrete version could not run.
const SLICE_MISSES: u32 = MAX_MISSES / 4;

/// How a run ended.
#[derive(Debug)]
pub enum RunEnd {
    /// The resumed call returned. Resume its caller next.
    Returned,
    /// The program stopped. [`Jit::suspended`] has the calls that were under way.
    Suspended,
}

/// What has been compiled.
#[derive(Clone, Copy, Default, Debug)]
pub struct Statistics {
    /// Functions compiled quickly.
    pub compiled: u64,
    /// Functions compiled with optimisation.
    pub optimised: u64,
    /// The time that both took.
    pub time: Duration,
}

#[derive(Default)]
struct Versions {
    plan: Option<Rc<Plan>>,
    /// The heat up to which it is interpreted.
    max_interpreted: Option<u64>,
    baseline: Option<Code>,
    concrete: Option<Code>,
    optimised: Option<Code>,
    /// How often the concrete version was of no use.
    misses: u32,
}

/// A module, compiled as it runs, and the host that it runs on.
///
/// The thread needs a few megabytes of stack: the host and the compiler run on top of the guest's frames.
pub struct Jit<'m, H: Host> {
    module: &'m Module,
    host: H,
    objects: usize,
    layout: ContextLayout,
    context: Vec<u64>,
    functions: SideTable<SymbolId, Versions>,
    controls: Controls,
    compilers: [Option<Compiler>; 2],
    statistics: Statistics,
    limits: Limits,
    /// The slots and words of the frame that is being resumed.
    resuming: Vec<(u32, u64)>,
    /// The frames saved in this run, innermost first.
    suspended: Vec<Frame>,
    /// The functions that are yet to be optimised, each with the heat that it takes.
    candidates: Vec<(SymbolId, u64)>,
    unsurveyed_fuel: u64,
    interpreted_per_inst: u64,
    error: Option<Error>,
    panic: Option<Box<dyn Any + Send>>,
}

impl<'m, H: Host> Jit<'m, H> {
    const CALLBACKS: Callbacks = Callbacks {
        serve: Self::serve,
        save: Self::save,
        fall_back: Self::fall_back,
        restore: Self::restore,
    };

    /// Prepares to run a module. Nothing is compiled yet.
    pub fn new(module: &'m Module, host: H) -> Self {
        let layout = ContextLayout::new(module);
        let mut context = vec![0; layout.words];
        for (function, _) in module.bodies() {
            context[layout.code(function)] = Self::choose_and_enter as Code as usize as u64;
        }
        Self {
            module,
            objects: host.objects(),
            host,
            layout,
            context,
            functions: SideTable::default(),
            controls: Controls::default(),
            compilers: [None, None],
            statistics: Statistics::default(),
            limits: Limits::default(),
            resuming: Vec::new(),
            suspended: Vec::new(),
            candidates: Vec::new(),
            unsurveyed_fuel: 0,
            interpreted_per_inst: INTERPRETED_PER_INST,
            error: None,
            panic: None,
        }
    }

    /// The same engine, which compiles nothing more once one of these limits is reached.
    pub fn within(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// The same engine, which interprets a function until it has run this many instructions for each that it has.
    pub fn interpreting(self, per_inst: u64) -> Self {
        Self { interpreted_per_inst: per_inst, ..self }
    }

    /// The host.
    pub fn host(&self) -> &H {
        &self.host
    }

    /// The host, to change. Compiled code knows its addresses, so [`Self::run`] refuses a different one.
    pub fn host_mut(&mut self) -> &mut H {
        &mut self.host
    }

    /// What has been compiled.
    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    /// Resumes a frame. Each loop iteration and each call that can recurse burns one unit of `fuel`, and the
    /// program is suspended when that drops below zero. It may be suspended sooner, to go on in other code.
    ///
    /// A frame that waits at a call must be resumed straight after that call returned.
    ///
    /// # Errors
    /// If a function that is reached cannot be compiled, or if the frame ended in a fault.
    pub fn run(&mut self, frame: &Frame, fuel: &mut i64) -> Result<RunEnd, Error> {
        assert_eq!(self.host.objects(), self.objects, "the host was swapped for another");
        let code = self.prepare_to_resume(frame)?;
        self.suspended.clear();
        self.context[FUEL] = *fuel as u64;
        self.context[STACK_LIMIT] = (&raw const code).addr().saturating_sub(NATIVE_STACK) as u64;
        let context = self.context.as_mut_ptr();
        // SAFETY: `code` was compiled for this context and host, and has an entry for this point. The engine is
        // used only through the pointer stored here until the call returns.
        let status = unsafe {
            *context.add(ENGINE) = std::ptr::from_mut(self).expose_provenance() as u64;
            code(context, context::pack(frame.function, frame.point))
        };
        if let Some(payload) = self.panic.take() {
            resume_unwind(payload);
        }
        if let Some(error) = self.error.take() {
            return Err(error);
        }
        let left = self.context[FUEL] as i64;
        let burnt = std::mem::replace(fuel, left) - left;
        self.survey(burnt.max(0) as u64)?;
        Ok(if status == RETURNED { RunEnd::Returned } else { RunEnd::Suspended })
    }

    /// Takes the calls that the last run suspended, outermost first.
    pub fn suspended(&mut self) -> impl Iterator<Item = Frame> + '_ {
        self.suspended.drain(..).rev()
    }

    /// What a frame is waiting at.
    pub fn pause(&self, frame: &Frame) -> Pause {
        self.point(frame).map_or(Pause::Entry, |point| point.pause)
    }

    /// The instruction that a frame is at, unless it has not started.
    pub fn site(&self, frame: &Frame) -> Option<Site> {
        Some(Site { function: frame.function, inst: self.point(frame)?.inst })
    }

    /// The values whose scalars are in [`Frame::words`].
    pub fn live_values(&self, frame: &Frame) -> &[InstId] {
        self.point(frame).map_or(&[], |point| &point.live)
    }

    /// Compiles a function with optimisation now, without waiting for it to get hot.
    ///
    /// # Errors
    /// If it cannot be compiled.
    pub fn optimise(&mut self, function: SymbolId) -> Result<(), Error> {
        self.code(function, Tier::Baseline)?;
        self.code(function, Tier::Concrete).map(drop)
    }

    /// Notes that the concrete version of a function met a handle, and gives the baseline code.
    fn miss(&mut self, function: SymbolId, weight: u32) -> Result<Code, Error> {
        self.functions[function].misses += weight;
        if self.functions[function].misses >= MAX_MISSES {
            self.code(function, Tier::Optimised)?;
        }
        self.code(function, Tier::Baseline)
    }

    fn point(&self, frame: &Frame) -> Option<&Point> {
        self.functions[frame.function]
            .plan
            .as_ref()?
            .points
            .get((frame.point as usize).checked_sub(1)?)
    }

    /// Picks the code that can resume a frame, and lays out its words for [`Self::restore`].
    fn prepare_to_resume(&mut self, frame: &Frame) -> Result<Code, Error> {
        let pause = self.pause(frame);
        let known = frame.point == 0
            || self.point(frame).is_some_and(|point| point.slots.len() == frame.words.len());
        if pause == Pause::Fault || !known {
            return Err(Error("this frame cannot be resumed".into()));
        }
        // Only the baseline code can resume in the middle of a loop's body, and it should not keep the whole loop.
        let is_outgrown = self.functions[frame.function].concrete.is_some()
            && !matches!(pause, Pause::Entry | Pause::LoopHead);
        self.context[OUTGROWN] = if is_outgrown { frame.function.index() as u64 } else { u64::MAX };
        let versions = &self.functions[frame.function];
        let has_handles = || {
            let mut live =
                self.point(frame).into_iter().flat_map(|point| &point.slots).zip(&frame.words);
            live.any(|(&slot, &word)| {
                word != 0
                    && versions.plan.as_ref().is_some_and(|plan| plan.is_handle[slot as usize])
            })
        };
        let code = match (pause, versions.optimised, versions.concrete) {
            (Pause::Entry | Pause::LoopHead, Some(code), _) => code,
            (Pause::Entry | Pause::LoopHead, None, Some(_)) if has_handles() => {
                self.miss(frame.function, SLICE_MISSES)?
            }
            (Pause::Entry | Pause::LoopHead, None, Some(code)) => code,
            _ => self.quick_code(frame.function)?,
        };
        let mut resuming = std::mem::take(&mut self.resuming);
        resuming.clear();
        let slots = self.point(frame).into_iter().flat_map(|point| point.slots.iter().copied());
        resuming.extend(slots.zip(frame.words.iter().copied()));
        self.resuming = resuming;
        Ok(code)
    }

    /// Notes that fuel was burnt, and now and then optimises the functions that have become hot.
    fn survey(&mut self, fuel: u64) -> Result<(), Error> {
        self.unsurveyed_fuel += fuel;
        if self.unsurveyed_fuel < SURVEY_FUEL {
            return Ok(());
        }
        self.unsurveyed_fuel = 0;
        let (context, layout) = (&self.context, self.layout);
        let is_hot = |&mut (function, needed): &mut _| context[layout.heat(function)] >= needed;
        let hot: Vec<_> = self.candidates.extract_if(.., is_hot).collect();
        hot.into_iter().try_for_each(|(function, _)| self.optimise(function))
    }

    /// What can run a function from any point: the interpreter while it has run little, and then its baseline code.
    fn quick_code(&mut self, function: SymbolId) -> Result<Code, Error> {
        let (module, versions) = (self.module, &mut self.functions[function]);
        if let (None, Some(body)) = (versions.baseline, module.body(function)) {
            let max_heat = *versions.max_interpreted.get_or_insert_with(|| {
                let size =
                    if interpret::supports(module, body) { body.placed().count() } else { 0 };
                self.interpreted_per_inst.saturating_mul(size as u64)
            });
            // Running code holds a pointer to the context, so this must not borrow all of it.
            // SAFETY: the layout has a word for the heat of each symbol.
            let heat = unsafe { self.context.as_mut_ptr().add(self.layout.heat(function)).read() };
            if heat < max_heat {
                versions
                    .plan
                    .get_or_insert_with(|| Plan::new(module, body, &mut self.controls).into());
                return Ok(Self::interpret);
            }
        }
        self.code(function, Tier::Baseline)
    }

    /// One version of a function, compiled if need be.
    fn code(&mut self, function: SymbolId, tier: Tier) -> Result<Code, Error> {
        let versions = &mut self.functions[function];
        let baseline = versions.baseline;
        let version = match tier {
            Tier::Baseline => &mut versions.baseline,
            Tier::Optimised => &mut versions.optimised,
            Tier::Concrete => &mut versions.concrete,
        };
        if let Some(code) = *version {
            return Ok(code);
        }
        match (self.limits.check(), baseline) {
            (Ok(()), _) => {}
            // It can do all that the other versions can.
            (Err(_), Some(baseline)) => return Ok(baseline),
            (Err(_), None) => return Err(Error("a limit is reached".into())),
        }
        let (started, _stage) = (Instant::now(), self.limits.enter(Stage::CodeGeneration));
        let module = self.module;
        let name = &module.symbols[function].name;
        let _span = tracing::debug_span!("compile", function = %name, ?tier).entered();
        let body =
            module.body(function).ok_or_else(|| Error(format!("`{name}` is not defined")))?;
        let plan =
            versions.plan.get_or_insert_with(|| Plan::new(module, body, &mut self.controls).into());
        let compiler = match &mut self.compilers[usize::from(tier != Tier::Baseline)] {
            Some(compiler) => compiler,
            empty => empty.insert(Compiler::new(tier)?),
        };
        let callbacks = Self::CALLBACKS;
        let job = Job {
            module,
            function,
            body,
            plan,
            tier,
            layout: self.layout,
            callbacks,
            detour: (tier != Tier::Baseline).then(|| compiler.detour(callbacks)).transpose()?,
            host: &self.host,
        };
        let address = compiler
            .compile(|builder, target| translate::function(&job, builder, target))
            .map_err(|cause| Error(format!("cannot compile `{name}`: {cause}")))?;
        // SAFETY: the compiler gave the address of a finished function with the signature of `Code`.
        let code = *version.insert(unsafe { std::mem::transmute::<*const u8, Code>(address) });
        if tier == Tier::Baseline && plan.saves() <= MAX_OPTIMISED_SAVES {
            self.candidates.push((function, HEAT_PER_INST * body.placed().count() as u64));
        }
        let best = versions.optimised.or(versions.concrete).unwrap_or(code);
        self.set_context_word(self.layout.code(function), best as usize as u64);
        match tier {
            Tier::Baseline => self.statistics.compiled += 1,
            Tier::Optimised | Tier::Concrete => self.statistics.optimised += 1,
        }
        self.statistics.time += started.elapsed();
        Ok(code)
    }

    /// Writes one word without borrowing the rest, to which running code holds a pointer.
    fn set_context_word(&mut self, index: usize, word: u64) {
        assert!(index < self.context.len());
        // SAFETY: the index is in bounds.
        unsafe { self.context.as_mut_ptr().add(index).write(word) }
    }

    /// Runs the Rust side of a callback. A panic must not unwind through compiled code, so it suspends the
    /// program and goes on from [`Self::run`].
    ///
    /// # Safety
    /// `context` belongs to an engine of this type that is inside [`Self::run`].
    unsafe fn callback<T>(
        context: *mut u64,
        work: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        // SAFETY: `run` stored the engine's address, and holds the only borrow without using it.
        let engine = unsafe {
            &mut *std::ptr::with_exposed_provenance_mut::<Self>(*context.add(ENGINE) as usize)
        };
        catch_unwind(AssertUnwindSafe(|| work(engine))).unwrap_or_else(|payload| {
            engine.panic = Some(payload);
            None
        })
    }

    /// Stands in for each function until it is compiled.
    unsafe extern "C" fn choose_and_enter(context: *mut u64, entry: u64) -> u64 {
        let choose = |engine: &mut Self| {
            engine
                .quick_code(context::unpack(entry).0)
                .map_err(|error| engine.error = Some(error))
                .ok()
        };
        // SAFETY: only this engine's code calls this, as it would call the code that is chosen here.
        unsafe { Self::callback(context, choose).map_or(SUSPENDED, |code| code(context, entry)) }
    }

    /// The [`Code`] of a function that is interpreted.
    unsafe extern "C" fn interpret(context: *mut u64, entry: u64) -> u64 {
        let (function, point) = context::unpack(entry);
        let gather = |engine: &mut Self| {
            let Versions { plan, max_interpreted, .. } = &engine.functions[function];
            let resuming = engine.resuming.iter().filter(|_| point != 0);
            let words: Vec<_> = resuming.map(|&(_, word)| word).collect();
            Some((engine.module, engine.layout, plan.clone()?, (*max_interpreted)?, words))
        };
        // SAFETY: this is called as compiled code is. The engine is borrowed only in the two callbacks, and not while
        // the interpreter runs.
        unsafe {
            let Some((module, layout, plan, max_heat, words)) = Self::callback(context, gather)
            else {
                return SUSPENDED;
            };
            let end = catch_unwind(AssertUnwindSafe(|| {
                let body = module.body(function).expect("it has a plan");
                let job = interpret::Job { module, function, body, plan: &plan, max_heat };
                interpret::run(&job, Context::new(context, layout, Self::CALLBACKS), point, &words)
            }));
            let conclude = |engine: &mut Self| {
                match end {
                    Ok(Ok(None)) => return Some(RETURNED),
                    Ok(Ok(Some(frame))) => engine.suspended.push(frame),
                    Ok(Err(error)) => _ = engine.error.get_or_insert(error),
                    Err(payload) => engine.panic = Some(payload),
                }
                None
            };
            Self::callback(context, conclude).unwrap_or(SUSPENDED)
        }
    }

    unsafe extern "C" fn serve(context: *mut u64, service: u64, site: u64) -> u64 {
        let (function, inst) = context::unpack(site);
        let site = Site { function, inst: InstId::new(inst as usize) };
        // SAFETY: only this engine's code calls this. The fuel and the buffer are distinct words of the context,
        // and the buffer has room for any service's arguments and results.
        unsafe {
            let buffer = context.add(BUFFER);
            let work = |engine: &mut Self| {
                let fuel = &mut *context.add(FUEL).cast::<i64>();
                let args = &*buffer.cast::<[u64; abi::MAX_SERVICE_WORDS]>();
                engine.host.serve(Request {
                    service: Service::ALL[service as usize],
                    args,
                    site,
                    fuel,
                })
            };
            let Some([bits, handle]) = Self::callback(context, work) else { return SUSPENDED };
            buffer.write(bits);
            buffer.add(1).write(handle);
        }
        RETURNED
    }

    unsafe extern "C" fn save(context: *mut u64, entry: u64, slots: *const u64) -> u64 {
        let (function, point) = context::unpack(entry);
        // SAFETY: only this engine's code calls this, with its own slots, and it has written the live ones.
        unsafe {
            Self::callback(context, |engine| {
                let live = &engine.functions[function].plan.as_ref()?.point(point).slots;
                let words = live.iter().map(|&slot| slots.add(slot as usize).read()).collect();
                engine.suspended.push(Frame { function, point, words });
                Some(())
            });
        }
        SUSPENDED
    }

    unsafe extern "C" fn fall_back(context: *mut u64, entry: u64, slots: *const u64) -> u64 {
        let (function, point) = context::unpack(entry);
        // SAFETY: as for `save`. The baseline code has an entry for every point at which concrete code falls back.
        unsafe {
            let baseline = Self::callback(context, |engine| {
                let points = &engine.functions[function].plan.as_ref()?.points;
                let live = (point as usize)
                    .checked_sub(1)
                    .into_iter()
                    .flat_map(|index| &points[index].slots);
                engine.resuming.clear();
                engine.resuming.extend(live.map(|&slot| (slot, slots.add(slot as usize).read())));
                engine.miss(function, 1).map_err(|error| engine.error = Some(error)).ok()
            });
            baseline.map_or(SUSPENDED, |code| code(context, entry))
        }
    }

    unsafe extern "C" fn restore(context: *mut u64, slots: *mut u64) -> u64 {
        // SAFETY: only a function that is being resumed calls this, and `resuming` names slots of that function.
        unsafe {
            Self::callback(context, |engine| {
                engine
                    .resuming
                    .iter()
                    .for_each(|&(slot, word)| slots.add(slot as usize).write(word));
                Some(())
            });
        }
        RETURNED
    }
}
