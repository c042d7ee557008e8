"""The suite's time against mark-sweep's. Targets: incremental 1.10x, concurrent-copy 1.25x."""

from ..harness.bench import COLLECTORS, Bench
from ..harness.figures import geometric_mean, print_table
from .suite import PROGRAMS


def run(bench: Bench) -> None:
    vms = {collector: bench.rtjvm(f"--gc={collector}") for collector in COLLECTORS}
    baseline, *others = COLLECTORS
    rows = []
    costs = []
    for name in bench.selected(PROGRAMS):
        times = bench.race(vms, ["-cp", bench.jar, name])
        costs.append([times[other] / times[baseline] for other in others])
        rows.append([name, times[baseline].as_time(), *(cost.as_ratio() for cost in costs[-1])])
    if rows:
        means = [geometric_mean(column).as_ratio() for column in zip(*costs)]
        print_table(["program", *COLLECTORS], [*rows, ["geometric mean", "", *means]])
