"""Lays a flat scene out with Graphviz's dot, the engine behind PlantUML."""
import copy
import json
import subprocess
import time

from harness import Json

POINTS_AN_INCH = 72


def dot_source(scene: Json) -> str:
    """Targets, and so supertypes, go on top, with the gap of 30 that Inlay keeps."""
    number = {node["id"]: i for i, node in enumerate(scene["nodes"])}
    gap = 30 / POINTS_AN_INCH
    lines = [f'rankdir=BT nodesep={gap} ranksep={gap} node [shape=box fixedsize=true label=""] edge [dir=none]']
    lines += [f'{i} [width={node["w"] / POINTS_AN_INCH} height={node["h"] / POINTS_AN_INCH}]'
              for i, node in enumerate(scene["nodes"])]
    lines += [f'{number[edge["source"]]} -> {number[edge["target"]]} [id={i}]' for i, edge in enumerate(scene["edges"])]
    return "\n".join(["digraph {", *lines, "}"])


def point(text: str) -> complex:
    x, y = map(float, text.split(","))
    return complex(x, -y)


def flattened(spline: str) -> list[list[float]]:
    control = [point(text) for text in spline.split()]
    points = [control[0]]
    for a, b, c, d in (control[i:i + 4] for i in range(0, len(control) - 1, 3)):
        steps = (k / 8 for k in range(1, 9))
        points += [a * (1 - t)**3 + 3 * b * t * (1 - t)**2 + 3 * c * t * t * (1 - t) + d * t**3 for t in steps]
    return [[p.real, p.imag] for p in points]


def lay_out(given: Json) -> Json:
    """The result carries "ms", the time of dot's whole process."""
    scene, source = copy.deepcopy(given), dot_source(given)
    start = time.perf_counter()
    done = subprocess.run(["dot", "-Tjson0"], input=source, stdout=subprocess.PIPE, text=True, check=True)
    scene["ms"] = (time.perf_counter() - start) * 1000
    result = json.loads(done.stdout)
    for item in result["objects"]:
        node, centre = scene["nodes"][int(item["name"])], point(item["pos"])
        node.update(x=centre.real - node["w"] / 2, y=centre.imag - node["h"] / 2)
    for item in result["edges"]:
        scene["edges"][int(item["id"])]["points"] = flattened(item["pos"])
    return scene
