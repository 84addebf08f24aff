//! `lower_unwinding` leaves valid code, and costs only the functions that can unwind.
//! What the code then does is tested in `tests/programs`.

use symjit_ir::link::link;
use symjit_ir::print::print_function;
use symjit_ir::verify::verify;
use symjit_transform::unwind::lower_unwinding;

const JUMPS: &[&str] = &[
    include_str!("../../runtime/libc/generated/unwind.ll"),
    include_str!("../../runtime/libc/generated/setjmp.ll"),
];
const EXCEPTIONS: &[&str] = &[
    include_str!("../../runtime/libc/generated/unwind.ll"),
    include_str!("../../runtime/libc/generated/cxx_exception.ll"),
];

/// The text of `@f` after the pass.
fn lowered(program: &str, library: &[&str]) -> String {
    let mut module = symjit_grammar::parse("program", program).unwrap();
    for unit in library {
        link(&mut module, symjit_grammar::parse("library", unit).unwrap()).unwrap();
    }
    lower_unwinding(&mut module);
    verify(&module).unwrap();
    let text = print_function(&module, module.lookup("f").unwrap());
    for gone in ["invoke ", "landingpad ", "resume ", "personality", "@llvm.eh"] {
        assert!(!text.contains(gone), "{gone} is left in\n{text}");
    }
    text
}

fn catching(callee: &str) -> String {
    format!(
        "@type = constant i8 0
        declare i32 @personality(...)
        declare void @__cxa_rethrow()
        declare i32 @llvm.eh.typeid.for(ptr)
        define void @harmless() {{ ret void }}
        define i32 @f(i1 %twice) personality ptr @personality {{
        entry:
          invoke void @{callee}() to label %again unwind label %pad
        again:
          invoke void @{callee}() to label %done unwind label %pad
        pad:
          %which = phi i32 [ 1, %entry ], [ 2, %again ]
          %landed = landingpad {{ ptr, i32 }} catch ptr @type filter [0 x ptr] zeroinitializer
          %selector = extractvalue {{ ptr, i32 }} %landed, 1
          %wanted = call i32 @llvm.eh.typeid.for(ptr @type)
          %caught = icmp eq i32 %selector, %wanted
          br i1 %caught, label %done, label %onward
        onward:
          resume {{ ptr, i32 }} %landed
        done:
          %result = phi i32 [ 0, %again ], [ %which, %pad ]
          ret i32 %result
        }}"
    )
}

#[test]
fn a_call_that_cannot_throw_loses_its_landing_pad() {
    for library in [&[], EXCEPTIONS, JUMPS] {
        let text = lowered(&catching("harmless"), library);
        assert!(!text.contains("pad") && !text.contains("@__symjit"), "{text}");
    }
}

#[test]
fn a_call_that_can_throw_is_followed_by_a_test() {
    let text = lowered(&catching("__cxa_rethrow"), EXCEPTIONS);
    assert_eq!(text.matches("load i64, ptr @__symjit_unwinding").count(), 2, "{text}");
    assert!(text.contains("call void @__symjit_throw"), "{text}");
}

/// The jump comes from a block that neither `%x` nor `%y` dominates.
#[test]
fn values_stay_defined_on_the_way_back_to_setjmp() {
    let program = "declare i32 @setjmp(ptr)
        declare void @longjmp(ptr, i32)
        define i32 @f(ptr %buffer, i1 %mark, i32 %n) {
        entry:
          br i1 %mark, label %marking, label %jump
        marking:
          %x = add i32 %n, 1
          %y = add i32 %n, 2
          %code = call i32 @setjmp(ptr %buffer)
          %first = icmp eq i32 %code, %x
          br i1 %first, label %jump, label %done
        jump:
          call void @longjmp(ptr %buffer, i32 1)
          br label %done
        done:
          %result = phi i32 [ %y, %marking ], [ 0, %jump ]
          ret i32 %result
        }";
    assert!(!lowered(program, JUMPS).contains("@setjmp"));
}
