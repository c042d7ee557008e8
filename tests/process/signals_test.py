"""What signals do to a running program."""

import signal
import time

from watching import WatchingTest


class SignalsTest(WatchingTest):
    def test_termination_runs_the_hooks(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            for clock in ("real", "virtual"):
                watched = self.start(f"--clock={clock}", "Subject", "hook")
                self.signal_when_ready(watched, number)
                self.assertEqual(watched.finish(), (128 + number, "hook\n", ""))

    def test_ctrl_c_ends_a_real_time_thread_that_never_blocks(self) -> None:
        watched = self.start("Subject", "spin")
        self.signal_when_ready(watched, signal.SIGINT)
        self.assertEqual(watched.finish(), (130, "hook\n", ""))

    def test_ctrl_c_again_ends_a_stuck_hook(self) -> None:
        watched = self.start("Subject", "stuck-hook")
        self.signal_when_ready(watched, signal.SIGINT)
        watched.read_until("ready")
        while watched.process.poll() is None:
            watched.process.send_signal(signal.SIGINT)
            time.sleep(0.1)
        self.assertEqual(watched.finish(), (130, "", ""))

    def test_nohup_is_respected(self) -> None:
        watched = self.start(
            "Subject", "hook", prepare=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)
        )
        self.signal_when_ready(watched, signal.SIGHUP)
        watched.process.terminate()
        self.assertEqual(watched.finish(), (143, "hook\n", ""))

    def test_sigquit_shows_stacks_priorities_and_monitors(self) -> None:
        watched = self.start("--clock=virtual", "Subject", "deadlock")
        watched.read_until("ready")
        dump = ""
        while dump.count("BLOCKED") < 2:
            watched.process.send_signal(signal.SIGQUIT)
            dump = watched.read_until("End of thread dump.")
        main, urgent = (
            next(part for part in dump.split("\n\n") if part.startswith(f'"{name}"'))
            for name in ("main", "urgent")
        )
        self.assertRegex(main, r"prio=5 active_prio=33 (.|\n)*at Subject.deadlock\(Subject.java:\d")
        self.assertRegex(main, r'waiting to lock <\d+> \(a java.lang.Object\), held by "urgent"')
        self.assertRegex(main, r"locked <\d+> \(a java.lang.StringBuilder\)")
        self.assertRegex(urgent, r"prio=33 (.|\n)*locked <\d+> \(a java.lang.Object\)")
        self.assertIsNone(watched.process.poll())

    def test_a_handler_takes_a_signal_until_it_is_removed(self) -> None:
        watched = self.start("Subject", "handlers")
        self.signal_when_ready(watched, signal.SIGUSR1)
        watched.read_until("handled")
        watched.process.send_signal(signal.SIGINT)
        watched.read_until("handled")
        self.signal_when_ready(watched, signal.SIGINT)
        self.assertEqual(watched.finish(), (130, "", ""))
