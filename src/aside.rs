//! Writing a file under another name first, so that a failed write leaves the earlier file whole.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use symjit_limits::{Custody, Temporary};

/// A file that is to take another's place. Unless it is committed, it is removed.
#[derive(Debug)]
pub struct Aside {
    temporary: Temporary,
    target: PathBuf,
}

impl Aside {
    /// An empty file in the directory of `target`, since only there a rename is sure to be one step.
    fn create(target: &Path, custody: &Custody) -> io::Result<(File, Self)> {
        let (file, temporary) = custody.temporary(|| {
            let target = std::path::absolute(target)?;
            let mut builder = tempfile::Builder::new();
            builder.prefix(".symjit-").suffix(".tmp");
            // Unlike a usual temporary file, it gets the permissions of any new file.
            let made =
                builder.make_in(target.parent().unwrap_or(&target), |path| File::create_new(path));
            Ok(made?.keep()?)
        })?;
        Ok((file, Self { temporary, target: target.into() }))
    }

    /// A file with these contents that is to take the name `target`.
    pub fn with(contents: &[u8], target: &Path, custody: &Custody) -> io::Result<Self> {
        let (mut file, aside) = Self::create(target, custody)?;
        file.write_all(contents).map(|()| aside)
    }

    /// Opens a path that the user has named. A link is followed, and an earlier file passes its permissions on.
    /// A pipe or a device has nothing to lose and cannot be replaced, so it is opened itself.
    pub fn open(path: &Path, custody: &Custody) -> io::Result<(File, Option<Self>)> {
        let (file, aside) = match (fs::metadata(path), path.canonicalize()) {
            (Ok(about), Ok(target)) if about.is_file() => {
                // A rename would not mind that the file is read-only.
                File::options().append(true).open(&target)?;
                let (file, aside) = Self::create(&target, custody)?;
                // Some file systems have no permissions.
                let _ = file.set_permissions(about.permissions());
                (file, aside)
            }
            (Err(error), _) if error.kind() == io::ErrorKind::NotFound && !path.is_symlink() => {
                Self::create(path, custody)?
            }
            _ => return Ok((File::create(path)?, None)),
        };
        Ok((file, Some(aside)))
    }

    pub fn commit(self) -> io::Result<()> {
        self.temporary.rename(&self.target)
    }

    /// Commits it, unless its name is taken.
    pub fn commit_new(self) -> io::Result<()> {
        let path = tempfile::TempPath::try_from_path(self.temporary.path())?;
        Ok(path.persist_noclobber(&self.target)?)
    }
}
