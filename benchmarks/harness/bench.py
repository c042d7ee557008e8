"""What a part measures with: the VMs, and repeated runs that take turns."""

import json
import resource
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .figures import Sample

PROJECT = Path(__file__).resolve().parents[2]
COLLECTORS = ["mark-sweep", "incremental", "concurrent-copy"]
PEERS = {"xint": ["java", "-Xint"], "zero": ["java", "-zero"], "jit": ["java"]}

Command = Sequence[str]


class BenchmarkError(Exception):
    """A run failed, or two VMs disagreed."""


def output_of(command: Command, folder: Path | None = None) -> str:
    """Runs a command that must succeed."""
    done = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, cwd=folder,
        encoding="utf-8", errors="replace", check=False,
    )
    if done.returncode != 0:
        raise BenchmarkError(
            f"{shlex.join(command)} exited with {done.returncode}\n{done.stderr[:2000]}"
        )
    return done.stdout


@dataclass
class Product:
    """rtjvm and its samples, in a build folder."""

    build: Path

    @property
    def samples(self) -> str:
        return str(self.build / "share" / "rtjvm" / "samples.jar")

    def rtjvm(self, *options: str) -> list[str]:
        return [str(self.build / "bin" / "rtjvm"), *options]

    def statistics(self, options: Command) -> Any:
        """What --stats reports for one run of rtjvm."""
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "statistics.json")
            output_of(self.rtjvm(f"--stats={file}", *options))
            return json.loads(file.read_text())


@dataclass
class Bench(Product):
    scratch: Path
    runs: int
    peer_names: list[str]
    only: list[str]
    flags: list[str]
    cpu_time: bool

    @property
    def jar(self) -> str:
        """Every Java file below benchmarks/."""
        return str(self.build / "benchmarks" / "benchmarks.jar")

    @property
    def peers(self) -> dict[str, list[str]]:
        return {name: PEERS[name] for name in self.peer_names}

    def rtjvm(self, *options: str) -> list[str]:
        return super().rtjvm(*self.flags, *options)

    def selected(self, names: Sequence[str]) -> list[str]:
        return [name for name in names if not self.only or name in self.only]

    def execute(self, command: Command) -> tuple[float, str]:
        """Runs a command that must succeed. Returns its time in seconds, and its output."""
        start = self._now()
        output = output_of(command, self.scratch)
        return self._now() - start, output

    def race(
        self, vms: dict[str, list[str]], arguments: Command, repeat: int = 1,
        answer: Callable[[str], str] = str,
    ) -> dict[str, Sample]:
        """Times one program on each VM. The answers in their outputs must agree."""
        times: dict[str, list[float]] = {name: [] for name in vms}
        answers = {}
        for _ in range(self.runs * repeat):
            for name, vm in vms.items():
                _show_progress(f"{name}: {arguments[-1]}")
                elapsed, output = self.execute([*vm, *arguments])
                times[name].append(elapsed)
                answers[name] = answer(output)
            if len(set(answers.values())) > 1:
                raise BenchmarkError(f"the VMs disagree on {shlex.join(arguments)}: {answers}")
        _show_progress("")
        return {name: Sample(values) for name, values in times.items()}

    def _now(self) -> float:
        if not self.cpu_time:
            return time.perf_counter()
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime


def _show_progress(message: str) -> None:
    if sys.stderr.isatty():
        print(f"\r\x1b[K{message[:70]}", end="", file=sys.stderr, flush=True)
