//! Parses a file and prints it: `cargo run -p symjit-grammar --example reprint -- FILE`.
//!
//! With `--time` after the file, it says how long each step took instead.

use std::process::ExitCode;
use std::time::Instant;

use symjit_grammar::{decode, parse, parse_trusted};
use symjit_ir::print::print;
use symjit_ir::verify::verify;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let (path, outcome) = match args.as_slice() {
        [path] => (path, reprint(path)),
        [path, flag] if flag == "--time" => (path, time(path)),
        _ => {
            eprintln!("usage: reprint FILE [--time]");
            return ExitCode::from(2);
        }
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("{path}:{error}");
    ExitCode::from(2)
}

fn reprint(path: &str) -> Outcome {
    print!("{}", print(&parse(path, &decode(&std::fs::read(path)?)?)?));
    Ok(())
}

fn time(path: &str) -> Outcome {
    let bytes = std::fs::read(path)?;
    let text = timed("decode", || decode(&bytes))?;
    let module = timed("parse", || parse_trusted(path, &text))?;
    timed("verify", || verify(&module))?;
    timed("print", || print(&module));
    Ok(())
}

fn timed<T>(step: &str, run: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = run();
    println!("{step}: {:.1?}", start.elapsed());
    result
}
