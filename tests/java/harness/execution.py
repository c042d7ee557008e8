"""Runs a test on rtjvm or on OpenJDK."""

import json
import os
import subprocess
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path

from .case import Case, TestFailure
from .compiler import QUICK_JAVA

SETTINGS = {"LC_ALL": "C.UTF-8", "TZ": "UTC"}
JAVA_VARIABLES = ("CLASSPATH", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS")
STATISTICS_FILE = "rtjvm-statistics.json"


@dataclass
class Outcome:
    exit_code: int
    stdout: str
    stderr: str = ""
    statistics: str = ""


def command_line(case: Case, vm: list[str]) -> list[str]:
    class_path = os.pathsep.join([str(case.classes), *case.jars])
    return [*vm, *case.options, "-cp", class_path, case.source.stem, *case.arguments]


def execute(case: Case, vm: list[str], timeout: float) -> Outcome:
    """Runs the test in an empty working folder."""
    inherited = {name: value for name, value in os.environ.items() if name not in JAVA_VARIABLES}
    with tempfile.TemporaryDirectory(prefix="rtjvm-test-") as folder:
        try:
            done = subprocess.run(
                command_line(case, vm), input=case.stdin.encode(), capture_output=True,
                cwd=folder, env=inherited | SETTINGS, timeout=timeout, check=False,
            )
        except subprocess.TimeoutExpired as expired:
            last = _decode(expired.stdout or b"")[-500:] + _decode(expired.stderr or b"")[-500:]
            raise TestFailure(f"no end after {timeout:g} s; last output:\n{last}") from expired
        statistics = Path(folder, STATISTICS_FILE)
        return Outcome(
            done.returncode, _decode(done.stdout), _decode(done.stderr),
            statistics.read_text(encoding="utf-8") if statistics.exists() else "",
        )


def expected_outcome(case: Case) -> Outcome:
    """What the test states, or else what OpenJDK does, which is kept until the test changes."""
    if not case.is_differential:
        lines = "".join(line + "\n" for line in case.expected_lines)
        return Outcome(case.expected_exit or 0, lines)
    saved = case.output / "openjdk.json"
    if saved.exists():
        return Outcome(**json.loads(saved.read_text()))
    outcome = execute(case, QUICK_JAVA, 2 * case.timeout)
    if not outcome.stdout and not case.same_stderr:
        raise TestFailure(f"prints nothing on OpenJDK, so it checks nothing\n{outcome.stderr}")
    if outcome.exit_code and outcome.stderr and not (case.same_stderr or case.stderr_parts):
        raise TestFailure(f"fails on OpenJDK; add @stderr if it should\n{outcome.stderr}")
    saved.write_text(json.dumps(asdict(outcome)))
    return outcome


def _decode(output: bytes) -> str:
    return output.decode(errors="backslashreplace")
