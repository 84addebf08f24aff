//! The examples at the end of each `--help`.

pub const ALL: &str = "\
Examples:
  symjit examples --write course           write the lessons, with programs to try
  symjit run prog.ll                       look for an input that makes the program fail
  symjit run prog.c --tests out            write tests that cover it
  symjit replay prog.c out/test-0001.json  run one of them again
  symjit run prog.c --report prog.html     show the work in a browser
  symjit compare prog.c                    see where a domain loses precision

Exit codes of `run`: 0 safe, 1 unsafe, 2 bad usage or input, 3 unknown.";

pub const RUN: &str = "\
Examples:
  symjit run prog.ll                                look for an input that makes the program fail
  symjit run prog.c --check default,leak            compile with clang first, and look for leaks too
  symjit run Cargo.toml --harness parse             check a Rust harness, as `cargo symjit` does
  symjit run lib.ll --entry parse_digit             start in a function, with arbitrary arguments
  symjit run prog.c --domain interval --invariants  prove it with intervals, and say what holds
  symjit run prog.c --tests out --lcov prog.info    write tests, and what they cover
  symjit run prog.c --keep-going --sarif prog.sarif report every error to an editor or to CI
  symjit run prog.c --report prog.html              show the work in a browser

Exit codes: 0 safe, 1 unsafe, 2 bad usage or input, 3 unknown.";

pub const REPLAY: &str = "\
Examples:
  symjit replay prog.c out/test-0001.json          does it still fail?
  symjit replay prog.c out/test-0001.json --trace  watch it line by line

Exit codes: 0 no error, 1 an error, 2 the test does not fit, 3 symjit cannot go on.";

pub const EXPORT: &str = "\
Examples:
  symjit export prog.c out/test-0001.json > test.c && gcc -g prog.c test.c && gdb a.out
  symjit export prog.c out/test-0001.json --format ktest > test.ktest";

pub const COMPARE: &str = "\
Examples:
  symjit compare prog.c --domains sign,interval,term
  symjit compare prog.c --domains interval,interval+parity --report prog.html

`--timeout` is for each domain. Exit codes: 1 if one says unsafe, else 0 if one says safe, else 3.";

pub const EXEC: &str = "\
Examples:
  symjit exec prog.ll -- first second  run once, with memory checks
  symjit exec prog.c --check all       look for overflows and leaks too";

pub const TRANSFORM: &str = "\
Examples:
  symjit transform prog.ll                  see which values are abstract
  symjit transform prog.ll --phase realise  see the lifters";

pub const FMT: &str = "\
Examples:
  symjit fmt prog.ll         check that it is valid, and print it
  symjit fmt main.c other.c  compile, link and print";

pub const DOMAINS: &str = "\
Examples:
  symjit domains             list them
  symjit domains check sign  test each operation of one";

pub const MERGE: &str = "\
Examples:
  parallel 'symjit run prog.ll --shard {}/8 --json > part{}.json' ::: $(seq 8)
  symjit merge part*.json";

pub const EXAMPLES: &str = "\
Examples:
  symjit examples                 list them
  symjit examples --write course  write them into a directory";

pub const COMPLETIONS: &str = "\
Examples:
  source <(symjit completions bash)
  symjit completions fish > ~/.config/fish/completions/symjit.fish";
