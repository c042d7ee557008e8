"""The files of --stats and --trace."""

import json
import resource
import signal
from typing import Any

from watching import WatchingTest

TASK_NAME = '"</script>\\\n\u00e9\U0001f600'
OPTIONS = ["--clock=virtual", "-Xmx400k", "--stats=stats.json", "--trace=trace.json"]
MILLISECOND = 1_000_000


class ReportsTest(WatchingTest):
    def report(self, name: str) -> Any:
        return json.loads((self.folder / name).read_text(encoding="utf-8"))

    def run_tasks(self, ending: str) -> int:
        watched = self.start(*OPTIONS, "Subject", "tasks", ending)
        if ending == "signal":
            self.signal_when_ready(watched, signal.SIGINT)
        return watched.finish()[0]

    def test_both_are_written_however_the_program_ends(self) -> None:
        for ending, code in dict(back=0, exit=3, halt=4, throw=1, signal=130).items():
            with self.subTest(ending):
                self.assertEqual(self.run_tasks(ending), code)
                self.assertGreater(self.report("stats.json")["gc"]["cycles"], 0)
                self.assertGreater(len(self.report("trace.json")["traceEvents"]), 20)
                for name in ("stats.json", "trace.json"):
                    (self.folder / name).unlink()
                self.assertEqual(list(self.folder.iterdir()), [])

    def test_statistics_tell_what_happened(self) -> None:
        self.run_tasks("back")
        stats = self.report("stats.json")
        self.assertEqual(
            (stats["format"], stats["collector"], stats["clock"], stats["heap"]["size_bytes"]),
            (1, "incremental", "virtual", 400 * 1024),
        )
        self.assertGreater(stats["heap"]["allocated_objects"], 20_000)
        self.assertGreater(stats["heap"]["allocated_bytes"], 20_000 * 80)
        pauses = [stats["gc"]["pause_ns"][key] for key in ("p50", "p99", "p999", "max")]
        self.assertEqual(pauses, sorted(pauses))
        task = next(thread for thread in stats["threads"] if thread["name"] == TASK_NAME)
        self.assertEqual((task["priority"], task["releases"], task["deadline_misses"]), (33, 5, 1))
        self.assertEqual(task["max_response_ns"] // MILLISECOND, 12)
        self.assertEqual(task["max_release_latency_ns"] // MILLISECOND, 2)
        self.assertEqual(task["cpu_ns"] // MILLISECOND, 15)

    def test_the_trace_agrees_with_the_statistics(self) -> None:
        self.run_tasks("back")
        stats, events = self.report("stats.json"), self.report("trace.json")["traceEvents"]
        rows = {e["args"]["name"]: e["tid"] for e in events if e["name"] == "thread_name"}

        def named(name: str, row: str) -> list[Any]:
            return [e for e in events if e["name"] == name and e["tid"] == rows[row]]

        releases = [round(event["ts"] * 1000) for event in named("release", TASK_NAME)]
        self.assertEqual(releases, [releases[0] + 10 * MILLISECOND * n for n in range(5)])
        self.assertEqual(len(named("deadline miss", TASK_NAME)), 1)
        self.assertEqual(len(named("pause", "collector")), stats["gc"]["pauses"])
        self.assertTrue(named("free memory", "collector"))
        for thread in stats["threads"]:
            ran = sum(round(event["dur"] * 1000) for event in named("running", thread["name"]))
            self.assertEqual(ran, thread["cpu_ns"], thread["name"])

    def test_two_runs_give_the_same_bytes(self) -> None:
        runs = []
        for _ in range(2):
            self.run_tasks("back")
            runs.append({path.name: path.read_bytes() for path in self.folder.iterdir()})
        self.assertEqual(runs[0], runs[1])

    def test_tracing_adds_nothing_to_any_pause_or_response(self) -> None:
        self.run_tasks("back")
        self.start(*OPTIONS[:2], "--stats=untraced.json", "Subject", "tasks", "back").finish()
        for key in ("wall_ns", "gc", "threads"):
            self.assertEqual(self.report("stats.json")[key], self.report("untraced.json")[key])

    def test_no_room_leaves_the_old_files_and_says_why(self) -> None:
        for name in ("stats.json", "trace.json"):
            (self.folder / name).write_text("[]")
        watched = self.start(
            *OPTIONS, "Subject", "tasks", "back",
            prepare=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)),
        )
        code, output, errors = watched.finish()
        self.assertEqual((code, output), (1, "returning\n"))
        self.assertRegex(errors, "--stats: .*stats.json: File too large\n.*--trace: .*trace.json")
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["[]", "[]"])

    def test_a_full_device(self) -> None:
        code, _, errors = self.start("--trace=/dev/full", "Subject", "tasks", "exit").finish()
        self.assertEqual(code, 3)
        self.assertIn("No space left on device", errors)
