"""The command line of tests/java/run, and the configurations that a test runs in."""

import argparse
import shlex
import sys
import time
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .case import PROJECT, Case, TestFailure, find_cases
from .compiler import compile_stale
from .execution import STATISTICS_FILE, command_line, execute, expected_outcome
from .verdict import judge, judge_repetition


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Runs Java tests on rtjvm.")
    add = parser.add_argument
    add("names", nargs="*", help="files, topics or class names (default: every test)")
    add("--matrix", choices=["one", "rotate", "collectors", "all"], default="one",
        help="one collector; one that differs from test to test; each collector; or also stress")
    add("--all", dest="matrix", action="store_const", const="all", help="short for --matrix=all")
    add("--light", action="store_true", help="leave out the tests marked @no-stress")
    add("--emulated", action="store_true", help="leave out the tests marked @no-emulator")
    add("-j", "--jobs", type=int, default=1, help="tests to run at a time")
    add("--flags", default="", help="more options for rtjvm, as in --flags='--gc=mark-sweep'")
    add("--build", type=Path, default=PROJECT / "build", help="the build folder")
    add("--vm", help="the command that starts rtjvm (default: the build folder's)")
    add("--patience", type=float, default=1, help="multiplies every time limit")
    add("--compile-only", action="store_true", help="stop after compiling")
    add("--expected", action="store_true", help="print the expected output, and do not run rtjvm")
    add("-v", "--verbose", action="store_true", help="print each command and its time")
    return parser.parse_intermixed_args()


def configurations(case: Case, matrix: str) -> list[list[str]]:
    """The options of each run of a test."""
    plain = [[f"--gc={collector}"] for collector in case.collectors]
    if matrix == "one":
        plain = plain[:1]
    elif matrix == "rotate":
        plain = [plain[zlib.crc32(case.name.encode()) % len(plain)]]
    stressed = [
        [f"--gc={collector}", f"--barrier={barrier}", "--gc-stress", "--gc-verify"]
        for collector in case.collectors
        for barrier in (["dijkstra"] if collector == "mark-sweep" else ["dijkstra", "steele"])
        if matrix == "all" and case.stress
    ]
    return [base + variant for base in plain + stressed for variant in case.variants or [[]]]


def run_case(case: Case, settings: argparse.Namespace) -> None:
    expected = expected_outcome(case)
    if settings.expected:
        print(expected.stdout + expected.stderr, end="")
        return
    launcher = shlex.split(settings.vm) if settings.vm else [str(case.build / "bin" / "rtjvm")]
    if case.statistics or case.repeatable:
        launcher.append(f"--stats={STATISTICS_FILE}")
    timeout = case.timeout * settings.patience
    for options in configurations(case, settings.matrix):
        vm = launcher + options + shlex.split(settings.flags)
        command = shlex.join(command_line(case, vm))
        start = time.monotonic()
        try:
            actual = execute(case, vm, timeout)
            judge(case, expected, actual)
            if case.repeatable:
                judge_repetition(actual, execute(case, vm, timeout))
        except TestFailure as failure:
            raise TestFailure(f"{command}\n{failure}") from failure
        if settings.verbose:
            print(f"{time.monotonic() - start:6.2f} s  {command}")


def run_cases(settings: argparse.Namespace) -> int:
    cases = find_cases(settings.names, settings.build.resolve())
    cases = [case for case in cases if case.stress or not settings.light]
    cases = [case for case in cases if case.emulable or not settings.emulated]
    broken = compile_stale(cases)

    def fails(case: Case) -> bool:
        try:
            if case in broken:
                raise TestFailure("does not compile")
            if not settings.compile_only:
                run_case(case, settings)
        except TestFailure as failure:
            print(f"FAIL {case.name}: {failure}\n", flush=True)
            return True
        return False

    with ThreadPoolExecutor(settings.jobs) as pool:
        failed = sum(pool.map(fails, cases))
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


def main() -> int:
    try:
        return run_cases(parse_arguments())
    except (TestFailure, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
