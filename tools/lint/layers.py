"""Checks that includes run one way between the folders, and that the algorithms never see Qt."""
import re
from pathlib import PurePath

from project import includes

# What each folder builds on. It may include those, and whatever they may.
USES: dict[str, list[str]] = {
    "core": [],
    "routing": ["core"],
    "planarize": ["core"],
    "orthogonal": ["planarize"],
    "compact": ["orthogonal"],
    "layout": ["routing", "compact"],
    "editing": ["layout"],
    "formats": ["core"],
    "ui": ["editing", "formats"],
    "app": ["ui"],
    "tests": ["app"],
    "examples": ["editing", "formats"],
    "tools": [],
}
SEE_QT = ["ui", "app", "tests/ui", "tests/app", "tests/bench/frames.cpp"]
QT_HEADER = re.compile(r"<(Q|q\w+\.h)")


def allowed(folder: str) -> set[str]:
    return {folder}.union(*map(allowed, USES[folder]))


def violations(file: PurePath, text: str) -> list[str]:
    """What is wrong with the includes of a file, which is given from the project's root."""
    folder = file.parts[0]
    if folder not in USES:
        return [f"{file}:1: the folder {folder} has no place in tools/lint/layers.py"]
    found = []
    for line, include in includes(text):
        name = include[1:]
        target = name.split("/")[0]
        if include.startswith('"') and target not in USES:
            found.append(f"{file}:{line}: name {name} by its path from the project's root")
        elif target in USES and (target not in allowed(folder) or ".." in name):
            found.append(f"{file}:{line}: {folder} may not include {name}")
        elif QT_HEADER.match(include) and not any(map(file.is_relative_to, SEE_QT)):
            found.append(f"{file}:{line}: only {', '.join(SEE_QT)} may include Qt")
    return found
