"""Checks that includes run one way between the folders, and that the algorithms never see Qt."""
import re
from pathlib import PurePath

from project import PUBLIC, includes

# What each folder builds on. It may include those, and whatever they may.
USES: dict[str, list[str]] = {
    "core": [],
    "solvers": [],
    "notation": ["core"],
    "routing": ["core", "solvers"],
    "planarize": ["core", "solvers"],
    "orthogonal": ["planarize"],
    "compact": ["orthogonal"],
    "layout": ["notation", "routing", "compact"],
    "editing": ["layout"],
    "formats": ["core"],
    "ui": ["editing", "formats"],
    "app": ["ui"],
    "compat": ["editing", "formats"],
    "tests": ["app"],
    "examples": ["editing", "formats"],
    "tools": [],
}
# The subfolders of a folder, in ranks. Each may include those of earlier ranks.
RANKS: dict[str, list[str]] = {
    "routing": ["style"],
    "layout": ["view", "placing", "automatic", "tidy"],
    "formats": ["json uml", "drawn", "dot drawio mermaid plantuml scxml", "patching"],
    "ui": ["model painting", "canvas files", "tools", "panels", "commands", "window"],
}
SEE_QT = ["ui", "app", "tests/ui", "tests/app", "tests/bench/frames.cpp"]
QT_HEADER = re.compile(r"<(Q|q\w+\.h)")


def allowed(folder: str) -> set[str]:
    return {folder}.union(*map(allowed, USES[folder]))


def runs_backward(file: PurePath, included: PurePath) -> bool:
    """Whether an include leads from one subfolder to another of the same folder that is not of an earlier rank."""
    if min(len(file.parts), len(included.parts)) < 3 or file.parts[0] != included.parts[0]:
        return False
    ranks = {name: rank for rank, names in enumerate(RANKS.get(file.parts[0], [])) for name in names.split()}
    own, other = file.parts[1], included.parts[1]
    return bool(ranks) and other != "include" and own != other and ranks.get(other, len(ranks)) >= ranks.get(own, 0)


def violations(file: PurePath, text: str) -> list[str]:
    """What is wrong with the includes of a file, which is given from the project's root."""
    folder = file.parts[0]
    if folder not in USES:
        return [f"{file}:1: the folder {folder} has no place in tools/lint/layers.py"]
    found = []
    for line, include in includes(text):
        name = PUBLIC.get(include[1:], include[1:])
        target = name.split("/")[0]
        if include.startswith('"') and target not in USES:
            found.append(f"{file}:{line}: name {name} by its path from the project's root")
        elif target in USES and (target not in allowed(folder) or ".." in name):
            found.append(f"{file}:{line}: {folder} may not include {name}")
        elif include.startswith('"') and (file.parts[1] == "include" or folder == "examples"):
            found.append(f"{file}:{line}: {name} is not installed, so this file may not include it")
        elif runs_backward(file, PurePath(name)):
            found.append(f"{file}:{line}: {file.parent} may not include {name}")
        elif QT_HEADER.match(include) and not any(map(file.is_relative_to, SEE_QT)):
            found.append(f"{file}:{line}: only {', '.join(SEE_QT)} may include Qt")
    return found
