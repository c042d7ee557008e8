"""Jars, manifests and class paths as people make them."""

import zipfile
from unittest import mock

from launching import PROBE, PROBE_FILE, RTJVM, LaunchTest

MANIFEST = b"Manifest-Version: 1.0\r\nMain-Class: probe.Probe\r\n"
SCRIPT = b'#!/bin/sh\nexec java -jar "$0" "$@"\n'
FILES = PROBE | {"dätä/a b.txt": b"contents"}
QUESTIONS = ["resource:dätä/a b.txt", "url:/dätä/a b.txt", "resource:none", "source:"]


class JarFormats(LaunchTest):
    def test_stored_with_spaces_and_accents_in_its_path(self) -> None:
        self.jar("my äpp/a #1+%.jar", FILES, MANIFEST, zipfile.ZIP_STORED)
        self.assert_as_java("-jar", "my äpp/a #1+%.jar", *QUESTIONS, "property:java.class.path")

    def test_zip64(self) -> None:
        with mock.patch.multiple(zipfile, ZIP_FILECOUNT_LIMIT=1, ZIP64_LIMIT=100):
            jar = self.jar("a.jar", FILES, MANIFEST)
        self.assertIn(b"PK\x06\x06", jar.read_bytes())
        self.assert_as_java("-jar", "a.jar", *QUESTIONS)
        self.write("app", SCRIPT + jar.read_bytes())
        self.assertEqual(self.output(RTJVM, "-jar", "app", "ran"), "[ran]\n")

    def test_script_in_front_with_offsets_of_either_kind(self) -> None:
        self.write("joined", SCRIPT + self.jar("a.jar", FILES, MANIFEST).read_bytes())
        with zipfile.ZipFile(self.write("adjusted", SCRIPT), "a") as jar:
            for name, contents in (FILES | {"META-INF/MANIFEST.MF": MANIFEST}).items():
                jar.writestr(name, contents)
            jar.comment = b"a comment"
        for name in ("joined", "adjusted"):
            self.assert_as_java("-jar", name, *QUESTIONS)

    def test_names_in_utf8_that_are_not_marked_so(self) -> None:
        jar = self.jar("a.jar", PROBE | {"d..t": b"found"}, MANIFEST)
        jar.write_bytes(jar.read_bytes().replace(b"d..t", "dät".encode()))
        self.assert_as_java("-jar", "a.jar", "resource:dät")

    def test_of_two_entries_with_one_name_the_last_counts(self) -> None:
        files = {"probe/First.class": b"old", "twin1": b"first", "twin2": b"last"} | PROBE
        jar = self.jar("a.jar", files, MANIFEST)
        jar.write_bytes(
            jar.read_bytes().replace(b"twin2", b"twin1").replace(b"/First.class", b"/Probe.class")
        )
        self.assert_as_java("-jar", "a.jar", "resource:twin1")

    def test_multi_release(self) -> None:
        files = {
            PROBE_FILE: b"old", "which": b"base",
            f"META-INF/versions/9/{PROBE_FILE}": PROBE[PROBE_FILE],
            **{f"META-INF/versions/{release}/which": b"%d" % release for release in (9, 11, 21)},
        }
        self.jar("a.jar", files, MANIFEST + b"Multi-Release: true\r\n")
        self.assert_as_java("-jar", "a.jar", "resource:which", "url:/which")
        self.jar("a.jar", files | PROBE, MANIFEST)
        self.assert_as_java("-jar", "a.jar", "resource:which")


class Manifests(LaunchTest):
    def test_wrapped_class_path_of_urls_that_name_each_other(self) -> None:
        self.jar("app/my lib/code.jar", PROBE,
                 b"Class-Path: ../a.jar ../conf/\nImplementation-Version: 2.\n 5\n")
        self.write("app/conf/setting", b"on")
        self.jar("app/a.jar", {}, MANIFEST + b"Class-Path: missing.jar my%20l\r\n ib/code.jar\r\n")
        (self.folder / "link.jar").symlink_to("app/a.jar")
        self.assert_as_java("-cp", "unused", "-jar", "link.jar", "resource:setting", "version:")

    def test_as_notepad_saves_it(self) -> None:
        for encoding in ("utf-8-sig", "utf-16"):
            self.jar("a.jar", FILES, "main-class: probe.Probe ".encode(encoding))
            output = self.output(RTJVM, "-jar", "a.jar", QUESTIONS[0], "version:")
            self.assertEqual(output, "contents\nnull\n")


class ClassPaths(LaunchTest):
    def test_wildcard_and_variable(self) -> None:
        self.jar("lib/code.jar", PROBE)
        self.write("here", b"found")
        self.environment["CLASSPATH"] = "missing:lib/*:"
        self.assert_as_java("probe.Probe", "resource:here", "property:java.class.path")

    def test_working_folder_is_the_default(self) -> None:
        self.unpack_probe(".")
        self.assert_as_java("probe/Probe", "source:", "url:Probe.class", "property:java.class.path")

    def test_c_locale_with_names_beyond_ascii(self) -> None:
        self.jar("äpp/ü.jar", PROBE | {"plain": b"found"}, MANIFEST)
        self.environment["LC_ALL"] = "C"
        self.assertEqual(self.output(RTJVM, "-jar", "äpp/ü.jar", "resource:plain"), "found\n")


class DamagedJars(LaunchTest):
    def test_missing_cut_or_without_a_main_class(self) -> None:
        self.assert_refused(["-jar", "a.jar"], 1, "a.jar: No such file")
        jar = self.jar("a.jar", PROBE)
        self.assert_refused(["-jar", "a.jar"], 1, "has no Main-Class")
        jar.write_bytes(jar.read_bytes()[:-30])
        self.assert_refused(["-jar", "a.jar"], 1, "a.jar is not a jar, or it is cut short")
        self.assert_refused(["-cp", "a.jar", "probe.Probe"], 1, "cut short")

    def test_wrong_checksum(self) -> None:
        jar = self.jar("a.jar", PROBE, MANIFEST, zipfile.ZIP_STORED)
        jar.write_bytes(jar.read_bytes().replace(b"running", b"runnimg"))
        self.assert_refused(["-jar", "a.jar"], 1, PROBE_FILE, "CRC")

    def test_entry_that_inflates_past_the_limit(self) -> None:
        size = 65 << 20
        jar = self.jar("a.jar", {PROBE_FILE: bytes(size)}, MANIFEST)
        self.assert_refused(["-jar", "a.jar"], 1, "has 65 MB, and the limit is 64 MB")
        jar.write_bytes(jar.read_bytes().replace(size.to_bytes(4, "little"), b"\x10\0\0\0"))
        self.assert_refused(["-jar", "a.jar"], 1, "does not have the size that it states")
