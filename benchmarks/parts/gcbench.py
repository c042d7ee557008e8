"""GCBench in 64 MB. Target: 3x the peer, with no forced completion."""

import re

from ..harness.bench import COLLECTORS, Bench
from ..harness.figures import peer_of, print_table


def run(bench: Bench) -> None:
    program = ["-Xmx64m", "-cp", bench.samples, "GCBench"]
    vms = {collector: bench.rtjvm(f"--gc={collector}") for collector in COLLECTORS} | bench.peers
    times = bench.race(vms, program, answer=lambda output: re.sub(r"=\d+|\d+ms", "", output))
    rows = []
    for name, sample in times.items():
        counts = ["", ""]
        if name in COLLECTORS:
            gc = bench.statistics([f"--gc={name}", *program])["gc"]
            counts = [str(gc["cycles"]), str(gc["forced_completions"])]
        rows.append([name, sample.as_time(), (peer_of(times) / sample).as_ratio(), *counts])
    print_table(["VM", "time", "peer / VM", "cycles", "forced completions"], rows)
