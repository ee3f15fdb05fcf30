"""Measures a drawing from its .scene.json alone, whichever program drew it."""
import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations, pairwise, product

from harness import Json

Point = tuple[float, float]
Segment = tuple[Point, Point]
CELL = 200
DETOUR = 200


@dataclass
class Figures:
    crossings: int
    bends: int
    length: float


def corners(points: list[list[float]]) -> list[Point]:
    """Without repeated points, and those in the middle of a straight run."""
    kept: list[Point] = []
    for p in ((x, y) for x, y in points):
        if kept and math.dist(kept[-1], p) < 0.01:
            continue
        if len(kept) > 1 and math.dist(kept[-2], kept[-1]) + math.dist(kept[-1], p) - math.dist(kept[-2], p) < 1e-4:
            kept.pop()
        kept.append(p)
    return kept


def meeting_point(a: Segment, b: Segment) -> Point | None:
    (p, q), (r, s) = a, b
    ux, uy, vx, vy = q[0] - p[0], q[1] - p[1], s[0] - r[0], s[1] - r[1]
    determinant = ux * vy - uy * vx
    if abs(determinant) < 1e-9:
        return None
    t = ((r[0] - p[0]) * vy - (r[1] - p[1]) * vx) / determinant
    u = ((r[0] - p[0]) * uy - (r[1] - p[1]) * ux) / determinant
    return (p[0] + t * ux, p[1] + t * uy) if -1e-9 <= min(t, u) and max(t, u) <= 1 + 1e-9 else None


def trunk_of(edge: Json) -> tuple[str, ...]:
    """Lines in one trunk may share segments, and count their common crossings and bends once."""
    merges = edge.get("kind") in ("generalization", "realization") or edge.get("trunk")
    return (edge.get("kind", "line"), edge["target"]) if merges else (edge["id"],)


def area(scene: Json) -> float:
    """Of the box around all nodes, lines and labels."""
    boxes = scene["nodes"] + [label for edge in scene["edges"] for label in edge.get("labels", [])]
    points = [point for edge in scene["edges"] for point in edge["points"]]
    points += [(box["x"] + k * box["w"], box["y"] + k * box["h"]) for box in boxes for k in (0, 1)]
    return float(math.prod(max(values) - min(values) for values in zip(*points)))


def not_rising(scene: Json) -> int:
    """The inheritance lines that descend anywhere, or end no higher than they start."""
    heights = [[y for _, y in edge["points"]] for edge in scene["edges"]
               if edge.get("kind") in ("generalization", "realization")]
    return sum(ys[-1] >= ys[0] or any(b > a + 0.5 for a, b in pairwise(ys)) for ys in heights)


def detours(scene: Json) -> int:
    """The lines that are far longer than the way between the centres of their nodes."""
    centres = {node["id"]: (node["x"] + node["w"] / 2, node["y"] + node["h"] / 2) for node in scene["nodes"]}
    return sum(sum(math.dist(p, q) for p, q in pairwise(edge["points"]))
               - sum(abs(a - b) for a, b in zip(centres[edge["source"]], centres[edge["target"]])) > DETOUR
               for edge in scene["edges"] if edge["source"] != edge["target"])


def measure(scene: Json) -> Figures:
    routes = [corners(edge["points"]) for edge in scene["edges"]]
    trunks = [trunk_of(edge) for edge in scene["edges"]]
    cells = defaultdict(list)
    for line, route in enumerate(routes):
        if len(route) < 2:
            raise SystemExit(f"the line {scene['edges'][line]['id']} has no route")
        for p, q in pairwise(route):
            for key in product(*(range(int(min(u, v) // CELL), int(max(u, v) // CELL) + 1) for u, v in zip(p, q))):
                cells[key].append((line, (p, q)))

    crossings = set()
    for segments in cells.values():
        for (i, a), (j, b) in combinations(segments, 2):
            point = meeting_point(a, b) if trunks[i] != trunks[j] else None
            if point and all(math.dist(point, routes[line][end]) > 0.5 for line in (i, j) for end in (0, -1)):
                crossings.add((round(point[0]), round(point[1]), frozenset((trunks[i], trunks[j]))))
    bends = {(round(x), round(y), trunk) for route, trunk in zip(routes, trunks) for x, y in route[1:-1]}
    return Figures(len(crossings), len(bends), sum(math.dist(p, q) for route in routes for p, q in pairwise(route)))
