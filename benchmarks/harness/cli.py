"""The command line of tools/benchmark."""

import argparse
import importlib
import os
import pkgutil
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from types import ModuleType

from .. import parts
from .bench import PEERS, PROJECT, Bench, BenchmarkError


def find_parts() -> dict[str, ModuleType]:
    names = [module.name for module in pkgutil.iter_modules(parts.__path__)]
    return {name: importlib.import_module(f"{parts.__name__}.{name}") for name in names}


def summary_of(part: ModuleType) -> str:
    return (part.__doc__ or "").split("\n")[0]


def parse_arguments(available: dict[str, ModuleType]) -> argparse.Namespace:
    listing = "".join(f"\n  {name:12}{summary_of(part)}" for name, part in available.items())
    parser = argparse.ArgumentParser(
        description="Measures rtjvm beside its peers, in the same run.", epilog="parts:" + listing,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("parts", nargs="*", help="the parts to run (default: all)")
    add("--runs", type=int, default=3, help="runs of each program on each VM (default: 3)")
    add("--quick", dest="runs", action="store_const", const=1, help="short for --runs=1")
    add("--peers", default=",".join(PEERS), help="the peers to run (default: %(default)s)")
    add("--only", default="", help="only these programs of a part, with commas")
    add("--flags", default="", help="more options for rtjvm, as in --flags='--barrier=steele'")
    add("--cpu-time", action="store_true", help="measure processor time, on a busy machine")
    add("--build", type=Path, help="measure this build folder as it is (default: build afresh)")
    settings = parser.parse_intermixed_args()
    peers = set(settings.peers.split(","))
    if unknown := set(settings.parts) - set(available):
        parser.error(f"no such part: {', '.join(unknown)}")
    if not peers <= set(PEERS) or peers == {"jit"}:
        parser.error("--peers takes xint or zero or both, and optionally jit")
    if settings.runs < 1:
        parser.error("--runs must be at least 1")
    return settings


def build_afresh() -> Path:
    for step in (["install-packages", "build", "benchmark"], ["build", "all", "benchmarks"]):
        subprocess.run([PROJECT / "tools" / step[0], *step[1:]], stdout=sys.stderr, check=True)
    return PROJECT / "build"


def describe_machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores"


def main() -> int:
    available = find_parts()
    settings = parse_arguments(available)
    build = settings.build.resolve() if settings.build else build_afresh()
    clock = "processor" if settings.cpu_time else "wall"
    print(f"{describe_machine()}. Median {clock} time of {settings.runs}; ± is half the range.\n")
    status = 0
    with tempfile.TemporaryDirectory(prefix="rtjvm-benchmark-") as scratch:
        bench = Bench(
            build, Path(scratch), settings.runs, settings.peers.split(","),
            settings.only.replace(",", " ").split(), shlex.split(settings.flags), settings.cpu_time,
        )
        for name in settings.parts or available:
            print(f"## {name}\n\n{summary_of(available[name])}\n", flush=True)
            try:
                available[name].run(bench)
            except (BenchmarkError, OSError) as error:
                print(f"FAILED: {error}\n", flush=True)
                status = 1
    return status
