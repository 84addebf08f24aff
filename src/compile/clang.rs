//! Compiles C and C++.

use std::env::consts::{ARCH, OS};
use std::path::{Path, PathBuf};
use std::process::Command;

use symjit_ir::{Architecture, Target};

use super::cache::Cache;
use super::tools::{Workshop, operand};
use super::{CompileError, Compiled, Job, Language, Options, cbmc_syntax};
use crate::{Check, sanitizers};

macro_rules! embedded {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../include/", $name)))),*] };
}

/// The files that a harness may include, by their place in the include directory.
const HEADERS: [(&str, &str); 3] = embedded!("symjit.h", "klee/klee.h", "symjit_cprover.h");

/// What stands in for the C library's headers on a target that has none installed.
const FALLBACK_HEADERS: [(&str, &str); 5] = embedded!(
    "fallback/assert.h",
    "fallback/ctype.h",
    "fallback/stdio.h",
    "fallback/stdlib.h",
    "fallback/string.h"
);

/// Whose headers the C library's are.
#[derive(Clone, PartialEq)]
enum Headers {
    /// Those that clang finds by itself.
    Usual,
    /// Those of a cross-compiler's C library.
    In(PathBuf),
    Fallback,
}

struct Clang<'a> {
    job: &'a Job,
    options: &'a Options,
    workshop: &'a Workshop<'a>,
    headers: Headers,
    /// The flags of the build and of the checks that have turned out to be unknown.
    unknown: Vec<String>,
    /// Whether the source has turned out to use CBMC's syntax.
    has_cbmc_syntax: bool,
}

pub fn compile(
    job: &Job,
    options: &Options,
    cache: &Cache,
    workshop: &Workshop,
) -> Result<Compiled, CompileError> {
    for (name, text) in HEADERS {
        workshop.write(name, text)?;
    }
    let mut clang = Clang {
        job,
        options,
        workshop,
        headers: Headers::Usual,
        unknown: Vec::new(),
        has_cbmc_syntax: false,
    };
    clang.headers = clang.first_headers();
    loop {
        match clang.run(cache) {
            Err(CompileError::Rejected { output, .. }) if clang.learn_from(&output) => {}
            Err(CompileError::Rejected { path, program, mut output }) => {
                if clang.headers == Headers::Fallback && output.contains("file not found") {
                    output.push_str(
                        "\nhelp: no C library is installed for this target. Install one (gcc-multilib for i386), \
                         or name one with `--cflags --sysroot=DIR`",
                    );
                }
                return Err(CompileError::Rejected { path, program, output });
            }
            done => {
                clang.unknown.retain(|flag| flag != sanitizers::STRICT_FLEXIBLE_ARRAYS);
                return done
                    .map(|text| Compiled { ignored_flags: clang.unknown, ..Compiled::new(text) });
            }
        }
    }
}

impl Clang<'_> {
    fn build_flags(&self) -> &[String] {
        self.job.build.as_ref().map_or(&[], |build| &build.flags)
    }

    fn given_flags(&self) -> impl Iterator<Item = &String> {
        self.build_flags().iter().chain(&self.options.flags)
    }

    /// clang would fall back on this machine's headers for another target, whose types and constants are wrong.
    fn first_headers(&self) -> Headers {
        let in_flags = self.given_flags().filter_map(|flag| flag.strip_prefix("--target=")).last();
        let Some(triple) = self.options.target.as_deref().or(in_flags) else {
            return Headers::Usual;
        };
        let names_headers = |flag: &String| {
            ["--sysroot", "-isysroot", "-nostdinc", "-nostdlibinc"]
                .iter()
                .any(|it| flag.starts_with(it))
        };
        let (target, host) = (Target::named(triple), Target::named(&format!("{ARCH}-{OS}")));
        let is_multilib =
            (target.architecture, host.architecture) == (Architecture::X86, Architecture::X86_64);
        if self.given_flags().any(names_headers)
            || target.system == host.system
                && (is_multilib || target.architecture == host.architecture)
        {
            return Headers::Usual;
        }
        let installed = Path::new("/usr").join(triple.replace("-unknown-", "-")).join("include");
        if installed.join("stdlib.h").is_file() {
            Headers::In(installed)
        } else {
            Headers::Fallback
        }
    }

    /// Changes what clang has complained of, if that is not the program. It tells whether there was anything.
    fn learn_from(&mut self, complaint: &str) -> bool {
        let is_refused = |flag: &&String| {
            let names =
                |line: &str| line.starts_with("clang") && line.contains(&format!("'{flag}'"));
            !self.unknown.contains(flag) && complaint.lines().any(names)
        };
        let strict = sanitizers::STRICT_FLEXIBLE_ARRAYS.to_owned();
        let own = self
            .build_flags()
            .iter()
            .filter(|flag| flag.starts_with("-f") || flag.starts_with("-m"));
        let refused: Vec<_> = own.chain([&strict]).filter(is_refused).cloned().collect();
        if !refused.is_empty() {
            self.unknown.extend(refused);
            return true;
        }
        if cbmc_syntax::are_blamed(complaint) && !std::mem::replace(&mut self.has_cbmc_syntax, true)
        {
            return true;
        }
        let lacks_multilib =
            ["'bits/libc-header-start.h'", "'bits/wordsize.h'", "'gnu/stubs-32.h'"]
                .iter()
                .any(|header| complaint.contains(&format!("{header} file not found")));
        lacks_multilib
            && std::mem::replace(&mut self.headers, Headers::Fallback) != Headers::Fallback
    }

    /// A project's files go through the cache.
    fn run(&self, cache: &Cache) -> Result<Vec<u8>, CompileError> {
        let output = |flags: &[&str]| {
            self.workshop.run(self.command(None)?.args(flags))?;
            self.workshop.read_output()
        };
        let compile = || {
            if !self.has_cbmc_syntax {
                return output(&["-S", "-emit-llvm"]);
            }
            let name =
                if self.job.language == Language::Cpp { "rewritten.ii" } else { "rewritten.i" };
            self.workshop
                .write(name, cbmc_syntax::rewrite(&String::from_utf8_lossy(&output(&["-E"])?)))?;
            let rewritten = self.workshop.directory().join(name);
            self.workshop.run(self.command(Some(&rewritten))?.args(["-S", "-emit-llvm"]))?;
            self.workshop.read_output()
        };
        if self.job.build.is_none() || !cache.is_on() {
            return compile();
        }
        // This is the source with each header in its place, and with no macro expanded.
        let whole = output(&["-E", "-frewrite-includes"])?;
        cache.entry(&self.command(None)?, &whole, self.workshop).get_or_make(compile)
    }

    /// The command for the job's file, or for another in its stead.
    fn command(&self, instead: Option<&Path>) -> Result<Command, CompileError> {
        let (job, options, workshop) = (self.job, self.options, self.workshop);
        let is_cpp = job.language == Language::Cpp;
        let mut clang = workshop.command(job.language.program(), "clang")?;
        clang.args(["-g", "-gcolumn-info", "-fno-discard-value-names", "-fno-stack-protector"]);
        // This also lets through old C, such as implicit declarations, which new versions reject.
        clang.args(["-Wno-everything", "-fno-crash-diagnostics"]);
        clang.arg(format!("-O{}", options.opt_level.as_deref().unwrap_or("0")));
        if is_cpp {
            // With its assertions on, libstdc++ checks preconditions, and compiles all of `std::string` from its headers.
            clang.args(["-std=gnu++20", "-D_GLIBCXX_ASSERTIONS"]);
        }
        clang.args(options.checks.into_iter().flat_map(sanitizers::clang_flags));
        let is_known = |flag: &&str| !self.unknown.iter().any(|unknown| unknown == flag);
        let has_bounds = options.checks.is_some_and(|checks| checks.contains(Check::Bounds));
        clang.args(has_bounds.then_some(sanitizers::STRICT_FLEXIBLE_ARRAYS).filter(is_known));
        clang.arg("-include").arg(workshop.directory().join("symjit_cprover.h"));

        // The user's paths are from our directory, which clang leaves for that of a build.
        let from_here = |path: &Path| match &job.build {
            Some(_) => std::path::absolute(path).unwrap_or_else(|_| path.into()),
            None => operand(path),
        };
        for directory in &options.include_dirs {
            clang.arg("-I").arg(from_here(directory));
        }
        if let Some(build) = &job.build {
            clang.current_dir(&build.directory);
            clang.args(build.flags.iter().map(String::as_str).filter(is_known));
        }
        for define in &options.defines {
            if !define.starts_with(|c: char| c.is_alphabetic() || c == '_') {
                return Err(CompileError::Define(define.clone()));
            }
            clang.arg(format!("-D{define}"));
        }
        clang.args(options.target.iter().map(|target| format!("--target={target}")));
        let mut flags = options.flags.iter();
        while let Some(flag) = flags.next() {
            // A program may have both languages, and a standard is for one of them.
            if flag.strip_prefix("-std=").is_some_and(|standard| standard.contains("++") != is_cpp)
            {
                continue;
            }
            let takes_path = ["-I", "-isystem", "-iquote", "-include"].iter().find_map(|&name| {
                Some((
                    name,
                    flag.strip_prefix(name).filter(|rest| name == "-I" || rest.is_empty())?,
                ))
            });
            let Some((name, attached)) = takes_path else {
                clang.arg(flag);
                continue;
            };
            let path = Some(attached)
                .filter(|path| !path.is_empty())
                .or_else(|| flags.next().map(|it| &**it));
            // A header that is not here is for the include path to find.
            let path = Path::new(path.unwrap_or_default());
            clang.arg(name).arg(if path.exists() { from_here(path) } else { path.into() });
        }
        clang.arg("-I").arg(workshop.directory());
        match &self.headers {
            Headers::Usual => {}
            Headers::In(directory) => _ = clang.args(["-nostdlibinc", "-idirafter"]).arg(directory),
            Headers::Fallback => {
                for (name, text) in FALLBACK_HEADERS {
                    workshop.write(name, text)?;
                }
                clang
                    .args(["-nostdlibinc", "-idirafter"])
                    .arg(workshop.directory().join("fallback"));
            }
        }
        // clang knows fewer extensions than we do, but a preprocessed file must stay one.
        let path = instead.unwrap_or(&job.path);
        if path.extension().is_none_or(|extension| extension != "i" && extension != "ii") {
            clang.args(["-x", if is_cpp { "c++" } else { "c" }]);
        }
        clang.arg("-o").arg(workshop.output()).arg(from_here(path));
        Ok(clang)
    }
}
