"""Whole runs of Debian's ecj, Rhino, Gson, XZ and Sat4j, loading included. Target: 2x the peer."""

import hashlib
import shutil

from ..harness.bench import PROJECT, Bench
from ..harness.figures import print_speedups

JARS = "/usr/share/java"
SOURCES = PROJECT / "benchmarks"


def run(bench: Bench) -> None:
    compiled = bench.scratch / "compiled"

    def output_and_class_files(output: str) -> str:
        files = b"".join(file.read_bytes() for file in sorted(compiled.glob("*.class")))
        shutil.rmtree(compiled, ignore_errors=True)
        return output + hashlib.sha256(files).hexdigest()

    programs = {
        "ecj": [
            "-cp", f"{JARS}/eclipse-jdt-core.jar", "org.eclipse.jdt.internal.compiler.batch.Main",
            "-17", "-proc:none", "-nowarn", "-d", str(compiled), str(SOURCES / "suite"),
        ],
        "Rhino": ["-jar", f"{JARS}/js.jar", "-opt", "-1", str(SOURCES / "programs" / "life.js")],
        "Gson": ["-cp", f"{bench.jar}:{JARS}/gson.jar", "GsonRoundTrip"],
        "XZ": ["-cp", f"{bench.jar}:{JARS}/xz.jar", "XzRoundTrip"],
        "Sat4j": ["-cp", f"{bench.jar}:{JARS}/org.ow2.sat4j.core.jar", "SatSolving"],
    }
    vms = {"rtjvm": bench.rtjvm(), **bench.peers}
    print_speedups({
        name: bench.race(vms, programs[name], answer=output_and_class_files)
        for name in bench.selected(list(programs))
    })
