"""Holds Inlay's readers and writers of PlantUML and Mermaid against the programs themselves.

Nodes are compared by the first line of their names and by their containers, and lines by their ends and the first line
of their labels. The status is 1 if anything differs without a warning, or if a program rejects what Inlay wrote."""
import argparse
import json
import os
import shutil
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

import originals
from models import Model, differences, from_scene
from originals import FOLDER, PROGRAMS

ROOT = Path(__file__).resolve().parents[2]
INLAY = os.environ.get("INLAY") or str(ROOT / "build/inlay")
WRITTEN = FOLDER / "written"
BRIEF = 6


class Verdict(Enum):
    AGREES = "agrees"
    WARNED = "differs, with a warning"
    REFUSED = "refused by Inlay"
    SKIPPED = "skipped, as its program rejects it"
    SILENT = "DIFFERS IN SILENCE"
    REJECTED = "REJECTED AS WRITTEN"
    CRASHED = "INLAY CRASHED"


FAILURES = {Verdict.SILENT, Verdict.REJECTED, Verdict.CRASHED}
Finding = tuple[Verdict, list[str]]


@dataclass
class Export:
    output: Path
    status: int
    messages: list[str]

    def failure(self) -> Finding:
        return Verdict.REFUSED if self.status == 1 else Verdict.CRASHED, self.messages


def export(file: Path, output: Path, *options: str) -> Export:
    done = subprocess.run([INLAY, "export", file, "-o", output, *options], capture_output=True, errors="replace")
    return Export(output, done.returncode, done.stderr.splitlines())


def compare(scene: Export, real: Model, program: str, warnings: list[str]) -> Finding:
    found = differences(from_scene(json.loads(scene.output.read_bytes())), real, program)
    if not found:
        return Verdict.AGREES, []
    return Verdict.WARNED if warnings else Verdict.SILENT, warnings + found


def judge_reading(scene: Export, real: Model | str, program: str) -> Finding:
    if isinstance(real, str) and scene.status in (0, 1):
        return Verdict.SKIPPED, [real]
    if isinstance(real, str) or scene.status:
        return scene.failure()
    return compare(scene, real, program, scene.messages)


def judge_writing(scene: Export, text: Export, readings: dict[Path, Model | str]) -> Finding:
    if text.status:
        return text.failure()
    real = readings[text.output]
    if isinstance(real, str):
        return Verdict.REJECTED, [real]
    # A warning about reading the source excuses nothing here.
    losses = [message for message in text.messages if message not in scene.messages]
    return compare(scene, real, PROGRAMS[text.output.suffix], losses)


def report(check: str, findings: list[tuple[str, Finding]], options: argparse.Namespace) -> str:
    """Prints what does not agree, and returns the totals."""
    for name, (verdict, details) in findings:
        if verdict in FAILURES or verdict != Verdict.AGREES and not options.quiet:
            print(f"{name}: {check}: {verdict.value}")
            shown = details if options.full else [detail[:200] for detail in details[:BRIEF]]
            for detail in shown:
                print(f"    {detail}")
            if len(shown) < len(details):
                print(f"    and {len(details) - len(shown)} more")
    counts = Counter(verdict for _, (verdict, _) in findings)
    return "\n".join([f"{check}: {len(findings)}", *(f"{counts[v]:7}  {v.value}" for v in Verdict if counts[v])])


def diagrams(path: Path) -> list[Path]:
    """An `.inlay` file beside a text of its name holds only that text's arrangement."""
    if path.is_file():
        return [path]
    return sorted(file for file in path.rglob("*")
                  if file.suffix in PROGRAMS or file.suffix == ".inlay" and not set(file.suffixes) & set(PROGRAMS))


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="./dev conform", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog="environment:\n  INLAY     the program to check, instead of building one\n"
               "  PLANTUML  conda-forge's plantuml or a plantuml.jar, instead of installing one with micromamba")
    parser.add_argument("paths", nargs="*", type=Path, metavar="FILE|FOLDER",
                        help="the samples and the examples, if none is named; other formats are only written")
    parser.add_argument("--only", choices=("reading", "writing"), help="run one of the two checks")
    parser.add_argument("--quiet", action="store_true", help="list only what fails")
    parser.add_argument("--full", action="store_true", help="list all of a file's differences")
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists():
            parser.error(f"there is no file or folder {path}")
    if not shutil.which(INLAY):
        parser.error(f"there is no program {INLAY}")
    return options


def main() -> int:
    options = parse_options()
    paths = options.paths or [ROOT / "tests/conformance/samples", ROOT / "resources/examples"]
    files = list(dict.fromkeys(file for path in paths for file in diagrams(path)))
    sources = [] if options.only == "writing" else [file for file in files if file.suffix in PROGRAMS]
    shutil.rmtree(WRITTEN, ignore_errors=True)
    WRITTEN.mkdir(parents=True)

    scenes: dict[Path, Export] = {}
    texts: list[tuple[Path, Export]] = []
    for number, file in enumerate(sources if options.only == "reading" else files, 1):
        stem = f"{number}-{file.stem}"
        scenes[file] = export(file, WRITTEN / f"{stem}.scene.json", "--depth", "99")
        if options.only != "reading" and not scenes[file].status:
            texts += ((file, export(file, WRITTEN / (stem + suffix))) for suffix in PROGRAMS)
    readings = originals.read(sources + [text.output for _, text in texts if not text.status])

    reading = [(str(file), judge_reading(scenes[file], readings[file], PROGRAMS[file.suffix])) for file in sources]
    writing = [(f"{file} as {os.path.relpath(text.output)}", judge_writing(scenes[file], text, readings))
               for file, text in texts]
    writing += ((str(file), scene.failure()) for file, scene in scenes.items() if scene.status and file not in sources)
    checks = {"reading": reading, "writing": writing}
    print(*[report(check, findings, options) for check, findings in checks.items() if options.only in (None, check)],
          sep="\n")
    return int(any(verdict in FAILURES for _, (verdict, _) in reading + writing))


if __name__ == "__main__":
    sys.exit(main())
