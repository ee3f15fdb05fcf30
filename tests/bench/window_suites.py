"""The window: how long a frame takes."""
import json
import subprocess
from pathlib import Path

from harness import Harness, Json, percentile, print_table
from workload import Workload


def frames(harness: Harness, *file: Path) -> Json:
    done = subprocess.run([harness.program.parent / "tests/bench_frames", *file], capture_output=True, check=True)
    report: Json = json.loads(done.stdout)
    return report


def window(harness: Harness) -> None:
    """a frame of panning, zooming and dragging in a 1920 by 1080 window, up to 15,000 lines"""
    rows: list[list[str | float]] = []
    for work in (Workload(1500, False), Workload(1500, True), Workload(15000, True)):
        report = frames(harness, harness.save(f"{work.name}.scene.json", [work.scene]))
        for zoom in ("100%", "36%", "all"):
            rows.append([work.name, zoom, *(percentile(report[zoom][kind], 0.95) for kind in ("pan", "zoom", "drag"))])
    print_table("From an event to its finished paint, in ms at the 95th percentile",
                ["diagram", "zoom", "pan", "zoom step", "drag"], rows)
    print(f"\nFrom the start of main() to the first paint of the example: {frames(harness)['first paint']:.0f} ms")
