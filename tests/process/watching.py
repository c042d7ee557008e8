"""Starts rtjvm on Subject, in a scratch folder, to watch it from outside."""

import os
import signal
import subprocess
import tempfile
import threading
import unittest
from collections.abc import Callable
from pathlib import Path

BUILD = Path(os.environ.get("RTJVM_BUILD", "build")).resolve()
RTJVM = [str(BUILD / "bin" / "rtjvm"), "-cp", str(BUILD / "tests" / "process" / "subjects.jar")]
PATIENCE_SECONDS = 60


class Watched:
    """A running VM. It is killed if it outlasts our patience, so no read blocks for ever."""

    def __init__(self, arguments: list[str], folder: Path, prepare: Callable[[], object]) -> None:
        def as_from_a_terminal() -> None:
            for number in (signal.SIGINT, signal.SIGHUP):
                signal.signal(number, signal.SIG_DFL)
            prepare()

        self.process = subprocess.Popen(
            RTJVM + arguments, cwd=folder, preexec_fn=as_from_a_terminal, encoding="utf-8",
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
        )
        self._watchdog = threading.Timer(PATIENCE_SECONDS, self.process.kill)
        self._watchdog.start()

    def read_until(self, line: str) -> str:
        assert self.process.stdout
        text = ""
        for each in self.process.stdout:
            text += each
            if each == line + "\n":
                return text
        raise AssertionError(f"no line {line!r} in {text!r}; then {self.finish()}")

    def finish(self) -> tuple[int, str, str]:
        """The exit code, and the rest of the output and of standard error."""
        assert self.process.stdout and self.process.stderr
        output, errors = self.process.stdout.read(), self.process.stderr.read()
        return self.process.wait(), output, errors

    def close(self) -> None:
        self._watchdog.cancel()
        with self.process:
            self.process.kill()


class WatchingTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def start(self, *arguments: str, prepare: Callable[[], object] = lambda: None) -> Watched:
        """Runs `prepare` in the new process, before the VM."""
        watched = Watched(list(arguments), self.folder, prepare)
        self.addCleanup(watched.close)
        return watched

    def signal_when_ready(self, watched: Watched, number: int) -> None:
        watched.read_until("ready")
        watched.process.send_signal(number)
