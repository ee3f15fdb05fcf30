"""Placed state diagrams of any size, and edits for them, from a seed.

States sit on a jittered grid, flat or nested in groups of 5 to 12. Most lines join near siblings; one in five may
leave its container; one in three has a label.
"""
import functools
import math
import random
from collections import defaultdict

from harness import Json

CELL = 400


def arrange(children: list[Json], rng: random.Random) -> Json:
    """Places children relative to their parent, and returns the size taken."""
    columns = math.ceil(math.sqrt(len(children)))
    rows = [children[i:i + columns] for i in range(0, len(children), columns)]
    widths = [max(row[c]["w"] for row in rows if c < len(row)) + 100 for c in range(columns)]
    y = 60
    for row in rows:
        for c, node in enumerate(row):
            node.update(x=40 + sum(widths[:c]) + rng.randrange(40), y=y + rng.randrange(40))
        y += max(node["h"] for node in row) + 100
    return {"w": sum(widths) + 20, "h": y - 20}


def build_nodes(count: int, nested: bool, rng: random.Random) -> list[Json]:
    """Each parent before its children, in absolute coordinates."""
    level: list[Json] = [
        {"id": f"s{i}", "w": rng.randrange(80, 141, 10), "h": rng.randrange(50, 71, 10)} for i in range(count)
    ]
    nodes = list(level)
    while nested and len(level) > 12:
        parents = []
        while level:
            size = rng.randint(5, 12)
            group, level = level[:size], level[size:]
            parents.append({"id": f"g{len(nodes)}", **arrange(group, rng)})
            nodes.append(parents[-1])
            for child in group:
                child["parent"] = parents[-1]["id"]
        level = parents
    arrange(level, rng)
    by_id = {node["id"]: node for node in nodes}
    for node in reversed(nodes):
        origin = by_id.get(node.get("parent"), {"x": 0, "y": 0})
        node.update(name=node["id"], kind="state", x=node["x"] + origin["x"], y=node["y"] + origin["y"])
    return nodes[::-1]


def build_edges(states: list[Json], count: int, rng: random.Random) -> list[Json]:
    cells, families = defaultdict(list), defaultdict(list)
    for index, state in enumerate(states):
        cells[state["x"] // CELL, state["y"] // CELL].append(index)
        families[state.get("parent")].append(index)

    def distance(a: int, b: int) -> float:
        return float(abs(states[a]["x"] - states[b]["x"]) + abs(states[a]["y"] - states[b]["y"]))

    @functools.cache
    def nearest(a: int, far: bool) -> list[int]:
        wanted, reach = min(20 if far else 4, len(states) - 1), 0
        found = [b for b in families[states[a]["parent"]] if b != a] if "parent" in states[a] and not far else None
        while found is None:
            reach += 1
            x, y, steps = states[a]["x"] // CELL, states[a]["y"] // CELL, range(-reach, reach + 1)
            around = [b for i in steps for j in steps for b in cells[x + i, y + j] if b != a]
            if sum(distance(a, b) < reach * CELL for b in around) >= wanted:
                found = around
        return sorted(found, key=lambda b: (distance(a, b), b))[:wanted]

    pairs: dict[tuple[str, str], None] = {}
    while len(pairs) < count:
        source = rng.randrange(len(states))
        if targets := nearest(source, rng.random() < 0.2):
            pairs[states[source]["id"], states[rng.choice(targets)]["id"]] = None
    edges: list[Json] = [
        {"id": f"e{i}", "source": a, "target": b, "kind": "transition"} for i, (a, b) in enumerate(pairs)
    ]
    for edge in edges[::3]:
        edge["labels"] = [{"text": "event", "at": "center", "w": 36, "h": 16}]
    return edges


class Workload:
    def __init__(self, lines: int, nested: bool, seed: int = 1) -> None:
        self.name = f"{'nested' if nested else 'flat'}-{lines}"
        self.rng = random.Random(seed)
        nodes = build_nodes(lines * 2 // 3, nested, self.rng)
        states = [node for node in nodes if node["id"].startswith("s")]
        self.scene = {"nodes": nodes, "edges": build_edges(states, lines, self.rng)}
        self.states = [node["id"] for node in states]
        self.containers = [node["id"] for node in nodes if node["id"].startswith("g")]

    def drags(self, count: int, ways: list[tuple[int, int]], steps: int, back: bool = False) -> list[Json]:
        ops = []
        for node in self.rng.choices(self.states, k=count):
            dx, dy = self.rng.choice(ways)
            for sign in (1, -1) if back else (1,):
                ops += [{"op": "move", "node": node, "dx": sign * dx, "dy": sign * dy}] * steps
        return ops

    def nudges(self, count: int, back: bool = False) -> list[Json]:
        """Ten steps of 2 each way for each of so many states."""
        return self.drags(count, [(2, 2), (2, -2), (-2, 2), (-2, -2)], 10, back)

    def pushes(self, count: int) -> list[Json]:
        """Twenty steps of 15, through the neighbours and against the container."""
        return self.drags(count, [(15, 0), (-15, 0), (0, 15), (0, -15)], 20)

    def folds(self, count: int) -> list[Json]:
        chosen = self.rng.sample(self.containers, min(count, len(self.containers)))
        return [{"op": op, "node": node} for node in chosen for op in ("fold", "unfold")]
