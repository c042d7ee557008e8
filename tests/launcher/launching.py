"""What the launcher's tests share: a scratch folder, jars, and runs of rtjvm and of java."""

import os
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("RTJVM_BUILD", "build")).resolve()
RTJVM = str(BUILD / "bin" / "rtjvm")
JAVA = ["java", "-Xint", "-XX:+UseSerialGC", "-XX:-UsePerfData"]

PROBE_JAR = BUILD / "tests" / "launcher" / "probe.jar"
PROBE_FILE = "probe/Probe.class"
with zipfile.ZipFile(PROBE_JAR) as archive:
    PROBE = {name: archive.read(name) for name in archive.namelist() if name.endswith(".class")}


class LaunchTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.environment = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8"}

    def write(self, name: str, contents: bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents)
        return path

    def unpack_probe(self, folder: str) -> None:
        for name, contents in PROBE.items():
            self.write(f"{folder}/{name}", contents)

    def jar(
        self, name: str, files: dict[str, bytes], manifest: bytes | None = None,
        compression: int = zipfile.ZIP_DEFLATED,
    ) -> Path:
        path = self.write(name, b"")
        with zipfile.ZipFile(path, "w", compression) as jar:
            if manifest is not None:
                jar.writestr("META-INF/MANIFEST.MF", manifest)
            for entry, contents in files.items():
                jar.writestr(entry, contents)
        return path

    def execute(self, *command: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            command, cwd=self.folder, env=self.environment, stdin=subprocess.DEVNULL,
            capture_output=True, encoding="utf-8", errors="replace", timeout=120, check=False,
        )

    def output(self, *command: str) -> str:
        done = self.execute(*command)
        self.assertFalse(done.returncode or done.stderr, f"{command}\n{done.stderr}")
        return done.stdout

    def assert_as_java(self, *arguments: str) -> None:
        expected = self.output(*JAVA, *arguments)
        self.assertTrue(expected)
        self.assertEqual(self.output(RTJVM, *arguments), expected, arguments)

    def assert_refused(self, arguments: list[str], code: int, *message_parts: str) -> None:
        done = self.execute(RTJVM, *arguments)
        self.assertEqual((done.returncode, done.stdout), (code, ""), done.stderr)
        for part in message_parts:
            self.assertIn(part, done.stderr)
