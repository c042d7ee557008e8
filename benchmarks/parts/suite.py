"""Varied programs on the default collector. Target: 3x the peer, and none under 1.5x."""

from ..harness.bench import PROJECT, Bench
from ..harness.figures import print_speedups

PROGRAMS = sorted(
    source.stem for source in (PROJECT / "benchmarks" / "suite").glob("*.java")
    if source.stem != "Benchmark"
)


def run(bench: Bench) -> None:
    vms = {"rtjvm": bench.rtjvm(), **bench.peers}
    print_speedups(
        {name: bench.race(vms, ["-cp", bench.jar, name]) for name in bench.selected(PROGRAMS)}
    )
