"""The window: how long a frame takes."""
import json
import random
import subprocess
import tempfile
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


def typing(harness: Harness) -> None:
    """a key in the text pane, on 150 classes in 10 packages"""
    chance = random.Random(1)
    lines = ["@startuml"]
    for first in range(0, 150, 15):
        lines.append(f"package P{first} {{")
        lines += (f"class C{k} {{\n  id : int\n  run()\n}}" for k in range(first, first + 15))
        lines.append("}")
        lines += (f"C{chance.randrange(first, k)} {chance.choice(['<|--', '-->', '*--'])} C{k}"
                  for k in range(first + 1, first + 15))
    lines += (f"C{chance.randrange(150)} ..> C{chance.randrange(150)}" for _ in range(25))
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "typed.puml")
        source.write_text("\n".join([*lines, "@enduml"]))
        report = frames(harness, source)["typing"]
    print_table("From a key, in ms", ["until", "median", "95th percentile", "most"],
                [[name, *(percentile(report[kind], share) for share in (0.5, 0.95, 1))]
                 for kind, name in (("key", "the next key is taken"), ("picture", "the picture is painted"))])
