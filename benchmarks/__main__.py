"""python -m benchmarks [PART ...]: prints the tables of docs/figures.md."""

import argparse
from importlib import import_module

PARTS = ("solver", "repeats", "answers", "phases", "exact", "readers", "app", "classroom")

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of: {', '.join(PARTS)} (default: all)")
    for part in parser.parse_args().parts or PARTS:
        if part not in PARTS:
            parser.error(f"there is no part {part!r}")
        import_module(f"benchmarks.{part}").main()
