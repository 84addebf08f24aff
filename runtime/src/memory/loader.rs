//! Lays out the global variables, and writes their initial values.

use symjit_domains::semantics::{self, Bits};
use symjit_ir::interface::Storage;
use symjit_ir::{
    CastOp, ConstId, ConstantKind, Entity, Module, Op, Symbol, SymbolKind, Type, TypeId, Value, abi,
};

use crate::Settings;
use crate::memory::{Byte, Contents, Memory, Object};
use crate::services::operations;

/// Why a program's global variables cannot be set up.
#[derive(Debug)]
pub struct LoadError(pub String);

pub fn load(module: &Module, settings: &Settings) -> Result<Memory, LoadError> {
    if module.symbols.len() >= abi::SLOTS / 2 {
        return Err(LoadError(format!("a program with more than {} symbols", abi::SLOTS / 2)));
    }
    let objects = module.symbols.values().map(|symbol| object_for(module, symbol, settings));
    let objects = objects.collect::<Result<Vec<_>, _>>()?.into_iter();
    let mut memory = Memory::new(objects, module.layout.pointer_width as usize / 8, settings);
    memory.has_threads = module.starts_threads();
    if memory.is_narrow() {
        place_symbols(module, &mut memory)?;
    }
    for (id, symbol) in module.symbols.iter() {
        if let SymbolKind::Variable(variable) = &symbol.kind
            && let Some(initialiser) = variable.initialiser
        {
            write(module, &mut memory, abi::address_of(id), initialiser).ok_or_else(|| {
                LoadError(format!("a constant in the initialiser of `{}`", symbol.name))
            })?;
        }
    }
    // This takes away the right to write, which constants never get back.
    memory.snapshot();
    Ok(memory)
}

fn place_symbols(module: &Module, memory: &mut Memory) -> Result<(), LoadError> {
    for (id, symbol) in module.symbols.iter() {
        let align = match &symbol.kind {
            SymbolKind::Variable(variable) => variable.align.unwrap_or(0),
            _ => 0,
        };
        memory.place(abi::address_of(id), align).map_err(|_| {
            LoadError(format!("`{}`, for which no 32-bit addresses are left", symbol.name))
        })?;
    }
    memory.close_symbols();
    Ok(())
}

fn object_for(module: &Module, symbol: &Symbol, settings: &Settings) -> Result<Object, LoadError> {
    let SymbolKind::Variable(variable) = &symbol.kind else {
        return Ok(Object::new(Storage::Function, 0, Contents::Zeros, None));
    };
    let size = module.layout.size(&module.types, variable.ty);
    let defined = variable.initialiser.is_some();
    // The size of a declared array may be unknown.
    if !defined && (!settings.arbitrary_undefined || size == 0) {
        return Ok(Object::new(Storage::Undefined, 0, Contents::Zeros, None));
    }
    if size >= settings.max_object_size() {
        let limit = settings.max_object_size() >> 30;
        return Err(LoadError(format!(
            "the variable `{}`, which has {limit} GiB or more",
            symbol.name
        )));
    }
    Ok(Object::new(
        if variable.constant && defined { Storage::ReadOnly } else { Storage::Global },
        size as u32,
        if defined { Contents::Zeros } else { Contents::Uninitialised },
        None,
    ))
}

/// Writes a constant over zeros. Undefined parts, which are padding, stay zero as they do in an object file.
fn write(module: &Module, memory: &mut Memory, address: u64, id: ConstId) -> Option<()> {
    let (types, constant) = (&module.types, &module.constants[id]);
    let size = module.layout.store_size(types, constant.ty) as usize;
    match &constant.kind {
        ConstantKind::Zero | ConstantKind::Undef | ConstantKind::Poison | ConstantKind::Bits(0) => {
        }
        ConstantKind::Bytes(bytes) => {
            memory.write(address, size, |position| Byte::Plain(bytes[position]))
        }
        ConstantKind::Wide(limbs) => {
            memory.write(address, size, |position| {
                Byte::Plain(limbs[position / 8].to_le_bytes()[position % 8])
            });
        }
        ConstantKind::Aggregate(lanes) if has_packed_lanes(module, constant.ty) => {
            let mut bytes = vec![0; size];
            for (index, &lane) in lanes.iter().enumerate() {
                let bits = evaluate(module, memory, lane)?;
                let start = index * usize::from(bits.width());
                for bit in 0..usize::from(bits.width()) {
                    bytes[(start + bit) / 8] |=
                        u8::from(bits.value() >> bit & 1 == 1) << ((start + bit) % 8);
                }
            }
            memory.write(address, size, |position| Byte::Plain(bytes[position]));
        }
        ConstantKind::Aggregate(members) => {
            for (index, &member) in (0..).zip(members) {
                write(
                    module,
                    memory,
                    address + module.layout.member_offset(types, constant.ty, index),
                    member,
                )?;
            }
        }
        _ if types.is_pointer(constant.ty) => {
            let mut bits = evaluate(module, memory, id)?.value();
            if memory.is_narrow() {
                bits = memory.address_for(bits).ok()?.into();
            }
            memory.write_pointer(address, bits)
        }
        _ => {
            let bytes = evaluate(module, memory, id)?.value().to_le_bytes();
            memory.write(address, size, |position| Byte::Plain(bytes[position]));
        }
    }
    Some(())
}

/// Whether `ty` is a vector whose lanes do not fill whole bytes.
fn has_packed_lanes(module: &Module, ty: TypeId) -> bool {
    let types = &module.types;
    matches!(types[ty], Type::Vector { element, .. } if types.scalar_width(element).is_some_and(|width| width % 8 != 0))
}

/// The bits of a scalar constant, with addresses as the linker would fill them in.
fn evaluate(module: &Module, memory: &Memory, id: ConstId) -> Option<Bits> {
    let (types, constant) = (&module.types, &module.constants[id]);
    let width = types.scalar_width(constant.ty).filter(|&width| width <= 64)? as u8;
    let part = |value: &Value| match value {
        Value::Const(part) => evaluate(module, memory, *part),
        Value::Local(_) => None,
    };
    let op = match &constant.kind {
        ConstantKind::Bits(bits) => return Some(Bits::new(*bits, width)),
        ConstantKind::Undef | ConstantKind::Poison => return Some(Bits::new(0, width)),
        ConstantKind::Symbol(symbol) => return Some(Bits::new(abi::address_of(*symbol), width)),
        ConstantKind::Expr(op) => &**op,
        _ => return None,
    };
    let bits = match op {
        Op::Binary { op, lhs, rhs, .. } => {
            semantics::evaluate(operations::binary(*op), &[part(lhs)?, part(rhs)?]).value()
        }
        Op::ICmp { predicate, lhs, rhs } => {
            semantics::evaluate(operations::comparison(*predicate), &[part(lhs)?, part(rhs)?])
                .value()
        }
        Op::Select { condition, then, otherwise } => {
            part(if part(condition)?.value() != 0 { then } else { otherwise })?.value()
        }
        Op::Cast { op: CastOp::PtrToInt, value } if memory.is_narrow() => {
            let pointer = part(value)?.value();
            let home = abi::symbol_at(abi::base_of(pointer)).map(|symbol| symbol.index());
            let home = home.and_then(|index| memory.placements().all().get(index));
            home.map_or(pointer as u32, |home| home.address_of(pointer)).into()
        }
        Op::Cast { op: CastOp::IntToPtr, value } if memory.is_narrow() => {
            memory.stored_pointer(u64::from(part(value)?.value() as u32))
        }
        Op::Cast { op: CastOp::SExt, value } => part(value)?.signed() as u64,
        Op::Cast { op, value } if operations::float_cast(*op, width).is_none() => {
            part(value)?.value()
        }
        Op::GetElementPtr { source, base, indices, .. } => {
            let (mut ty, mut address) = (*source, part(base)?.value());
            for (depth, index) in indices.iter().enumerate() {
                let index = part(index)?.signed() as u64;
                if depth == 0 {
                    address =
                        address.wrapping_add(index.wrapping_mul(module.layout.size(types, ty)));
                } else {
                    address = address.wrapping_add(module.layout.member_offset(types, ty, index));
                    ty = types.member(ty, index)?;
                }
            }
            address
        }
        _ => return None,
    };
    Some(Bits::new(bits, width))
}
