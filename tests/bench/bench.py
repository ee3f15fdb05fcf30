"""Measures Inlay, beside its peers, on generated diagrams. The drawings are left in build/bench."""
import argparse
from pathlib import Path

import dense_suites
import layout_suites
import routing_suites
import scaling_suites
import window_suites
from harness import Harness

BUILD = Path(__file__).resolve().parents[2] / "build"
SUITES = {suite.__name__: suite for suite in (routing_suites.libavoid, routing_suites.realtime, routing_suites.memory,
                                              dense_suites.dense, scaling_suites.scaling, layout_suites.layout,
                                              layout_suites.large, window_suites.window, window_suites.typing)}


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="./dev bench", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog="suites:\n" + "\n".join(f"  {name:12}{suite.__doc__}" for name, suite in SUITES.items()))
    parser.add_argument("suites", nargs="*", metavar="SUITE", help="all, if none is named")
    parser.add_argument("--quick", action="store_true", help="leave out the cases that take minutes")
    parser.add_argument("--inlay", type=Path, default=BUILD / "inlay", help="the program to measure")
    options = parser.parse_args()
    for name in set(options.suites) - set(SUITES):
        parser.error(f"there is no suite '{name}'")

    harness = Harness(options.inlay.resolve(), BUILD / "bench", options.quick)
    harness.folder.mkdir(parents=True, exist_ok=True)
    for name in options.suites or SUITES:
        SUITES[name](harness)


if __name__ == "__main__":
    main()
