"""Uses rtjvm-compare as a user would, and opens its page in headless Chromium."""

import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

BUILD = Path(os.environ.get("RTJVM_BUILD", "build")).resolve()
COMPARE = str(BUILD / "bin" / "rtjvm-compare")
SUBJECT = ["-cp", str(BUILD / "tests" / "compare" / "subject.jar"), "Subject"]


class Document(HTMLParser):
    """The elements of a page, each with its attributes."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.elements: list[tuple[str, dict[str, str]]] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.elements.append((tag, {name: value or "" for name, value in attrs}))

    def all(self, tag: str) -> list[dict[str, str]]:
        return [attributes for name, attributes in self.elements if name == tag]


def render(page: Path) -> Document:
    """The page after its scripts have run."""
    command = [
        shutil.which("chromium") or "chromium", "--headless", "--disable-gpu", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
        f"--user-data-dir={page.parent / 'profile'}", "--dump-dom", page.as_uri(),
        *(["--no-sandbox"] if os.geteuid() == 0 else []),
    ]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True)
    return Document(done.stdout)


class CompareTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def compare(self, options: str, *arguments: str, status: int = 0) -> str:
        done = subprocess.run(
            [COMPARE, "--runs=1", *options.split(), "--", *SUBJECT, *arguments], cwd=self.folder,
            capture_output=True, encoding="utf-8", timeout=300, check=False,
        )
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout if status < 2 else done.stderr

    def runs(self) -> Any:
        report = json.loads((self.folder / "out.json").read_text())
        self.assertEqual(report["format"], 1)
        return report["runs"]

    def test_every_collector_meets_every_heap(self) -> None:
        table = self.compare("--heap=1m,2MB --json=out.json --strict", "churn")
        collectors = ["mark-sweep", "incremental", "concurrent-copy"]
        self.assertEqual(
            [(run["stats"]["collector"], run["stats"]["heap"]["size_bytes"]) for run in self.runs()],
            [(collector, size << 20) for collector in collectors for size in (1, 2)],
        )
        for run, line in zip(self.runs(), table.splitlines()[1:], strict=True):
            cells = re.split(r"  +", line)
            self.assertEqual(cells[:2], [run["collector"], f"{run['heap_bytes'] >> 20} MB"])
            self.assertEqual((cells[4], cells[-1]), (str(run["stats"]["gc"]["cycles"]), "ok"))

    def test_barriers_and_schedules_apply_to_real_time_collectors_only(self) -> None:
        self.compare(
            "--gc=mark-sweep,incremental --barrier=dijkstra,steele --schedule=work,periodic "
            "--gc-period=5ms --runs=2 --json=out.json --strict", "churn",
        )
        variants = [(run.get("barrier"), run.get("schedule")) for run in self.runs()]
        self.assertEqual((len(variants), len(set(variants))), (10, 5))

    def test_failures_are_rows(self) -> None:
        self.assertRegex(
            self.compare("--gc=incremental --heap=100k,2m", "thread", "worker"),
            r"100 KB .* out of memory\n.* 2 MB .* ok\n",
        )
        failed = self.compare("--gc=incremental --strict", "nonsense", status=1)
        self.assertRegex(failed, r"exit code 1\n\n.*IllegalArgumentException: nonsense")
        self.assertIn("timed out", self.compare("--gc=incremental --timeout=200ms", "sleep"))

    def test_differing_output_is_flagged(self) -> None:
        options = "--gc=mark-sweep --heap=1m,2m --strict"
        self.assertRegex(self.compare(options, "heap", status=1), r'differs\n\n.*printed "heap ')
        self.assertNotIn("differs", self.compare(options + " --ignore-lines=^heap", "heap"))

    def test_each_run_gets_the_input(self) -> None:
        (self.folder / "input").write_text("*")
        self.compare("--input=input --json=out.json", "read")
        self.assertEqual([run["exit_code"] for run in self.runs()], [ord("*")] * 3)

    def test_smallest_heap_works_and_a_smaller_one_does_not(self) -> None:
        self.compare("--gc=mark-sweep --min-heap --json=out.json --strict", "churn")
        smallest = self.runs()[0]["heap_bytes"]
        self.assertIn(smallest, range(200_000, 400_000))
        smaller = self.compare(f"--gc=mark-sweep --heap={smallest * 0.97:.0f}", "churn")
        self.assertIn("out of memory", smaller)

    def test_mistakes_are_named_before_anything_runs(self) -> None:
        for options, cause in [
            ("--gc=g1", "g1"), ("--heap=lots", "lots"), ("--runs=0", "--runs"),
            ("--ignore-lines=(", "regular expression"), ("Main", "follow a --"),
            ("--heap=1m -- -Xmx2m", "-Xmx2m"), ("--html=missing/page.html", "missing/page.html"),
        ]:
            with self.subTest(options):
                self.assertIn(cause, self.compare(options, "sleep", status=2))

    def test_interruption_leaves_no_files(self) -> None:
        with subprocess.Popen(
            [COMPARE, "--json=out.json", "--", *SUBJECT, "sleep"], cwd=self.folder,
            env=os.environ | {"TMPDIR": str(self.folder)}, stderr=subprocess.PIPE,
        ) as compare:
            assert compare.stderr is not None
            self.assertIn(b"[1/9] mark-sweep", compare.stderr.readline())
            compare.terminate()
            self.assertEqual(compare.wait(timeout=60), 128 + signal.SIGTERM)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_page_draws_every_figure_and_keeps_names_as_text(self) -> None:
        name = "</script><img src=x>'\"&amp;"
        self.compare("--heap=1m,2m --html=page.html --json=out.json", "thread", name)
        document = render(self.folder / "page.html")
        figures = document.all("figure")
        self.assertEqual(
            [figure["class"] for figure in figures], ["chart drawn"] * 4 + ["timeline drawn"] * 12
        )
        self.assertEqual(document.all("img") + document.all("link"), [])
        self.assertEqual(document.all("script"), [{}, {}])
        pauses, _, free, times, timeline = (json.loads(f["data-figure"]) for f in figures[:5])
        self.assertIn(name, [lane["name"] for lane in timeline["lanes"]])
        self.assertEqual([len(series["points"]) for series in times["series"]], [2, 2, 2])
        self.assertTrue(all(series["points"] for series in free["series"]))
        self.assertEqual(
            [series["points"][-1]["y"] for series in pauses["series"]],
            [run["stats"]["gc"]["pause_ns"]["max"] for run in self.runs()],
        )


if __name__ == "__main__":
    unittest.main()
