"""--cpu, --fifo and --lock-memory, with the privileges that they need and without."""

import ctypes
import os
import re
import resource
import unittest

from watching import WatchingTest

PR_CAPBSET_DROP = 24
CAP_IPC_LOCK = 14
CAP_SYS_NICE = 23

needs_mlock = unittest.skipIf(
    os.environ.get("RTJVM_SANITIZE") == "1",
    "AddressSanitizer replaces mlock with a function that does nothing",
)


def drop_privileges() -> None:
    for limit in (resource.RLIMIT_MEMLOCK, resource.RLIMIT_RTPRIO):
        resource.setrlimit(limit, (0, 0))
    for capability in (CAP_IPC_LOCK, CAP_SYS_NICE):
        # This fails for an ordinary user, who has neither.
        ctypes.CDLL(None).prctl(PR_CAPBSET_DROP, capability, 0, 0, 0)


class HostTest(WatchingTest):
    def own_status(self, file: str, *options: str) -> str:
        code, output, errors = self.start(*options, "Subject", "status", file).finish()
        if "privilege" in errors:
            self.skipTest(errors)
        self.assertEqual((code, errors), (0, ""))
        return output

    def assert_refused(self, option: str, remedy: str) -> None:
        watched = self.start(option, "Subject", "status", "stat", prepare=drop_privileges)
        code, output, errors = watched.finish()
        self.assertEqual((code, output), (1, ""), option)
        self.assertRegex(errors, f"{option} was refused .*{remedy}")

    def test_cpu(self) -> None:
        core = max(os.sched_getaffinity(0))
        self.assertIn(f"Cpus_allowed_list:\t{core}\n", self.own_status("status", f"--cpu={core}"))

    def test_fifo(self) -> None:
        priority, policy = self.own_status("stat", "--fifo=7").split()[39:41]
        self.assertEqual((int(priority), int(policy)), (7, os.SCHED_FIFO))

    @needs_mlock
    def test_the_heap_is_touched_and_locked(self) -> None:
        totals = self.own_status("smaps_rollup", "--lock-memory", "-Xmx64m")
        anonymous, locked = (
            int(re.findall(rf"\n{key}: +(\d+) kB", totals)[0]) for key in ("Anonymous", "Locked")
        )
        self.assertGreater(anonymous, 64 * 1024)
        self.assertGreaterEqual(locked, anonymous)

    def test_a_refusal_names_the_remedy(self) -> None:
        self.assert_refused("--fifo=7", "ulimit -r")
        self.assert_refused("--cpu=1000", "taskset")

    @needs_mlock
    def test_a_refused_lock_names_the_remedy(self) -> None:
        self.assert_refused("--lock-memory", "ulimit -l")
