"""Benchmarks, run by tools/benchmark."""
