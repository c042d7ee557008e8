"""Finds, compiles and runs the Java tests."""
