"""Runs clang-tidy on one source at a time, without paying for the system's headers each time.

They are parsed once, into a precompiled header; a plugin keeps the checks out of them; and a source that passed is
not checked again until it, a header that it includes, its flags or the configuration changes.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from project import ROOT, reach

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "inlay-lint"
PLUGIN = ROOT / "tools/lint/own_code_plugin.cpp"
STANDARD_HEADERS = """algorithm array chrono cmath functional limits map memory numeric optional queue random set span
    string tuple unordered_map unordered_set variant vector""".split()


def output_of(*command: str | Path, given: str = "") -> str:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, text=True, check=True).stdout


def digest(*parts: str) -> str:
    """The same in every checkout."""
    return hashlib.sha256("\0".join(parts).replace(str(ROOT), "").encode()).hexdigest()[:32]


def compile_flags() -> dict[Path, list[str]]:
    """Each source's flags, but those that name its files or its optimisation."""
    flags = {PLUGIN: ["-std=c++17", "-isystem", output_of("llvm-config", "--includedir").strip()]}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        flags[Path(entry["file"]).resolve()] = [word for word in words[1:words.index("-o")] if word[:2] != "-O"]
    return flags


def system_headers(source: Path, flags: list[str]) -> list[str]:
    """The headers worth precompiling for a source. None if it may configure one with a macro."""
    text = source.read_text(encoding="utf-8")
    if source == PLUGIN or re.search(r"^#define.*^#include", text, re.MULTILINE | re.DOTALL):
        return []
    qt = ["QtWidgets"] if "-DQT_WIDGETS_LIB" in flags else []
    catch = ["catch2/catch.hpp"] if source.is_relative_to(ROOT / "tests") else []
    return STANDARD_HEADERS + qt + catch


class Tidy:
    def __init__(self) -> None:
        CACHE.mkdir(parents=True, exist_ok=True)
        self.flags = compile_flags()
        # The other lines name the processor.
        self.version = output_of("clang-tidy", "--version").splitlines()[0]
        self.setup = digest(self.version, *(file.read_text(encoding="utf-8") for file in (PLUGIN, Path(__file__))))
        self.preambles: dict[tuple[str, ...], str] = {}
        self.lock = threading.Lock()

    def built(self, name: str, *command: str | Path) -> Path:
        """A compiler's output, from the cache if it is there."""
        path = CACHE / name
        with self.lock:
            if not path.exists():
                partial = path.with_suffix(f".{os.getpid()}")
                output_of(*command, "-o", partial)
                partial.replace(path)
        return path

    def plugin(self) -> Path:
        name = digest(self.version, PLUGIN.read_text(encoding="utf-8")) + ".so"
        return self.built(name, "clang++", "-shared", "-fPIC", *self.flags[PLUGIN], PLUGIN)

    def preamble(self, headers: list[str], flags: list[str]) -> str:
        """Writes a header that includes the others. Its name changes whenever the system's headers do."""
        with self.lock:
            if (key := (*headers, *flags)) not in self.preambles:
                text = "".join(f"#include <{header}>\n" for header in headers)
                rule = output_of("clang++", *flags, "-M", "-x", "c++", "-", given=text)
                stamps = [f"{path} {os.stat(path).st_mtime}" for path in rule.split() if path.startswith("/")]
                name = digest(self.version, text, *flags, *stamps)
                if not (CACHE / f"{name}.h").exists():
                    (CACHE / f"{name}.h").write_text(text)
                self.preambles[key] = name
            return self.preambles[key]

    def check(self, source: Path) -> str:
        """The findings in a source and in the project's headers that it includes."""
        if source not in self.flags:
            return f"{source}:1: no CMake target builds this file"
        flags = self.flags[source]
        headers = system_headers(source, flags)
        # Without what concerns only the project's own code, more sources share a precompiled header.
        shared = [flag for flag in flags if not flag.startswith(("-W", "-I", "-DINLAY_", "-DQT_TESTCASE_"))]
        preamble = self.preamble(headers, shared)
        configuration = [folder / ".clang-tidy" for folder in source.parents if (folder / ".clang-tidy").exists()]
        inputs = [f"{file}\0{file.read_text(encoding='utf-8')}" for file in sorted(reach(source)) + configuration]
        passed = CACHE / (digest(self.setup, preamble, *flags, *inputs) + ".passed")
        if passed.exists():
            return ""

        command = ["clang-tidy", "--quiet", f"--load={self.plugin()}", str(source), "--", *flags]
        if headers:
            how = ["clang++", *shared, "-fpch-instantiate-templates", "-x", "c++-header"]
            command += ["-include-pch", str(self.built(f"{preamble}.pch", *how, CACHE / f"{preamble}.h"))]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace")
        # A broken configuration or plugin is reported on standard error alone.
        remarks = re.sub(r"(?m)^\d+ (warning|error).* generated\.\n|^Error while processing.*\n", "", done.stderr)
        if done.returncode or done.stdout or remarks:
            return (done.stdout + remarks).strip() or f"{source}:1: clang-tidy ended with status {done.returncode}"
        passed.touch()
        return ""

    def require_working(self) -> None:
        """A plugin that hid the project's own code would let everything pass."""
        with tempfile.NamedTemporaryFile("w", suffix=".cpp") as file:
            print("#include <climits>\nnamespace a { void f() { int Misnamed = INT_MAX; } }", file=file, flush=True)
            command = ["clang-tidy", f"--load={self.plugin()}", f"--config-file={ROOT}/.clang-tidy", file.name, "--"]
            done = subprocess.run(command, capture_output=True, text=True)
        if "[readability-identifier-naming" not in done.stdout:
            raise SystemExit(f"clang-tidy missed a fault that was put there to test it\n{done.stdout}{done.stderr}")


def findings(files: list[Path], all_sources: list[Path]) -> list[str]:
    """Checks the sources among the files, and each header through a source that includes it."""
    sources = [file for file in files if file.suffix == ".cpp"]
    reached = {source: reach(source) for source in all_sources}
    found = []
    for header in (file for file in files if file.suffix == ".h"):
        users = [source for source in all_sources if header in reached[source]]
        if not users:
            found.append(f"{header}:1: no source includes this header")
        elif set(users).isdisjoint(sources):
            sources.append(min(users, key=lambda source: source.with_suffix(".h") != header))

    tidy = Tidy()
    tidy.require_working()
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        reports = list(pool.map(tidy.check, sources))
    # A finding in a header comes from every source that includes it.
    for report in reports:
        found += (part.strip() for part in re.split(r"(?m)^(?=\S+: (?:error|warning): )", report) if part.strip())
    return list(dict.fromkeys(found))
