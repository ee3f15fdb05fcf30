"""Automatic layout beside ELK Layered and Graphviz's dot."""
import statistics
from itertools import combinations
from pathlib import Path

import graphviz_dot
from figures import area, detours, measure, not_rising
from harness import Harness, Json, load, print_table
from unplaced import FAMILIES, classes, error_hub, packages, plain


def by_inlay(harness: Harness, files: list[Path]) -> list[Json]:
    drawings = []
    for file in files:
        drawn = file.with_name(f"inlay-{file.name}")
        run = harness.inlay("layout", file, "-o", drawn)
        drawings.append({**load(drawn), "ms": sum(run.ms["layout"] + run.ms.get("route", [])),
                         "peak": run.peak_megabytes})
    return drawings


def by_elk(harness: Harness, files: list[Path]) -> list[Json]:
    folder = harness.folder / "elk"
    folder.mkdir(exist_ok=True)
    harness.peer("elk.mjs", folder, *files)
    return [load(folder / file.name) for file in files]


def summary(drawings: list[Json]) -> list[float]:
    figures = [measure(drawing) for drawing in drawings]
    return [sum(each.crossings for each in figures), sum(each.bends for each in figures),
            statistics.geometric_mean(area(drawing) / 1000 for drawing in drawings),
            statistics.geometric_mean(each.length for each in figures),
            statistics.median(drawing["ms"] for drawing in drawings)]


def layout(harness: Harness) -> None:
    """crossings, bends, area and time of automatic layout beside ELK and dot"""
    sizes = range(10, 101, 30 if harness.quick else 5)
    rows: list[list[str | float]] = []
    ratios: list[list[str | float]] = []
    for family, generate in FAMILIES.items():
        scenes = [generate(size) for size in sizes]
        files = [harness.save(f"{family}-{size}.scene.json", [scene]) for size, scene in zip(sizes, scenes)]
        drawings = {"Inlay": by_inlay(harness, files), "ELK Layered": by_elk(harness, files)}
        ours, elk = map(summary, drawings.values())
        rows += [[family, program, *figures, sum(map(detours, drawn)), sum(map(not_rising, drawn))]
                 for (program, drawn), figures in zip(drawings.items(), (ours, elk))]
        ratios.append([family, "ELK Layered", *(a / b for a, b in zip(ours, elk))])
        # The driver gives dot no containers, and its curves have no bends to count.
        if not any("parent" in node for scene in scenes for node in scene["nodes"]):
            dot = summary([graphviz_dot.lay_out(scene) for scene in scenes])
            rows.append([family, "dot", dot[0], "", *dot[2:], "", ""])
            ratios.append([family, "dot", ours[0] / dot[0], "", *(a / b for a, b in zip(ours[2:], dot[2:]))])

    print_table(f"Layout of {len(sizes)} diagrams of each kind, of {sizes[0]} to {sizes[-1]} nodes",
                ["diagrams", "program", "crossings", "bends", "area, thousands", "length", "ms", "detours",
                 "not rising"], rows)
    print_table("Inlay's figures over the peer's",
                ["diagrams", "against", "crossings", "bends", "area", "length", "time"], ratios)
    print("\nCrossings and bends are totals, area and length geometric means, and time the median. ELK runs as"
          "\nJavaScript, and dot's time is that of its whole process.")


def large(harness: Harness) -> None:
    """time and memory of automatic layout on large diagrams, flat and nested"""
    scenes = {"1,000 classes, 1,500 lines": classes(1000, 1500, hubs=False),
              "the same, with hubs": classes(1000, 1500),
              "the complete graph on 20 nodes": plain(20, combinations(range(20), 2)),
              "a star of 500": plain(501, ((0, leaf) for leaf in range(1, 501))),
              "100 classes, 25 to a package": packages(100, 25, 0.15),
              "1,000 classes, 25 to a package": packages(1000, 25, 0.15),
              "1,000 classes in 40 packages, 1,500 lines at random": packages(1000, 25, 1, 1.5),
              **{f"{count} states in a container that lead to one outside": error_hub(count) for count in (30, 300)}}
    rows: list[list[str | float]] = []
    for name, scene in scenes.items():
        [drawing] = by_inlay(harness, [harness.save("large.scene.json", [scene])])
        rows.append([name, drawing["ms"], drawing["peak"], area(drawing) / 1e6, measure(drawing).crossings])
    print_table("Layout of large diagrams", ["diagram", "ms", "peak MB", "area, millions", "crossings"], rows)
