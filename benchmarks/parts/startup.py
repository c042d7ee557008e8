"""Start-up. Targets: Hello World 10x as fast as `java` in under 7 MB, and with a lambda 5x."""

import itertools
import zipfile

from ..harness.bench import PEERS, Bench, Command
from ..harness.figures import print_table

REPEAT = 10


def peak_resident_size(bench: Bench, command: Command) -> str:
    # A child's peak includes its parent's size at the fork, so a small parent must measure it.
    report = bench.scratch / "resident"
    bench.execute(["/usr/bin/time", "--format=%M", f"--output={report}", *command])
    return f"{int(report.read_text()) / 1024:.1f} MB"


def run(bench: Bench) -> None:
    vms = {"rtjvm": bench.rtjvm(), "java": PEERS["jit"]}
    places = {"a folder": str(bench.scratch / "classes"), "a jar": bench.jar}
    with zipfile.ZipFile(bench.jar) as jar:
        jar.extractall(places["a folder"])
    rows = []
    for name, place in itertools.product(bench.selected(["HelloWorld", "HelloLambda"]), places):
        program = ["-cp", places[place], name]
        times = bench.race(vms, program, REPEAT)
        rows.append([
            f"{name}, from {place}", *(sample.as_time() for sample in times.values()),
            (times["java"] / times["rtjvm"]).as_ratio(),
            *(peak_resident_size(bench, [*vm, *program]) for vm in vms.values()),
        ])
    print_table(["program", *vms, "java / rtjvm", *(f"{vm} resident" for vm in vms)], rows)
