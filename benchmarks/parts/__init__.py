"""Each module here is a part of tools/benchmark: a docstring and `run(bench)`."""
