"""Compiles the tests that have changed, all in one JVM."""

import hashlib
import os
import re
import shutil
import subprocess
from pathlib import Path

from .case import PROJECT, SUPPORT, Case

QUICK_JAVA = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"]
LINT = ["-Xlint:all,-path,-options", "-Werror"]


def compile_stale(cases: list[Case]) -> list[Case]:
    """Brings the class files up to date. Returns the tests that do not compile."""
    stale = [case for case in cases if not _is_current(case)]
    if not stale:
        return []
    for case in stale:
        _make_output_folder(case)
    compiled = subprocess.run(
        [*QUICK_JAVA, str(Path(__file__).with_name("BatchCompiler.java"))],
        input="".join("\t".join(_javac_arguments(case)) + "\n" for case in stale),
        stdout=subprocess.PIPE, encoding="utf-8", check=True,
    )
    broken = []
    for case, status in zip(stale, compiled.stdout.split(), strict=True):
        if status == "0" and _recompile_with_ecj(case) and _assemble(case):
            _stamp(case).write_text(_fingerprint(case))
        else:
            broken.append(case)
    return broken


def _recompile_with_ecj(case: Case) -> bool:
    """Replaces javac's class files with those of ecj, which can still write the oldest formats."""
    if not case.ecj_options:
        return True
    options = [*case.ecj_options, "-nowarn", "-d", str(case.classes)]
    return subprocess.run(["ecj", *options, str(case.source)], check=False).returncode == 0


def _assemble(case: Case) -> bool:
    """Runs Jasmin on the .j files. It takes one class from a file, so they are split first."""
    pieces = []
    for listing in sorted(case.companions.glob("*.j")):
        classes = re.split(r"^(?=\.class|\.interface)", listing.read_text(), flags=re.MULTILINE)
        for text in classes[1:]:
            pieces.append(case.output / f"{text.splitlines()[0].split()[-1].replace('/', '.')}.j")
            pieces[-1].write_text(text)
    if not pieces:
        return True
    assembled = subprocess.run(["jasmin", "-d", str(case.classes), *map(str, pieces)],
                               stderr=subprocess.PIPE, encoding="utf-8", check=False)
    # Its exit code does not tell of errors.
    print(assembled.stderr, end="")
    return assembled.returncode == 0 and not assembled.stderr


def _stamp(case: Case) -> Path:
    return case.output / "fingerprint"


def _is_current(case: Case) -> bool:
    return _stamp(case).exists() and _stamp(case).read_text() == _fingerprint(case)


def _fingerprint(case: Case) -> str:
    """A digest of all that the class files, and OpenJDK's answer, depend on."""
    text = case.source.read_text(encoding="utf-8")
    helpers = [helper for helper in sorted(SUPPORT.glob("*.java")) if helper.stem in text]
    inputs = [Path(word) for word in case.arguments if word.startswith(f"{PROJECT}/")]
    digest = hashlib.sha256()
    for root in [case.source, *helpers, case.companions, *inputs]:
        for path in [root, *sorted(root.rglob("*"))]:
            if path.is_file():
                digest.update(path.read_bytes())
    for packaged in filter(os.path.exists, [*case.jars, shutil.which("java") or "java"]):
        digest.update(str(os.path.getmtime(packaged)).encode())
    return digest.hexdigest()


def _make_output_folder(case: Case) -> None:
    shutil.rmtree(case.output, ignore_errors=True)
    if case.companions.is_dir():
        shutil.copytree(case.companions, case.classes, ignore=shutil.ignore_patterns("*.java"))
    case.classes.mkdir(parents=True, exist_ok=True)


def _javac_arguments(case: Case) -> list[str]:
    api = case.build / "share" / "rtjvm" / "rtjvm-api.jar"
    return [
        *LINT, *case.javac_options, "-encoding", "UTF-8", "-proc:none",
        "-d", str(case.classes), "-sourcepath", str(SUPPORT),
        "-cp", os.pathsep.join([str(api), *case.jars]),
        str(case.source), *map(str, sorted(case.companions.rglob("*.java"))),
    ]
