"""The installed tree, after it has been moved."""

import gzip

from launching import BUILD, LaunchTest

COMPLETE = """
source "$0"
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
_rtjvm_complete "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
echo "${COMPREPLY[*]}"
"""


class MovedTree(LaunchTest):
    def test_is_complete_and_needs_no_jdk(self) -> None:
        self.output("cmake", "--install", str(BUILD), "--prefix", str(self.folder / "first"))
        tree = (self.folder / "first").rename(self.folder / "moved trée")
        share = tree / "share"
        links = {path: path.resolve() for path in tree.rglob("*") if path.is_symlink()}
        self.assertEqual(links, {share / "rtjvm" / "bin" / "java": tree / "bin" / "rtjvm"})

        rtjvm = self.folder / "link"
        rtjvm.symlink_to(tree / "bin" / "rtjvm")
        api = self.output(str(rtjvm), "--print-api-path")
        self.assertEqual(api, f"{share}/rtjvm/rtjvm-api.jar\n")
        samples = str(share / "rtjvm" / "samples.jar")
        self.assertIn("Completed", self.output(str(rtjvm), "-cp", samples, "GCBench", "small"))

        for command, option in {"rtjvm": "barrier", "rtjvm-compare": "runs", "rtjvm-plan": "json"}.items():
            page = gzip.decompress((share / "man" / "man1" / f"{command}.1.gz").read_bytes())
            self.assertIn(option, page.decode())
            completion = [str(share / "bash-completion" / "completions" / command), str(tree / "bin" / command)]
            self.assertEqual(self.output("bash", "-c", COMPLETE, *completion, f"--{option[:3]}"), f"--{option}\n")
        completion = [str(share / "bash-completion" / "completions" / "rtjvm"), str(rtjvm)]
        self.assertEqual(self.output("bash", "-c", COMPLETE, *completion, "--gc", "=", "m"), "mark-sweep\n")

        documents = share / "doc" / "rtjvm"
        self.assertTrue(list((documents / "api").rglob("RealtimeThread.html")))
        self.assertIn("MIT License", (documents / "copyright").read_text())
        self.assertIn("CLASSPATH", (share / "rtjvm" / "legal" / "copyright").read_text().upper())
