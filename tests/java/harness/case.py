"""A test: one Java file, and the directives in its comments."""

import re
import shlex
from dataclasses import dataclass, field
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
PROJECT = TESTS.parents[1]
SUPPORT = TESTS / "support"
COLLECTORS = ["incremental", "mark-sweep", "concurrent-copy"]

DIRECTIVE = re.compile(r"\s*// @([a-z-]+)(?: (.*))?")


class TestFailure(Exception):
    """A test is malformed, or a run of it went wrong."""


@dataclass
class Case:
    source: Path
    build: Path
    expected_lines: list[str] = field(default_factory=list)
    expected_exit: int | None = None
    stderr_parts: list[str] = field(default_factory=list)
    statistics: list[str] = field(default_factory=list)
    variants: list[list[str]] = field(default_factory=list)
    options: list[str] = field(default_factory=list)
    arguments: list[str] = field(default_factory=list)
    javac_options: list[str] = field(default_factory=list)
    ecj_options: list[str] = field(default_factory=list)
    jars: list[str] = field(default_factory=list)
    collectors: list[str] = field(default_factory=lambda: COLLECTORS)
    stdin: str = ""
    timeout: float = 60
    stress: bool = True
    emulable: bool = True
    same_stderr: bool = False
    repeatable: bool = False

    def __post_init__(self) -> None:
        lines = self.source.read_text(encoding="utf-8").split("\n")
        for number, line in enumerate(lines, 1):
            if found := DIRECTIVE.fullmatch(line):
                try:
                    self._apply(found[1], found[2] or "")
                except ValueError as error:
                    raise TestFailure(f"{self.source}:{number}: {error}") from error

    @property
    def name(self) -> str:
        return f"{self.source.parent.name}/{self.source.stem}"

    @property
    def companions(self) -> Path:
        """The optional folder of further sources and resources."""
        return self.source.with_suffix("")

    @property
    def output(self) -> Path:
        return self.build / "tests" / "java" / self.name

    @property
    def classes(self) -> Path:
        return self.output / "classes"

    @property
    def is_differential(self) -> bool:
        return not self.expected_lines and self.expected_exit is None

    def _words(self, text: str) -> list[str]:
        samples = str(self.build / "share" / "rtjvm" / "samples.jar")
        return [
            word.replace("{samples}", samples)
            .replace("{project}", str(PROJECT))
            .replace("{build}", str(self.build))
            for word in shlex.split(text)
        ]

    def _apply(self, directive: str, text: str) -> None:
        word_lists = {
            "options": self.options,
            "args": self.arguments,
            "javac": self.javac_options,
            "ecj": self.ecj_options,
            "classpath": self.jars,
        }
        line_lists = {
            "expect": self.expected_lines,
            "stderr": self.stderr_parts,
            "stat": self.statistics,
        }
        if directive in word_lists:
            word_lists[directive].extend(self._words(text))
        elif directive in line_lists:
            line_lists[directive].append(text)
        elif directive == "run":
            self.variants.append(self._words(text))
        elif directive == "exit":
            self.expected_exit = int(text)
        elif directive == "stdin":
            self.stdin += text + "\n"
        elif directive == "timeout":
            self.timeout = float(text)
        elif directive == "collectors" and text and set(text.split()) <= set(COLLECTORS):
            self.collectors = text.split()
        elif directive == "no-stress":
            self.stress = False
        elif directive == "no-emulator" and text:
            self.emulable = False
        elif directive == "same-stderr":
            self.same_stderr = True
        elif directive == "repeatable":
            self.repeatable = True
        else:
            raise ValueError(f"unknown directive: @{directive} {text}")


def find_cases(names: list[str], build: Path) -> list[Case]:
    """The tests that each name selects: a path, a topic, a class, or topic/class."""
    sources = sorted(
        source for source in TESTS.glob("*/*.java")
        if source.parent.name not in ("harness", "support")
    )
    selected = [] if names else sources
    for name in names:
        path = Path(name).resolve()
        matches = [
            source for source in sources
            if path in (source, source.parent)
            or name in (source.parent.name, source.stem, f"{source.parent.name}/{source.stem}")
        ]
        if not matches and path.suffix == ".java" and path.is_file():
            matches = [path]
        if not matches:
            raise TestFailure(f"no test or topic is called {name}")
        selected += matches
    return [Case(source, build) for source in dict.fromkeys(selected)]
