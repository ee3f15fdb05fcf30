"""Diagrams without positions, for automatic layout. Each follows from its number of nodes."""
import random
from collections.abc import Callable, Iterable

from harness import Json
from workload import Workload


def with_lines(nodes: list[Json], kinds: dict[tuple[int, int], str]) -> Json:
    edges = [{"id": f"e{i}", "source": nodes[a]["id"], "target": nodes[b]["id"], "kind": kind}
             for i, ((a, b), kind) in enumerate(kinds.items())]
    return {"nodes": nodes, "edges": edges}


def add_random_lines(kinds: dict[tuple[int, int], str], total: int, kind: str, rng: random.Random) -> None:
    count = 1 + max(max(pair) for pair in kinds)
    while len(kinds) < total:
        a, b = rng.sample(range(count), 2)
        if (b, a) not in kinds:
            kinds.setdefault((a, b), kind)


def classes(count: int, lines: int | None = None, hubs: bool = True) -> Json:
    """Connected, by default with 1.3 lines a class. Two in three inherit; with hubs, subtypes attract more subtypes."""
    rng = random.Random(count)
    nodes: list[Json] = [{"id": f"C{i}", "name": f"C{i}", "kind": "class", "w": rng.randrange(80, 201, 8), "h": 48}
                         for i in range(count)]
    kinds: dict[tuple[int, int], str] = {}
    candidates = [0]
    for index in range(1, count):
        other = rng.choice(candidates)
        kinds[index, other] = "generalization" if rng.random() < 2 / 3 else "association"
        candidates += [index, other] if hubs else [index]
    add_random_lines(kinds, lines or count * 13 // 10, "association", rng)
    return with_lines(nodes, kinds)


def plain(count: int, pairs: Iterable[tuple[int, int]]) -> Json:
    nodes = [{"id": f"n{i}", "name": str(i), "w": 60, "h": 40} for i in range(count)]
    return with_lines(nodes, dict.fromkeys(pairs, "line"))


def graphs(count: int) -> Json:
    """A random tree and further random lines, 1.35 a node in all."""
    rng = random.Random(count)
    kinds = {(index, rng.randrange(index)): "line" for index in range(1, count)}
    add_random_lines(kinds, count * 135 // 100, "line", rng)
    return plain(count, kinds)


def states(count: int) -> Json:
    """The routing benchmarks' nested state diagram."""
    work = Workload(count * 3 // 2, nested=True, seed=count)
    for node in work.scene["nodes"]:
        for key in "xywh" if node["id"] in work.containers else "xy":
            del node[key]
    return work.scene


def containers(count: int, kind: str, rng: random.Random) -> list[Json]:
    """One in three lies in an earlier one."""
    found: list[Json] = [{"id": f"P{i}", "name": f"P{i}", "kind": kind} for i in range(count)]
    for index in range(1, count):
        if rng.random() < 1 / 3:
            found[index]["parent"] = f"P{rng.randrange(index)}"
    return found


def nested(count: int, size: int, foreign: float, kinds: dict[str, float], lines: float) -> Json:
    """Nodes in containers of about that size, with so many lines each, of which the share `foreign` leads anywhere.
    Every line leads to an earlier node, so there is no cycle."""
    rng = random.Random(count)
    has_classes = "line" not in kinds
    outer = containers(max(2, count // size), "package" if has_classes else "box", rng)
    nodes: list[Json] = [{"id": f"N{i}", "name": f"N{i}", "kind": "class" if has_classes else "box",
                          "parent": f"P{i * len(outer) // count}", "w": rng.randrange(80, 161, 8), "h": 48}
                         for i in range(count)]
    chosen: dict[tuple[int, int], str] = {}
    while len(chosen) < lines * count:
        source = rng.randrange(1, count)
        near = [i for i in range(max(0, source - 2 * size), source) if nodes[i]["parent"] == nodes[source]["parent"]]
        target = rng.choice(near) if near and rng.random() >= foreign else rng.randrange(source)
        chosen[source, target] = rng.choices(list(kinds), list(kinds.values()))[0]
    scene = with_lines(nodes, chosen)
    return {**scene, "nodes": outer + nodes}


def packages(count: int, size: int = 8, foreign: float = 0.25, lines: float = 1.3) -> Json:
    return nested(count, size, foreign, {"generalization": 4, "association": 4, "dependency": 2}, lines)


def architectures(count: int) -> Json:
    return nested(count, 5, 0.25, {"line": 1}, 1.2)


def error_hub(count: int) -> Json:
    """States in a container, which all lead to one outside."""
    states = [{"id": f"S{i}", "name": f"S{i}", "kind": "state", "parent": "Running"} for i in range(count)]
    return {"nodes": [{"id": name, "name": name, "kind": "state"} for name in ("Running", "Error")] + states,
            "edges": [{"id": f"e{i}", "source": f"S{i}", "target": "Error", "kind": "transition",
                       "labels": [{"text": "fail"}]} for i in range(count)]}


FAMILIES: dict[str, Callable[[int], Json]] = {"classes": classes, "graphs": graphs, "states": states,
                                              "packages": packages, "architectures": architectures}
