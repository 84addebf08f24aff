//! Seeds beyond the inputs, for abstract interpretation.

use symjit_ir::interface::Service;
use symjit_ir::{Body, Builder, InstId, Module, Op, SymbolId, TypeId, Value, cfg};

use crate::code::replace_operands;

/// Which values an analysis may make abstract.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Lift {
    /// Only those that depend on inputs. A loop on concrete values is unrolled.
    #[default]
    Inputs,
    /// Also those that a loop changes.
    Loops,
    /// Also each integer constant that is given to a variable or a function.
    All,
}

/// The phis and stores that are seeds of value propagation. For [`Lift::All`], this also lifts constants.
pub fn seeds(module: &mut Module, lift: Lift) -> Vec<(SymbolId, InstId)> {
    let mut seeds = Vec::new();
    if lift == Lift::Inputs {
        return seeds;
    }
    module.edit_bodies(|module, function, body| {
        // Two states that are joined may differ by any store, in a loop or before it.
        seeds.extend(
            body.placed()
                .filter(|(_, inst)| matches!(inst.op, Op::Store { .. }))
                .map(|(id, _)| (function, id)),
        );
        if module.debug.is_users(module.symbols[function].loc) {
            let heads = cfg::loop_heads(body, &cfg::reverse_postorder(body));
            seeds.extend(
                body.blocks
                    .ids()
                    .filter(|&block| heads[block])
                    .flat_map(|head| body.phis(head))
                    .map(|(phi, _)| (function, phi)),
            );
            if lift == Lift::All {
                lift_constants(module, body);
            }
        }
    });
    seeds
}

fn lift_constants(module: &mut Module, body: &mut Body) {
    let wanted = |module: &Module, user: &Op, position: usize, value: Value| {
        let is_number = matches!(value, Value::Const(id) if module.types.int_width(module.constants[id].ty) > Some(1));
        is_number
            && match user {
                Op::Phi(_) | Op::Ret(_) | Op::Store { .. } | Op::Select { .. } => true,
                Op::Call(_) => module.service_call(user).is_none(),
                // Promotion has put a variable's constant value in the place of its uses.
                Op::Binary { .. } | Op::ICmp { .. } => {
                    position == 0 && matches!(user.operands()[1], Value::Const(_))
                }
                _ => false,
            }
    };
    replace_operands(module, body, wanted, |b: &mut Builder, value| {
        let ty = b.type_of(value);
        let args = [
            b.word(b.module.types.int_width(ty).unwrap_or(64).into()),
            value,
            b.bits(TypeId::PTR, 0),
        ];
        let lifted = b.service(Service::Convert, &args);
        b.reinterpret(lifted, ty)
    });
}
