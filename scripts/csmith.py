#!/usr/bin/env python3
"""Compares symjit with native code on random C programs from Csmith.

exec      `symjit exec` must print the checksum that the native program prints.
symbolic  Three global variables become inputs with two possible values each. The native program
          gives a hash of the final state for each combination. `symjit run` must prove that the
          symbolic hash equals those, and must find the combination whose hash was then falsified.

A seed decides the program, the compiler and the optimisation level. A program that runs for over a
second natively is skipped. The exit status is 1 if symjit was wrong or failed, and 2 if a tool is missing.
"""

import argparse
import collections
import itertools
import json
import random
import re
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

LEVELS = ["-O0", "-O1", "-O2", "-O3", "-Os"]
NATIVE_SECONDS = 1
INPUTS = 3
GLOBAL = re.compile(r"^static (?:volatile )?u?int(8|16|32|64)_t (g_\d+) = \(?(-?\w+?)U?L*\)?;", re.M)

# Csmith's CRC indexes a table with the data, which would measure only the solver.
PRELUDE = """
#include "csmith.h"
uint64_t input(int number);
void finish(uint64_t hash);
static uint64_t hash;
#define transparent_crc(value, name, flag) (hash = (hash << 7 | hash >> 57) + (uint64_t)(value))
#define platform_main_end(crc, flag) finish(hash)
"""

NATIVE_HARNESS = """
#include <stdio.h>
unsigned long long input(int number) { unsigned long long value; scanf("%llu", &value); return value; }
void finish(unsigned long long hash) { printf("%llu", hash); }
"""

SYMBOLIC_HARNESS = """
unsigned long long __VERIFIER_nondet_ulonglong(void);
void __VERIFIER_assume(int), reach_error(void);
static const unsigned long long choices[][2] = {%s}, hashes[] = {%s};
static int combination;
unsigned long long input(int number) {
  unsigned long long value = __VERIFIER_nondet_ulonglong();
  __VERIFIER_assume((value == choices[number][0]) | (value == choices[number][1]));
  combination = 2 * combination + (value == choices[number][1]);
  return value;
}
void finish(unsigned long long hash) { if (hash != hashes[combination]) reach_error(); }
"""


class Outcome(Exception):
    """Ends a trial early, as `skipped`, `undecided` or `FAILED`, with the reason."""


def run(command, **options):
    return subprocess.run(command, capture_output=True, text=True, errors="replace", **options)


class Trial:
    """One program, in a directory of its own."""

    def __init__(self, options, seed, directory):
        self.options, self.seed, self.directory = options, seed, directory
        self.clang = options.clang[seed % len(options.clang)]
        self.level = LEVELS[seed // len(options.clang) % len(LEVELS)]
        self.flags = ["-w", "-I", options.include, *(["-m32"] if options.m32 else [])]

    def tool(self, *command):
        result = run(command, cwd=self.directory)
        if result.returncode != 0:
            raise Outcome("FAILED", f"{command[0]}: {result.stderr}")
        return result.stdout

    def generate(self):
        return self.tool("csmith", "--seed", str(self.seed), "--no-argc")

    def compile(self, name, source):
        (self.directory / f"{name}.c").write_text(source)
        self.tool(self.clang, self.level, *self.flags, "-S", "-emit-llvm", f"{name}.c")
        return f"{name}.ll"

    def link(self, *files):
        self.tool(self.clang, *self.flags, "-o", "native", *files)

    def native(self, stdin=""):
        # Processor time, so that a busy machine skips the same programs as an idle one.
        def limit():
            resource.setrlimit(resource.RLIMIT_CPU, (NATIVE_SECONDS, NATIVE_SECONDS))

        result = run([self.directory / "native"], input=stdin, preexec_fn=limit)
        if result.returncode != 0:
            raise Outcome("skipped", "slow natively" if result.returncode == -signal.SIGKILL else "fails natively")
        return result.stdout

    def require_termination(self, stdins, *harness):
        """An optimiser may turn an endless loop into `unreachable`, which native code then runs past."""
        self.link("program.c", *harness)
        for stdin in stdins:
            self.native(stdin)

    def symjit(self, *arguments):
        # `run` stops itself at the time limit, so one that is killed here has hung.
        seconds = 2 * self.options.timeout
        try:
            return run([self.options.symjit, *arguments], cwd=self.directory, timeout=seconds)
        except subprocess.TimeoutExpired:
            raise Outcome("FAILED", f"no answer in {seconds} s") from None

    def exec(self):
        program = self.compile("program", self.generate())
        self.link(program)
        wanted, got = self.native(), self.symjit("exec", program)
        if (got.returncode, got.stdout) != (0, wanted):
            self.require_termination([""])
            raise Outcome("FAILED", f"wanted {wanted!r}, got {got.stdout!r}, exit {got.returncode}\n{got.stderr}")

    def symbolic(self):
        source, rng = self.generate(), random.Random(self.seed)
        uses = collections.Counter(re.findall(r"\bg_\d+", source))
        chosen = sorted(GLOBAL.findall(source), key=lambda found: -uses[found[1]])[:INPUTS]
        if not chosen:
            raise Outcome("skipped", "no integer variable")
        choices = []
        for width, _, initial in chosen:
            initial = int(initial, 0) % 2 ** int(width)
            choices.append((initial, initial ^ rng.randrange(1, 2 ** int(width))))
        reads = "".join(f"{name} = input({number}); " for number, (_, name, _) in enumerate(chosen))
        program = self.compile("program", PRELUDE + source.replace("platform_main_begin();", reads))
        self.link(program, self.compile("native", NATIVE_HARNESS))
        combinations = list(itertools.product(*choices))
        stdins = [" ".join(map(str, values)) for values in combinations]
        hashes = [int(self.native(stdin)) for stdin in stdins]
        self.require_termination(stdins, "native.ll")
        self.explore(program, choices, hashes, "safe")

        falsified = rng.randrange(len(hashes))
        hashes[falsified] ^= 1
        error = self.explore(program, choices, hashes, "unsafe")["errors"][0]
        found = tuple(int(value["value"]) for value in error["inputs"][: len(choices)])
        if found != combinations[falsified]:
            raise Outcome("FAILED", f"wanted the inputs {combinations[falsified]}, got {found}")

    def explore(self, program, choices, hashes, wanted):
        tables = (",".join("{%du,%du}" % pair for pair in choices), ",".join(f"{h}u" for h in hashes))
        harness = self.compile("harness", SYMBOLIC_HARNESS % tables)
        got = self.symjit("run", program, harness, "--json", "--timeout", str(self.options.timeout))
        if got.returncode not in (0, 1, 3):
            raise Outcome("FAILED", f"exit {got.returncode}\n{got.stderr}")
        report = json.loads(got.stdout)
        if report["verdict"] == "unknown":
            raise Outcome("undecided", json.dumps(report["reasons"]))
        if report["verdict"] != wanted:
            raise Outcome("FAILED", f"wanted {wanted}, got {got.stdout}")
        return report


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("mode", choices=["exec", "symbolic"])
    parser.add_argument("--symjit", default="target/release/symjit", help="default: %(default)s")
    parser.add_argument("--clang", nargs="+", help="the compilers to take turns (default: 14, 19 and 22)")
    parser.add_argument("--include", default="/usr/include/csmith", help="where csmith.h is")
    parser.add_argument("--m32", action="store_true", help="compile for i386")
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=10, help="how many programs, apart from skipped ones")
    parser.add_argument("--timeout", type=int, default=30, help="seconds for each run of symjit")
    parser.add_argument("--keep", type=Path, help="a directory for the files of programs that did not pass")
    options = parser.parse_args()
    versions = [name for name in ("clang-14", "clang-19", "clang-22") if shutil.which(name)]
    options.clang = options.clang or versions or ["clang"]
    for tool in ["csmith", options.symjit, *options.clang]:
        if not shutil.which(tool):
            parser.exit(2, f"{tool} is missing\n")
    if not Path(options.include, "csmith.h").exists():
        parser.exit(2, f"{options.include}/csmith.h is missing\n")
    options.symjit = Path(shutil.which(options.symjit)).resolve()
    options.include = Path(options.include).resolve()
    return options


def main():
    options = parse_options()
    tally = collections.Counter()
    for seed in itertools.count(options.first):
        if sum(tally.values()) - tally["skipped"] >= options.count:
            break
        with tempfile.TemporaryDirectory() as directory:
            trial = Trial(options, seed, Path(directory))
            try:
                getattr(trial, options.mode)()
                outcome, reason = "passed", ""
            except Outcome as early:
                outcome, reason = early.args
            if options.keep and outcome in ("FAILED", "undecided"):
                shutil.copytree(directory, options.keep / f"{options.mode}-{seed}", dirs_exist_ok=True)
        tally[outcome] += 1
        print(f"seed {seed} {trial.clang} {trial.level}: {outcome} {reason}".rstrip(), flush=True)
    print(", ".join(f"{tally[name]} {name}" for name in ("passed", "FAILED", "undecided", "skipped")))
    return 1 if tally["FAILED"] else 0


if __name__ == "__main__":
    sys.exit(main())
