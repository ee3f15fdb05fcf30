"""Editing where lines are crowded: laid-out class diagrams in nested packages."""
import random
import statistics
from pathlib import Path

from figures import measure
from harness import Harness, Json, load, percentile, print_table
from unplaced import packages
from window_suites import frames


def moves(scene: Json, count: int, reach: int) -> list[Json]:
    rng = random.Random(reach)
    classes = [node["id"] for node in scene["nodes"] if node["kind"] == "class"]
    return [{"op": "move", "node": rng.choice(classes), "dx": rng.randint(-reach, reach),
             "dy": rng.randint(-reach, reach)} for _ in range(count)]


def folds(scene: Json) -> list[Json]:
    return [{"op": op, "node": node["id"]} for node in scene["nodes"] if node["kind"] == "package"
            for op in ("fold", "unfold")]


def timed(harness: Harness, drawn: Path, script: list[Json]) -> list[float]:
    run = harness.inlay("edit", drawn, "--script", harness.save("edits.jsonl", script))
    return [ms for op in ("move", "fold", "unfold") for ms in run.ms.get(op, [])]


def dense(harness: Harness) -> None:
    """moves, folds and a drag in the window on dense nested class diagrams, beside libavoid"""
    rows: list[list[str | float]] = []
    for count in (120,) if harness.quick else (120, 250):
        given = harness.save(f"dense-{count}.scene.json", [packages(count, 20, 0.25, 1.45)])
        drawn, shown, theirs = (given.with_name(f"dense-{count}-{name}")
                                for name in ("drawn.inlay", "drawn.scene.json", "libavoid.scene.json"))
        harness.inlay("layout", given, "-o", drawn)
        harness.inlay("export", drawn, "-o", shown)
        harness.peer("avoid.mjs", shown, theirs, "0")
        scene, window = load(shown), frames(harness, drawn)
        short = timed(harness, drawn, moves(scene, 60, 12))
        rows.append([count, len(scene["edges"]), measure(scene).crossings, percentile(short, 0.95),
                     percentile(timed(harness, drawn, moves(scene, 40, 200)), 0.95),
                     percentile(timed(harness, drawn, folds(scene)), 0.95),
                     *(percentile(window[zoom]["drag"], 0.95) for zoom in ("100%", "all")),
                     statistics.median(short), load(theirs)["move_ms"]])
    print_table("Dense diagrams, in ms at the 95th percentile; the last two columns are a typical short move",
                ["classes", "lines", "crossings", "short move", "long move", "fold", "drag at 100%", "drag, all shown",
                 "Inlay", "libavoid"], rows)
