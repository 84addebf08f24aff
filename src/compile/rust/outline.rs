//! Takes what a program can reach out of the LLVM text of its libraries, without parsing the rest.
//!
//! It relies on the layout in which LLVM prints a module: one definition to a line, and a function's body up to a line
//! that is just `}`. Whatever it misses is only declared, which ends a path and rules out `safe`.

use std::collections::{BTreeMap, HashMap, HashSet};

use symjit_transform::rust::has_stand_in;

/// Where each definition of a module is.
pub struct Outline<'t> {
    /// What any part needs: the target, comdats and attributes.
    common: Vec<&'t str>,
    /// Symbols and types, by their names with the sigil.
    named: HashMap<&'t str, &'t str>,
    metadata: Vec<&'t str>,
}

/// The definitions that are taken from an outline, in the order of its text.
#[derive(Default)]
struct Selection<'t> {
    entries: BTreeMap<usize, &'t str>,
    /// Those whose bodies are left out.
    replaced: HashSet<usize>,
}

impl<'t> Outline<'t> {
    pub fn new(text: &'t str) -> Self {
        let mut outline = Self { common: Vec::new(), named: HashMap::new(), metadata: Vec::new() };
        let mut rest = text;
        while !rest.is_empty() {
            let end = if rest.starts_with("define ") { "\n}\n" } else { "\n" };
            let entry;
            (entry, rest) = rest.split_at(rest.find(end).map_or(rest.len(), |at| at + end.len()));
            match entry.as_bytes()[0] {
                b'@' | b'%' => _ = outline.named.insert(name_at(entry), entry),
                b'd' => {
                    outline.named.extend(entry.find('@').map(|at| (name_at(&entry[at..]), entry)))
                }
                b'!' => {
                    if let Some(number) = number_at(entry) {
                        outline.metadata.resize(outline.metadata.len().max(number + 1), "");
                        outline.metadata[number] = entry;
                    }
                }
                b's' | b't' | b'$' | b'a' => outline.common.push(entry),
                _ => {}
            }
        }
        outline
    }

    /// The symbols that it defines for other modules, without the sigil.
    pub fn exports(&self) -> impl Iterator<Item = &'t str> {
        let exported = self.named.iter().filter(|(_, entry)| Linkage::of(entry).is_exported());
        exported.filter_map(|(name, _)| Some(name.strip_prefix('@')?.trim_matches('"')))
    }

    /// The whole module, with only the debug information that gives places.
    pub fn abridged(&self) -> String {
        let entries = self.named.values().map(|&entry| (entry.as_ptr().addr(), entry)).collect();
        self.print(&Selection { entries, replaced: HashSet::new() })
    }

    fn print(&self, selection: &Selection<'t>) -> String {
        let (mut text, mut nodes) = (self.common.concat(), Vec::new());
        for (place, entry) in &selection.entries {
            if selection.replaced.contains(place) {
                text += &declaration(entry);
                continue;
            }
            for line in code_lines(entry) {
                nodes.extend(line.rsplit_once("!dbg ").and_then(|(_, node)| number_at(node)));
                text += line;
            }
        }
        let mut is_printed = vec![false; self.metadata.len()];
        while let Some(number) = nodes.pop() {
            if is_printed.get_mut(number).is_some_and(|seen| !std::mem::replace(seen, true)) {
                let node = self.metadata[number];
                let field = |key| number_at(node.split_once(key)?.1);
                nodes.extend(["scope: ", "file: ", "inlinedAt: "].into_iter().filter_map(field));
                text += node;
            }
        }
        text
    }
}

/// The part of each library that `program` can reach. It is empty if there is none.
pub fn reached(program: &Outline, libraries: &[Outline]) -> Vec<String> {
    let mut selections: Vec<_> = libraries.iter().map(|_| Selection::default()).collect();
    let exporter = |name: &str| {
        let has = |it: &Outline| it.named.get(name).is_some_and(|it| Linkage::of(it).is_exported());
        libraries.iter().position(has).filter(|_| !has(program))
    };
    let missing = program.named.iter().filter(|(_, entry)| Linkage::of(entry) == Linkage::Declared);
    let mut pending: Vec<_> =
        missing.filter_map(|(&name, _)| Some((exporter(name)?, name))).collect();
    while let Some((library, name)) = pending.pop() {
        let Some(&entry) = libraries[library].named.get(name) else { continue };
        let (selection, place) = (&mut selections[library], entry.as_ptr().addr());
        if selection.entries.insert(place, entry).is_some() {
            continue;
        }
        if Linkage::of(entry) != Linkage::Local {
            pending.extend(exporter(name).map(|exporter| (exporter, name)));
        }
        let mut used = entry;
        if entry.starts_with("define ") && has_stand_in(name[1..].trim_matches('"')) {
            selection.replaced.insert(place);
            used = entry.lines().next().unwrap_or_default();
        }
        pending.extend(code_lines(used).flat_map(names_in).map(|name| (library, name)));
    }
    let print = |(library, selection): (&Outline, &Selection)| {
        if selection.entries.is_empty() { String::new() } else { library.print(selection) }
    };
    libraries.iter().zip(&selections).map(print).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Linkage {
    Declared,
    Local,
    Exported,
}

impl Linkage {
    fn of(entry: &str) -> Self {
        let words = match entry.as_bytes()[0] {
            b'@' => entry[name_at(entry).len()..].trim_start_matches([' ', '=']),
            b'%' => return Self::Local,
            _ => entry.strip_prefix("define ").unwrap_or("external"),
        };
        match words.split(' ').next() {
            Some("external" | "extern_weak" | "available_externally") => Self::Declared,
            Some("internal" | "private" | "appending") => Self::Local,
            _ => Self::Exported,
        }
    }

    fn is_exported(self) -> bool {
        self == Self::Exported
    }
}

/// The lines of a definition, without comments and the records that describe variables.
fn code_lines(entry: &str) -> impl Iterator<Item = &str> {
    entry.split_inclusive('\n').filter(|line| !line.trim_start().starts_with(['#', ';']))
}

/// The name that starts with the sigil at the start of `text`.
fn name_at(text: &str) -> &str {
    let len = match text[1..].strip_prefix('"') {
        Some(quoted) => quoted.find('"').map(|end| end + 2),
        None => text[1..].find(|c: char| !c.is_ascii_alphanumeric() && !"-$._".contains(c)),
    };
    len.map_or(text, |len| &text[..=len])
}

/// The number of the metadata node at the start of `text`.
fn number_at(text: &str) -> Option<usize> {
    let digits = text.strip_prefix('!')?;
    digits[..digits.bytes().take_while(u8::is_ascii_digit).count()].parse().ok()
}

/// The symbols and types that a line mentions, among the names of its values.
fn names_in(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        loop {
            line = &line[line.bytes().position(|byte| matches!(byte, b'@' | b'%' | b'"'))?..];
            if let Some(string) = line.strip_prefix('"') {
                line = string.split_once('"')?.1;
            } else {
                let name = name_at(line);
                line = &line[name.len()..];
                return Some(name);
            }
        }
    })
}

/// The declaration of a function that `entry` defines.
fn declaration(entry: &str) -> String {
    let header = entry.lines().next().unwrap_or_default();
    let words =
        header["define ".len()..].trim_start_matches("weak_odr ").trim_start_matches("internal ");
    // Only attributes have parentheses after the parameters, and rustc gives those in a group.
    format!("declare {}\n", &words[..words.rfind(')').map_or(words.len(), |end| end + 1)])
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIBRARY: &str = r#"target triple = "x86_64-unknown-linux-gnu"
%"a pair" = type { i8, i8 }
%unused = type { i8 }
@text = private constant [7 x i8] c"@unused"
@unused = global i8 0

; Function Attrs: @unused
define void @used() !dbg !1 {
  %pair = alloca %"a pair", !dbg !2
    #dbg_value(ptr @unused, !4, !DIExpression(), !2)
  call void @"other one"(ptr @text)
  call void @_RNvNtCs1_4core9panicking9panic_fmt()
  ret void
}

define weak_odr void @_RNvNtCs1_4core9panicking9panic_fmt() #0 {
  store i8 1, ptr @unused
  ret void
}

declare void @"other one"(ptr)
!1 = distinct !DISubprogram(name: "used", file: !3, type: !4)
!2 = !DILocation(line: 1, scope: !1)
!3 = !DIFile(filename: "a.rs", directory: "")
!4 = !{}
"#;

    #[test]
    fn takes_what_is_reached_through_other_libraries_too() {
        let other = "define void @\"other one\"(ptr %0) {\n  ret void\n}\n";
        let libraries = [other, "@idle = global i8 0\n", LIBRARY].map(Outline::new);
        let parts = reached(&Outline::new("declare void @used()\n"), &libraries);
        assert_eq!(parts[..2], [other, ""]);
        let module = symjit_grammar::parse("part", &parts[2]).unwrap();
        assert!(module.lookup("text").is_some() && module.lookup("unused").is_none());
        assert_eq!(module.bodies().count(), 1);
        assert_eq!(&*module.debug.scopes.values().next().unwrap().file, "a.rs");
        assert!(!parts[2].contains("%unused") && !parts[2].contains("!4 ="), "{}", parts[2]);
    }
}
