//! Constants fit their types, and aliases lead somewhere.

use rustc_hash::FxHashMap;

use super::{Check, MAX_NESTING, Verifier, VerifyError, ensure};
use crate::print::mnemonic;
use crate::{ConstId, ConstantKind, Entity, Module, Op, SymbolKind, Type, TypeId, Value};

impl Verifier<'_> {
    /// Checks a constant anywhere but as a callee.
    pub(super) fn constant(&mut self, id: ConstId) -> Check {
        self.height(id, 0).map(drop)
    }

    fn height(&mut self, id: ConstId, depth: u32) -> Check<u32> {
        if self.heights[id] != 0 {
            return Ok(self.heights[id]);
        }
        let too_deep = || format!("constants nest deeper than the limit of {MAX_NESTING} levels");
        if depth > MAX_NESTING {
            return Err(too_deep());
        }
        let constant = &self.module.constants[id];
        self.value_type(constant.ty)?;
        let mut below = Ok(0);
        constant.for_each_part(|part| {
            if let Ok(highest) = below {
                below = self.height(part, depth + 1).map(|height| height.max(highest));
            }
        });
        let below = below?;
        if below > MAX_NESTING {
            return Err(too_deep());
        }
        self.constant_fits(&constant.kind, constant.ty)?;
        self.heights[id] = below + 1;
        Ok(below + 1)
    }

    fn constant_fits(&mut self, kind: &ConstantKind, ty: TypeId) -> Check {
        let (module, types) = (self.module, &self.module.types);
        let width = types.scalar_width(ty);
        let fits = match kind {
            ConstantKind::Bits(bits) => {
                width.is_some_and(|width| width == 64 || width < 64 && bits >> width == 0)
            }
            ConstantKind::Wide(limbs) => width.is_some_and(|width| {
                width > 64
                    && limbs.len() == width.div_ceil(64) as usize
                    && limbs[limbs.len() - 1].leading_zeros() >= width.wrapping_neg() % 64
            }),
            ConstantKind::Zero => width.is_none() && self.sized_type(ty).is_ok(),
            ConstantKind::Undef | ConstantKind::Poison | ConstantKind::Foreign(_) => true,
            ConstantKind::Bytes(bytes) => {
                let len = bytes.len() as u64;
                ensure!(
                    types[ty] == Type::Array { len, element: TypeId::I8 },
                    "this string has type `[{len} x i8]`, expected {}",
                    self.show(ty)
                );
                true
            }
            ConstantKind::Aggregate(members) => return self.members_fit(members, ty),
            ConstantKind::Symbol(id) => {
                ensure!(id.index() < module.symbols.len(), "there is no symbol {id}");
                let symbol = &module.symbols[*id];
                let address_space = symbol.address_space;
                ensure!(
                    types[ty] == Type::Ptr { address_space },
                    "@{} is a pointer in address space {address_space}, but is used as {}",
                    symbol.name,
                    self.show(ty)
                );
                true
            }
            ConstantKind::BlockAddress(function, block) => {
                let body =
                    (function.index() < module.symbols.len()).then(|| module.body(*function));
                let blocks = body.flatten().map_or(0, |body| body.blocks.len());
                ensure!(
                    (1..blocks).contains(&block.index()),
                    "`blockaddress` needs a block of a defined function, other than its entry"
                );
                types.is_pointer(ty)
            }
            ConstantKind::Expr(op) => return self.expression(op, ty),
            ConstantKind::InlineAsm { .. } => {
                return Err("inline assembly can only be called".into());
            }
        };
        ensure!(fits, "this constant cannot have type {}", self.show(ty));
        Ok(())
    }

    fn members_fit(&self, members: &[ConstId], ty: TypeId) -> Check {
        let types = &self.module.types;
        let is_scalable = matches!(types[ty], Type::Vector { scalable: true, .. });
        let Some(count) = types.member_count(ty).filter(|_| !is_scalable) else {
            return Err(format!("a list of members cannot have type {}", self.show(ty)));
        };
        ensure!(
            count == members.len() as u64,
            "{} has {count} members, found {}",
            self.show(ty),
            members.len()
        );
        for (index, &member) in (0..).zip(members) {
            let found = self.module.constants[member].ty;
            if let Some(expected) = types.member(ty, index).filter(|&expected| expected != found) {
                return self.same(&format!("member {index}"), found, expected);
            }
        }
        Ok(())
    }

    fn expression(&mut self, op: &Op, ty: TypeId) -> Check {
        let is_abstract = matches!(op, Op::Lift(_) | Op::LiftAny(_));
        let computes = op.is_pure() || matches!(op, Op::Binary { .. } | Op::Foreign(_));
        ensure!(
            computes && !is_abstract && !matches!(op, Op::Phi(_) | Op::FixUndef(_)),
            "`{}` cannot be a constant",
            mnemonic(op)
        );
        let constants = &self.module.constants;
        let mut all_constant = true;
        op.for_each_operand(|operand| all_constant &= matches!(operand, Value::Const(_)));
        ensure!(all_constant, "a constant cannot use a local value");
        self.operation(op, ty, &|operand| match operand {
            Value::Const(id) => constants[id].ty,
            Value::Local(_) => TypeId::VOID,
        })
    }
}

/// Checks that replacing each alias by its target comes to an end, and soon.
pub(crate) fn check_aliases(module: &Module) -> Result<(), VerifyError> {
    let mut heights = FxHashMap::default();
    for symbol in module.symbols.values() {
        if let SymbolKind::Alias { target, .. } = symbol.kind
            && expanded_height(module, target, MAX_NESTING, &mut heights).is_none()
        {
            let message = format!(
                "the alias @{} leads into a cycle, or through more than {MAX_NESTING} levels",
                symbol.name
            );
            return Err(VerifyError::new(symbol, symbol.loc, message));
        }
    }
    Ok(())
}

/// The height of a constant with its aliases expanded, if that is at most `room`.
fn expanded_height(
    module: &Module,
    id: ConstId,
    room: u32,
    heights: &mut FxHashMap<ConstId, u32>,
) -> Option<u32> {
    if let Some(&known) = heights.get(&id) {
        return (known <= room).then_some(known);
    }
    let mut parts = Vec::new();
    module.constants[id].for_each_part(|part| parts.push(part));
    if let ConstantKind::Symbol(symbol) = module.constants[id].kind
        && let SymbolKind::Alias { target, .. } = module.symbols[symbol].kind
    {
        parts.push(target);
    }
    let mut height = 0;
    for part in parts {
        height = height.max(1 + expanded_height(module, part, room.checked_sub(1)?, heights)?);
    }
    heights.insert(id, height);
    Some(height)
}
