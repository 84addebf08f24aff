//! An SV-COMP task definition, which names a program, its properties and its data model.

use std::path::{Path, PathBuf};

use yaml_rust2::{Yaml, YamlLoader};

use crate::{Check, Checks, Error};

/// The properties that we can check, by preference: what their formula has, the name of their file, and our checks.
const PROPERTIES: [(&str, &str, &[Check]); 4] = [
    ("! call(", "unreach-call", &[Check::Assert]),
    ("valid-deref", "valid-memsafety", &[Check::Memory, Check::Leak]),
    ("! overflow", "no-overflow", &[Check::Overflow]),
    ("! data-race", "no-data-race", &[Check::Race]),
];

pub struct Task {
    pub files: Vec<PathBuf>,
    /// That of the data model, or why there is none.
    pub target: Result<&'static str, Error>,
    /// Those of the property that is to be checked, or why there are none.
    pub checks: Result<Checks, Error>,
}

pub fn is_task(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("yml") || extension.eq_ignore_ascii_case("yaml")
}

pub fn read(path: &Path) -> Result<Task, Error> {
    let failed = |cause: &str| Error::new(format!("{}: {cause}", path.display()));
    let documents = YamlLoader::load_from_str(&crate::program::read_text(path)?)
        .map_err(|error| failed(&format!("this is not valid YAML: {error}")))?;
    let (task, folder) = (documents.first().unwrap_or(&Yaml::Null), path.parent().unwrap_or(path));
    let files = match &task["input_files"] {
        Yaml::Array(files) => files.iter().map(Yaml::as_str).collect(),
        file => file.as_str().map(|file| vec![file]),
    };
    let files = files.filter(|files| !files.is_empty());
    let files =
        files.ok_or_else(|| failed("this is not an SV-COMP task: it has no `input_files`"))?;
    let target = match task["options"]["data_model"].as_str() {
        Some("ILP32") => Ok("i386-linux-gnu"),
        Some("LP64") => Ok("x86_64-linux-gnu"),
        Some(other) => Err(failed(&format!("the data model `{other}` is neither ILP32 nor LP64"))),
        None => Err(failed("it names no `data_model`; add one, or give `-m32` or `--target`")),
    };
    let listed = task["properties"].as_vec().into_iter().flatten();
    let listed: Vec<_> = listed.filter_map(|property| property["property_file"].as_str()).collect();
    // A task is often copied without the files of its properties.
    let is_listed = |&&(formula, name, _): &&(&str, &str, _)| {
        listed.iter().any(|file| match std::fs::read_to_string(folder.join(file)) {
            Ok(text) => text.contains("LTL(G") && text.contains(formula),
            Err(_) => Path::new(file).file_stem().is_some_and(|stem| stem == name),
        })
    };
    let checks =
        PROPERTIES.iter().find(is_listed).map(|property| property.2.iter().copied().collect());
    let checks = checks.ok_or_else(|| {
        let known = PROPERTIES.map(|property| property.1).join(", ");
        failed(&format!(
            "it has none of the properties that symjit checks ({known}); name checks with `--check`"
        ))
    });
    Ok(Task { files: files.into_iter().map(|file| folder.join(file)).collect(), target, checks })
}
