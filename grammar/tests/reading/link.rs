//! Linking, on modules written as text.

use expect_test::{Expect, expect};
use symjit_grammar::parse;
use symjit_ir::link::{Archive, link, link_needed};
use symjit_ir::print::print;
use symjit_ir::verify::verify;
use symjit_ir::{Module, SymbolKind, TypeId};

fn module(name: &str, text: &str) -> Module {
    parse(name, text).unwrap()
}

/// The text of a module, which must be well formed and read back.
fn text(module: &Module) -> String {
    verify(module).unwrap();
    let text = print(module);
    assert_eq!(print(&parse("linked.ll", &text).unwrap()), text);
    text.replace("\n\n", "\n")
}

fn check(first: &str, second: &str, expected: Expect) {
    let mut linked = Module::default();
    link(&mut linked, module("a.ll", first)).unwrap();
    match link(&mut linked, module("b.ll", second)) {
        Ok(()) => expected.assert_eq(&text(&linked)),
        Err(error) => expected.assert_eq(&error.to_string()),
    }
}

#[test]
fn a_definition_replaces_a_declaration_of_any_type() {
    check(
        "@v = external global i8
         declare i32 @f(...)
         define i32 @main() { %r = call i32 (...) @f(ptr @v) ret i32 %r }",
        "@v = global [2 x i16] [i16 1, i16 2]
         declare i32 @main()
         define i32 @f(ptr %p) { %r = call i32 @main() ret i32 %r }",
        expect![[r#"
            @v = global [2 x i16] [i16 1, i16 2]
            define i32 @f(ptr %p) {
              %r = call i32 @main()
              ret i32 %r
            }
            define i32 @main() {
              %r = call i32 (...) @f(ptr @v)
              ret i32 %r
            }
        "#]],
    );
}

#[test]
fn local_symbols_give_up_their_names() {
    check(
        "@a = internal global i8 1  @b = global i8 2  @c = private global i8 3
         @first = global [3 x ptr] [ptr @a, ptr @b, ptr @c]",
        "@a = global i8 4  @b = internal global i8 5  @c = private global i8 6
         @second = global [3 x ptr] [ptr @a, ptr @b, ptr @c]",
        expect![[r#"
            @a.local = internal global i8 1
            @b = global i8 2
            @c = private global i8 3
            @first = global [3 x ptr] [ptr @a.local, ptr @b, ptr @c]
            @a = global i8 4
            @b.5 = internal global i8 5
            @c.6 = private global i8 6
            @second = global [3 x ptr] [ptr @a, ptr @b.5, ptr @c.6]
        "#]],
    );
}

#[test]
fn the_strongest_definition_wins_and_the_first_among_equals() {
    check(
        "@weak_strong = weak global i8 1
         @strong_weak = global i8 1
         @weak_weak = weak global i8 1
         @once_weak = linkonce_odr global i8 1
         @available_once = available_externally global i8 1
         @small_large = common global i8 0
         @common_strong = common global i64 0
         @maybe_needed = extern_weak global i8",
        "@weak_strong = global i8 2
         @strong_weak = weak global i8 2
         @weak_weak = weak global i8 2
         @once_weak = weak_odr global i8 2
         @available_once = linkonce global i8 2
         @small_large = common global i32 0
         @common_strong = global i8 2
         @maybe_needed = external global i8",
        expect![[r#"
            @weak_strong = global i8 2
            @strong_weak = global i8 1
            @weak_weak = weak global i8 1
            @once_weak = weak_odr global i8 2
            @available_once = linkonce global i8 2
            @small_large = common global i32 0
            @common_strong = global i8 2
            @maybe_needed = external global i8
        "#]],
    );
}

#[test]
fn appending_arrays_are_joined() {
    check(
        "@list = appending global [1 x i8] zeroinitializer",
        r#"@list = appending global [2 x i8] c"ab""#,
        expect![[r#"
            @list = appending global [3 x i8] [i8 0, i8 97, i8 98]
        "#]],
    );
    check(
        "@list = appending global [1 x i8] [i8 1]",
        "@list = appending global [1 x i16] [i16 1]",
        expect!["a.ll and b.ll cannot be linked: the parts of @list are not lists of one type"],
    );
}

#[test]
fn structs_are_one_type_only_if_name_and_fields_agree() {
    check(
        "%same = type { i8 }  %differs = type { i8 }  @a = global { %same, %differs } zeroinitializer",
        "%same = type { i8 }  %differs = type { i64 }
         define void @f(ptr byval(%differs) %p) {
           %s = alloca %same
           %q = getelementptr %differs, ptr %p, i32 0, i32 0
           switch i8 0, label %end [ i8 77, label %end ]
         end:
           ret void
         }",
        expect![[r#"
            %differs = type { i8 }
            %differs.1 = type { i64 }
            %same = type { i8 }
            @a = global { %same, %differs } zeroinitializer
            define void @f(ptr byval(%differs.1) %p) {
              %s = alloca %same
              %q = getelementptr %differs.1, ptr %p, i32 0, i32 0
              switch i8 0, label %end [
                i8 77, label %end
              ]
            end:
              ret void
            }
        "#]],
    );
}

#[test]
fn clashes_name_both_units() {
    check(
        "@x = global i8 1",
        "\n@x = global i8 2",
        expect!["@x is defined in both a.ll:1 and b.ll:2"],
    );
    check(
        "@x = addrspace(1) global i8 1",
        "@x = external global i8",
        expect!["a.ll:1 and b.ll:1 cannot be linked: @x is in two address spaces"],
    );
    check(
        "",
        r#"target datalayout = "e-p:32:32""#,
        expect!["a.ll and b.ll cannot be linked: they differ in byte order or pointer width"],
    );
    check(
        r#"target datalayout = "e-i64:64""#,
        r#"target datalayout = "e-i64:64-i128:128"  @x = global { i8, i128 } zeroinitializer"#,
        expect![
            "a.ll and b.ll cannot be linked: their data layouts disagree on `{ i8, i128 }`; compile both alike"
        ],
    );
    check(
        "@a = alias i8, ptr @b  @b = weak global i8 0",
        "@b = alias i8, ptr @a  @a = weak global i8 0",
        expect![
            "a.ll and b.ll cannot be linked: the alias @a leads into a cycle, or through more than 256 levels"
        ],
    );
}

#[test]
fn no_block_address_outlives_its_function() {
    let weak = "@table = private global ptr blockaddress(@f, %next)
                define weak void @f() { br label %next next: ret void }";
    let strong = "define void @f() { ret void }";
    check(
        strong,
        weak,
        expect![[r#"
        @table = private global ptr inttoptr (i64 1 to ptr)
        define void @f() {
          ret void
        }
    "#]],
    );
    check(
        weak,
        strong,
        expect![
            "a.ll:2 and b.ll:1 cannot be linked: @f cannot be overridden, as the address of one of its labels is taken"
        ],
    );
}

#[test]
fn places_keep_their_unit_and_source() {
    let with_line = |name: &str, line: u32| {
        let text = format!(
            r#"define void @{name}() {{ ret void, !dbg !1 }}
               !0 = !DISubprogram(name: "{name}", file: !DIFile(filename: "{name}.c", directory: ""))
               !1 = !DILocation(line: {line}, scope: !0)"#
        );
        module(&format!("{name}.ll"), &text)
    };
    let mut linked = with_line("f", 3);
    link(&mut linked, with_line("g", 7)).unwrap();
    let places = linked.bodies().flat_map(|(_, body)| body.placed()).map(|(_, inst)| {
        let (debug, source) = (&linked.debug, linked.debug.locations[inst.loc.source.unwrap()]);
        (&*debug.units[inst.loc.unit as usize], &*debug.scopes[source.scope].file, source.line)
    });
    assert_eq!(places.collect::<Vec<_>>(), [("f.ll", "f.c", 3), ("g.ll", "g.c", 7)]);
}

const LIBRARY: &str = "
    @state = internal global i32 0
    define i32 @get() { %v = load i32, ptr @state  call void @hook()  call void @helper()  ret i32 %v }
    define void @set(i32 %v) { store i32 %v, ptr @state  call void @service()  ret void }
    define void @hook() { unreachable }
    define void @helper() { ret void }
    define void @unused() { ret void }
    declare void @service()";

#[test]
fn an_archive_gives_only_what_is_lacking() {
    let library = module("libc.ll", LIBRARY);
    let mut program = module(
        "main.ll",
        "declare i32 @get()
         declare void @state()
         define weak void @hook() { ret void }
         define internal void @helper() { unreachable }",
    );
    assert_eq!(link_needed(&mut program, &mut Archive::new(&library)), 3);
    expect![[r#"
        @state.4 = internal global i32 0
        define i32 @get() {
          %v = load i32, ptr @state.4
          call void @hook()
          call void @helper()
          ret i32 %v
        }
        declare void @state()
        define weak void @hook() {
          ret void
        }
        define internal void @helper.local() {
          unreachable
        }
        define void @helper() {
          ret void
        }
    "#]]
    .assert_eq(&text(&program));
}

#[test]
fn an_archive_shares_its_state_between_rounds() {
    let library = module("libc.ll", LIBRARY);
    let mut archive = Archive::new(&library);
    let mut program = module("main.ll", "declare i32 @get()");
    assert_eq!(link_needed(&mut program, &mut archive), 4);
    assert_eq!(link_needed(&mut program, &mut archive), 0);

    let signature = program.types.function(TypeId::VOID, vec![TypeId::I32]);
    program.declare("set", signature);
    assert_eq!(link_needed(&mut program, &mut archive), 1);
    expect![[r#"
        @state = internal global i32 0
        define i32 @get() {
          %v = load i32, ptr @state
          call void @hook()
          call void @helper()
          ret i32 %v
        }
        define void @hook() {
          unreachable
        }
        define void @helper() {
          ret void
        }
        define void @set(i32 %v) {
          store i32 %v, ptr @state
          call void @service()
          ret void
        }
        declare void @service()
    "#]]
    .assert_eq(&text(&program));
    assert_eq!(program.debug.units.len(), 2);
}

#[test]
fn an_archive_gives_again_what_was_dropped() {
    let library = module("libc.ll", LIBRARY);
    let mut archive = Archive::new(&library);
    let mut program = module("main.ll", "declare void @set(i32)");
    link_needed(&mut program, &mut archive);
    let before = text(&program);
    for symbol in program.symbols.values_mut() {
        match &mut symbol.kind {
            SymbolKind::Function(function) => function.body = None,
            SymbolKind::Variable(variable) => variable.initialiser = None,
            _ => {}
        }
    }
    assert_eq!(link_needed(&mut program, &mut archive), 2);
    assert_eq!(text(&program), before);
}
