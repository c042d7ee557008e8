"""Judges a run against what was expected."""

import difflib
import itertools
import json
import operator

from .case import Case, TestFailure
from .execution import Outcome

RELATIONS = {
    "==": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le,
    ">": operator.gt, ">=": operator.ge,
}
LINES_SHOWN = 40


def judge(case: Case, expected: Outcome, actual: Outcome) -> None:
    faults = _difference("output", expected.stdout, actual.stdout)
    if actual.exit_code != expected.exit_code:
        faults.append(f"exit code {actual.exit_code}, expected {expected.exit_code}")
    if case.same_stderr:
        faults += _difference("standard error", expected.stderr, actual.stderr)
    faults += [
        f"standard error lacks: {part}" for part in case.stderr_parts if part not in actual.stderr
    ]
    for claim in case.statistics:
        faults += _check_statistic(claim, actual.statistics)
    if faults:
        raise TestFailure("\n".join(faults + actual.stderr.splitlines()[:LINES_SHOWN]))


def judge_repetition(first: Outcome, second: Outcome) -> None:
    faults = _difference("second output", first.stdout, second.stdout)
    faults += _difference("second statistics", first.statistics, second.statistics)
    if faults:
        raise TestFailure("\n".join(faults))


def _difference(what: str, expected: str, actual: str) -> list[str]:
    lines = difflib.unified_diff(
        expected.split("\n"), actual.split("\n"), "expected", what, lineterm="", n=1
    )
    return [line[:300] for line in itertools.islice(lines, LINES_SHOWN)]


def _check_statistic(claim: str, statistics: str) -> list[str]:
    """Checks a claim such as `gc.cycles > 0`. A step into a list names one of its members."""
    try:
        path, relation, bound = claim.split(maxsplit=2)
        value = json.loads(statistics)
        for step in path.split("."):
            if isinstance(value, list):
                value = {member["name"]: member for member in value}
            value = value[step]
        holds = RELATIONS[relation](value, json.loads(bound))
    except (KeyError, TypeError, ValueError) as error:
        return [f"cannot check {claim}: {error!r}"]
    return [] if holds else [f"{claim} does not hold: it is {value}"]
