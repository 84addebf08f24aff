//! The spelling of instructions.

use std::fmt::{self, Display, Write, from_fn};

use super::function::{BodyPrinter, lacks_size};
use super::names::quoted;
use super::{alignment, list, when};
use crate::{
    Access, AtomicOrdering, BlockId, Call, Clause, ConstantKind, Inst, Op, Piece, Seed, Signedness,
    Type, TypeId,
};

/// The name of an operation, with the flags and predicate that a constant expression has too.
pub(super) fn opcode(op: &Op) -> impl Display {
    from_fn(move |f| {
        f.write_str(mnemonic(op))?;
        match op {
            Op::Binary { flags, .. } => {
                write!(f, "{}{}", when(flags.nuw, " nuw"), when(flags.nsw, " nsw"))
            }
            Op::ICmp { predicate, .. } => write!(f, " {}", predicate.keyword()),
            Op::FCmp { predicate, .. } => write!(f, " {}", predicate.keyword()),
            _ => Ok(()),
        }
    })
}

/// The word that an instruction starts with.
pub fn mnemonic(op: &Op) -> &'static str {
    match op {
        Op::Param => "parameter",
        Op::Binary { op, .. } => op.keyword(),
        Op::FNeg(_) => "fneg",
        Op::ICmp { .. } => "icmp",
        Op::FCmp { .. } => "fcmp",
        Op::Cast { op, .. } => op.keyword(),
        Op::Select { .. } => "select",
        Op::Phi(_) => "phi",
        Op::FixUndef(_) => "freeze",
        Op::Alloca { .. } => "alloca",
        Op::Load { .. } => "load",
        Op::Store { .. } => "store",
        Op::GetElementPtr { .. } => "getelementptr",
        Op::CmpXchg { .. } => "cmpxchg",
        Op::AtomicRmw { .. } => "atomicrmw",
        Op::Fence(_) => "fence",
        Op::ExtractValue { .. } => "extractvalue",
        Op::InsertValue { .. } => "insertvalue",
        Op::ExtractElement { .. } => "extractelement",
        Op::InsertElement { .. } => "insertelement",
        Op::ShuffleVector { .. } => "shufflevector",
        Op::Call(_) => "call",
        Op::VaArg(_) => "va_arg",
        Op::LandingPad { .. } => "landingpad",
        Op::Lift(_) | Op::LiftAny(_) => "abs.lift",
        Op::Lower(_) => "abs.lower",
        Op::Freeze { .. } => "abs.freeze",
        Op::Thaw { .. } => "abs.thaw",
        Op::Choose(_) => "abs.choose",
        Op::Assume { .. } => "abs.assume",
        Op::Ret(_) => "ret",
        Op::Br(_) | Op::CondBr { .. } => "br",
        Op::Switch { .. } => "switch",
        Op::IndirectBr { .. } => "indirectbr",
        Op::Invoke { .. } => "invoke",
        Op::Resume(_) => "resume",
        Op::Unreachable => "unreachable",
        Op::Foreign(foreign) => foreign.opcode,
    }
}

impl BodyPrinter<'_, '_> {
    pub(super) fn write_instruction(
        &self,
        out: &mut dyn Write,
        block: BlockId,
        inst: &Inst,
    ) -> fmt::Result {
        let (printer, types) = (self.printer, &self.printer.module.types);
        let (name, result) = (opcode(&inst.op), printer.ty(inst.ty));
        let operands = inst.op.operands();
        let operands = list(operands.iter().map(|&operand| self.typed(operand)));
        match &inst.op {
            Op::Binary { lhs, rhs, .. } | Op::ICmp { lhs, rhs, .. } | Op::FCmp { lhs, rhs, .. } => {
                write!(out, "{name} {}, {}", self.typed(*lhs), self.value(*rhs))
            }
            Op::Cast { .. } => write!(out, "{name} {operands} to {result}"),
            Op::Phi(incoming) => {
                let entries = incoming.iter().flat_map(|&(from, value)| {
                    let edges = self.edges.get(&(from, block)).copied().unwrap_or(1);
                    let from = &self.names.blocks[from];
                    (0..edges).map(move |_| {
                        from_fn(move |f| write!(f, "[ {}, %{from} ]", self.value(value)))
                    })
                });
                write!(out, "{name} {result} {}", list(entries))
            }
            Op::Alloca { element, count, align } => {
                let comma = when(count.is_some(), ", ");
                write!(
                    out,
                    "{name} {}{comma}{operands}{}",
                    printer.ty(*element),
                    alignment(*align)
                )?;
                write!(out, "{}", self.address_space(", ", inst.ty))
            }
            Op::Load { access, .. } => {
                let end = self.access_end(access, inst.ty);
                write!(out, "{name}{} {result}, {operands}{end}", access_flags(access))
            }
            Op::Store { value, access, .. } => {
                let end = self.access_end(access, self.type_of(*value));
                write!(out, "{name}{} {operands}{end}", access_flags(access))
            }
            Op::GetElementPtr { source, inbounds, .. } => {
                let flag = when(*inbounds, " inbounds");
                write!(out, "{name}{flag} {}, {operands}", printer.ty(*source))
            }
            Op::CmpXchg { weak, access, .. } => {
                let success = access.ordering.unwrap_or(AtomicOrdering::SeqCst);
                // A failed exchange stores nothing, so it cannot release.
                let failure = match success {
                    AtomicOrdering::Release => AtomicOrdering::Monotonic,
                    AtomicOrdering::AcqRel => AtomicOrdering::Acquire,
                    other => other,
                };
                write!(
                    out,
                    "{name}{}{}",
                    when(*weak, " weak"),
                    when(access.volatile, " volatile")
                )?;
                let (success, failure) = (success.keyword(), failure.keyword());
                write!(out, " {operands} {success} {failure}{}", alignment(access.align))
            }
            Op::AtomicRmw { op, access, .. } => {
                let ordering = access.ordering.unwrap_or(AtomicOrdering::SeqCst).keyword();
                write!(out, "{name}{} {}", when(access.volatile, " volatile"), op.keyword())?;
                write!(out, " {operands} {ordering}{}", alignment(access.align))
            }
            Op::Fence(ordering) => write!(out, "{name} {}", ordering.keyword()),
            Op::ExtractValue { path, .. } | Op::InsertValue { path, .. } => {
                write!(out, "{name} {operands}, {}", list(path.iter()))
            }
            Op::Call(call) => write!(out, "{name}{}", self.call(call)),
            Op::VaArg(_) => write!(out, "{name} {operands}, {result}"),
            Op::LandingPad { cleanup, clauses } => {
                write!(out, "{name} {result}{}", when(*cleanup, " cleanup"))?;
                clauses.iter().try_for_each(|clause| match *clause {
                    Clause::Catch(id) => write!(out, " catch {}", printer.typed(id)),
                    Clause::Filter(id) => write!(out, " filter {}", printer.typed(id)),
                })
            }
            Op::LiftAny(seed) if types.is_abstract(inst.ty) => {
                write!(out, "{name} {} *, {}", printer.ty(types.concrete(inst.ty)), describe(seed))
            }
            Op::LiftAny(seed) => write!(out, "abs.seed {result}, {}", describe(seed)),
            Op::Thaw { .. } => write!(out, "{name} {result}, {operands}"),
            Op::Assume { holds, .. } => write!(out, "{name} {operands}, {holds}"),
            Op::Ret(None) => write!(out, "{name} void"),
            Op::Br(target) => write!(out, "{name} {}", self.label(*target)),
            Op::CondBr { then, otherwise, .. } => {
                write!(out, "{name} {operands}, {}, {}", self.label(*then), self.label(*otherwise))
            }
            Op::Switch { default, cases, .. } => {
                writeln!(out, "{name} {operands}, {} [", self.label(*default))?;
                for &(case, target) in cases {
                    writeln!(out, "    {}, {}", printer.typed(case), self.label(target))?;
                }
                out.write_str("  ]")
            }
            Op::IndirectBr { targets, .. } => {
                let targets = list(targets.iter().map(|&target| self.label(target)));
                write!(out, "{name} {operands}, [{targets}]")
            }
            Op::Invoke { call, normal, unwind } => {
                let (normal, unwind) = (self.label(*normal), self.label(*unwind));
                write!(out, "{name}{} to {normal} unwind {unwind}", self.call(call))
            }
            Op::Foreign(foreign) => {
                write!(out, "{name}{}", when(!foreign.pieces.is_empty(), " "))?;
                foreign.pieces.iter().try_for_each(|piece| match piece {
                    Piece::Text(text) => out.write_str(text),
                    Piece::Type(ty) => write!(out, "{}", printer.ty(*ty)),
                    Piece::Value(value) => write!(out, "{}", self.value(*value)),
                    Piece::Successor(target) => write!(out, "{}", self.label(*target)),
                })
            }
            Op::Param | Op::Unreachable => write!(out, "{name}"),
            Op::FNeg(_)
            | Op::Select { .. }
            | Op::FixUndef(_)
            | Op::ExtractElement { .. }
            | Op::InsertElement { .. }
            | Op::ShuffleVector { .. }
            | Op::Lift(_)
            | Op::Lower(_)
            | Op::Freeze { .. }
            | Op::Choose(_)
            | Op::Ret(Some(_))
            | Op::Resume(_) => write!(out, "{name} {operands}"),
        }
    }

    /// What follows `call` or `invoke`.
    fn call(&self, call: &Call) -> impl Display {
        let (printer, module) = (self.printer, self.printer.module);
        let signature = module.types.signature(call.signature);
        let shown = if signature.variadic { call.signature } else { signature.result };
        let indirect = match module.constant_kind(call.callee) {
            Some(ConstantKind::InlineAsm { constraints, .. }) => indirect_operands(constraints),
            _ => Vec::new(),
        };
        from_fn(move |f| {
            let args = call.args.iter().enumerate().map(|(index, &arg)| {
                // LLVM demands a pointee type here. We do not keep it, and it does not change the code.
                let pointee = when(indirect.get(index) == Some(&true), " elementtype(i8)");
                let attrs = call.attrs.get(index);
                from_fn(move |f| {
                    let (ty, attrs) = (printer.ty(self.type_of(arg)), printer.attributes(attrs));
                    write!(f, "{ty}{pointee}{attrs} {}", self.value(arg))
                })
            });
            let space = self.address_space(" ", self.type_of(call.callee));
            let callee = module.as_symbol(call.callee).map(|id| &module.symbols[id]);
            let size = when(callee.is_some_and(|callee| lacks_size(callee, signature)), "i64 -1, ");
            write!(
                f,
                "{space} {} {}({size}{})",
                printer.ty(shown),
                self.value(call.callee),
                list(args)
            )
        })
    }

    fn address_space(&self, separator: &str, pointer: TypeId) -> impl Display {
        from_fn(move |f| match self.printer.module.types[pointer] {
            Type::Ptr { address_space: space @ 1.. } => write!(f, "{separator}addrspace({space})"),
            _ => Ok(()),
        })
    }

    /// The ordering and alignment of a load or store. An atomic one must state its alignment.
    fn access_end(&self, access: &Access, ty: TypeId) -> impl Display {
        let module = self.printer.module;
        from_fn(move |f| match access.ordering {
            Some(ordering) => {
                let align = access.align.unwrap_or_else(|| module.layout.align(&module.types, ty));
                write!(f, " {}, align {align}", ordering.keyword())
            }
            None => alignment(access.align).fmt(f),
        })
    }
}

fn access_flags(access: &Access) -> impl Display {
    let (atomic, volatile) = (access.ordering.is_some(), access.volatile);
    from_fn(move |f| write!(f, "{}{}", when(atomic, " atomic"), when(volatile, " volatile")))
}

fn describe(seed: &Seed) -> impl Display {
    let signedness = if seed.signedness == Signedness::Signed { "signed" } else { "unsigned" };
    let name = quoted(seed.name.as_bytes());
    from_fn(move |f| write!(f, "{} {signedness} {name}", seed.origin.keyword()))
}

/// For each argument of inline assembly, whether it is the address of the operand.
fn indirect_operands(constraints: &[u8]) -> Vec<bool> {
    constraints
        .split(|&byte| byte == b',')
        .filter_map(|constraint| match constraint {
            [b'*', ..] | [b'=', b'*', ..] => Some(true),
            [] | [b'=' | b'~' | b'!', ..] => None,
            _ => Some(false),
        })
        .collect()
}
