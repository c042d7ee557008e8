"""Runs the task sets in samples/plans/ with rtjvm-plan."""

import json
import subprocess
from typing import Any

from .bench import PROJECT, BenchmarkError, Product


def run_plan(product: Product, name: str, *options: str) -> Any:
    """The planner's report, with a trial. A set that is not safe is a result too."""
    done = subprocess.run(
        [product.build / "bin" / "rtjvm-plan", "--json", "--run", *options,
         PROJECT / "samples" / "plans" / f"{name}.toml"],
        capture_output=True, encoding="utf-8", check=False,
    )
    if done.returncode not in (0, 1):
        raise BenchmarkError(done.stderr)
    return json.loads(done.stdout)


def millis(nanoseconds: int | None) -> str:
    return "late" if nanoseconds is None else f"{nanoseconds / 1e6:.1f}".removesuffix(".0") + " ms"


def outcome(observed: Any) -> str:
    troubles = ["out of memory"] if observed["out_of_memory"] else []
    if observed["deadline_misses"]:
        troubles.append(f"{observed['deadline_misses']} misses")
    return ", ".join(troubles) or "safe"
