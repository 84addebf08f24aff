//! The bitcode in a static library that was built with `-flto`.

use std::path::Path;

use object::read::archive::ArchiveFile;

use super::{Part, Role, Source};
use crate::Error;
use crate::compile::{Job, Language};

pub fn is_archive(start: &[u8]) -> bool {
    start.starts_with(&object::archive::MAGIC) || start.starts_with(&object::archive::THIN_MAGIC)
}

/// The second signature is that of Apple's wrapper.
pub fn is_bitcode(start: &[u8]) -> bool {
    start.starts_with(b"BC\xc0\xde") || start.starts_with(b"\xde\xc0\x17\x0b")
}

pub fn read(path: &Path, notes: &mut Vec<String>) -> Result<Vec<Part>, Error> {
    let read = |path: &Path| {
        crate::program::read(path)
            .map_err(|error| Error::new(format!("cannot read {}: {error}", path.display())))
    };
    let damaged = |error| Error::new(format!("{} is a damaged archive: {error}", path.display()));
    let bytes = read(path)?;
    let (mut parts, mut native) = (Vec::new(), Vec::new());
    for member in ArchiveFile::parse(&*bytes).map_err(damaged)?.members() {
        let member = member.map_err(damaged)?;
        let name = String::from_utf8_lossy(member.name());
        let contents = if member.is_thin() {
            read(&path.parent().unwrap_or(path).join(&*name))?
        } else {
            member.data(&*bytes).map_err(damaged)?.into()
        };
        let name = format!("{}({name})", path.display());
        if is_bitcode(&contents) {
            let job =
                Job { contents: Some(contents), ..Job::new(Path::new(&name), Language::Bitcode) };
            parts.push(Part { source: Source::Compiled(job), role: Role::Member });
        } else {
            native.push(name);
        }
    }
    if parts.is_empty() && !native.is_empty() {
        return Err(Error::new(format!(
            "{} holds machine code, not LLVM bitcode; build it with clang and `-flto`",
            path.display()
        )));
    }
    notes.extend(
        native
            .iter()
            .map(|name| format!("{name}, which is machine code, is not part of the program")),
    );
    Ok(parts)
}
