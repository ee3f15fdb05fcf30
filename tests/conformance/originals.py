"""Installs PlantUML and Mermaid, and asks them what they read in a file."""
import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from models import Model, from_driver

DRIVERS = Path(__file__).parent / "drivers"
FOLDER = Path(__file__).resolve().parents[2] / "build/conformance"
PROGRAMS = {".puml": "PlantUML", ".mmd": "Mermaid"}
# The driver uses classes that PlantUML may change in any release.
PLANTUML_VERSION = "1.2026.5"

Command = list[str | Path]


def call(command: Command, given: str = "") -> None:
    if not shutil.which(command[0]):
        raise SystemExit(f"conform: {command[0]} is needed, and is not installed")
    done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, command))} ended with status {done.returncode}\n{done.stderr}")


def plantuml_jar() -> Path:
    if named := os.environ.get("PLANTUML"):
        program = Path(shutil.which(named) or named).resolve()
        jar = program if program.suffix == ".jar" else program.parent.parent / "lib/plantuml.jar"
        if not jar.is_file():
            raise SystemExit(f"conform: PLANTUML names neither a jar nor conda-forge's plantuml: {named}")
        return jar
    prefix = FOLDER / f"plantuml-{PLANTUML_VERSION}"
    if not (prefix / "lib/plantuml.jar").exists():
        print(f"installing PlantUML in {prefix}", file=sys.stderr)
        call(["micromamba", "create", "-y", "-p", prefix, "-c", "conda-forge", f"plantuml={PLANTUML_VERSION}"])
    return prefix / "lib/plantuml.jar"


def plantuml() -> tuple[Command, list[Path]]:
    """The command that runs the driver, and the files that decide its answers."""
    jar, driver = plantuml_jar(), DRIVERS / "PlantUml.java"
    java = jar.parent.parent / "bin/java"
    # The sandbox keeps a diagram from including files and URLs, which the cache would not see change.
    return [java if java.exists() else "java", "-Djava.awt.headless=true", "-DPLANTUML_SECURITY_PROFILE=SANDBOX",
            "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", jar, driver], [jar, driver]


def mermaid() -> tuple[Command, list[Path]]:
    """Likewise. Node.js looks for packages beside the driver, so it runs a copy."""
    folder, sources = FOLDER / "mermaid", [DRIVERS / "package.json", DRIVERS / "mermaid.mjs"]
    folder.mkdir(parents=True, exist_ok=True)
    for source in sources:
        shutil.copy(source, folder)
    installed = folder / "node_modules/installed.json"
    if not installed.exists() or installed.read_bytes() != sources[0].read_bytes():
        print(f"installing Mermaid in {folder}", file=sys.stderr)
        call(["npm", "install", "--prefix", folder, "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts"])
        shutil.copy(sources[0], installed)
    return ["node", folder / "mermaid.mjs"], sources


def read(files: list[Path]) -> dict[Path, Model | str]:
    """Each file's model, or why its program rejects it. Each program starts at most once."""
    cache = FOLDER / "cache"
    cache.mkdir(parents=True, exist_ok=True)
    found: dict[Path, Model | str] = {}
    for suffix, prepare in ((".puml", plantuml), (".mmd", mermaid)):
        if not (own := [file for file in files if file.suffix == suffix]):
            continue
        command, parts = prepare()
        version = hashlib.sha256(b"".join(part.read_bytes() for part in parts)).digest()
        answers = {file: cache / f"{hashlib.sha256(version + file.read_bytes()).hexdigest()}.json" for file in own}
        if jobs := "".join(f"{file}\n{answer}\n" for file, answer in answers.items() if not answer.exists()):
            call(command, jobs)
        for file, answer in answers.items():
            data = json.loads(answer.read_bytes())
            found[file] = " ".join(data["error"].split()) if "error" in data else from_driver(data)
    return found
