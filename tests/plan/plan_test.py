"""Uses rtjvm-plan as a user would."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

BUILD = Path(os.environ.get("RTJVM_BUILD", "build")).resolve()
PLANS = Path(__file__).resolve().parents[2] / "samples" / "plans"
MILLISECOND = 1_000_000


def plan(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [BUILD / "bin" / "rtjvm-plan", *arguments],
        capture_output=True, encoding="utf-8", timeout=120, check=False,
    )


class PlanTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def report(self, exit_code: int, *arguments: str | Path) -> Any:
        done = plan("--json", *arguments)
        self.assertEqual(done.returncode, exit_code, done.stderr)
        return json.loads(done.stdout)

    def variant(self, old: str, new: str) -> Path:
        path = self.folder / "tasks.toml"
        path.write_text((PLANS / "schoeberl-1.toml").read_text().replace(old, new))
        return path

    def test_explains_a_safe_set_and_gives_its_flags(self) -> None:
        text = plan(PLANS / "schoeberl-1.toml").stdout
        self.assertTrue(text.startswith("Safe:"))
        self.assertIn("-Xmx100k --gc-schedule=periodic --gc-period=77ms --gc-priority=11", text)

    def test_says_what_to_change(self) -> None:
        done = plan(self.variant("100KB", "40KB"))
        self.assertEqual(done.returncode, 1)
        self.assertIn("the collector can miss its deadline", done.stdout)
        self.assertIn("raise the heap's size to 48 KB", done.stdout)

    def test_runs_come_within_two_percent_of_the_analysis(self) -> None:
        for name in ("schoeberl-1", "schoeberl-2"):
            report = self.report(0, "--run", PLANS / f"{name}.toml")
            observed = report["observed"]
            pairs = [(report["gc_response_ns"], observed["gc_response_ns"])]
            for task, seen in zip(report["tasks"], observed["tasks"], strict=True):
                pairs.append((task["response_ns"], seen["response_ns"]))
            for bound, seen in pairs:
                self.assertTrue(0.98 * bound <= seen <= bound, (name, bound, seen))
            self.assertGreater(observed["min_free_bytes"], 0)
            self.assertGreater(observed["allocated_bytes"], 2 * 100 * 1024)

    def test_a_heap_with_no_slack_is_enough(self) -> None:
        path = self.folder / "tight.toml"
        path.write_text(
            "[heap]\nsize = '16385B'\n[collector]\nwcet = '1713us'\n"
            "[[task]]\nperiod = '2ms'\nwcet = '1953702ns'\nallocates = '208B'\n"
        )
        done = plan("--run", path)
        self.assertEqual(done.returncode, 0, done.stdout)

    def test_a_period_that_is_too_long_exhausts_the_heap(self) -> None:
        report = self.report(1, "--run", "--gc-period=150ms", PLANS / "schoeberl-1.toml")
        self.assertEqual(report["gc_period_ns"], 77 * MILLISECOND)
        self.assertFalse(report["memory_safe"])
        self.assertTrue(report["observed"]["out_of_memory"])

    def test_the_three_servers_meet_their_three_fates(self) -> None:
        starved, safe, late = (
            self.report(code, "--run", PLANS / f"server-{number}.toml")
            for number, code in ((1, 1), (2, 0), (3, 1))
        )
        self.assertTrue(starved["schedulable"] and starved["observed"]["out_of_memory"])
        self.assertEqual(safe["reserve_needed_bytes"], 37125)
        self.assertGreater(safe["observed"]["gc_cycles"], 1)
        advice = [remedy["advice"] for remedy in late["remedies"]]
        self.assertTrue(any('wcet of "t4"' in each and "reserve" in each for each in advice))
        self.assertIsNone(late["tasks"][3]["response_ns"])
        self.assertGreater(late["observed"]["deadline_misses"], 0)

    def test_calibration_supplies_a_missing_cost(self) -> None:
        path = self.variant('wcet = "11ms"', "")
        self.assertIn("tasks.toml:7: [collector] has no wcet", plan(path).stderr)
        report = self.report(0, "--calibrate", "--clock=virtual", path)
        calibration = report["calibration"]
        self.assertGreater(calibration["cycle"]["r_squared"], 0.6)
        self.assertGreater(calibration["cycle"]["coefficients_ns"][2], 0)
        self.assertGreater(calibration["mutator"]["coefficients_ns"][1], 0)
        self.assertEqual(report["gc_response_ns"], 4 * MILLISECOND + calibration["gc_wcet_ns"])

    def test_names_stay_text(self) -> None:
        page = self.folder / "plan.html"
        path = self.variant('"fast"', r'"</script><b>\u001b[2J"')
        done = plan("--run", f"--html={page}", path)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("\x1b", done.stdout)
        self.assertNotIn("</script><b>", page.read_text())
        self.assertIn("&lt;/script&gt;&lt;b&gt;", page.read_text())
        self.assertEqual(self.report(0, path)["tasks"][0]["name"], "</script><b>\x1b[2J")

    def test_mistakes_exit_with_two(self) -> None:
        sample = PLANS / "server-2.toml"
        mistakes: dict[str, list[str | Path]] = {
            "no task file": [],
            "missing.toml": ["missing.toml"],
            "--fast": ["--fast", sample],
            "no [server]": ["--gc-period=1ms", sample],
            "nowhere": [f"--html={self.folder}/nowhere/plan.html", sample],
            "same bound": ["--run", self.variant("concurrent-copy", "mark-compact")],
        }
        for words, arguments in mistakes.items():
            done = plan(*arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(words, done.stderr)


if __name__ == "__main__":
    unittest.main()
