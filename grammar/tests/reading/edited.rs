//! What passes can do to a module and text cannot.

use expect_test::expect;
use symjit_grammar::{parse, parse_trusted};
use symjit_ir::print::{print, print_function};
use symjit_ir::verify::verify;
use symjit_ir::{BlockId, Body, Module, TypeId};

fn edited(edit: impl FnOnce(&mut Body)) -> Module {
    let text = "define i32 @f(i32 %x) {\n %a = add i32 %x, 1\n %b = add i32 %a, 2\n ret i32 %b }";
    let mut module = parse("f.ll", text).unwrap();
    module.edit_body(module.lookup("f").unwrap(), |_, body| edit(body));
    module
}

fn fault(edit: impl FnOnce(&mut Body)) -> String {
    let module = edited(edit);
    // A broken module must print too, or nobody could see what is wrong with it.
    assert!(print(&module).starts_with("define i32 @f("));
    let error = verify(&module).unwrap_err();
    format!("{}: {error}", error.loc.line)
}

#[test]
fn the_verifier_catches_broken_bodies() {
    let without = |position| fault(|body| _ = body.blocks[BlockId::ENTRY].insts.remove(position));
    assert_eq!(without(0), "3: in @f: %v1 is used but stands in no block");
    assert_eq!(without(2), "3: in @f: the block at line 2 does not end in a terminator");
    let repeated = fault(|body| {
        let insts = &mut body.blocks[BlockId::ENTRY].insts;
        insts.insert(0, insts[0]);
    });
    assert_eq!(repeated, "2: in @f: this `add` stands in two places");
    let retyped = fault(|body| body.insts[body.blocks[BlockId::ENTRY].insts[0]].ty = TypeId::I8);
    assert_eq!(retyped, "2: in @f: invalid `add`: the result has type `i8`, expected `i32`");
    let unbound = fault(|body| body.params.clear());
    assert_eq!(unbound, "1: in @f: the signature has 1 parameters, the body 0");
}

#[test]
fn the_printer_makes_names_unique() {
    let module = edited(|body| {
        body.blocks[BlockId::ENTRY].name = Some("1".into());
        body.insts.values_mut().for_each(|inst| inst.name = Some("1".into()));
    });
    expect![[r#"
        define i32 @f(i32 %"1") {
        "1.1":
          %"1.2" = add i32 %"1", 1
          %"1.3" = add i32 %"1.2", 2
          ret i32 %"1.3"
        }
    "#]]
    .assert_eq(&print_function(&module, module.lookup("f").unwrap()));
}

#[test]
fn trusted_text_is_not_verified() {
    let module = parse_trusted("f.ll", "define void @f() { ret i8 0 }").unwrap();
    assert_eq!(verify(&module).unwrap_err().function.as_deref(), Some("f"));
}
