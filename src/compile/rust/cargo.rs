//! Has Cargo build a package or a workspace.
//!
//! It runs `cargo check` with symjit itself as the wrapper of rustc, which adds our flags to whatever the project's
//! own are. So each crate of the target gives LLVM text, and only build scripts and macros become machine code.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs};

use serde::Deserialize;
use sha2::{Digest, Sha256};
use symjit_limits::{Limits, Stage};

use super::outline::Outline;
use super::toolchain::{MARKS_HARNESSES, Mode, Toolchain, build_harnesses, hiding_flag};
use super::{Unit, into_text, standard_library, with_libraries};
use crate::compile::cache::Cache;
use crate::compile::tools::{Workshop, operand};
use crate::compile::{CompileError, Compiled, Options, failed_to};
use crate::harnesses;

pub const MANIFEST: &str = "Cargo.toml";
/// While it is set, this program is Cargo's wrapper of rustc. It has the flags to add, as JSON.
const WRAPPER_FLAGS: &str = "SYMJIT_RUSTC_FLAGS";

/// Those in `harness`, which a project may depend on.
const OWN_PACKAGES: [&str; 2] = ["symjit-harness", "symjit-kani"];
const HEADING: &str = "Cargo projects";

/// What to build of a workspace, as for `cargo build`.
#[derive(Clone, Default, PartialEq, Eq, Debug, clap::Args)]
pub struct Selection {
    /// Check this package of the workspace
    #[arg(short, long, value_name = "NAME", help_heading = HEADING)]
    package: Vec<String>,
    /// Check all packages of the workspace
    #[arg(long, help_heading = HEADING)]
    workspace: bool,
    /// Check only this binary
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    bin: Option<String>,
    /// Turn these features on
    #[arg(short = 'F', long, value_name = "LIST", help_heading = HEADING)]
    features: Vec<String>,
    /// Turn all features on
    #[arg(long, help_heading = HEADING)]
    all_features: bool,
    /// Leave the default features off
    #[arg(long, help_heading = HEADING)]
    no_default_features: bool,
}

/// A crate of the selected packages that has a harness or a `main`.
pub struct Crate {
    pub name: String,
    pub compiled: Compiled,
}

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
    workspace_default_members: Vec<String>,
    target_directory: PathBuf,
}

#[derive(Deserialize)]
struct Package {
    id: String,
    name: String,
}

/// What Cargo says of a crate that it has compiled, or found up to date.
#[derive(Deserialize)]
struct Artifact {
    package_id: String,
    target: Target,
    filenames: Vec<PathBuf>,
}

#[derive(Deserialize)]
struct Target {
    name: String,
    kind: Vec<String>,
}

/// The crates in which `entry` is or, if that is `main`, any harness.
pub fn build(
    manifest: &Path,
    entry: &str,
    options: &Options,
    limits: &Limits,
) -> Result<Vec<Crate>, CompileError> {
    let _stage = limits.enter(Stage::Compiler("cargo"));
    options.validate()?;
    let (cache, workshop) = (Cache::of_user(), Workshop::new(manifest, limits)?);
    let whole =
        fs::canonicalize(manifest).map_err(failed_to(format!("read {}", manifest.display())))?;
    let directory = whole.parent().unwrap_or(&whole);
    let toolchain = Toolchain::find(directory, options, &cache, &workshop)?;
    toolchain.require_known_library()?;
    let cargo = |arguments: &[&str]| {
        let mut cargo = workshop.command("cargo", "Rust")?;
        cargo.current_dir(directory).env("RUSTC", &toolchain.rustc).args(arguments);
        cargo.arg("--manifest-path").arg(operand(&whole));
        Ok::<_, CompileError>(cargo)
    };
    let metadata =
        workshop.output_of(&mut cargo(&["metadata", "--no-deps", "--format-version=1"])?)?;
    let metadata: Metadata = serde_json::from_str(&metadata)
        .map_err(|error| failed_to("read what `cargo metadata` says".into())(error.into()))?;

    let wrapper = env::current_exe().map_err(failed_to("find symjit's own program".into()))?;
    let (output, messages) = build_harnesses(|mode| {
        let (output, flags) = furnish(&metadata.target_directory, mode, &toolchain, &workshop)?;
        let mut check = cargo(&["check", "--quiet", "--message-format=json-render-diagnostics"])?;
        check.args(["--target", toolchain.target(), "--target-dir"]).arg(&output);
        check.args(options.cargo.flags()).env("CARGO_INCREMENTAL", "0").env(MARKS_HARNESSES, "1");
        check
            .env("RUSTC_WRAPPER", &wrapper)
            .env(WRAPPER_FLAGS, serde_json::json!(flags).to_string());
        Ok((output, workshop.output_of(&mut check)?))
    })?;

    let (mut libraries, mut roots) = (Vec::<Unit>::new(), Vec::<Unit>::new());
    for artifact in messages.lines().filter_map(|line| serde_json::from_str::<Artifact>(line).ok())
    {
        let Some(path) = artifact.text_in(&output.join(toolchain.target())) else { continue };
        let text = fs::read(&path).map_err(failed_to(format!("read {}", path.display())))?;
        let unit = (artifact.target.name.replace('-', "_"), into_text(text));
        if options.cargo.includes(&artifact, &metadata) {
            roots.push(unit.clone());
        }
        if artifact.target.kind != ["bin"] {
            libraries.push(unit);
        }
    }
    libraries.push(standard_library(&toolchain)?);
    cache.trim();

    // Cargo lists them as they get done.
    roots.sort();
    let is_wanted = |name: &str| name == entry || entry == "main" && harnesses::is_harness(name);
    roots.retain(|(_, text)| Outline::new(text).exports().any(is_wanted));
    let outlines: Vec<_> = libraries.iter().map(|library| Outline::new(&library.1)).collect();
    let link = |(name, text)| Crate { name, compiled: with_libraries(text, &libraries, &outlines) };
    Ok(roots.into_iter().map(link).collect())
}

/// Makes a folder for Cargo's output, with our own crates in it, and gives it with the flags for rustc. Cargo knows
/// nothing of either, so a change of them leads to another folder.
fn furnish(
    target: &Path,
    mode: Mode,
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<(PathBuf, Vec<String>), CompileError> {
    let crates = toolchain.crates(mode)?;
    let mut hasher = Sha256::new_with_prefix(format!("{:?}", toolchain.flags(mode, target)));
    crates.iter().for_each(|(_, contents)| hasher.update(contents));
    let output = target.join("symjit").join(&format!("{:x}", hasher.finalize())[..16]);
    let own = output.join("symjit");
    for (name, contents) in crates.iter().filter(|(name, _)| !own.join(name).is_file()) {
        let path = own.join(name);
        let written = workshop.write_whole(&path, &[contents]);
        written.map_err(failed_to(format!("write {}", path.display())))?;
    }
    Ok((output, toolchain.flags(mode, &own)))
}

impl Artifact {
    /// Where its LLVM text is, if it is a crate for the target, whose files are in `folder`.
    fn text_in(&self, folder: &Path) -> Option<PathBuf> {
        let metadata = self.filenames.iter().find(|file| file.starts_with(folder))?;
        let stem = metadata.file_name()?.to_str()?.strip_prefix("lib")?.strip_suffix(".rmeta")?;
        Some(metadata.with_file_name(format!("{stem}.ll")))
    }
}

impl Selection {
    fn flags(&self) -> Vec<String> {
        let switches = [
            ("--workspace", self.workspace),
            ("--all-features", self.all_features),
            ("--no-default-features", self.no_default_features),
        ];
        let switches = switches.into_iter().filter(|switch| switch.1).map(|switch| switch.0.into());
        switches
            .chain(self.package.iter().map(|name| format!("--package={name}")))
            .chain(self.bin.iter().map(|name| format!("--bin={name}")))
            .chain(self.features.iter().map(|list| format!("--features={list}")))
            .collect()
    }

    fn includes(&self, artifact: &Artifact, metadata: &Metadata) -> bool {
        let is_selected = |package: &Package| match &self.package[..] {
            _ if self.workspace => true,
            [] => metadata.workspace_default_members.contains(&package.id),
            names => names.contains(&package.name),
        };
        metadata.packages.iter().any(|it| it.id == artifact.package_id && is_selected(it))
            && (self.bin.is_none() || artifact.target.kind == ["bin"])
    }
}

/// Runs rustc, if Cargo has started this process for that.
pub fn wrap_rustc() -> Option<ExitCode> {
    let flags: Vec<String> = serde_json::from_str(&env::var(WRAPPER_FLAGS).ok()?).ok()?;
    let arguments: Vec<OsString> = env::args_os().skip(1).collect();
    let (rustc, arguments) = arguments.split_first()?;
    // Build scripts, macros and questions about the compiler are none of ours.
    let is_checked = ["--target", "--emit=dep-info,metadata"]
        .iter()
        .all(|flag| arguments.iter().any(|argument| argument == flag));
    // rustc takes that flag only once, and Cargo has passed it for a dependency.
    let is_capped = arguments.iter().any(|argument| argument == "--cap-lints");
    let added =
        flags.iter().filter(|flag| is_checked && !(is_capped && flag.starts_with("--cap-lints")));
    let is_ours = env::var("CARGO_PKG_NAME").is_ok_and(|name| OWN_PACKAGES.contains(&&*name));
    let source = arguments.iter().map(Path::new).find(|it| it.extension() == Some("rs".as_ref()));
    let hidden = source.and_then(Path::parent).filter(|_| is_ours && is_checked).map(hiding_flag);
    let status = Command::new(rustc).args(arguments).args(added).args(hidden).status();
    Some(if status.is_ok_and(|it| it.success()) { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
