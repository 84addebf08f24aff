//! `symjit examples`: the course, which is built in so that an installed binary is enough for a class.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use symjit_limits::Custody;

use crate::Error;
use crate::aside::Aside;
use crate::snippet::printable;

/// The arguments of `symjit examples`.
#[derive(clap::Args, Debug)]
pub struct Args {
    /// Write the lessons and their programs into this directory; a file that is there is never replaced
    #[arg(long, value_name = "DIR")]
    pub write: Option<PathBuf>,
}

struct File {
    name: &'static str,
    text: &'static str,
}

struct Lesson {
    page: File,
    /// Each as C and as LLVM text.
    programs: &'static [[File; 2]],
}

macro_rules! embed {
    ($directory:literal, $name:expr) => {
        File { name: $name, text: include_str!(concat!("../", $directory, "/", $name)) }
    };
}

macro_rules! lesson {
    ($page:literal, $($program:literal),+) => {
        Lesson {
            page: embed!("docs/tutorial", $page),
            programs: &[$([
                embed!("examples/lessons", concat!($program, ".c")),
                embed!("examples/lessons", concat!($program, ".ll")),
            ]),+],
        }
    };
}

const LESSONS: [Lesson; 8] = [
    lesson!("1-first-bug.md", "first_bug"),
    lesson!("2-two-phases.md", "phases"),
    lesson!("3-freeze-and-thaw.md", "memory"),
    lesson!("4-parity-and-signs.md", "parity", "signs"),
    lesson!("5-intervals.md", "intervals"),
    lesson!("6-terms.md", "terms"),
    lesson!("7-states-and-threads.md", "endless", "threads"),
    lesson!("8-your-own-domain.md", "clock"),
];
const OTHER_FILES: [File; 2] =
    [embed!("docs/tutorial", "README.md"), embed!("include", "symjit.h")];

/// Lists the lessons or writes them out, and gives the text to print.
pub fn command(args: &Args, custody: &Custody) -> Result<String, Error> {
    args.write.as_deref().map_or_else(|| Ok(list()), |directory| write(directory, custody))
}

impl Lesson {
    fn title(&self) -> &'static str {
        self.page.text.lines().next().unwrap_or_default().trim_start_matches("# ")
    }

    fn files(&self) -> impl Iterator<Item = &File> {
        [&self.page].into_iter().chain(self.programs.iter().flatten())
    }
}

fn list() -> String {
    let width = LESSONS.iter().map(|lesson| lesson.title().len()).max().unwrap_or(0);
    let row = |lesson: &Lesson| {
        let programs: Vec<_> = lesson.programs.iter().map(|[_, text]| text.name).collect();
        format!("{:width$}  {}\n", lesson.title(), programs.join(", "))
    };
    let rows: String = LESSONS.iter().map(row).collect();
    format!(
        "{rows}\n`symjit examples --write DIR` writes the lessons out, with each program as C and as LLVM text.\n"
    )
}

fn write(directory: &Path, custody: &Custody) -> Result<String, Error> {
    let shown = |path: &Path| printable(&path.display().to_string());
    let failed = |path: &Path, error| Error::new(format!("cannot write {}: {error}", shown(path)));
    fs::create_dir_all(directory).map_err(|error| failed(directory, error))?;
    let (mut kept, mut written) = (String::new(), 0);
    for file in LESSONS.iter().flat_map(Lesson::files).chain(&OTHER_FILES) {
        let path = directory.join(file.name);
        let created = match path.symlink_metadata() {
            Ok(_) => Err(ErrorKind::AlreadyExists.into()),
            // Half a file would pass for one that the user has changed.
            Err(_) => Aside::with(file.text.as_bytes(), &path, custody).and_then(Aside::commit_new),
        };
        match created {
            Ok(()) => written += 1,
            Err(error) if error.kind() != ErrorKind::AlreadyExists => {
                return Err(failed(&path, error));
            }
            Err(_)
                if path.is_file()
                    && fs::read(&path).is_ok_and(|there| there == file.text.as_bytes()) => {}
            Err(_) => {
                kept += &format!(
                    "kept {}, which differs; delete it to get the original\n",
                    shown(&path)
                )
            }
        }
    }
    let (plural, first) =
        (if written == 1 { "" } else { "s" }, directory.join(LESSONS[0].page.name));
    Ok(format!("{kept}wrote {written} file{plural}; start with {}\n", shown(&first)))
}
