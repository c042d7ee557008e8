"""The stalls that a program sees with 35 MB live in 128 MB. Target: 20x shorter than HotSpot's."""

from typing import NamedTuple

from ..harness.bench import COLLECTORS, Bench, Command
from ..harness.figures import print_table

HOTSPOT = {
    "Serial": "-XX:+UseSerialGC", "G1": "-XX:+UseG1GC", "ZGC": "-XX:+UseZGC",
    "Shenandoah": "-XX:+UseShenandoahGC",
}
REAL_TIME = COLLECTORS[1:]
HEAP = ["-Xms128m", "-Xmx128m"]
LIVE_MEGABYTES = 35
REPLACEMENTS = 2_000_000
# The heaps in which each collector promises to keep up: 1.5 and 3 times the live data. A node of
# 24 bytes takes 32 with its handle.
TIGHT_HEAPS = {"incremental": (LIVE_MEGABYTES * 3 + 1) // 2, "concurrent-copy": LIVE_MEGABYTES * 4}


class Stalls(NamedTuple):
    """What the program prints."""

    p99: float
    p999: float
    longest: float
    utilisation_1ms: float
    utilisation_10ms: float
    elapsed: float

    def cells(self) -> list[str]:
        times = map(microseconds, (self.p99, self.p999, self.longest))
        shares = (f"{share:.0%}" for share in (self.utilisation_1ms, self.utilisation_10ms))
        return [*times, *shares, f"{self.elapsed / 1e9:.2f} s"]


def microseconds(nanoseconds: float) -> str:
    return f"{nanoseconds / 1000:,.1f} us"


def program(bench: Bench) -> list[str]:
    return ["-cp", bench.jar, "Stalls", str(LIVE_MEGABYTES), str(REPLACEMENTS)]


def measure(bench: Bench, command: Command) -> Stalls:
    return Stalls(*map(float, bench.execute(command)[1].split()))


def compare_stalls(bench: Bench) -> None:
    """Of each VM's runs, the one whose longest stall is shortest."""
    vms = {name: bench.rtjvm(f"--gc={name}", "--lock-memory") for name in COLLECTORS}
    vms |= {name: ["java", flag, "-XX:+AlwaysPreTouch"] for name, flag in HOTSPOT.items()}
    commands = {name: [*vm, *HEAP, *program(bench)] for name, vm in vms.items()}
    commands["idle loop"] = [*commands["incremental"], "idle"]
    rounds = [
        {name: measure(bench, command) for name, command in commands.items()}
        for _ in range(bench.runs)
    ]
    best = {name: min((each[name] for each in rounds), key=lambda stalls: stalls.longest)
            for name in commands}
    rival = min(best[name].longest for name in HOTSPOT)
    print_table(
        ["collector", "p99", "p99.9", "longest", "least of 1 ms", "of 10 ms", "run",
         "HotSpot's best / longest"],
        [[name, *stalls.cells(), f"{rival / stalls.longest:.1f}x"] for name, stalls in best.items()],
    )


def report_pauses(bench: Bench) -> None:
    rows = []
    for name in REAL_TIME:
        gc = bench.statistics([f"--gc={name}", "--lock-memory", *HEAP, *program(bench)])["gc"]
        pauses = [microseconds(gc["pause_cpu_ns"][key]) for key in ("p99", "p999", "max")]
        rows.append([name, *pauses, str(gc["cycles"]), str(gc["forced_completions"])])
    print_table(["pause, processor time", "p99", "p99.9", "longest", "cycles", "forced"], rows)


def report_utilisation(bench: Bench) -> None:
    rows = []
    for name in REAL_TIME:
        for megabytes in sorted((128, TIGHT_HEAPS[name])):
            vm = bench.rtjvm(f"--gc={name}", "--clock=virtual", f"-Xmx{megabytes}m")
            cells = measure(bench, [*vm, *program(bench)]).cells()
            rows.append([name, f"{megabytes} MB", *cells[2:5]])
    print_table(["on the virtual clock", "heap", "longest", "least of 1 ms", "of 10 ms"], rows)


def run(bench: Bench) -> None:
    compare_stalls(bench)
    report_pauses(bench)
    report_utilisation(bench)
