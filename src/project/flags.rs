//! Which words of a build's command decide what a file means, and so are passed on to our clang.
//!
//! Warnings, optimisation, debug information and instrumentation are ours to choose, and nothing that writes a file or
//! loads code is kept.

use std::collections::VecDeque;
use std::path::Path;

use crate::compile::Language;

/// Flags that are kept with their value, which is attached or follows. A longer name comes before its prefix.
const WITH_VALUE: [&str; 9] =
    ["-D", "-U", "-I", "-isystem", "-iquote", "-idirafter", "-imacros", "-isysroot", "-include"];
const KEPT: [&str; 9] =
    ["-std=", "-stdlib=", "-ansi", "-pthread", "-nostdinc", "--sysroot=", "--target=", "-f", "-m"];
/// These follow `-f` or `-fno-`.
const DROPPED_FEATURES: &str = "plugin pass-plugin profile cs-profile memory-profile test-coverage coverage condition-coverage \
    sanitize lto fat-lto thin whole-program virtual-function-elim xray instrument patchable stack-protector stack-usage \
    stack-clash split-stack cf-protection time- save-optimization optimization-record opt-info dump callgraph-info module \
    deps- implicit-module prebuilt-module crash-diagnostics proc-stat diagnostics color-diagnostics message-length debug \
    file-prefix-map file-compilation embed use-ld syntax-only discard-value pch openmp tree- ipa- analyzer";
/// Flags that are dropped with the next word.
const DROPPED_WITH_VALUE: [&str; 12] = [
    "-MF",
    "-MT",
    "-MQ",
    "-MJ",
    "-mllvm",
    "-Xlinker",
    "-Xassembler",
    "-Xpreprocessor",
    "-include-pch",
    "--param",
    "-arch",
    "-module-dependency-dir",
];
/// A response file may name others, and even itself.
const MAX_RESPONSE_FILES: usize = 64;

#[derive(Default, PartialEq, Debug)]
pub struct Command {
    /// Each value is attached to its flag.
    pub flags: Vec<String>,
    pub language: Option<Language>,
    pub output: Option<String>,
}

pub fn read(words: &[String], directory: &Path) -> Result<Command, String> {
    let mut command = Command::default();
    // The first words may be those of a launcher such as ccache.
    let compiler = words
        .iter()
        .take_while(|word| !word.starts_with(['-', '@']))
        .find_map(|it| cross_target(it));
    command.flags.extend(compiler.map(|triple| format!("--target={triple}")));
    let (mut words, mut expanded) = (VecDeque::from(words.to_vec()), 0);
    while let Some(word) = words.pop_front() {
        // CMake passes a precompiled header's source in this way.
        let mut value = || {
            words
                .pop_front()
                .and_then(|it| if it == "-Xclang" { words.pop_front() } else { Some(it) })
        };
        if let Some(file) = word.strip_prefix('@') {
            expanded += 1;
            let text = std::fs::read_to_string(directory.join(file))
                .map_err(|error| format!("cannot read the response file {file}: {error}"))?;
            let inner = shlex::split(&text).filter(|_| expanded <= MAX_RESPONSE_FILES);
            let inner = inner
                .ok_or_else(|| format!("the response file {file} has an open quote, or no end"))?;
            inner.into_iter().rev().for_each(|word| words.push_front(word));
        } else if let Some(list) = word.strip_prefix("-Wp,") {
            list.split(',').rev().for_each(|word| words.push_front(word.into()));
        } else if word == "-Xclang" {
            words.pop_front_if(|next| !next.starts_with("-include"));
        } else if DROPPED_WITH_VALUE.contains(&&*word) {
            value();
        } else if word == "-o" {
            command.output = value();
        } else if let Some(attached) = word.strip_prefix("-x") {
            command.language = match &*if attached.is_empty() {
                value().unwrap_or_default()
            } else {
                attached.into()
            } {
                "c" => Some(Language::C),
                "c++" => Some(Language::Cpp),
                _ => Some(Language::Bitcode),
            };
        } else if matches!(&*word, "-target" | "--sysroot") {
            command
                .flags
                .extend(value().map(|value| format!("--{}={value}", word.trim_start_matches('-'))));
        } else if WITH_VALUE.contains(&&*word) {
            command.flags.extend(value().map(|value| format!("{word}{}", guarded(&word, value))));
        } else if is_kept(&word) {
            command.flags.push(word);
        }
    }
    Ok(command)
}

/// A value that stays one when it is attached to its flag.
fn guarded(flag: &str, value: String) -> String {
    let is_path = !matches!(flag, "-D" | "-U");
    if is_path && (value.is_empty() || value.starts_with('-')) {
        format!("./{value}")
    } else {
        value
    }
}

fn is_kept(word: &str) -> bool {
    let feature = word.strip_prefix("-fno-").or(word.strip_prefix("-f")).unwrap_or_default();
    WITH_VALUE.iter().chain(&KEPT).any(|start| word.starts_with(start))
        && !DROPPED_FEATURES.split_whitespace().any(|dropped| feature.starts_with(dropped))
        && !["-mllvm", "-include-pch"].iter().any(|dropped| word.starts_with(dropped))
}

/// The triple in the name of a compiler such as `arm-none-eabi-gcc`.
fn cross_target(compiler: &str) -> Option<&str> {
    let name = compiler.rsplit(['/', '\\']).next()?;
    let end = ["-gcc", "-g++", "-clang", "-cc", "-c++"].iter().find_map(|tool| name.find(tool))?;
    Some(&name[..end]).filter(|triple| triple.contains('-'))
}

/// Those of a file's flags that another file needs to use its headers and to link with it.
pub fn for_any_file(flags: &[String], directory: &Path) -> Vec<String> {
    let shared = |flag: &String| {
        if flag.starts_with("--target=") || flag == "-m32" {
            return Some(flag.clone());
        }
        ["-I", "-isystem", "-iquote", "--sysroot="].iter().find_map(|name| {
            Some(format!("{name}{}", directory.join(flag.strip_prefix(name)?).display()))
        })
    };
    flags.iter().filter_map(shared).collect()
}

/// Whether a flag may change what a header declares. `NDEBUG` is left out, as it would silence a harness.
pub fn shapes_types(flag: &str) -> bool {
    ["-D", "-U", "-f", "-m"].iter().any(|start| flag.starts_with(start))
        && flag.get(2..8) != Some("NDEBUG")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn command(line: &str) -> Command {
        read(&shlex::split(line).unwrap(), Path::new(".")).unwrap()
    }

    #[test]
    fn keeps_what_decides_the_meaning() {
        let line = "ccache arm-none-eabi-gcc -D 'A=a b' -I inc -Wp,-DB -std=c99 -O2 -g -Wall -fshort-enums -mthumb \
                    -Xclang -include -Xclang pch.h -x c++ -o a.o -c a.c";
        let flags = [
            "--target=arm-none-eabi",
            "-DA=a b",
            "-Iinc",
            "-DB",
            "-std=c99",
            "-fshort-enums",
            "-mthumb",
            "-includepch.h",
        ];
        let expected = Command {
            flags: flags.map(String::from).into(),
            language: Some(Language::Cpp),
            output: Some("a.o".into()),
        };
        assert_eq!(command(line), expected);
    }

    #[test]
    fn drops_what_writes_files_or_loads_code() {
        let line = "cc -MD -MF a.d -Wp,-MD,b.d -fplugin=x.so -Xclang -load -Xclang x.so -fpass-plugin=y.so -ftime-trace=t \
                    -mllvm -fstats -save-temps -B bin --config=c -fprofile-arcs -fsanitize=address -flto a.c";
        assert_eq!(command(line).flags, [""; 0]);
    }
}
