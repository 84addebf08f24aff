//! A test as a C file that defines the harness functions, so that the program runs natively on the test's values.

use symjit_ir::{FloatKind, Module, SymbolId, Type, TypeId};
use symjit_transform::FUZZ_TARGET;

use super::FAILING_ALLOCATION;
use crate::testing::{Source, TestFile, TestInput};
use crate::{Error, Program};

/// How the file starts.
pub const SIGNATURE: &str = "/* A test written by symjit.";
const PIECES: &str = include_str!("harness.c");
/// More members than a result in registers can have.
const MAX_MEMBERS: u64 = 64;
/// The functions that the file can make fail.
const ALLOCATORS: [&str; 5] = ["malloc", "calloc", "realloc", "aligned_alloc", "memalign"];

/// What a native run cannot be made to repeat of this test.
pub fn omissions(program: &Program, test: &TestFile) -> Vec<&'static str> {
    let mut omitted = super::omissions(test);
    omitted.retain(|&what| what != FAILING_ALLOCATION || !can_fail_allocations(program, test));
    omitted
}

/// Whether a native run can count the same allocations. It sees only those that the program makes by calling one of
/// [`ALLOCATORS`], and not those inside a library.
fn can_fail_allocations(program: &Program, test: &TestFile) -> bool {
    let is_hidden =
        |input: &TestInput| test.is_allocation(input) && input.source != Source::Library;
    let has_new = program.module.symbols.values().any(|symbol| symbol.name.ends_with("nothrow_t"));
    !has_new && !test.inputs.iter().any(is_hidden)
}

/// Definitions of the allocators that fail where the test says so.
fn allocators(module: &Module, test: &TestFile) -> String {
    let choices = test.inputs.iter().filter(|input| test.is_allocation(input));
    let choices: String =
        choices.map(|input| if input.bytes() == [0] { '0' } else { '1' }).collect();
    let is_used =
        |name: &&str| module.lookup(name).is_some_and(|id| module.symbols[id].is_declaration());
    let mut text = piece("allocation-support").unwrap_or_default().replace("CHOICES", &choices);
    text.extend(
        ALLOCATORS
            .into_iter()
            .filter(is_used)
            .filter_map(|name| Some(piece(&format!("failing-{name}"))?.replace("NAME", name))),
    );
    text
}

/// # Errors
/// If the test starts in a function that C cannot call.
pub fn c_file(program: &Program, test: &TestFile) -> Result<String, Error> {
    let module = &program.module;
    let mut text = format!(
        "{SIGNATURE} Link it last, as in `gcc -g program.c test.c`, and run or debug the result.\n \
         * With `-fsanitize=address,undefined`, memory errors and overflows show too.\n"
    );
    for omitted in omissions(program, test) {
        text += &format!(" * The test also has {omitted}, which a native run may not repeat.\n");
    }
    text += " */\n#include <stdint.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n\n\
             #pragma GCC diagnostic ignored \"-Wunused-parameter\"\n#ifdef __cplusplus\nextern \"C\" {\n#else\n#include <stdbool.h>\n#endif\n\n\
             /* The inputs, in the order in which the program asks for them. */\n\
             static const struct input {\n    const char *name;\n    size_t size;\n    int is_signed;\n    const char *bytes;\n} inputs[] = {\n";
    let is_asked_for = |input: &&TestInput| {
        !matches!(input.source, Source::Arguments | Source::Model | Source::File)
            && !input.is_empty()
            && !test.is_allocation(input)
    };
    for input in test.inputs.iter().filter(is_asked_for) {
        let (name, bytes) = (literal(input.name.as_bytes()), input.bytes());
        // A checked number has nothing in it that could end a comment.
        let comment = if input.is_scalar() {
            format!(" /* {} */", input.value).replace('"', "")
        } else {
            String::new()
        };
        let is_signed = u8::from(input.ty.starts_with('i'));
        text += &format!(
            "    {{{name}, {}, {is_signed}, {}}},{comment}\n",
            bytes.len(),
            literal(&bytes)
        );
    }
    text += &format!(
        "    {{NULL, 0, 0, NULL}},\n}};\nstatic const int stops_short = {};\n\n",
        u8::from(test.length().is_some())
    );
    text += piece("support").unwrap_or_default();
    let undefined = module
        .symbols
        .iter()
        .filter(|(_, symbol)| symbol.is_declaration() && is_identifier(&symbol.name));
    text.extend(undefined.filter_map(|(id, _)| definition(module, id, test)));
    if test.has_failing_allocation() && can_fail_allocations(program, test) {
        text += &allocators(module, test);
    }
    text += &start(module, test)?;
    Ok(text + "\n#ifdef __cplusplus\n}\n#endif\n")
}

fn piece(name: &str) -> Option<&'static str> {
    let mut pieces = PIECES.split("//// ").skip(1).filter_map(|piece| piece.split_once('\n'));
    pieces.find(|(names, _)| names.split(' ').any(|known| known == name)).map(|piece| piece.1)
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

/// A C string. An octal escape cannot run on into the next character, and `?` could start a trigraph.
fn literal(bytes: &[u8]) -> String {
    let escape = |&byte: &u8| match byte {
        b' '..=b'~' if !b"\"\\?".contains(&byte) => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", bytes.iter().map(escape).collect::<String>())
}

fn c_type(module: &Module, ty: TypeId, is_signed: bool) -> Option<String> {
    Some(match (ty, module.types.int_width(ty)) {
        (TypeId::FLOAT, _) => "float".into(),
        (TypeId::DOUBLE, _) => "double".into(),
        (TypeId::PTR, _) => "void *".into(),
        (_, Some(1)) => "bool".into(),
        (_, Some(width @ ..=64)) => {
            format!("{}int{}_t", if is_signed { "" } else { "u" }, width.next_power_of_two().max(8))
        }
        (_, Some(128)) => "__int128".into(),
        _ => match module.types[ty] {
            Type::Float(FloatKind::Half) => "_Float16".into(),
            Type::Float(FloatKind::X86Fp80) => "long double".into(),
            Type::Float(FloatKind::Fp128) => "QUAD".into(),
            _ => return None,
        },
    })
}

/// Statements that give a new variable the next input.
fn take(ty: &str, variable: &str) -> String {
    match ty {
        "float" | "double" | "_Float16" => {
            format!("{ty} {variable}; take(&{variable}, sizeof {variable});")
        }
        "__int128" | "long double" | "QUAD" => format!("{ty} {variable}; take_wide(&{variable});"),
        _ => format!("{ty} {variable} = ({ty})take_integer();"),
    }
}

/// The C type of a result, and statements that fill `place` with the next inputs. A small struct is returned
/// member by member, as some compilers return a 128-bit integer too.
fn take_result(
    module: &Module,
    ty: TypeId,
    is_signed: bool,
    place: &str,
) -> Option<(String, String)> {
    if let Some(ty) = c_type(module, ty, is_signed) {
        let code = format!("{{ {} {place} = part; }} ", take(&ty, "part"));
        return Some((ty, code));
    }
    let is_vector = matches!(module.types[ty], Type::Vector { .. });
    let (mut members, mut code) = (Vec::new(), String::new());
    for index in 0..module.types.member_count(ty).filter(|&count| count <= MAX_MEMBERS)? {
        let place =
            if is_vector { format!("{place}[{index}]") } else { format!("{place}.m{index}") };
        let member = take_result(module, module.types.member(ty, index)?, is_signed, &place)?;
        members.push(member.0);
        code += &member.1;
    }
    if is_vector {
        let size = module.layout.size(&module.types, ty);
        return Some((format!("{} __attribute__((vector_size({size})))", members.first()?), code));
    }
    let fields = members.iter().enumerate().map(|(index, ty)| format!("{ty} m{index}; "));
    Some((format!("struct {{ {}}}", fields.collect::<String>()), code))
}

/// The definition of a function that the program only declares, if the test has to supply it.
fn definition(module: &Module, function: SymbolId, test: &TestFile) -> Option<String> {
    let (name, signature) = (&*module.symbols[function].name, module.signature(function)?);
    // These are no inputs then, and the system's own will do.
    let is_fixed = test.options.fixed_random && matches!(name, "rand" | "random")
        || test.options.fixed_time.is_some() && matches!(name, "time" | "clock");
    if let Some(piece) = piece(name).filter(|_| name != "support" && !is_fixed) {
        let condition = signature.params.first().and_then(|&ty| c_type(module, ty, true));
        return Some(
            piece.replace("NAME", name).replace("CONDITION", condition.as_deref().unwrap_or("int")),
        );
    }
    let is_result = |input: &TestInput| {
        input.source == Source::Undefined
            && input.name.split_once("()").is_some_and(|it| it.0 == name)
    };
    let (kind, params) = match (
        name.strip_prefix("__VERIFIER_nondet_").or(name.strip_prefix("nondet_")),
        name.strip_prefix("symjit_"),
    ) {
        (Some(kind), _) => (kind, "void"),
        (_, Some(kind)) => (kind, "const char *name"),
        _ if name == "klee_int" => ("int", "const char *name"),
        _ if test.inputs.iter().any(is_result) => ("int", "void"),
        _ => return None,
    };
    if let Some(ty) = module.function(function)?.attrs.first().and_then(|attrs| attrs.sret) {
        // On x86-64 the address of a result in memory is passed, and returned, as any pointer is.
        let size = module.layout.size(&module.types, ty);
        return Some(format!(
            "void *{name}(void *value) {{ take(value, {size}); return value; }}\n"
        ));
    }
    let is_signed = !kind.starts_with('u');
    if let Some(ty) = c_type(module, signature.result, is_signed) {
        return Some(format!("{ty} {name}({params}) {{ {} return value; }}\n", take(&ty, "value")));
    }
    let (ty, code) = take_result(module, signature.result, is_signed, "value")?;
    Some(format!(
        "typedef {ty} {name}_result;\n{name}_result {name}({params}) {{ {name}_result value = {{0}}; {code}return value; }}\n"
    ))
}

/// A constructor that sets up standard input and, if the test does not start in a plain `main`, makes the call.
fn start(module: &Module, test: &TestFile) -> Result<String, Error> {
    let (mut declarations, mut code) = (String::new(), String::new());
    let stdin = test.stdin_bytes();
    if !stdin.is_empty() {
        code += &format!(
            "    FILE *file = tmpfile();\n    if (!file || fwrite({}, {}, 1, file) != 1 || fseek(file, 0, SEEK_SET) != 0 || dup2(fileno(file), 0) < 0)\n        \
             give_up(125, \"cannot set up standard input\");\n",
            literal(&stdin),
            stdin.len()
        );
    }
    let arguments: Vec<_> =
        test.inputs.iter().filter(|input| input.source == Source::Arguments).collect();
    if let [count, strings @ ..] = &arguments[..] {
        let count = count
            .bytes()
            .iter()
            .rev()
            .fold(0, |count: usize, &byte| count << 8 | usize::from(byte));
        let texts =
            std::iter::once(b"program".to_vec()).chain(strings.iter().map(|string| string.bytes()));
        let mut names = String::new();
        for (index, text) in texts.take(count).enumerate() {
            code += &format!("    static char argument{index}[] = {};\n", literal(&text));
            names += &format!("argument{index}, ");
        }
        declarations += &declaration("int", "main", "int, char **, char **");
        code += &format!(
            "    static char *argv[] = {{{names}NULL}}, *envp[] = {{NULL}};\n    exit(test_entry({count}, argv, envp));\n"
        );
    } else if test.options.entry == FUZZ_TARGET {
        declarations += &declaration("int", FUZZ_TARGET, "const void *, size_t");
        declarations += piece("fuzz-target").unwrap_or_default();
    } else if test.options.entry != "main"
        || test.inputs.iter().any(|input| input.source == Source::Parameter)
    {
        let (declared, call) = call_of_entry(module, &test.options.entry).ok_or_else(|| {
            Error::new(format!(
                "a C file cannot call `{}`: it must be a function that other files can see, on plain numbers",
                test.options.entry
            ))
        })?;
        declarations += &declared;
        declarations += "__attribute__((weak)) int main(void) { return 0; }\n";
        code += &call;
    }
    if code.is_empty() {
        return Ok(declarations);
    }
    Ok(format!(
        "\n{declarations}__attribute__((constructor)) static void start_test(void) {{\n{code}}}\n"
    ))
}

/// Declares a symbol as `test_entry`, so that its own name can clash with nothing.
fn declaration(result: &str, symbol: &str, params: &str) -> String {
    format!(
        "#define TEXT(words) #words\n#define LABEL(prefix, name) TEXT(prefix) name\n\
         {result} test_entry({params}) __asm__(LABEL(__USER_LABEL_PREFIX__, \"{symbol}\"));\n"
    )
}

/// The declaration of the entry, and the statements that call it and exit.
fn call_of_entry(module: &Module, entry: &str) -> Option<(String, String)> {
    let mangled = format!("_Z{}{entry}", entry.len());
    let by_prefix = || {
        module.bodies().map(|(id, _)| id).find(|&id| module.symbols[id].name.starts_with(&mangled))
    };
    let function = module.lookup(entry).or_else(by_prefix)?;
    let (symbol, signature) = (&module.symbols[function], module.signature(function)?);
    (is_identifier(&symbol.name) && symbol.linkage != symjit_ir::Linkage::Internal).then_some(())?;
    let attributes = &module.function(function)?.attrs;
    let (mut types, mut names, mut code) = (Vec::new(), Vec::new(), String::new());
    for (index, &param) in signature.params.iter().enumerate() {
        (param != TypeId::PTR).then_some(())?;
        let extension = attributes.get(index).and_then(|attributes| attributes.extension);
        types.push(c_type(module, param, extension != Some(symjit_ir::Signedness::Unsigned))?);
        names.push(format!("argument{index}"));
        code += &format!("    {}\n", take(&types[index], &names[index]));
    }
    let (params, call) = (types.join(", "), format!("test_entry({})", names.join(", ")));
    let result = c_type(module, signature.result, true).unwrap_or_else(|| "void".into());
    code += &match module.types.int_width(signature.result) {
        Some(..=64) => format!("    exit((int){call});\n"),
        _ => format!("    {call};\n    exit(0);\n"),
    };
    Some((
        declaration(&result, &symbol.name, if params.is_empty() { "void" } else { &params }),
        code,
    ))
}
