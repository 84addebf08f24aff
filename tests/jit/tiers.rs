//! Plain instructions, in the interpreter and in the quick and the optimising tier.

use fastrand::Rng;
use symjit_ir::SymbolId;
use symjit_ir::abi::{self, Entry, Host, Request};
use symjit_ir::interface::{Fault, Service};
use symjit_jit::{Frame, Jit};

use crate::operations::{self, Operands, Operation};

const SAMPLES: usize = 200;

/// Two services are borrowed to pass operands in and a result out, where no compiler can see through them.
const DECLARATIONS: &str =
    "declare i64 @__symjit_thread_self()\ndeclare void @__symjit_atomic(i64)\n";

struct Bench {
    objects: Vec<Entry>,
    operands: std::array::IntoIter<u64, 3>,
    outcome: Option<Result<u64, Fault>>,
}

#[allow(unsafe_code, reason = "this stands in for the runtime")]
// SAFETY: the table has `SLOTS` entries, and each has a limit of zero.
unsafe impl Host for Bench {
    fn objects(&self) -> usize {
        self.objects.as_ptr().expose_provenance()
    }

    fn fixed(&self, _: SymbolId) -> Option<Entry> {
        None
    }

    fn serve(&mut self, Request { service, args, .. }: Request<'_>) -> Option<[u64; 2]> {
        self.outcome = Some(match service {
            Service::ThreadSelf => return Some([self.operands.next().unwrap(), 0]),
            Service::Atomic => Ok(args[0]),
            Service::Trap => Err(Fault::ALL[args[0] as usize]),
            _ => panic!("{service:?} was called"),
        });
        (service != Service::Trap).then_some([0, 0])
    }
}

/// An operation, and which of its operands is which constant.
type Form<'o> = (&'o Operation, Option<(usize, u64)>);

/// The compiler treats constants apart, above all as divisors.
fn forms<'o>(operation: &'o Operation, random: &mut Rng) -> Vec<Form<'o>> {
    let mut constants = Vec::new();
    if !operation.has_floats() {
        let position = random.usize(..operation.meaning.arity());
        constants.push((position, operation.sample(random)[position]));
    }
    if operation.divides() {
        constants.push((1, operation.edges()[random.usize(..2)][1]));
    }
    constants.into_iter().map(Some).chain([None]).map(|constant| (operation, constant)).collect()
}

fn check(operations: &[Operation], random: &mut Rng) {
    let forms: Vec<_> = operations.iter().flat_map(|operation| forms(operation, random)).collect();
    let mut text = DECLARATIONS.to_owned();
    for (number, &(operation, constant)) in forms.iter().enumerate() {
        text += &format!("define void @f{number}() {{\n");
        text.extend((0..3).map(|at| format!("  %word{at} = call i64 @__symjit_thread_self()\n")));
        let result = operation.write(&mut text, "value", constant);
        text += &format!("  call void @__symjit_atomic(i64 {result})\n  ret void\n}}\n");
    }
    let module = symjit_grammar::parse("operations.ll", &text).unwrap();
    let [mut interpreter, mut compiler] = [u64::MAX, 0].map(|per_inst| {
        let objects = vec![Entry::default(); abi::SLOTS];
        let bench = Bench { objects, operands: [0; 3].into_iter(), outcome: None };
        Jit::new(&module, bench).interpreting(per_inst)
    });

    for (number, &(operation, constant)) in forms.iter().enumerate() {
        let function = module.lookup(&format!("f{number}")).unwrap();
        let mut samples: Vec<Operands> = (0..SAMPLES).map(|_| operation.sample(random)).collect();
        samples.extend(operation.edges());
        if let Some((position, bits)) = constant {
            samples.iter_mut().for_each(|operands| operands[position] = bits);
        }
        let test = |jit: &mut Jit<Bench>, tier| {
            for &operands in &samples {
                jit.host_mut().operands = operands.into_iter();
                jit.run(&Frame::start(function), &mut 1000).unwrap();
                assert_eq!(
                    jit.host_mut().outcome.take(),
                    Some(operation.expected(operands)),
                    "`{}` of {operands:#x?} with the constant {constant:?}, in the {tier} tier",
                    operation.instruction
                );
            }
        };
        test(&mut interpreter, "interpreting");
        test(&mut compiler, "quick");
        compiler.optimise(function).unwrap();
        test(&mut compiler, "optimising");
    }
    let (statistics, count) = (compiler.statistics(), forms.len() as u64);
    assert_eq!((statistics.compiled, statistics.optimised), (count, count));
}

#[test]
fn integers() {
    let random = &mut Rng::with_seed(1);
    for width in 1..=64 {
        check(&operations::on_integers(width, random), random);
    }
}

#[test]
fn floats() {
    for width in [32, 64] {
        check(&operations::on_floats(width), &mut Rng::with_seed(2));
    }
}
