//! Child processes and temporary files, which must not outlive a run even if its thread is stuck.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitStatus};
use std::sync::{Arc, Mutex};
use std::{fs, io};

use crate::lock;

/// All that a run has started or made for a while. Copies share it.
#[derive(Clone, Default, Debug)]
pub struct Custody(Arc<Mutex<Held>>);

#[derive(Default, Debug)]
struct Held {
    groups: HashMap<u32, Group>,
    paths: HashSet<PathBuf>,
}

impl Held {
    fn clear(&mut self) {
        self.groups.clear();
        self.paths.drain().for_each(|path| remove(&path));
    }
}

impl Custody {
    /// Starts a process whose memory counts towards the limit, and which ends with all that it has started.
    ///
    /// # Errors
    /// If it cannot be started.
    pub fn spawn(&self, command: &mut Command) -> io::Result<Child> {
        let mut held = lock(&self.0);
        let guard = Guard::watching(command)?;
        let group = Group { child: command.spawn()?, _guard: guard };
        let id = group.child.id();
        held.groups.insert(id, group);
        Ok(Child { custody: self.clone(), id })
    }

    /// Takes charge of the file or directory that `make` creates.
    ///
    /// # Errors
    /// Those of `make`.
    pub fn temporary<T>(
        &self,
        make: impl FnOnce() -> io::Result<(T, PathBuf)>,
    ) -> io::Result<(T, Temporary)> {
        let mut held = lock(&self.0);
        let (made, path) = make()?;
        held.paths.insert(path.clone());
        Ok((made, Temporary { custody: self.clone(), path }))
    }

    /// Ends each process and removes each file.
    pub fn clear(&self) {
        lock(&self.0).clear();
    }

    /// The same, just before this process ends. From now on, any other thread that turns to the custody waits for
    /// ever, so nothing new can be left behind.
    pub fn close(&self) {
        let mut held = lock(&self.0);
        held.clear();
        std::mem::forget(held);
    }

    pub(crate) fn processes(&self) -> Vec<u32> {
        lock(&self.0).groups.keys().copied().collect()
    }
}

/// A file or directory that is removed when this is dropped.
#[derive(Debug)]
pub struct Temporary {
    custody: Custody,
    path: PathBuf,
}

impl Temporary {
    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Keeps it under another name, in place of any file of that name.
    ///
    /// # Errors
    /// If it cannot be renamed. It is then removed.
    pub fn rename(self, target: &Path) -> io::Result<()> {
        let mut held = lock(&self.custody.0);
        fs::rename(&self.path, target).inspect(|()| _ = held.paths.remove(&self.path))
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        let mut held = lock(&self.custody.0);
        if held.paths.remove(&self.path) {
            remove(&self.path);
        }
    }
}

fn remove(path: &Path) {
    // There is nobody to tell of a failure.
    let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
}

/// A process that is ended, with its descendants, when this is dropped.
#[derive(Debug)]
pub struct Child {
    custody: Custody,
    id: u32,
}

impl Child {
    /// How it has ended, if it has.
    ///
    /// # Errors
    /// If the system cannot say.
    pub fn try_wait(&self) -> io::Result<Option<ExitStatus>> {
        let mut held = lock(&self.custody.0);
        held.groups.get_mut(&self.id).map_or(Ok(None), |group| group.child.try_wait())
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        // It is ended under the lock, so that `close` does not return before that.
        lock(&self.custody.0).groups.remove(&self.id);
    }
}

#[derive(Debug)]
struct Group {
    child: process::Child,
    _guard: Guard,
}

impl Drop for Group {
    fn drop(&mut self) {
        // Either call fails only if the process is gone already.
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// A shell that leads a new process group, and kills that group when its input closes.
///
/// We hold the only other end of that input, so it closes however we end, even by `SIGKILL`. The
/// group takes in whatever a wrapper script starts.
#[derive(Debug)]
struct Guard(Option<process::Child>);

impl Guard {
    #[cfg(unix)]
    fn watching(command: &mut Command) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;
        let shell = Command::new("/bin/sh")
            .args(["-c", "trap '' HUP INT TERM; read line; kill -s KILL 0"])
            .process_group(0)
            .stdin(process::Stdio::piped())
            .stdout(process::Stdio::null())
            .stderr(process::Stdio::null())
            .spawn()?;
        command.process_group(shell.id() as i32);
        Ok(Self(Some(shell)))
    }

    #[cfg(not(unix))]
    fn watching(_: &mut Command) -> io::Result<Self> {
        Ok(Self(None))
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        if let Some(shell) = &mut self.0 {
            // Waiting closes the shell's input first.
            shell.wait().ok();
        }
    }
}
