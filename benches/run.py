#!/usr/bin/env python3
"""Measures symjit, and prints the tables of docs/performance.md.

The corpus is measured only with --corpus, because its programs are not part of this repository.
"""

import argparse
import csv
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from real_code import Libraries, read_tasks

HERE = Path(__file__).resolve().parent
CORPUS, SPEED = HERE / "corpus", HERE / "speed"
KEEP_UNOPTIMISED = ["-w", "-S", "-emit-llvm", "-Xclang", "-disable-O0-optnone"]


@dataclass
class Measurement:
    seconds: float
    megabytes: float
    output: str


def measure(command, repeats=5, codes=(0,)):
    """The quickest of several runs of a whole process."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile("w+") as output:
            start = time.perf_counter()
            child = subprocess.Popen(command, stdout=output)
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - start
            child.returncode = os.waitstatus_to_exitcode(status)
            if child.returncode not in codes:
                sys.exit(f"{' '.join(map(str, command))} ended with {child.returncode}")
            output.seek(0)
            runs.append(Measurement(seconds, usage.ru_maxrss / 1024, output.read(1 << 20)))
    return min(runs, key=lambda run: run.seconds)


def table(title, header, rows):
    print(f"\n## {title}\n")
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def read_rows(path):
    with open(path) as rows:
        return {(row["file"], row["defines"]): row for row in csv.DictReader(rows, delimiter="\t")}


class Bench:
    def __init__(self, args, scratch):
        self.args, self.scratch = args, scratch

    def emit(self, source, *flags):
        text = self.scratch / f"{source.stem}{''.join(flags)}.ll"
        subprocess.run([self.args.clang, *KEEP_UNOPTIMISED, *flags, source, "-o", text], check=True)
        return text

    def run(self, program, *flags, repeats=3, codes=(0,)):
        return measure([self.args.bin, "run", program, "--json", *flags], repeats, codes)

    def module(self, functions):
        """A program with debug information, all of whose functions an input can reach."""
        source = self.scratch / f"module{functions}.c"
        lines = ["extern int __VERIFIER_nondet_int(void);", "static int table[64];", "volatile int enabled;"]
        for n in range(functions):
            lines.append(f"int f{n}(int x) {{ int sum = {n}; for (int i = 0; i < 8; i++) {{ if (x > i) sum += table[i] ^ x;"
                         f" else table[i + 1] = sum; }} return {f'f{n - 1}(sum)' if n else 'sum'}; }}")
        lines.append(f"int main(void) {{ return enabled ? f{functions - 1}(__VERIFIER_nondet_int()) : 0; }}")
        source.write_text("\n".join(lines))
        return self.emit(source, "-g")

    def libraries(self):
        libraries, rows = Libraries(self.args.bin, self.args.clang, self.scratch), []
        for task in read_tasks("tasks.tsv"):
            size, seconds = libraries.bytes_proved(task)
            rows.append([f"`{task.harness}`", size, f"{seconds:.1f} s", f"{libraries.lines_covered(task):,}"])
        table("Real libraries", ["harness", "bytes proved", "in", "lines covered"], rows)

    def concrete(self):
        libraries, rows = Libraries(self.args.bin, self.args.clang, self.scratch), []
        for task in read_tasks("concrete.tsv"):
            ours = measure([self.args.bin, "exec", libraries.program(task)], 3)
            theirs = measure([libraries.native(task)], 3)
            if ours.output != theirs.output:
                sys.exit(f"{task.harness} prints {ours.output!r}, and natively {theirs.output!r}")
            rows.append([f"`{task.harness}`", f"{ours.seconds:.2f} s", f"{theirs.seconds:.2f} s", f"{ours.seconds / theirs.seconds:.1f}×"])
        table("Real libraries, concretely", ["program", "symjit exec", "clang -O0", "ratio"], rows)

    def scale(self):
        rows = []
        with open(HERE / "scale" / "tasks.tsv") as tasks:
            for task in csv.DictReader(tasks, delimiter="\t"):
                run = self.run(HERE / "scale" / task["file"], *task["flags"].split(), codes=(int(task["expected"] == "unsafe"),))
                rows.append([f"`{task['file']}` {task['flags']}", task["expected"], f"{run.seconds:.2f} s", f"{run.megabytes:.0f} MB"])
        table("Large objects and hard queries", ["program", "verdict", "time", "memory"], rows)

    def parsing(self):
        program = self.module(10_000)
        # With an entry that is not there, symjit stops after parsing and verifying.
        ours = measure(["sh", "-c", 'exec "$0" run "$1" --entry absent 2>/dev/null', self.args.bin, program], 3, (2,))
        theirs = measure([self.args.clang.replace("clang", "llvm-as"), program, "-o", os.devnull], 3)
        size = f"{program.stat().st_size / 1e6:.0f} MB"
        table("Parsing", ["module", "symjit", "llvm-as", "ratio"],
              [[size, f"{ours.seconds:.2f} s", f"{theirs.seconds:.2f} s", f"{theirs.seconds / ours.seconds:.1f}×"]])

    def growth(self):
        programs = HERE / "programs"
        pairs = {
            "array size, 100,000 to 1,000,000": [self.emit(programs / "array.c", f"-DN={n}") for n in (10**5, 10**6)],
            "path depth, 30,000 to 300,000": [self.emit(programs / "depth.c", f"-DN={n}") for n in (30_000, 300_000)],
            "module size, 1,000 to 10,000 functions": [self.module(n) for n in (1_000, 10_000)],
        }
        rows = []
        for name, pair in pairs.items():
            small, large = (self.run(program, "--no-abstract-proofs") for program in pair)
            rows.append([name, f"{small.seconds:.2f} s to {large.seconds:.2f} s", f"{large.seconds / small.seconds:.1f}×",
                         f"{small.megabytes:.0f} MB to {large.megabytes:.0f} MB", f"{large.megabytes / small.megabytes:.1f}×"])
        table("Growth", ["10× the", "time", "ratio", "memory", "ratio"], rows)

    def states(self):
        result = self.run(self.emit(HERE / "programs" / "states.c", "-DN=16"), "--merge", "off", "--no-abstract-proofs", repeats=1)
        stored = json.loads(result.output)["stats"]["states_stored"]
        table("A million states", ["states stored", "time", "memory"], [[f"{stored:,}", f"{result.seconds:.1f} s", f"{result.megabytes:.0f} MB"]])

    def score(self, programs, name, *flags):
        out = self.scratch / f"{name}.tsv"
        subprocess.run([CORPUS / "score.py", programs, "--clang", self.args.clang, "--out", out, *flags], stdout=sys.stderr, check=False)
        return read_rows(out)

    def speed(self):
        tasks = read_rows(SPEED / "tasks.tsv")
        if shutil.which("klee"):
            flags = ["--tasks", SPEED / "tasks.tsv", "--jobs", "1", "--limit", "60", "--tool", "klee", "--extra=--search=dfs"]
            theirs = self.score(SPEED, "speed-klee", *flags)
        else:
            theirs = read_rows(SPEED / "klee.tsv")
        klee = {file: float(row["seconds"]) for (file, _), row in theirs.items()}
        rows = []
        for (file, defines), task in tasks.items():
            ours = self.run(self.emit(SPEED / file, *defines.split()), repeats=10, codes=(int(task["expected"] == "unsafe"),))
            rows.append([f"`{file}` {defines}", f"{ours.seconds * 1000:.1f} ms", f"{klee[file]:g} s", f"{klee[file] / ours.seconds:.0f}×"])
        table("Speed programs", ["program", "symjit", "KLEE", "ratio"], rows)

    def native(self):
        rows = []
        for file, size in [("sieve.c", 60), ("calls.c", 39)]:
            source = SPEED / file
            ours, row = self.run(self.emit(source, f"-DN={size}")), []
            for level in ("-O0", "-O2"):
                program = self.scratch / "native"
                subprocess.run([self.args.clang, "-w", level, f"-DN={size}", source, HERE / "programs" / "native_harness.c", "-o", program], check=True)
                theirs = measure([program], 3)
                row.append(f"{theirs.seconds:.2f} s ({ours.seconds / theirs.seconds:.1f}×)")
            rows.append([f"`{file}` N={size}", f"{ours.seconds:.2f} s", *row])
        table("Against native code", ["program", "symjit", "clang -O0", "clang -O2"], rows)

    def forks(self):
        program = self.emit(SPEED / "forks.c", "-DN=20")
        one, two = (self.run(program, "--jobs", jobs, repeats=1) for jobs in "12")
        plain = self.run(program, "--no-state-matching", repeats=1)
        table("A million paths", ["`forks.c` N=20", "time", "memory"],
              [["`--jobs 1`", f"{one.seconds:.2f} s", f"{one.megabytes:.0f} MB"],
               ["`--no-state-matching`", f"{plain.seconds:.2f} s", f"{plain.megabytes:.0f} MB"],
               ["`--jobs 2`", f"{two.seconds:.2f} s ({one.seconds / two.seconds:.2f}×)", f"{two.megabytes:.0f} MB"]])

    def corpus(self):
        programs = self.args.corpus
        flags = ["--bin", self.args.bin, "--relabel", HERE / "relabel.tsv"]
        ours = self.score(programs, "corpus", *flags)
        alone = self.score(programs, "embedded", *flags, "--extra=--solver embedded")
        if shutil.which("klee"):
            klee = self.score(programs, "klee", "--tool", "klee", "--extra=--optimize")
        else:
            klee = read_rows(CORPUS / "klee.tsv")

        def count(results, outcome="solved"):
            counts = Counter(file.split("/")[0] for (file, _), row in results.items() if outcome in (None, row["outcome"]))
            return {**counts, "all": counts.total()}

        columns = [count(ours, None), count(ours), count(alone), count(klee), count(ours, "wrong"), count(ours, "crash")]
        table("Corpus", ["category", "tasks", "symjit", "embedded solver only", "KLEE", "wrong", "crashed"],
              [[category, *(column.get(category, 0) for column in columns)] for category in columns[0]])
        both = [task for task, row in ours.items() if row["outcome"] == klee[task]["outcome"] == "solved"]
        ratios = [math.log(float(klee[task]["seconds"]) / max(float(ours[task]["seconds"]), 0.001)) for task in both]
        print(f"\nOn the {len(both)} tasks that both solve, the geometric mean of the speed-up is {math.exp(sum(ratios) / len(both)):.1f}×.")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("benchmarks", nargs="*", help="libraries, concrete, scale, parsing, growth, states, speed, native, forks, corpus [default: all that can run]")
    parser.add_argument("--bin", type=Path, help="the symjit to measure [default: a release build of this checkout]")
    parser.add_argument("--shared", help=argparse.SUPPRESS)  # accepted, so that earlier command lines still work
    parser.add_argument("--corpus", type=Path, help="the folder with the corpus's programs")
    parser.add_argument("--clang", default="clang-16")
    args = parser.parse_args()
    possible = ["libraries", "concrete", "scale", "parsing", "growth", "states", "speed", "native", "forks"] + ["corpus"] * bool(args.corpus)
    for name in set(args.benchmarks) - set(possible):
        parser.error(f"`{name}` is no benchmark, or needs --corpus")
    if not args.bin:
        subprocess.run(["cargo", "build", "--release", "--locked"], cwd=HERE.parent, check=True)
        args.bin = HERE.parent / "target" / "release" / "symjit"
    with tempfile.TemporaryDirectory() as scratch:
        for name in args.benchmarks or possible:
            getattr(Bench(args, Path(scratch)), name)()


if __name__ == "__main__":
    main()
