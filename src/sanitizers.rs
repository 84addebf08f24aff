//! What plain LLVM text lacks for some checks, the compiler flags that supply it, and what a verdict says without.

use std::path::Path;

use symjit_ir::interface::{Fault, SeedSite, VARIABLE_ARGUMENTS};
use symjit_ir::{ConstantKind, Inst, Module, Op, Origin};

use crate::{Check, Checks, Program, compile};

/// Makes clang mark where each variable's scope starts and ends, even without optimisation.
const CLANG_SCOPES: [&str; 2] = ["-Xclang", "-fsanitize-address-use-after-scope"];
/// rustc marks scopes only if it is to optimise, so this says that it is, and then lets no pass run.
pub const RUSTC_SCOPES: [&str; 4] =
    ["-Copt-level=1", "-Cno-prepopulate-passes", "-Cdebug-assertions=on", "-Coverflow-checks=on"];
/// From version 16 on, clang otherwise takes every array at the end of a struct to be flexible.
pub const STRICT_FLEXIBLE_ARRAYS: &str = "-fstrict-flex-arrays=1";

/// The part of a check that only clang can do.
struct Sanitizer {
    check: Check,
    /// What follows `-fsanitize=`.
    names: &'static str,
    /// What its traps report.
    fault: Fault,
    /// What is taken for granted without it.
    assumption: &'static str,
    /// Whether an instruction shows that the lack may matter.
    matters: fn(&Module, &Inst) -> bool,
}

const SANITIZERS: [Sanitizer; 5] = [
    Sanitizer {
        check: Check::Div,
        names: "integer-divide-by-zero",
        fault: Fault::Division,
        assumption: "no constant is divided by zero",
        matters: uses_poison,
    },
    Sanitizer {
        check: Check::Overflow,
        names: "signed-integer-overflow,shift",
        fault: Fault::Overflow,
        assumption: "no constant expression or `<<` overflows, and no shift amount is wider than its type allows",
        matters: |_, _| true,
    },
    Sanitizer {
        check: Check::Bounds,
        names: "array-bounds,vla-bound",
        fault: Fault::Bounds,
        assumption: "each index is within its member array or row, and each variable-length array has elements",
        matters: |_, _| true,
    },
    Sanitizer {
        check: Check::Alignment,
        names: "alignment",
        fault: Fault::Alignment,
        assumption: "no reference or member is taken through a misaligned pointer that is never accessed",
        matters: |_, _| true,
    },
    Sanitizer {
        check: Check::Conversion,
        names: "float-cast-overflow",
        fault: Fault::Conversion,
        assumption: "each constant, `long double` and 128-bit conversion from a float fits",
        matters: |_, _| true,
    },
];

impl Sanitizer {
    /// An invalid access or division rules out `safe` even if it is not to be reported.
    fn is_needed(&self, checks: Checks) -> bool {
        checks.contains(self.check) || self.check == Check::Div
    }
}

/// The flags with which clang emits what these checks need.
pub fn clang_flags(checks: Checks) -> Vec<String> {
    let names: Vec<_> =
        SANITIZERS.iter().filter(|it| it.is_needed(checks)).map(|it| it.names).collect();
    let names = names.join(",");
    let traps = [format!("-fsanitize={names}"), format!("-fsanitize-trap={names}")];
    CLANG_SCOPES.map(String::from).into_iter().chain(traps).collect()
}

/// Text that was written by hand is the program itself, and lacks nothing.
fn is_from_clang(text: &str) -> bool {
    let source = text
        .lines()
        .take(4)
        .find_map(|line| line.strip_prefix("source_filename = \"")?.strip_suffix('"'));
    source.is_some_and(|name| compile::is_c_family(Path::new(name)))
        || text.contains("clang version")
}

/// Whether the debug information shows that the program is unoptimised C or C++, in which no `typedef` changes an
/// alignment.
pub fn has_evident_casts(program: &Program) -> bool {
    let realigns = |line: &str| line.contains("DW_TAG_typedef") && line.contains(" align: ");
    program.texts.iter().all(|text| {
        is_from_clang(text) && text.contains("isOptimized: false") && !text.lines().any(realigns)
    })
}

/// Whether an instruction has an operand that is all that the compiler left of an undefined constant expression.
fn uses_poison(module: &Module, inst: &Inst) -> bool {
    let is_poison = |&operand| match operand {
        symjit_ir::Value::Const(id) => {
            let constant = &module.constants[id];
            constant.kind == ConstantKind::Poison && module.types.int_width(constant.ty).is_some()
        }
        symjit_ir::Value::Local(_) => false,
    };
    !matches!(inst.op, Op::Phi(_)) && inst.op.operands().iter().any(is_poison)
}

/// What a verdict takes for granted because a unit of the program lacks something. `realised` and `seeds` tell
/// whether any variable's scope could matter.
pub fn gaps(
    program: &Program,
    checks: Checks,
    realised: &Module,
    seeds: &[SeedSite],
) -> Vec<String> {
    let mut gaps = Vec::new();
    for (unit, text) in (0..).zip(&program.texts) {
        let is_source =
            program.paths.get(unit as usize).is_some_and(|path| compile::is_source(path));
        let compiled_for = program.compiled_for.filter(|_| is_source);
        let lacks = |sanitizer: &&Sanitizer| {
            sanitizer.is_needed(checks)
                && compiled_for.is_none_or(|done| !sanitizer.is_needed(done))
        };
        // The standard library of Rust is large, and has nothing of the kind.
        if compiled_for.is_none()
            || program.paths.get(unit as usize).is_some_and(|path| compile::is_c_family(path))
        {
            gaps.extend(ignored(text).map(String::from));
        }
        if !SANITIZERS.iter().any(|sanitizer| lacks(&sanitizer)) {
            continue;
        }
        let (name, is_clangs) = (&program.module.debug.units[unit as usize], is_from_clang(text));
        let mut note = |assumption: &str, flags: &str| {
            gaps.push(format!("{assumption}, which {name} does not tell (compile with `{flags}`)"));
        };
        if compiled_for.is_none()
            && has_scoped_variable(realised, seeds, unit)
            && !text.contains("@llvm.lifetime.start")
            && (is_clangs || text.contains("rustc version"))
        {
            let flags = if is_clangs { CLANG_SCOPES.join(" ") } else { RUSTC_SCOPES.join(" ") };
            note(
                "no variable is used after its scope, or keeps its value from an earlier round of a loop",
                &flags,
            );
        }
        let module = &program.module;
        for sanitizer in SANITIZERS.iter().filter(lacks).filter(|_| is_clangs) {
            if instructions(module, unit).any(|inst| (sanitizer.matters)(module, inst))
                && instructions(module, unit).all(|inst| {
                    symjit_transform::trap_fault(module, &inst.op) != Some(sanitizer.fault)
                })
            {
                note(
                    sanitizer.assumption,
                    &format!("-fsanitize={} -fsanitize-trap=all", sanitizer.names),
                );
            }
        }
    }
    gaps
}

/// What a verdict takes for granted because the parser skips something that a text has.
fn ignored(text: &str) -> impl Iterator<Item = &'static str> {
    const FLOAT_OPERATIONS: [&str; 4] = ["fadd", "fsub", "fmul", "fdiv"];
    let is_loose = |line: &str| {
        let mut words = line.split_whitespace().skip(2);
        words.next().is_some_and(|word| FLOAT_OPERATIONS.contains(&word))
            && words.any(|word| {
                matches!(word, "fast" | "contract" | "reassoc" | "arcp" | "nnan" | "ninf")
            })
    };
    let has_section = |line: &str| line.starts_with("module asm") && line.contains("section");
    // Searching the whole text for a word is much quicker than splitting each line.
    let has_line = |words: &[&str], test: &dyn Fn(&str) -> bool| {
        words.iter().any(|word| text.contains(word))
            && text.lines().any(|line| !line.starts_with('!') && test(line))
    };
    let loose = has_line(&FLOAT_OPERATIONS, &is_loose)
        .then_some("floats follow IEEE 754, though fast-math flags allow other results");
    let assembly = has_line(&["module asm"], &has_section)
        .then_some("the top-level assembly runs no code at start-up or exit");
    loose.into_iter().chain(assembly)
}

fn instructions(module: &Module, unit: u32) -> impl Iterator<Item = &Inst> {
    let bodies =
        module.bodies().filter(move |&(function, _)| module.symbols[function].loc.unit == unit);
    bodies
        .flat_map(|(_, body)| body.placed())
        .map(|(_, inst)| inst)
        .filter(|inst| inst.loc.line != 0)
}

/// Whether a unit has a variable that stays in memory, or that may be read before it is written.
fn has_scoped_variable(realised: &Module, seeds: &[SeedSite], unit: u32) -> bool {
    let is_variable = |inst: &Inst| {
        matches!(inst.op, Op::Alloca { .. }) && inst.name.as_deref() != Some(VARIABLE_ARGUMENTS)
    };
    instructions(realised, unit).any(is_variable)
        || seeds.iter().any(|site| {
            site.seed.origin == Origin::Uninitialised && site.loc.unit == unit && site.loc.line != 0
        })
}
