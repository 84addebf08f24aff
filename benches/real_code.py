"""Builds the harnesses in libraries/ with the libraries that they test, and measures symjit on them.

Cargo fetches each library from the crate that ships it, and jsmn comes from the system's `libjsmn-dev`.
"""

import csv
import json
import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

HARNESSES = Path(__file__).resolve().parent / "libraries"
JSMN = Path("/usr/include/jsmn.h")
SIZES = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128]
COVERAGE_SIZE = 32
LIMIT_S = 10
SAFE, UNKNOWN = 0, 3


@dataclass(frozen=True)
class Task:
    harness: str
    package: str
    sources: str
    flags: str


def read_tasks(name: str) -> list[Task]:
    with (HARNESSES / name).open() as table:
        return [Task(**row) for row in csv.DictReader(table, delimiter="\t")]


@dataclass
class Libraries:
    symjit: Path
    clang: str
    scratch: Path

    def crate_folder(self, package: str) -> Path:
        subprocess.run(["cargo", "info", "-q", package], check=True, cwd=self.scratch, stdout=subprocess.DEVNULL)
        home = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo"))
        return next(home.glob(f"registry/src/*/{package.replace('@', '-')}*"))

    def library(self, task: Task) -> tuple[list[Path], list[str]]:
        """The sources of a task's library, and the flags for those and for the harness."""
        flags = ["-w", f"-I{self.scratch}", *([] if task.flags == "-" else task.flags.split())]
        if task.harness == "jsmn.c":
            if not JSMN.exists():
                sys.exit(f"{JSMN} is missing: install libjsmn-dev")
            # Coverage leaves system headers out.
            shutil.copy(JSMN, self.scratch)
        if task.package == "-":
            return [], flags
        subfolder, stems = task.sources.split(":")
        folder = self.crate_folder(task.package) / subfolder
        return [folder / f"{stem}.c" for stem in stems.split()], [*flags, f"-I{folder}"]

    def program(self, task: Task, *defines: str) -> Path:
        """The harness and its library as one file of LLVM text."""
        (sources, flags), name = self.library(task), Path(task.harness).stem
        emit = [self.clang, "-c", "-emit-llvm", "-g", "-Xclang", "-disable-O0-optnone", *flags]
        parts = [self.scratch / f"{name}-{source.stem}.bc" for source in sources]
        for source, part in zip(sources, parts):
            if not part.exists():
                subprocess.run([*emit, str(source), "-o", str(part)], check=True)
        harness, linked = self.scratch / f"{name}.bc", self.scratch / f"{name}.ll"
        subprocess.run([*emit, *defines, str(HARNESSES / task.harness), "-o", str(harness)], check=True)
        subprocess.run([self.clang.replace("clang", "llvm-link"), "-S", harness, *parts, "-o", linked], check=True)
        return linked

    def native(self, task: Task) -> Path:
        sources, flags = self.library(task)
        program = self.scratch / Path(task.harness).stem
        subprocess.run([self.clang, "-O0", *flags, HARNESSES / task.harness, *sources, "-lm", "-o", program], check=True)
        return program

    def search(self, task: Task, size: int, *flags: str | Path) -> float | None:
        """The seconds that a proof takes, if there is one in time."""
        program = self.program(task, f"-DN={size}")
        start = time.perf_counter()
        run = subprocess.run([self.symjit, "run", program, "--json", "--timeout", str(LIMIT_S), *flags],
                             stdout=subprocess.PIPE, check=False)
        seconds = time.perf_counter() - start
        if run.returncode not in (SAFE, UNKNOWN):
            sys.exit(f"{task.harness} with {size} bytes ended with {run.returncode}: {json.loads(run.stdout or '{}')}")
        return seconds if run.returncode == SAFE and seconds <= LIMIT_S else None

    def bytes_proved(self, task: Task) -> tuple[int, float]:
        """The last size before the first that is not proved, and the seconds that it takes."""
        proved = (0, 0.0)
        for size in SIZES:
            seconds = self.search(task, size)
            if seconds is None:
                break
            proved = (size, seconds)
        return proved

    def lines_covered(self, task: Task) -> int:
        tracefile, file = self.scratch / f"{task.harness}.info", ""
        self.search(task, COVERAGE_SIZE, "--lcov", tracefile)
        covered = set()
        for line in tracefile.read_text().splitlines():
            if line.startswith("SF:"):
                file = line
            elif line.startswith("DA:"):
                number, count = line[3:].split(",")[:2]
                if number != "0" and count != "0":
                    covered.add((file, number))
        return len(covered)
