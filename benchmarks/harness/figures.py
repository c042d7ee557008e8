"""Measurements with their spread, ratios between them, and tables of both."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass
class Sample:
    """One value from each round of a race."""

    values: list[float]

    @property
    def median(self) -> float:
        return statistics.median(self.values)

    def __truediv__(self, other: "Sample") -> "Sample":
        """Round by round, since runs that are close in time meet the same load."""
        return Sample([a / b for a, b in zip(self.values, other.values, strict=True)])

    def as_time(self) -> str:
        return f"{self.median:.2f} s" if self.median >= 1 else f"{1000 * self.median:.1f} ms"

    def as_ratio(self) -> str:
        """The median, and half the range."""
        spread = (max(self.values) - min(self.values)) / 2
        return f"{self.median:.2f}x" + (f" ±{spread:.2f}" if len(self.values) > 1 else "")


def geometric_mean(samples: Sequence[Sample]) -> Sample:
    rounds = zip(*(sample.values for sample in samples))
    return Sample([statistics.geometric_mean(values) for values in rounds])


def peer_of(times: dict[str, Sample]) -> Sample:
    """The faster of OpenJDK's two interpreters."""
    interpreters = [times[name] for name in ("xint", "zero") if name in times]
    return min(interpreters, key=lambda sample: sample.median)


def print_table(columns: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Prints Markdown that is also aligned. The first column is words, and the rest figures."""
    widths = [max(3, *map(len, cells)) for cells in zip(columns, *rows, strict=True)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    for first, *rest in [columns, rule, *rows]:
        cells = [first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]
        print("| " + " | ".join(cells) + " |")
    print(flush=True)


def print_speedups(results: dict[str, dict[str, Sample]]) -> None:
    """For each program, every VM's time and how much faster rtjvm is than the peer."""
    if not results:
        return
    vms = list(next(iter(results.values())))
    speedups = {name: peer_of(times) / times["rtjvm"] for name, times in results.items()}
    rows = [
        [name, *(times[vm].as_time() for vm in vms), speedups[name].as_ratio()]
        for name, times in results.items()
    ]
    mean = geometric_mean(list(speedups.values()))
    rows.append(["geometric mean", *("" for _ in vms), mean.as_ratio()])
    print_table(["program", *vms, "peer / rtjvm"], rows)
