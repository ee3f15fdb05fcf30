"""How time and memory grow with the size of a diagram."""
from harness import Harness, Run, print_table
from workload import Workload

READ = ("inlay", "scene.json", "scxml", "puml", "mmd", "drawio")
WRITTEN = ("inlay", "svg", "pdf", "scxml", "drawio")


def costs(harness: Harness, lines: int) -> dict[str, tuple[float, float]]:
    """For each kind of work, its least milliseconds and the peak megabytes of its whole process."""
    work = Workload(lines, nested=True)
    given = harness.save(f"{work.name}.scene.json", [work.scene])
    saved = harness.folder / f"{work.name}.inlay"

    def measured(step: str, *arguments: str) -> tuple[float, float]:
        runs: list[Run] = [harness.inlay(*arguments) for _ in range(1 if harness.quick else 3)]
        return min(sum(run.ms[step]) for run in runs), runs[0].peak_megabytes

    found = {"route every line": measured("route", "route", str(given), "-o", str(saved))}
    for name, ops in (("fold one container and unfold it, 20 times", work.folds(20)),
                      ("fold all and unfold all", [{"op": "depth", "value": 1}, {"op": "depth", "value": 99}])):
        script = harness.save("folds.jsonl", ops)
        run = harness.inlay("edit", saved, "--script", script)
        found[name] = sum(sum(run.ms[op]) for op in {op["op"] for op in ops}), run.peak_megabytes
    for ending in WRITTEN:
        found[f"write .{ending}"] = measured("write", "export", str(saved), "-o", f"{harness.folder}/out.{ending}")
    for ending in READ:
        file = harness.folder / f"in.{ending}"
        harness.inlay("export", saved, "-o", file)
        # With its arrangement beside it, a text source needs no layout.
        file.with_name(f"{file.name}.inlay").write_bytes(saved.read_bytes())
        found[f"read .{ending}"] = measured("read", "export", str(file), "-o", f"{harness.folder}/out.inlay")
    return found


def scaling(harness: Harness) -> None:
    """reading, routing, folding and export at 1,500 lines against 15,000"""
    small, large = costs(harness, 1500), costs(harness, 15000)
    print_table("Ten times the lines",
                ["work", "1,500 lines, ms", "15,000 lines, ms", "times", "peak MB", "peak MB"],
                [[name, small[name][0], large[name][0], large[name][0] / small[name][0], small[name][1], large[name][1]]
                 for name in small])
