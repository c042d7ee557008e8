"""The rtjvm command: its forms, its refusals and its standard streams."""

import json
import re
import subprocess
import zipfile

from launching import PROBE, PROBE_FILE, PROBE_JAR, PROJECT, RTJVM, LaunchTest

RUN_PROBE = ["-cp", str(PROBE_JAR), "probe.Probe"]


class Forms(LaunchTest):
    def test_properties_assertions_and_arguments(self) -> None:
        self.assert_as_java(
            "-Dk=v=ü", "-ea:probe...", "-Xmx16m", "-Xms8m", "-Xss512k", *RUN_PROBE,
            "property:k", "assertions:", "", "-cp", "@x", "*", "é😀", "property:sun.java.command",
        )

    def test_argument_file(self) -> None:
        self.unpack_probe("my clässes")
        self.write("options", "# A run.\r\n-cp \"none:\\\r\n   my clässes\"\r\n-Dk='a # b'\r\n"
                   'probe.Probe property:k back\\slash "t\\tb" ""\r\n'.encode())
        self.assert_as_java("@options", "last")

    def test_class_file_in_its_package_or_astray(self) -> None:
        self.unpack_probe("out")
        self.write("out/beside", b"found")
        self.write("Download.class", PROBE[PROBE_FILE])
        self.assertEqual(self.output(RTJVM, f"out/{PROBE_FILE}", "resource:beside"), "found\n")
        self.assertEqual(self.output(RTJVM, "Download.class", "ran"), "[ran]\n")

    def test_options_of_other_vms_get_one_warning(self) -> None:
        done = self.execute(RTJVM, "-XX:+UseG1GC", "-Xshare:off", *RUN_PROBE, "exit:42")
        self.assertEqual(done.returncode, 42)
        self.assertEqual(done.stderr, "rtjvm: warning: ignoring -XX:+UseG1GC -Xshare:off\n")

    def test_version_and_api_path(self) -> None:
        self.assertIn('version "17', self.execute(RTJVM, "-version").stderr)
        with zipfile.ZipFile(self.output(RTJVM, "--print-api-path").rstrip("\n")) as api:
            self.assertIn("javax/realtime/RealtimeThread.class", api.namelist())

    def test_verbose_class(self) -> None:
        self.assertIn("probe.Probe", self.execute(RTJVM, "-verbose:class", *RUN_PROBE).stderr)

    def test_the_manual_has_every_option(self) -> None:
        manual = (PROJECT / "docs" / "usage.md").read_text(encoding="utf-8")
        options = re.findall(r"(?<= )--[a-z-]+", self.output(RTJVM, "--help"))
        self.assertIn("--gc-period", options)
        self.assertEqual([name for name in options if not re.search(f"`{name}[=` ]", manual)], [])


class Refusals(LaunchTest):
    def refuse_class(self, contents: bytes, *message_parts: str) -> None:
        self.write(PROBE_FILE, contents)
        for target in ("probe.Probe", PROBE_FILE):
            self.assert_refused([target], 1, *message_parts)

    def test_wrong_command_line(self) -> None:
        self.assert_refused(["--no-such", *RUN_PROBE], 2, "unknown option --no-such")
        self.assert_refused([], 2, "name a main class")
        self.assert_refused(["--stats=no/such.json", *RUN_PROBE], 2, "cannot write no/such.json")

    def test_missing_class(self) -> None:
        self.assert_refused(["-cp", "lib", "App"], 1, "main class App", "lib does not exist")
        self.assert_refused([str(PROBE_JAR)], 1, "put -jar in front")
        self.assert_refused(["App.java"], 1, "javac")
        self.assert_refused(["App.class"], 1, "App.class: No such file")

    def test_class_outside_its_package(self) -> None:
        self.unpack_probe(".")
        self.assert_refused(["-cp", "probe", "Probe"], 1, "wrong name", "probe/Probe")

    def test_missing_main(self) -> None:
        self.assert_refused(["java.lang.Object"], 1, "main method not found")
        self.assert_refused(["-cp", str(PROBE_JAR), "probe.Probe$NotStatic"], 1, "is not static")

    def test_cut_class(self) -> None:
        self.refuse_class(PROBE[PROBE_FILE][:500], "ClassFormatError")
        self.refuse_class(b"", "ClassFormatError")

    def test_newer_class(self) -> None:
        newer = PROBE[PROBE_FILE][:7] + b"\x41" + PROBE[PROBE_FILE][8:]
        self.refuse_class(newer, "UnsupportedClassVersionError", "--release 17")

    def test_unverifiable_class(self) -> None:
        # main starts with aload_0, astore_1, aload_1, arraylength. Store an int instead.
        broken = PROBE[PROBE_FILE].replace(b"\x2a\x4c\x2b\xbe", b"\x03\x3c\x2b\xbe")
        self.refuse_class(broken, "VerifyError", "main")

    def test_uncaught_exception(self) -> None:
        self.assert_refused([*RUN_PROBE, "class:None"], 1, 'in thread "main"', "Probe.java:")


class StandardStreams(LaunchTest):
    def redirected(self, redirection: str, *arguments: str) -> subprocess.CompletedProcess[str]:
        script = f'set -o pipefail; "$@" {redirection}'
        return self.execute("bash", "-c", script, "bash", RTJVM, *arguments)

    def test_a_blocked_read_parks_only_its_own_thread(self) -> None:
        with subprocess.Popen(
            ["timeout", "60", RTJVM, *RUN_PROBE, "input:"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
        ) as vm:
            assert vm.stdout is not None
            self.assertEqual(vm.stdout.readline(), b"running\n")
            self.assertEqual(vm.communicate(b"A")[0], b"65\n")

    def test_output_that_fails_is_an_error_in_java(self) -> None:
        for redirection, reason in {
            ">&-": "Bad file descriptor",
            "| true": "Broken pipe",
            ">/dev/full": "No space left on device",
        }.items():
            done = self.redirected(redirection, *RUN_PROBE, "flood:")
            self.assertEqual((done.returncode, done.stderr), (0, reason + "\n"))

    def test_with_all_closed_no_file_takes_their_place(self) -> None:
        done = self.redirected("<&- >&- 2>&-", "--stats=s.json", *RUN_PROBE, "text", "exit:3")
        self.assertEqual(done.returncode, 3)
        self.assertEqual(json.loads((self.folder / "s.json").read_text())["format"], 1)
