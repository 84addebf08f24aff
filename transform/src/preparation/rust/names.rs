//! Reads just enough of rustc's two mangling schemes to recognise the standard library's functions.

/// The start of a mangled name.
#[derive(PartialEq, Debug)]
pub struct Name<'a> {
    /// Such as `core::panicking::panic`. For a method in the v0 scheme, the module that holds its `impl`.
    pub path: String,
    /// What follows, still mangled: generic arguments, or the type, trait and name of a method.
    pub rest: &'a str,
    /// Whether it is a method in the v0 scheme.
    pub is_method: bool,
}

/// `None` for a closure, a shim, or a name that is not Rust's.
pub fn parse(symbol: &str) -> Option<Name<'_>> {
    if let Some(legacy) = symbol.strip_prefix("_ZN") {
        let (mut parts, rest) = identifiers(legacy);
        let hash = parts.pop()?;
        let is_rust = hash.len() == 17 && hash.starts_with('h') && rest.starts_with('E');
        return is_rust.then(|| Name { path: parts.join("::"), rest: "", is_method: false });
    }
    let mut rest = symbol.strip_prefix("_R")?;
    rest = rest.strip_prefix('I').unwrap_or(rest);
    let (mut depth, mut is_method) = (1, false);
    loop {
        if let Some(inner) = rest.strip_prefix("Nv").or_else(|| rest.strip_prefix("Nt")) {
            (rest, depth) = (inner, depth + 1);
        } else if let Some(inner) = rest.strip_prefix(['M', 'X']) {
            (rest, depth, is_method) = (skip_disambiguator(inner), 1, true);
        } else {
            let (parts, rest) = identifiers_v0(skip_disambiguator(rest.strip_prefix('C')?), depth)?;
            return Some(Name { path: parts.join("::"), rest, is_method });
        }
    }
}

/// The path of a function that is not a method.
pub fn function_path(symbol: &str) -> Option<String> {
    parse(symbol).filter(|name| !name.is_method).map(|name| name.path)
}

fn skip_disambiguator(text: &str) -> &str {
    text.strip_prefix('s').and_then(|text| text.split_once('_')).map_or(text, |(_, rest)| rest)
}

/// Splits off an identifier that follows its length, and then `separator` if that is there.
fn identifier<'a>(text: &'a str, separator: &str) -> Option<(&'a str, &'a str)> {
    let (length, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
    rest.strip_prefix(separator).unwrap_or(rest).split_at_checked(length.parse().ok()?)
}

fn identifiers(mut text: &str) -> (Vec<&str>, &str) {
    let mut parts = Vec::new();
    while let Some((part, rest)) = identifier(text, "") {
        parts.push(part);
        text = rest;
    }
    (parts, text)
}

fn identifiers_v0(mut text: &str, count: usize) -> Option<(Vec<&str>, &str)> {
    let mut parts = Vec::new();
    for _ in 0..count {
        let (part, rest) = identifier(text, "_")?;
        parts.push(part);
        text = rest;
    }
    Some((parts, text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(symbol: &str, expected: Option<(&str, &str)>) {
        let name = parse(symbol);
        assert_eq!(name.as_ref().map(|name| (name.path.as_str(), name.rest)), expected, "{symbol}");
    }

    #[test]
    fn reads_both_schemes() {
        check("_ZN4core9panicking5panic17h0123456789abcdefE", Some(("core::panicking::panic", "")));
        check("_RNvNtCs1a_4core9panicking5panic", Some(("core::panicking::panic", "")));
        check("_RNvCs1a_7___rustc12___rust_alloc", Some(("__rustc::__rust_alloc", "")));
        check(
            "_RINvNtCs1a_4core9panicking13assert_failedllEB4_",
            Some(("core::panicking::assert_failed", "llEB4_")),
        );
        check(
            "_RNvXsi_NtCs1a_4core3fmteNtB5_7Display3fmt",
            Some(("core::fmt", "eNtB5_7Display3fmt")),
        );
    }

    #[test]
    fn refuses_the_rest() {
        for symbol in [
            "main",
            "_ZN4core5panicEv",
            "_RNCNvCs1a_4core5panic0",
            "_RNvCs1a_4core99panic",
            "_ZN1é",
            "_R",
        ] {
            check(symbol, None);
        }
    }
}
