"""A diagram as plain data, and the differences between two programs' readings of one."""
from collections import Counter
from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]

# Kinds that are drawn without their names. PlantUML has one bar for forks and joins, and one diamond.
SYMBOLS = {kind: kind for kind in ("initial", "final", "history", "deep-history", "junction", "diamond")}
SYMBOLS |= {"fork": "bar", "join": "bar", "choice": "diamond"}


@dataclass(frozen=True)
class Node:
    id: str
    name: str
    kind: str
    parent: str


@dataclass(frozen=True)
class Line:
    source: str
    target: str
    label: str


@dataclass
class Model:
    nodes: list[Node]
    lines: list[Line]


def first_line(text: str) -> str:
    return next((" ".join(line.split()) for line in text.splitlines() if line.strip()), "")


def from_driver(data: Json) -> Model:
    nodes, lines = [Node(**node) for node in data["nodes"]], [Line(**line) for line in data["lines"]]
    # PlantUML cuts a line in two where an association class or a label's own node lies on it.
    for point in (node for node in nodes if node.kind == "waypoint"):
        into = [line for line in lines if line.target == point.id]
        onward = [line for line in lines if line.source == point.id]
        lines = [line for line in lines if point.id not in (line.source, line.target)]
        if into and onward:
            lines.append(Line(into[0].source, onward[0].target, into[0].label or onward[0].label or point.name))
    return Model([Node(n.id, "", n.kind, n.parent) if n.kind == "region" else n for n in nodes if n.kind != "waypoint"],
                 lines)


def from_scene(scene: Json) -> Model:
    def label(edge: Json) -> str:
        return "\n".join(each["text"] for each in edge.get("labels", []) if each.get("at", "center") == "center")

    nodes = [Node(n["id"], n.get("name", ""), n.get("kind", "box"), n.get("parent") or "") for n in scene["nodes"]]
    # A connector may end on a line, which is then no node's id or not a text.
    return Model(nodes, [Line(edge["source"], edge["target"], label(edge)) for edge in scene.get("edges", [])
                         if isinstance(edge["source"], str) and isinstance(edge["target"], str)])


def facts(model: Model, other: Model) -> list[str]:
    """A sentence for each node and line. The other model settles what the two may fairly spell in different ways."""
    named_there = {first_line(node.name) for node in other.nodes if node.kind not in SYMBOLS} - {""}
    # Inlay makes nodes of titles and legends, which the others keep apart from the graph.
    nodes = {node.id: node for node in model.nodes if node.kind != "text" or first_line(node.name) in named_there}

    def is_bare_region(node: Node) -> bool:
        return node.kind == "region" and not node.name

    def path(node: Node) -> list[str]:
        above = path(nodes[node.parent]) if node.parent in nodes else []
        if is_bare_region(node):
            return above
        name = first_line(node.name)
        return above + [f"[{SYMBOLS[node.kind]}]" if node.kind in SYMBOLS and name not in named_there else f"'{name}'"]

    # A note lies wherever its program finds room, and what it is tied to need not be a node.
    found = [f"note '{first_line(node.name)}'" for node in nodes.values() if node.kind == "note"]
    places = {node.id: "/".join(path(node)) for node in nodes.values() if node.kind != "note"}
    found += (f"node {place}" for node, place in places.items() if not is_bare_region(nodes[node]))
    for line in model.lines:
        if line.source in places and line.target in places:
            ends, label = " -- ".join(sorted((places[line.source], places[line.target]))), first_line(line.label)
            found.append(f"line {ends} : {label}" if label else f"line {ends}")
    return found


def surplus(these: list[str], those: list[str]) -> list[str]:
    """The facts that the second list lacks, white space aside."""
    unmatched, left = Counter("".join(fact.split()) for fact in those), []
    for fact in these:
        key = "".join(fact.split())
        unmatched[key] -= 1
        if unmatched[key] < 0:
            left.append(fact)
    return left


def differences(inlay: Model, real: Model, program: str) -> list[str]:
    ours, theirs = facts(inlay, real), facts(real, inlay)
    found = [(fact, "Inlay") for fact in surplus(ours, theirs)] + [(fact, program) for fact in surplus(theirs, ours)]
    # Nodes come first, as a node that differs makes all its lines differ.
    return [f"only {who}: {fact}" for fact, who in sorted(found, key=lambda pair: (pair[0].startswith("line"), pair))]
