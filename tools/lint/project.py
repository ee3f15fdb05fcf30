"""The project's source files, and what they include."""
import functools
import os
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*([<"][^>"]+)', re.MULTILINE)
# From the name of each public header, such as inlay/diagram.h, to its path from the root.
PUBLIC = {f"inlay/{path.name}": str(path.relative_to(ROOT)) for path in ROOT.glob("*/include/inlay/*.h")}


def is_generated(folder: Path) -> bool:
    return folder.name in (".git", ".mypy_cache", "__pycache__", "node_modules") or (folder / "CMakeCache.txt").exists()


def files_in(path: Path) -> list[Path]:
    """A file, or the files in and below a folder."""
    if path.is_file():
        return [path]
    found: list[Path] = []
    for folder, folders, names in os.walk(path):
        folders[:] = [name for name in folders if not is_generated(Path(folder, name))]
        found += (Path(folder, name) for name in names)
    return sorted(found)


def includes(text: str) -> list[tuple[int, str]]:
    """The line of each #include, and its name with the opening quote or bracket."""
    return [(text.count("\n", 0, match.start()) + 1, match[1]) for match in INCLUDE.finditer(text)]


@functools.cache
def own_includes(file: Path) -> list[Path]:
    names = [PUBLIC.get(name[1:], name[1:]) for _, name in includes(file.read_text(encoding="utf-8"))]
    folders = (file.parent, ROOT, ROOT / "compat")
    return [folder / name for name in names for folder in folders if (folder / name).is_file()]


def reach(source: Path) -> set[Path]:
    """A source and the project's headers that it includes, directly or not."""
    found, waiting = set(), [source]
    while waiting:
        file = waiting.pop().resolve()
        if file not in found:
            found.add(file)
            waiting += own_includes(file)
    return found
