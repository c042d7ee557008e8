"""Ten times the classes, and ten times the live data. Target: about ten times the cost."""

import zipfile

from ..harness.bench import COLLECTORS, Bench, Command
from ..harness.figures import Sample, print_table

CLASS_COUNTS = (3_000, 30_000)
LIVE_NODE_COUNTS = (500_000, 5_000_000)
TEMPLATE = "Clone000000"


def jar_of_clones(bench: Bench, count: int) -> str:
    """Copies one class under other names of the same length."""
    with zipfile.ZipFile(bench.jar) as source:
        template = source.read(f"{TEMPLATE}.class")
    path = bench.scratch / f"clones-{count}.jar"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as jar:
        for number in range(1, count + 1):
            name = f"Clone{number:06}"
            jar.writestr(f"{name}.class", template.replace(TEMPLATE.encode(), name.encode()))
    return str(path)


def growth(bench: Bench, name: str, commands: list[Command]) -> list[str]:
    """Each command prints the nanoseconds that its work took."""
    rounds = [[bench.execute(command)[1] for command in commands] for _ in range(bench.runs)]
    small, large = (Sample([int(output) / 1e9 for output in outputs]) for outputs in zip(*rounds))
    return [name, small.as_time(), large.as_time(), (large / small).as_ratio()]


def run(bench: Bench) -> None:
    rows = [growth(bench, f"loading {CLASS_COUNTS[0]:,} classes", [
        bench.rtjvm("-cp", f"{bench.jar}:{jar_of_clones(bench, count)}", "ManyClasses", str(count))
        for count in CLASS_COUNTS
    ])]
    for collector in COLLECTORS:
        rows.append(growth(bench, f"a cycle of {collector}, {LIVE_NODE_COUNTS[0]:,} objects", [
            bench.rtjvm(f"--gc={collector}", "-cp", bench.jar, "LiveData", str(count))
            for count in LIVE_NODE_COUNTS
        ]))
    print_table(["work", "time", "at ten times the size", "growth"], rows)
