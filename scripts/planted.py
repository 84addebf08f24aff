#!/usr/bin/env python3
"""Checks that symjit reports what the sanitizers report, on random C programs with one planted fault each.

Each program is built natively with the sanitizer for its fault. If that reports, `symjit run --check all` must
say `unsafe`, with an error of the fitting kind. The same program without the fault must not be `unsafe`.

A seed decides the program and the native compiler. The exit status is 1 if symjit was wrong or failed, and 2 if
a tool is missing.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import planted_programs
from planted_faults import FAULTS, Fault

MISSING_TOOL = 2
COLUMNS = ["programs", "reported", "found", "control safe", "FAILED"]
SANITIZER_REPORT = re.compile(r"(ERROR|WARNING): \w+Sanitizer|runtime error:")
# Symbols take longer than all the rest. A stale copy of a pointer on the stack would hide a leak.
SANITIZER_OPTIONS = {
    "ASAN_OPTIONS": "symbolize=0:detect_stack_use_after_return=1",
    "LSAN_OPTIONS": "use_stacks=0:use_registers=0",
    "MSAN_OPTIONS": "symbolize=0",
    "TSAN_OPTIONS": "symbolize=0:atexit_sleep_ms=0",
    "UBSAN_OPTIONS": "symbolize=0",
}


@dataclass(frozen=True)
class Settings:
    symjit: str
    compilers: list[str]
    seeds: range
    jobs: int
    timeout: int
    keep: Path


@dataclass(frozen=True)
class Outcome:
    seed: int
    fault: Fault
    is_reported: bool
    is_found: bool
    is_control_safe: bool
    problems: list[str]


def run(command: list[str], timeout: int) -> subprocess.CompletedProcess[str]:
    """A command that does not end counts as one that failed."""
    environment = os.environ | SANITIZER_OPTIONS
    try:
        return subprocess.run(
            command, capture_output=True, text=True, errors="replace", timeout=timeout, env=environment, check=False
        )
    except subprocess.TimeoutExpired:
        return subprocess.CompletedProcess(command, -1, "", f"no end after {timeout} s")


class BuildError(Exception):
    """The native compiler has refused a program."""


def sanitizer_reports(compiler: str, sanitizer: str, source: Path, timeout: int) -> bool:
    binary = source.with_suffix("")
    flags = ["-w", "-DNATIVE", "-pthread", f"-fsanitize={sanitizer}"]
    built = run([compiler, *flags, str(source), "-o", str(binary)], timeout)
    if built.returncode:
        raise BuildError(built.stderr)
    # The sanitizers' fixed shadow can collide with a randomised address space.
    ran = run(["setarch", "-R", str(binary)], timeout)
    binary.unlink()
    source.with_suffix(".sanitizer.txt").write_text(ran.stderr)
    return bool(SANITIZER_REPORT.search(ran.stderr))


def ask_symjit(settings: Settings, source: Path) -> tuple[str, list[str]]:
    """The verdict or `broken`, and the kinds of the errors."""
    flags = ["--check", "all", "--json", "--timeout", str(settings.timeout)]
    result = run([settings.symjit, "run", str(source), *flags], 2 * settings.timeout)
    source.with_suffix(".symjit.txt").write_text(result.stdout + result.stderr)
    if result.returncode not in (0, 1, 3):
        return "broken", []
    report = json.loads(result.stdout)
    if any(reason["kind"] == "internal" for reason in report["reasons"]):
        return "broken", []
    return report["verdict"], [error["kind"] for error in report["errors"]]


def try_seed(settings: Settings, seed: int) -> Outcome:
    program, problems = planted_programs.make(seed), []
    fault, compiler = program.fault, settings.compilers[(seed + seed // len(FAULTS)) % len(settings.compilers)]
    with tempfile.TemporaryDirectory() as directory:
        faulty, control = Path(directory, "faulty.c"), Path(directory, "control.c")
        faulty.write_text(program.faulty)
        control.write_text(program.control)
        is_reported = is_found = False
        try:
            is_reported = sanitizer_reports(compiler, fault.sanitizer, faulty, settings.timeout)
        except BuildError as error:
            problems.append(f"{compiler} refuses it: {error}")
        if is_reported:
            verdict, kinds = ask_symjit(settings, faulty)
            is_found = verdict == "unsafe" and any(kind in fault.kinds for kind in kinds)
            if not is_found:
                problems.append(f"expected {fault.kinds[0]}, got {verdict} {kinds}")
        verdict, kinds = ask_symjit(settings, control)
        if verdict in ("unsafe", "broken"):
            problems.append(f"the control is {verdict} {kinds}")
        if problems:
            shutil.copytree(directory, settings.keep / str(seed), dirs_exist_ok=True)
    return Outcome(seed, fault, is_reported, is_found, verdict == "safe", problems)


def print_table(outcomes: list[Outcome]) -> None:
    rows: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for outcome in outcomes:
        cells = [True, outcome.is_reported, outcome.is_found, outcome.is_control_safe, bool(outcome.problems)]
        for row in (outcome.fault.kinds[0], "total"):
            rows[row].update(column for column, holds in zip(COLUMNS, cells, strict=True) if holds)
    print(f"{'kind':<12}" + "".join(f"{column:>14}" for column in COLUMNS))
    for row in sorted(rows, key=lambda row: (row == "total", row)):
        print(f"{row:<12}" + "".join(f"{rows[row][column]:>14}" for column in COLUMNS))
    unreported = sorted({outcome.fault.name for outcome in outcomes if not outcome.is_reported})
    if unreported:
        print("not always reported natively:", ", ".join(unreported))


def has_sanitizers(compiler: str) -> bool:
    """Whether it can build and run a program that a sanitizer reports."""
    with tempfile.TemporaryDirectory() as directory:
        source = Path(directory, "probe.c")
        source.write_text("int main(int count, char **words) { return 1 / (count - 1); }")
        try:
            return sanitizer_reports(compiler, "integer-divide-by-zero", source, 60)
        except BuildError:
            return False


def parse_settings() -> Settings:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--symjit", default="target/release/symjit", help="default: %(default)s")
    parser.add_argument("--clang", nargs="+", help="the native compilers to take turns (default: 19 and 22)")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=len(FAULTS), help="how many programs (default: one a fault)")
    parser.add_argument("--jobs", type=int, default=1, help="how many programs at once")
    parser.add_argument("--timeout", type=int, default=30, help="seconds for each command")
    parser.add_argument("--keep", type=Path, default="target/planted", help="for failures (default: %(default)s)")
    options = parser.parse_args()
    if min(options.count, options.jobs, options.timeout) < 1:
        parser.error("--count, --jobs and --timeout must be positive")
    compilers = options.clang or [name for name in ("clang-19", "clang-22") if shutil.which(name)] or ["clang"]
    for tool in [options.symjit, "setarch", *compilers]:
        if not shutil.which(tool):
            parser.exit(MISSING_TOOL, f"{tool} is missing\n")
    for compiler in compilers:
        if not has_sanitizers(compiler):
            parser.exit(MISSING_TOOL, f"the sanitizers of {compiler} are missing, or cannot run here\n")
    seeds = range(options.first, options.first + options.count)
    return Settings(options.symjit, compilers, seeds, options.jobs, options.timeout, options.keep)


def main() -> int:
    settings, outcomes = parse_settings(), []
    with ThreadPoolExecutor(settings.jobs) as pool:
        for outcome in pool.map(lambda seed: try_seed(settings, seed), settings.seeds):
            outcomes.append(outcome)
            for problem in outcome.problems:
                print(f"{settings.keep / str(outcome.seed)} ({outcome.fault.name}): {problem}", flush=True)
    print_table(outcomes)
    return 1 if any(outcome.problems for outcome in outcomes) else 0


if __name__ == "__main__":
    sys.exit(main())
