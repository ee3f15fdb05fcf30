"""What the suites share: running Inlay and its peers, and printing tables."""
import json
import math
import shutil
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# An object of a .scene.json file or of an edit script.
Json = dict[str, Any]


@dataclass
class Run:
    # Each step's milliseconds, in order, by its name.
    ms: dict[str, list[float]]
    peak_megabytes: float


@dataclass
class Harness:
    program: Path
    folder: Path
    quick: bool

    def save(self, name: str, objects: Iterable[Json]) -> Path:
        path = self.folder / name
        path.write_text("".join(json.dumps(item) + "\n" for item in objects), encoding="utf-8")
        return path

    def inlay(self, *arguments: str | Path) -> Run:
        timings, peak = self.folder / "timings", self.folder / "peak"
        # A process that Python starts directly would count Python's memory as its own.
        call("time", "-f", "%M", "-o", peak, self.program, *arguments, "--timings", timings)
        ms = defaultdict(list)
        for step in map(json.loads, timings.read_text().splitlines()):
            ms[step["step"]].append(step["ms"])
        return Run(dict(ms), int(peak.read_text()) * 1024 / 1e6)

    def peer(self, driver: str, *arguments: str | Path) -> None:
        """Runs a driver from peers/, installing the packages that it needs beside a copy of it."""
        drivers, copy = Path(__file__).parent / "peers", self.folder / "peers"
        shutil.copytree(drivers, copy, dirs_exist_ok=True)
        installed = copy / "node_modules/installed.json"
        if not installed.exists() or load(installed) != load(drivers / "package.json"):
            print(f"installing {', '.join(load(drivers / 'package.json')['dependencies'])} in {copy}", file=sys.stderr)
            call("npm", "install", "--prefix", copy, "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts")
            shutil.copy(drivers / "package.json", installed)
        call("node", copy / driver, *arguments)


def call(*command: str | Path) -> None:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, command))} ended with status {done.returncode}\n{done.stderr}")


def load(path: Path) -> Json:
    content: Json = json.loads(path.read_text(encoding="utf-8"))
    return content


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[math.ceil(share * len(values)) - 1]


def cell(value: str | float) -> str:
    if isinstance(value, str):
        return value
    return f"{value:,.0f}" if isinstance(value, int) or abs(value) >= 100 else f"{value:.3g}"


def print_table(title: str, head: Sequence[str], rows: Sequence[Sequence[str | float]]) -> None:
    """In Markdown, ready for docs/benchmarks.md."""
    lines = [list(head), *([cell(value) for value in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines)]
    lines.insert(1, ["-" * width for width in widths])
    print(f"\n{title}\n")
    for line in lines:
        print("|", " | ".join(text.ljust(width) for text, width in zip(line, widths)), "|", flush=True)
