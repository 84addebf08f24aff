//! The flags that describe the world outside the program.

use clap::{Args, ValueEnum};

use crate::{Options, SymbolicArguments};

/// What the program's surroundings may do.
#[derive(Args)]
#[command(next_help_heading = "Environment")]
pub struct Environment {
    /// Give standard input N arbitrary bytes
    #[arg(long, value_name = "N", default_value_t = 0)]
    sym_stdin: u32,
    /// Give `main` MIN to MAX arbitrary arguments of up to LEN bytes
    #[arg(long, num_args = 3, value_names = ["MIN", "MAX", "LEN"], action = clap::ArgAction::Set)]
    sym_args: Option<Vec<u32>>,
    /// What an undefined function or variable does
    #[arg(long, value_name = "ACTION", default_value = "stop")]
    undefined: Undefined,
    /// Let each call of `malloc` and its kin give null
    #[arg(long)]
    malloc_may_fail: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Undefined {
    /// End the path, so that the verdict cannot be safe
    Stop,
    /// Give an arbitrary value, and state that as an assumption
    Nondet,
}

impl Environment {
    pub fn add_to(&self, options: Options) -> Options {
        let arguments = self.sym_args.as_ref().map(|args| SymbolicArguments {
            min: args[0],
            max: args[1],
            len: args[2],
        });
        let undefined_is_arbitrary = self.undefined == Undefined::Nondet;
        Options {
            symbolic_stdin: self.sym_stdin,
            symbolic_arguments: arguments,
            undefined_is_arbitrary,
            malloc_may_fail: self.malloc_may_fail,
            ..options
        }
    }
}
