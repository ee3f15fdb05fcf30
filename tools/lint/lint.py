"""Checks the project's C++, Python and shell code: everything, or the named files and folders."""
import argparse
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import layers
import tidy
from project import ROOT, files_in

Linter = Callable[[list[Path]], list[str]]


def tool(*command: str) -> Linter:
    def run(files: list[Path]) -> list[str]:
        names = [str(file.relative_to(ROOT)) for file in files]
        done = subprocess.run([*command, *names], cwd=ROOT, capture_output=True, text=True, errors="replace")
        return [(done.stdout + done.stderr).strip()] if done.returncode else []

    return run


def check_layers(files: list[Path]) -> list[str]:
    texts = {file.relative_to(ROOT): file.read_text(encoding="utf-8") for file in files}
    return [violation for file, text in texts.items() for violation in layers.violations(file, text)]


def check_tidy(files: list[Path]) -> list[str]:
    return tidy.findings(files, [file for file in files_in(ROOT) if file.suffix == ".cpp"])


def is_shell(file: Path) -> bool:
    with open(file, "rb") as start:
        line = start.readline(80).strip()
    return file.suffix == ".bash" or line.startswith(b"#!") and line.endswith(b"sh")


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev lint", description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT], metavar="PATH")
    parser.add_argument("--reformat", action="store_true", help="reformat the C++ code instead")
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists() or not path.resolve().is_relative_to(ROOT):
            parser.error(f"{path} is not a file or folder of this project")

    files = sorted({file for path in options.paths for file in files_in(path.resolve())})
    cpp = [file for file in files if file.suffix in (".cpp", ".h")]
    python = [file for file in files if file.suffix == ".py"]
    typed = [file for file in python if not file.name.endswith("_test.py")]
    linters: list[tuple[str, Linter, list[Path]]] = [
        ("clang-format", tool("clang-format", "--dry-run", "--Werror"), cpp),
        ("layers", check_layers, cpp),
        ("flake8", tool("flake8"), python),
        ("mypy", tool("mypy"), typed),
        ("shellcheck", tool("shellcheck"), list(filter(is_shell, files))),
        ("clang-tidy", check_tidy, cpp),
    ]
    if options.reformat:
        linters = [("clang-format", tool("clang-format", "-i"), cpp)]

    failed = False
    for name, linter, chosen in linters:
        if chosen:
            found = linter(chosen)
            print(*found, f"{name}: {len(chosen)} files, {'FAILED' if found else 'clean'}", sep="\n", flush=True)
            failed |= bool(found)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
