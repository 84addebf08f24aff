//! The guest's standard streams, which are all that it can reach of the host.

use std::io::{self, BufRead, Write};

use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;

use crate::services::access::Intent;
use crate::stop::Step;
use crate::{Cut, Runtime};

/// What the guest's standard input holds.
pub enum Stdin {
    /// This many arbitrary bytes.
    Arbitrary(u32),
    /// What a reader gives. A run that forks cannot use this.
    Reader(Box<dyn BufRead>),
}

/// The guest's standard streams.
pub struct Streams {
    stdin: Stdin,
    /// Standard output and standard error, unless they are thrown away.
    outputs: Option<[Box<dyn Write>; 2]>,
    was_read: bool,
}

impl Streams {
    /// Streams with this input, whose output goes to standard output and standard error, or nowhere.
    pub fn new(stdin: Stdin, outputs: Option<[Box<dyn Write>; 2]>) -> Self {
        Self { stdin, outputs, was_read: false }
    }

    /// Whether any path has tried to read.
    pub fn was_read(&self) -> bool {
        self.was_read
    }

    /// Passes on what was written.
    ///
    /// # Errors
    /// Those of the writers.
    pub fn flush(&mut self) -> io::Result<()> {
        self.outputs.iter_mut().flatten().try_for_each(|output| output.flush())
    }

    fn write(&mut self, stream: u64, bytes: &[u8]) -> io::Result<()> {
        match &mut self.outputs {
            None => Ok(()),
            Some([stdout, _]) if stream == 1 => stdout.write_all(bytes),
            Some([stdout, stderr]) => stdout.flush().and_then(|()| stderr.write_all(bytes)),
        }
    }

    fn read_from_reader(&mut self) -> io::Result<Option<u8>> {
        // A prompt must be seen before the program waits for the answer.
        self.flush()?;
        let Stdin::Reader(reader) = &mut self.stdin else { return Ok(None) };
        io::Read::bytes(reader).next().transpose()
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn write_stream(&mut self, stream: u64, source: Value, size: u64) -> Step<()> {
        if size > 0 {
            self.check(source, Value::word(size), Intent::Read)?;
        }
        if size > 0 && self.streams.outputs.is_some() {
            let source = self.lower(source)?;
            let byte_at = |address| {
                let byte = self.read(address, Shape::Bits(8))?;
                Ok(self.example(byte).value() as u8)
            };
            let bytes: Vec<_> = (source..source + size).map(byte_at).collect::<Step<_>>()?;
            self.streams.write(stream, &bytes).map_err(Cut::Stream)?;
        }
        Ok(())
    }

    /// The next byte of standard input, or -1.
    pub(crate) fn read_stdin(&mut self) -> Step<Value> {
        self.streams.was_read = true;
        let position = self.progress.stdin_position;
        match self.streams.stdin {
            Stdin::Arbitrary(len) if position < len => {
                self.progress.stdin_position += 1;
                let byte = self.stdin_byte(position);
                Ok(self.resize(byte, 64))
            }
            _ => Ok(Value::word(
                self.streams.read_from_reader().map_err(Cut::Stream)?.map_or(u64::MAX, u64::from),
            )),
        }
    }
}
