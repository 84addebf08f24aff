//! Calls that are expanded in place: LLVM's intrinsics, and the functions of `math.h`.

pub mod integer;
mod table;
mod vector;

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    BinaryOp, Call, ConstantKind, FloatPredicate, Module, SideTable, SymbolId, Type, TypeId,
};

use self::table::Intrinsic;
use super::float::library::Library;
use super::float::{self, Float};
use super::operands::{malformed, matches};
use super::split::{Operand, Site};
use super::{Result, Unsupported, unsupported};
use crate::code::Scalar;

#[derive(Clone, Copy)]
enum Builtin {
    Intrinsic(Intrinsic),
    Library(Library),
}

/// What each declared function of a module is, if we expand it.
pub struct Builtins(SideTable<SymbolId, Option<Builtin>>);

impl Builtins {
    pub fn find(module: &Module) -> Self {
        let mut builtins = SideTable::default();
        for (id, symbol) in module.symbols.iter() {
            if symbol.is_declaration() && module.function(id).is_some() {
                builtins[id] = match symbol.name.strip_prefix("llvm.") {
                    Some(name) if name.starts_with("lifetime.") => None,
                    Some(name) => Some(Builtin::Intrinsic(Intrinsic::named(name))),
                    None => Library::named(&symbol.name).map(Builtin::Library),
                };
            }
        }
        Self(builtins)
    }

    pub fn is_intrinsic(&self, symbol: SymbolId) -> bool {
        matches!(self.0[symbol], Some(Builtin::Intrinsic(_)))
    }

    pub fn expands(&self, module: &Module, call: &Call) -> bool {
        module.as_symbol(call.callee).is_some_and(|callee| self.0[callee].is_some())
    }

    pub fn expand<'c>(&self, site: &Site<'_, 'c>, call: &Call) -> Result<Vec<Scalar<'c>>> {
        let callee = site.code.builder().module.as_symbol(call.callee);
        let Some((callee, Some(builtin))) = callee.map(|callee| (callee, self.0[callee])) else {
            return unsupported("an indirect call");
        };
        // Metadata says nothing that changes a result, since the rounding mode is fixed.
        let args = &site.operands[1..];
        let is_value = |arg: &Operand| !matches!(arg.element, Type::Foreign(_));
        let args = &args[..args.iter().rposition(is_value).map_or(0, |last| last + 1)];
        let results = match builtin {
            Builtin::Intrinsic(intrinsic) => expand(intrinsic, site, call, args),
            Builtin::Library(function) => function.expand(site, args),
        };
        let checked = results.and_then(|results| {
            let fits = results.iter().map(|part| part.ty).eq(site.results.iter().copied());
            if fits { Ok(results) } else { malformed() }
        });
        checked.map_err(|Unsupported(reason)| {
            Unsupported(format!("{} ({reason})", site.code.builder().module.symbols[callee].name))
        })
    }
}

/// Computes each lane by itself. If a lane has several results, each makes a vector of its own.
fn lanewise<'c>(
    args: &[Operand<'c>],
    pattern: &str,
    compute: impl Fn(usize, &[Scalar<'c>]) -> Result<Vec<Scalar<'c>>>,
) -> Result<Vec<Scalar<'c>>> {
    let count = args.first().map_or(0, |first| first.parts.len());
    if !matches(args, pattern) || args.iter().any(|arg| ![1, count].contains(&arg.parts.len())) {
        return malformed();
    }
    let operands = |lane| args.iter().map(|arg| arg.lane(lane).fixed()).collect::<Vec<_>>();
    let lanes =
        (0..count).map(|lane| compute(lane, &operands(lane))).collect::<Result<Vec<_>>>()?;
    let fields = lanes.first().map_or(0, Vec::len);
    Ok((0..fields).flat_map(|field| lanes.iter().map(move |lane| lane[field])).collect())
}

fn expand<'c>(
    intrinsic: Intrinsic,
    site: &Site<'_, 'c>,
    call: &Call,
    args: &[Operand<'c>],
) -> Result<Vec<Scalar<'c>>> {
    let code = site.code;
    let int_width = site.results.last().map_or(32, |&ty| code.width_of(ty));
    let constant = |bits| site.results.iter().map(|&ty| code.constant(ty, bits)).collect();
    let float = |operand: usize, lane| Float::lane(&args[operand], lane);
    let effect = |service, args: &[Scalar]| {
        code.service(service, args);
        Ok(Vec::new())
    };
    match intrinsic {
        Intrinsic::Unknown => unsupported("an unknown intrinsic"),
        Intrinsic::Constant(bits) => Ok(constant(bits)),
        Intrinsic::Identity => args.first().map_or_else(malformed, |arg| Ok(arg.parts.clone())),
        Intrinsic::IsConstant => Ok(constant(
            args.iter().flat_map(|arg| &arg.parts).all(|part| part.known().is_some()).into(),
        )),
        // The size is unknown, which is said by the least or the greatest number.
        Intrinsic::ObjectSize => {
            lanewise(args, "pb*", |_, args| Ok(vec![(!args[1]).extend(true, int_width)]))
        }
        Intrinsic::Trap => {
            code.builder().fault(Fault::Abort, "a trap instruction was reached");
            Ok(Vec::new())
        }
        Intrinsic::Assume => lanewise(args, "b", |_, args| {
            code.fault_if(!args[0], Fault::Unreachable, "an assumption of the compiler is false");
            Ok(Vec::new())
        }),
        Intrinsic::Copy { may_overlap } => lanewise(args, "ppn*", |_, args| {
            effect(Service::Copy, &[args[0], args[1], args[2], code.int(64, may_overlap.into())])
        }),
        Intrinsic::Fill => lanewise(args, "pnn*", |_, args| effect(Service::Fill, &args[..3])),
        Intrinsic::FillPattern => lanewise(args, "p?n*", |_, args| {
            let (pattern, count) = (args[1], args[2].resize(64));
            let stride = {
                let module = &code.builder().module;
                module.layout.size(&module.types, pattern.ty)
            };
            let step = |at: &[Scalar<'c>]| {
                at[0].store(pattern);
                vec![at[0].offset(stride)]
            };
            Ok(code.when(count.is_not(0), || code.repeat(count, &args[..1], step), &[]))
        }),
        Intrinsic::StackSave => {
            Ok(vec![code.service(Service::StackSave, &[]).reinterpret(TypeId::PTR)])
        }
        Intrinsic::StackRestore => {
            lanewise(args, "p", |_, args| effect(Service::StackRestore, args))
        }
        Intrinsic::PointerMask => lanewise(args, "pn", |_, args| {
            Ok(vec![(args[0].bits() & !(!args[1]).resize(64)).reinterpret(TypeId::PTR)])
        }),
        Intrinsic::LoadRelative => lanewise(args, "pn", |_, args| {
            let entry = vector::displace(args[0], args[1]).load(TypeId::I32);
            Ok(vec![(args[0].bits() + entry.extend(true, 64)).reinterpret(TypeId::PTR)])
        }),
        Intrinsic::Integer(op) => {
            lanewise(args, op.operands(), |_, args| op.compute(args, int_width))
        }
        Intrinsic::Maths(maths) => lanewise(args, maths.operands(), |lane, args| {
            maths.compute(float(0, lane)?, &args[1..], int_width)
        }),
        Intrinsic::Convert(op) => lanewise(args, "?", |lane, _| {
            Ok(vec![float::convert(op, &args[0], lane, site.element)?])
        }),
        Intrinsic::IsClass => lanewise(args, "fn", |lane, args| match args[1].known() {
            Some(mask) => Ok(vec![float(0, lane)?.is_in(mask)]),
            None => malformed(),
        }),
        Intrinsic::FloatCompare => {
            let Some(predicate) = predicate(code.builder().module, call) else {
                return malformed();
            };
            lanewise(args, "ff", |lane, _| {
                Ok(vec![float(0, lane)?.compare(predicate, float(1, lane)?)])
            })
        }
        Intrinsic::Vector(op) => op.compute(site, args),
    }
}

/// The predicate of a constrained comparison, which is a metadata string.
fn predicate(module: &Module, call: &Call) -> Option<FloatPredicate> {
    let ConstantKind::Foreign(text) = module.constant_kind(*call.args.get(2)?)? else {
        return None;
    };
    FloatPredicate::from_keyword(text.split('"').nth(1)?)
}

/// The operator of a reduction or a constrained intrinsic.
fn operator(name: &str) -> Option<BinaryOp> {
    BinaryOp::from_keyword(name).filter(|op| !op.is_division() && !op.is_shift())
}
