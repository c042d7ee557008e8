"""Scope entry and exit, and a checked store, at depths 1 and 64. Target: the same within 10%."""

from ..harness.bench import Bench
from ..harness.figures import Sample, print_table

DEPTH = 64


def run(bench: Bench) -> None:
    rows = []
    for rule in ("entry", "creation"):
        command = bench.rtjvm(f"--scope-parent={rule}", "-cp", bench.jar, "ScopeCosts", str(DEPTH))
        runs = [bench.execute(command)[1].split() for _ in range(bench.runs)]
        nanos = [Sample([int(picos) / 1000 for picos in figure]) for figure in zip(*runs)]
        for work, (shallow, deep) in {"enter and leave": nanos[:2], "store": nanos[2:]}.items():
            rows.append([
                work, rule, f"{shallow.median:.1f} ns", f"{deep.median:.1f} ns",
                (deep / shallow).as_ratio(),
            ])
    print_table(["work", "parent rule", "depth 1", f"depth {DEPTH}", "ratio"], rows)
