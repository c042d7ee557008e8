"""What the scripts in samples/experiments/ share."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

from .bench import PROJECT, BenchmarkError, Product


def run_experiment(
    parser: argparse.ArgumentParser, experiment: Callable[[Product, argparse.Namespace], None]
) -> None:
    parser.add_argument("--build", type=Path, default=PROJECT / "build", help="the build folder")
    settings = parser.parse_args()
    try:
        experiment(Product(settings.build), settings)
    except FileNotFoundError as error:
        sys.exit(f"{error.filename} is missing: run tools/quickstart first")
    except BenchmarkError as error:
        sys.exit(str(error))
