"""Runs programs on several VMs, and tabulates the ratios."""
