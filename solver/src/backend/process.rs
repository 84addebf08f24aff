//! A child process that can neither block us nor outlive us.
//!
//! easy-smt can start a solver too, but then the solver shares our stderr and our process group,
//! and reads from it have no limit in time or size. So the pipes are kept here.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use symjit_limits::{Child, Custody};

use super::reply::excerpt;

/// The longest wait between two looks at the deadline. Shorter stops sooner, and wakes more often.
const POLL_INTERVAL: Duration = Duration::from_millis(10);
/// How many polls a process that closed its output gets, to exit and finish its last words.
const EXIT_POLLS: u32 = 20;
/// How many bytes are read at a time. More takes fewer system calls and a larger buffer.
const CHUNK_SIZE: usize = 8192;

pub(super) enum Output {
    Byte(u8),
    /// Nothing came for a moment.
    Quiet,
    Closed,
}

/// Each pipe has a thread that does the blocking, and ends when the pipe closes.
pub(super) struct Process {
    child: Child,
    input: Sender<String>,
    output: Receiver<Vec<u8>>,
    unread: VecDeque<u8>,
    /// The start of the process's stderr, once that has closed or said enough.
    complaint: Receiver<Vec<u8>>,
}

impl Process {
    pub fn start(program: &Path, arguments: &[String], custody: &Custody) -> io::Result<Self> {
        let (stdin, mut to_stdin) = io::pipe()?;
        let (mut from_stdout, stdout) = io::pipe()?;
        let (mut from_stderr, stderr) = io::pipe()?;

        let (input, texts) = mpsc::channel::<String>();
        thread::Builder::new()
            .spawn(move || texts.iter().try_for_each(|text| to_stdin.write_all(text.as_bytes())))?;
        // The bound makes a flooding process wait.
        let (chunks, output) = mpsc::sync_channel(4);
        thread::Builder::new().spawn(move || {
            let mut chunk = [0; CHUNK_SIZE];
            loop {
                match from_stdout.read(&mut chunk) {
                    Ok(length @ 1..) if chunks.send(chunk[..length].to_vec()).is_ok() => {}
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                    _ => break,
                }
            }
        })?;
        let (complain, complaint) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut start = Vec::new();
            from_stderr.by_ref().take(CHUNK_SIZE as u64).read_to_end(&mut start)?;
            complain.send(start).ok();
            io::copy(&mut from_stderr, &mut io::sink())
        })?;

        let mut command = Command::new(program);
        command.args(arguments).stdin(stdin).stdout(stdout).stderr(stderr);
        let child = custody.spawn(&mut command)?;
        Ok(Self { child, input, output, unread: VecDeque::new(), complaint })
    }

    /// Queues `text` for the process. If it has died, the next read shows that.
    pub fn send(&self, text: String) {
        self.input.send(text).ok();
    }

    pub fn read(&mut self) -> Output {
        if self.unread.is_empty() {
            match self.output.recv_timeout(POLL_INTERVAL) {
                Ok(chunk) => self.unread = chunk.into(),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Output::Closed,
            }
        }
        self.unread.pop_front().map_or(Output::Quiet, Output::Byte)
    }

    /// Says what became of a process whose output has closed.
    pub fn fate(&mut self) -> String {
        let status = (0..EXIT_POLLS).find_map(|_| {
            self.child.try_wait().ok().flatten().or_else(|| {
                thread::sleep(POLL_INTERVAL);
                None
            })
        });
        let fate = status.map_or("closed its output".into(), |status| format!("ended ({status})"));
        match self.complaint.recv_timeout(POLL_INTERVAL * EXIT_POLLS) {
            Ok(text) if !text.is_empty() => {
                format!("{fate}, saying {}", excerpt(&String::from_utf8_lossy(&text)))
            }
            _ => fate,
        }
    }
}
