"""Where the tests of the whole product find it, and how they run it."""
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("INLAY_BUILD", ROOT / "build"))


def shell(script: str, folder: Path, programs: Path = BUILD) -> str:
    """Returns what a script prints, which finds `inlay` in `programs` and no display. Fails if any of it does."""
    environment = {name: value for name, value in os.environ.items() if not name.endswith("DISPLAY")}
    environment["PATH"] = f"{programs}:{os.environ['PATH']}"
    done = subprocess.run(["bash", "-eo", "pipefail", "-c", script], cwd=folder, env=environment,
                          stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise AssertionError(f"{script}\nended with status {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout
