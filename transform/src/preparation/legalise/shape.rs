//! Which scalars stand for a value of each type, and where they lie in memory.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use symjit_ir::{
    ConstId, ConstantKind, FloatKind, FunctionType, Module, Type, TypeId, Types, Value,
};

use super::{Result, unsupported};
use crate::code::limb_widths;

/// The widest integer.
const MAX_WIDTH: u32 = 16384;
/// The most core scalars that one vector or aggregate value may need.
const MAX_PARTS: u64 = 4096;

/// How far values are split.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// Into `float`, `double`, `ptr` and integers of any width.
    Lanes,
    /// Into core scalars.
    Limbs,
}

impl Level {
    /// Whether values of this type stay as they are.
    pub fn keeps(self, types: &Types, ty: TypeId) -> bool {
        match types[ty] {
            Type::Int(width) => width <= if self == Self::Lanes { MAX_WIDTH } else { 64 },
            Type::Void | Type::Abstract(_) => true,
            _ => matches!(ty, TypeId::PTR | TypeId::FLOAT | TypeId::DOUBLE),
        }
    }
}

/// How a value is split.
#[derive(Default)]
pub struct Decomposition {
    /// The types of its parts: members in order, and limbs from the least significant.
    pub parts: Vec<TypeId>,
    /// The accesses that load or store those parts, in the same order.
    pub cells: Vec<Cell>,
    /// How many core scalars it comes to in the end.
    weight: u64,
}

/// One scalar in memory.
#[derive(Clone, Copy)]
pub struct Cell {
    pub offset: u64,
    pub ty: TypeId,
    /// How many parts it holds. Lanes that are not whole bytes are packed into one integer.
    pub parts: usize,
}

impl Decomposition {
    fn scalar(ty: TypeId, width: u32) -> Self {
        let cells = vec![Cell { offset: 0, ty, parts: 1 }];
        Self { parts: vec![ty], cells, weight: width.div_ceil(64).into() }
    }

    fn append(&mut self, member: &Self, offset: u64) {
        self.weight += member.weight;
        self.parts.extend(&member.parts);
        let moved = |cell: &Cell| Cell { offset: cell.offset.wrapping_add(offset), ..*cell };
        self.cells.extend(member.cells.iter().map(moved));
    }
}

/// The shapes of types at one level.
pub struct Decompositions {
    pub level: Level,
    known: FxHashMap<TypeId, Result<Rc<Decomposition>>>,
}

impl Decompositions {
    pub fn new(level: Level) -> Self {
        Self { level, known: FxHashMap::default() }
    }

    pub fn of(&mut self, module: &mut Module, ty: TypeId) -> Result<Rc<Decomposition>> {
        if let Some(known) = self.known.get(&ty) {
            return known.clone();
        }
        let shape = self.compute(module, ty).map(Rc::new);
        self.known.insert(ty, shape.clone());
        shape
    }

    /// The types of the parts. An unsupported type has none: whatever makes or uses one faults.
    pub fn parts(&mut self, module: &mut Module, ty: TypeId) -> Vec<TypeId> {
        self.of(module, ty).map_or(Vec::new(), |shape| shape.parts.clone())
    }

    fn compute(&mut self, module: &mut Module, ty: TypeId) -> Result<Decomposition> {
        let is_x86 = module.triple.as_deref().is_none_or(|triple| triple.starts_with("x86"));
        match module.types[ty] {
            Type::Void => Ok(Decomposition::default()),
            _ if self.level.keeps(&module.types, ty) => {
                Ok(Decomposition::scalar(ty, module.types.scalar_width(ty).unwrap_or(64)))
            }
            Type::Int(width) if self.level == Level::Limbs => {
                let mut shape = Decomposition::default();
                for (offset, width) in (0..).step_by(8).zip(limb_widths(width)) {
                    shape.append(&Decomposition::scalar(module.types.int(width), width), offset);
                }
                Ok(shape)
            }
            Type::Int(width) => {
                unsupported(format!("i{width}, which is wider than {MAX_WIDTH} bits"))
            }
            Type::Float(FloatKind::PpcFp128) => unsupported("the type ppc_fp128"),
            Type::Float(kind) => {
                Ok(Decomposition::scalar(module.types.int(kind.width()), kind.width()))
            }
            Type::Ptr { address_space: space @ (256..=258 | 270 | 271) } if is_x86 => {
                unsupported(format!("a segment or 32-bit pointer (address space {space})"))
            }
            Type::Ptr { .. } => Ok(Decomposition::scalar(TypeId::PTR, 64)),
            Type::Vector { scalable: true, .. } => unsupported("a scalable vector"),
            Type::Foreign(ref name) if matches!(&**name, "metadata" | "token") => {
                Ok(Decomposition::default())
            }
            Type::Foreign(ref name) => unsupported(format!("the type {name}")),
            _ => self.compute_aggregate(module, ty),
        }
    }

    fn compute_aggregate(&mut self, module: &mut Module, ty: TypeId) -> Result<Decomposition> {
        let Some(count) = module.types.member_count(ty) else {
            return unsupported("a value of an opaque type");
        };
        let mut shape = Decomposition::default();
        for index in 0..count {
            let member = self.member(module, ty, index)?;
            if member.parts.is_empty() && module.types.as_struct(ty).is_none() {
                break;
            }
            shape.append(&member, module.layout.member_offset(&module.types, ty, index));
            if shape.weight > MAX_PARTS {
                return unsupported(format!(
                    "a vector or aggregate value of over {MAX_PARTS} scalars"
                ));
            }
        }
        if let Type::Vector { len, element, .. } = module.types[ty]
            && let Some(width) = module.types.int_width(element).filter(|width| width % 8 != 0)
        {
            shape.cells =
                vec![Cell { offset: 0, ty: module.types.int(len * width), parts: len as usize }];
        }
        Ok(shape)
    }

    fn member(&mut self, module: &mut Module, ty: TypeId, index: u64) -> Result<Rc<Decomposition>> {
        self.of(module, module.types.member(ty, index).unwrap_or(TypeId::VOID))
    }

    /// Which parts of an aggregate belong to the member at the end of `path`.
    pub fn range(
        &mut self,
        module: &mut Module,
        mut ty: TypeId,
        path: &[u32],
    ) -> Result<Range<usize>> {
        let mut start = 0;
        for &index in path {
            if module.types.as_struct(ty).is_some() {
                for earlier in 0..index {
                    start += self.member(module, ty, earlier.into())?.parts.len();
                }
            } else {
                start += self.member(module, ty, 0)?.parts.len() * index as usize;
            }
            ty = module.types.member(ty, index.into()).unwrap_or(TypeId::VOID);
        }
        Ok(start..start + self.of(module, ty)?.parts.len())
    }

    /// The signature that passes and returns parts.
    pub fn signature(&mut self, module: &mut Module, signature: TypeId) -> TypeId {
        let FunctionType { result, params, variadic } = module.types.signature(signature).clone();
        let params = params.into_iter().flat_map(|ty| self.parts(module, ty)).collect();
        let results = self.parts(module, result);
        let result = result_type(&mut module.types, &results);
        module.types.intern(Type::Function(FunctionType { result, params, variadic }))
    }

    /// The parts of a constant.
    pub fn constant(&mut self, module: &mut Module, id: ConstId) -> Result<Vec<Value>> {
        let ty = module.constants[id].ty;
        let shape = self.of(module, ty)?;
        if shape.parts == [ty] {
            return Ok(vec![Value::Const(id)]);
        }
        let types = shape.parts.iter().copied();
        let parts: Vec<_> = match module.constants[id].kind.clone() {
            _ if shape.parts.is_empty() => Vec::new(),
            ConstantKind::Aggregate(members) => {
                let members = members.iter().map(|&member| self.constant(module, member));
                return Ok(members.collect::<Result<Vec<_>>>()?.concat());
            }
            ConstantKind::Zero => types.map(|ty| module.zero(ty)).collect(),
            ConstantKind::Bytes(bytes) => {
                types.zip(bytes).map(|(ty, byte)| module.bits(ty, byte.into())).collect()
            }
            ConstantKind::Wide(limbs) if self.level == Level::Limbs => {
                types.zip(limbs).map(|(ty, limb)| module.bits(ty, limb)).collect()
            }
            ConstantKind::Expr(_) | ConstantKind::InlineAsm { .. } | ConstantKind::Foreign(_) => {
                return unsupported("a constant expression that is not a plain scalar");
            }
            same => types.map(|ty| module.constants.intern(ty, same.clone())).collect(),
        };
        Ok(parts.into_iter().map(Value::Const).collect())
    }
}

/// What a function returns to give these parts.
pub fn result_type(types: &mut Types, parts: &[TypeId]) -> TypeId {
    match parts {
        [] => TypeId::VOID,
        [only] => *only,
        _ => types.tuple(parts.to_vec()),
    }
}
