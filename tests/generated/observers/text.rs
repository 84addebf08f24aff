//! A plan as LLVM text. A value is kept in the top three bits of a byte, so that it wraps by itself.

use super::oracle::Observation;
use super::plan::{GLOBALS, Node, Plan, Step};

const ONE: u8 = 32;

pub fn of(plan: &Plan, allowed: &[Observation]) -> String {
    let globals =
        (0..GLOBALS).map(|it| format!("@global{it} = global {{ i8, ptr }} zeroinitializer\n"));
    let functions = (0..plan.0.len()).map(|it| function(plan, it, allowed));
    let has_join = plan.0[0].iter().any(|step| matches!(step, Step::Join(_)));
    let declarations = [
        "declare ptr @calloc(i64, i64)\ndeclare void @reach_error()\n",
        "declare i32 @pthread_create(ptr, ptr, ptr, ptr)\n",
        if has_join { "declare i32 @pthread_join(i64, ptr)\n" } else { "" },
    ];
    globals.chain(functions).chain(declarations.map(String::from)).collect()
}

fn function(plan: &Plan, function: usize, allowed: &[Observation]) -> String {
    let (head, argument, result) = match function {
        0 => ("i32 @main()".into(), "null", "i32 0"),
        _ => (format!("ptr @thread{function}(ptr %argument)"), "%argument", "ptr null"),
    };
    let (mut value, mut pointers) = ("0".to_owned(), [argument, "null"].map(String::from));
    let mut lines = Vec::new();
    for (n, &step) in plan.0[function].iter().enumerate() {
        let mut base = |node| match node {
            Node::Global(global) => format!("@global{global}"),
            Node::At(pointer) => {
                lines.push(format!("%null{n} = icmp eq ptr {}, null", pointers[pointer]));
                lines.push(format!("br i1 %null{n}, label %end, label %live{n}\nlive{n}:"));
                pointers[pointer].clone()
            }
        };
        let link = |base| format!("%link{n} = getelementptr i8, ptr {base}, i64 8\n  ");
        let spawn = |it| {
            format!(
                "call i32 @pthread_create(ptr %id{it}, ptr null, ptr @thread{it}, ptr {})",
                pointers[0]
            )
        };
        let line = match step {
            Step::Load(node) => format!("%r{n} = load i8, ptr {}", base(node)),
            Step::Store(node, Some(constant)) => {
                format!("store i8 {}, ptr {}", constant * ONE, base(node))
            }
            Step::Store(node, None) => {
                format!("%r{n} = add i8 {value}, {ONE}\n  store i8 %r{n}, ptr {}", base(node))
            }
            Step::Increment(node) => {
                format!("%r{n} = atomicrmw add ptr {}, i8 {ONE} seq_cst", base(node))
            }
            Step::Only(wanted) => format!(
                "%r{n} = icmp eq i8 {value}, {}\n  br i1 %r{n}, label %on{n}, label %end\non{n}:",
                wanted * ONE
            ),
            Step::Fence => "fence seq_cst".into(),
            Step::Allocate(_) => format!("%r{n} = call ptr @calloc(i64 1, i64 16)"),
            Step::Follow(node, _) => format!("{}%r{n} = load ptr, ptr %link{n}", link(base(node))),
            Step::Link(node, it) => {
                format!("{}store ptr {}, ptr %link{n}", link(base(node)), pointers[it])
            }
            Step::Spawn(it) => spawn(it),
            Step::Join(it) => format!(
                "%r{n} = load i64, ptr %id{it}\n  call i32 @pthread_join(i64 %r{n}, ptr null)"
            ),
            Step::Crowd(it) => {
                format!("br label %again\nagain:\n  {}\n  br label %again\nnever:", spawn(it))
            }
        };
        lines.push(line);
        match step {
            Step::Allocate(it) | Step::Follow(_, it) => pointers[it] = format!("%r{n}"),
            Step::Load(_) | Step::Increment(_) => {
                value = format!("%r{n}");
                let here = allowed.iter().filter(|it| (it.function, it.step) == (function, n));
                let cases: String = here
                    .map(|it| format!("i8 {}, label %on{n} ", (it.value * ONE) as i8))
                    .collect();
                lines.push(format!("switch i8 {value}, label %fails [ {cases}]\non{n}:"));
            }
            _ => {}
        }
    }
    let ids = if function == 0 { "%id1 = alloca i64\n  %id2 = alloca i64\n  " } else { "" };
    format!(
        "define {head} {{\n  {ids}{}\n  br label %end\nend:\n  ret {result}\nfails:\n  call void @reach_error()\n  unreachable\n}}\n",
        lines.join("\n  ")
    )
}
