//! The attributes and the derive of the crates `symjit` and `kani`.
//!
//! It has no dependencies, so that symjit can build it with rustc alone. `src/harnesses.rs` reads the symbols that the
//! attributes leave. In any build but symjit's they leave none.

use proc_macro::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// Marks a function that symjit checks by itself.
#[proc_macro_attribute]
pub fn harness(_: TokenStream, item: TokenStream) -> TokenStream {
    change(item, |function| function.export("harness."))
}

/// Marks a function that symjit checks by itself.
#[proc_macro_attribute]
pub fn proof(options: TokenStream, item: TokenStream) -> TokenStream {
    let item = if options.is_empty() { item } else { unsupported(options, item) };
    change(item, |function| function.export("kani.proof."))
}

/// Says that some execution of a harness must panic, and that none may have another error.
#[proc_macro_attribute]
pub fn should_panic(_: TokenStream, item: TokenStream) -> TokenStream {
    change(item, |function| function.mark("kani.should_panic."))
}

/// Bounds the loops and the recursion of a harness, as `--unwind` does.
#[proc_macro_attribute]
pub fn unwind(bound: TokenStream, item: TokenStream) -> TokenStream {
    change(item, |function| {
        let bound = bound.to_string().replace('_', "").parse::<u32>();
        function.mark(&format!("kani.unwind.{}.", bound.or(Err("the bound must be a number"))?))
    })
}

/// Changes nothing: `--solver` picks the solver.
#[proc_macro_attribute]
pub fn solver(_: TokenStream, item: TokenStream) -> TokenStream {
    item
}

/// Stands for a stub or a contract. A harness that reaches the function is `unknown`.
#[proc_macro_attribute]
pub fn unsupported(_: TokenStream, item: TokenStream) -> TokenStream {
    change(item, |function| function.start_with("::kani::unsupported();"))
}

/// Marks the proof of a contract, which is `unknown`.
#[proc_macro_attribute]
pub fn proof_for_contract(function: TokenStream, item: TokenStream) -> TokenStream {
    proof(TokenStream::new(), unsupported(function, item))
}

const NUMBERS: [&str; 12] =
    ["i8", "i16", "i32", "i64", "isize", "u8", "u16", "u32", "u64", "usize", "f32", "f64"];

type Result<T = ()> = std::result::Result<T, &'static str>;

fn code(text: &str) -> TokenStream {
    text.parse().expect("generated code has balanced brackets")
}

fn failure(message: &str) -> TokenStream {
    code(&format!("::core::compile_error!({message:?});"))
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == word
}

fn group(token: &TokenTree, delimiter: Delimiter) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group.stream()),
        _ => None,
    }
}

/// The tokens of a function, and the position of its name among them.
struct Function {
    tokens: Vec<TokenTree>,
    name: usize,
}

fn change(item: TokenStream, edit: impl FnOnce(&mut Function) -> Result) -> TokenStream {
    if std::env::var_os("SYMJIT_MARKS_HARNESSES").is_none() {
        return code("#[allow(dead_code)]").into_iter().chain(item).collect();
    }
    let tokens = Vec::from_iter(item);
    let Some(keyword) = tokens.iter().position(|token| is_word(token, "fn")) else {
        return failure("this attribute is for a function");
    };
    let mut function = Function { tokens, name: keyword + 1 };
    edit(&mut function).map_or_else(failure, |()| function.tokens.into_iter().collect())
}

impl Function {
    /// An attribute that gives an item a symbol: `prefix`, and the path of this function.
    fn symbol(&self, prefix: &str) -> String {
        let name = self.tokens[self.name].to_string();
        let path = format!("::core::concat!({prefix:?}, ::core::module_path!(), \"::\", {name:?})");
        format!("#[unsafe(export_name = {path})]")
    }

    fn export(&mut self, prefix: &str) -> Result {
        let parameters =
            self.tokens.get(self.name + 1).and_then(|it| group(it, Delimiter::Parenthesis));
        // Each argument becomes an input, and only of a number is any value valid.
        let is_number = |parameter: &[TokenTree]| matches!(parameter, [.., colon, ty] if is_word(colon, ":") && NUMBERS.iter().any(|it| is_word(ty, it)));
        if !parameters.is_some_and(|all| items(&Vec::from_iter(all)).into_iter().all(is_number)) {
            return Err("a harness is not generic, and its only arguments are numbers");
        }
        // Calling it would run none of its code.
        if self.tokens[..self.name].iter().any(|token| is_word(token, "async")) {
            return Err("a harness cannot be `async`: poll the future in a plain function");
        }
        self.tokens.splice(..0, code(&self.symbol(prefix)));
        Ok(())
    }

    fn mark(&mut self, prefix: &str) -> Result {
        self.start_with(&format!("{{ {} static MARK: u8 = 0; }}", self.symbol(prefix)))
    }

    fn start_with(&mut self, statement: &str) -> Result {
        let body = self.tokens.pop().filter(|last| matches!(last, TokenTree::Group(_)));
        let body = body.ok_or("this attribute is for a function with a body")?;
        let mut longer = Group::new(
            Delimiter::Brace,
            code(statement).into_iter().chain([body.clone()]).collect(),
        );
        longer.set_span(body.span());
        self.tokens.push(longer.into());
        Ok(())
    }
}

/// Implements `kani::Arbitrary` for a struct or an enum whose fields have it.
#[proc_macro_derive(Arbitrary)]
pub fn arbitrary(item: TokenStream) -> TokenStream {
    derive(&Vec::from_iter(item)).map_or_else(failure, |text| code(&text))
}

fn derive(tokens: &[TokenTree]) -> Result<String> {
    let keyword = tokens.iter().position(|it| is_word(it, "struct") || is_word(it, "enum"));
    let keyword = keyword.ok_or("`Arbitrary` can be derived only for a struct or an enum")?;
    let (name, rest) = (&tokens[keyword + 1], &tokens[keyword + 2..]);
    let generics = depths(rest).take_while(|&depth| depth > 0).count();
    let (parameters, rest) =
        if generics > 0 { (&rest[1..generics], &rest[generics + 1..]) } else { (&[][..], rest) };
    // A tuple struct has its fields before any `where`, and the others after it.
    let (fields, clause) = match rest {
        [fields @ TokenTree::Group(_), clause @ .., _] => (Some(fields), clause),
        [clause @ .., last] => (Some(last).filter(|last| !is_word(last, ";")), clause),
        [] => (None, rest),
    };
    let value = match fields.and_then(|fields| group(fields, Delimiter::Brace)) {
        Some(variants) if is_word(&tokens[keyword], "enum") => {
            any_variant(&Vec::from_iter(variants))
        }
        _ => any_fields("Self", fields),
    };

    let (mut declared, mut names) = (String::new(), String::new());
    let mut bounds = String::new();
    for parameter in items(parameters) {
        let end = parameter
            .iter()
            .zip(depths(parameter))
            .position(|(it, depth)| depth == 0 && is_word(it, "="));
        declared += &format!("{},", text(&parameter[..end.unwrap_or(parameter.len())]));
        match parameter {
            [first, name, ..] if is_word(first, "const") => names += &format!("{name},"),
            [first, name, ..] if is_word(first, "'") => names += &format!("'{name},"),
            _ => {
                names += &format!("{},", parameter[0]);
                bounds += &format!("{}: kani::Arbitrary,", parameter[0]);
            }
        }
    }
    let own_bounds = text(clause.get(1..).unwrap_or_default());
    Ok(format!(
        "impl<{declared}> kani::Arbitrary for {name}<{names}> where {bounds} {own_bounds} {{
             fn any() -> Self {{ {value} }}
         }}"
    ))
}

fn any_variant(variants: &[TokenTree]) -> String {
    let variants = variants.split(|token| is_word(token, ",")).map(without_attributes);
    let any = |variant: &[TokenTree]| {
        Some(any_fields(&format!("Self::{}", variant.first()?), variant.get(1)))
    };
    let variants: Vec<_> = variants.filter_map(any).collect();
    let Some((last, others)) = variants.split_last() else {
        return "::core::panic!(\"an enum with no variants has no value\")".into();
    };
    let arms: String =
        others.iter().enumerate().map(|(index, it)| format!("{index} => {it},")).collect();
    format!("match kani::any::<u32>() {{ {arms} _ => {last} }}")
}

fn any_fields(constructor: &str, fields: Option<&TokenTree>) -> String {
    let list =
        |delimiter| Vec::from_iter(fields.and_then(|it| group(it, delimiter)).unwrap_or_default());
    let (named, numbered) = (list(Delimiter::Brace), list(Delimiter::Parenthesis));
    let name = |field: &[TokenTree]| {
        Some(field.windows(2).find(|pair| is_word(&pair[1], ":"))?[0].to_string())
    };
    let names = items(&named)
        .into_iter()
        .filter_map(name)
        .chain((0..items(&numbered).len()).map(|it| it.to_string()));
    format!(
        "{constructor} {{ {} }}",
        names.map(|name| format!("{name}: kani::any(),")).collect::<String>()
    )
}

fn text(tokens: &[TokenTree]) -> String {
    TokenStream::from_iter(tokens.iter().cloned()).to_string()
}

fn without_attributes(mut tokens: &[TokenTree]) -> &[TokenTree] {
    while tokens.first().is_some_and(|first| is_word(first, "#")) {
        tokens = &tokens[2..];
    }
    tokens
}

/// How many angle brackets are open after each token.
fn depths(tokens: &[TokenTree]) -> impl Iterator<Item = i32> + '_ {
    tokens.iter().scan((0, false), |(depth, is_arrow), token| {
        *depth += i32::from(is_word(token, "<")) - i32::from(is_word(token, ">") && !*is_arrow);
        *is_arrow =
            matches!(token, TokenTree::Punct(it) if *it == '-' && it.spacing() == Spacing::Joint);
        Some(*depth)
    })
}

/// The items of a list of fields or parameters, without their attributes.
fn items(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut depths = depths(tokens);
    let items = tokens.split(|token| depths.next() == Some(0) && is_word(token, ","));
    items.map(without_attributes).filter(|item| !item.is_empty()).collect()
}
