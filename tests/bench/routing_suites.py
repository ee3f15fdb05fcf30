"""Line routing: beside libavoid, at scale, and its memory."""
import statistics

from figures import measure
from harness import Harness, load, percentile, print_table
from workload import Workload

# libavoid's crossing penalties.
MODES = {"plain": 0, "careful": 200}


def libavoid(harness: Harness) -> None:
    """time, crossings and bends beside libavoid"""
    # Its careful mode takes too long for the larger diagrams.
    cases = [(150, ["plain", "careful"])] + ([] if harness.quick else [(1500, ["plain"])])
    rows: list[list[str | float]] = []
    ratios: list[list[str | float]] = []
    for work, modes in ((Workload(lines, nested), modes) for lines, modes in cases for nested in (False, True)):
        given = harness.save(f"{work.name}.scene.json", [work.scene])
        drawn = harness.folder / f"{work.name}-inlay.scene.json"
        route_ms = statistics.median(harness.inlay("route", given, "-o", drawn).ms["route"][0] for _ in range(5))
        moves = harness.inlay("edit", given, "--script", harness.save("moves.jsonl", work.nudges(10))).ms["move"]
        move_ms, ours = statistics.median(moves), measure(load(drawn))
        rows.append([work.name, "Inlay", route_ms, move_ms, ours.crossings, ours.bends, ours.length])

        for mode in modes:
            drawn = harness.folder / f"{work.name}-libavoid-{mode}.scene.json"
            harness.peer("avoid.mjs", given, drawn, str(MODES[mode]))
            peer = load(drawn)
            theirs = measure(peer)
            rows.append([work.name, f"libavoid, {mode}", peer["ms"], peer["move_ms"], theirs.crossings, theirs.bends,
                         theirs.length])
            ratios.append([work.name, f"libavoid, {mode}", peer["ms"] / route_ms, peer["move_ms"] / move_ms,
                           ours.crossings / theirs.crossings, ours.bends / theirs.bends, ours.length / theirs.length])

    print_table("Routing", ["diagram", "router", "route all, ms", "one move, ms", "crossings", "bends", "length"], rows)
    print_table("Inlay against libavoid: times as fast, and its crossings, bends and length over libavoid's",
                ["diagram", "against", "route all", "one move", "crossings", "bends", "length"], ratios)
    print("\nlibavoid runs as WebAssembly, which is slower than a native build. It places no labels, and it ignores"
          "\ncontainers and titles, which Inlay's lines must respect. Its lines aim at their nodes' centres, where"
          "\nInlay's may end anywhere on a side; that accounts for many of its bends.")


def realtime(harness: Harness) -> None:
    """the time for each kind of edit, and peak memory, up to 15,000 lines"""
    rows: list[list[str | float]] = []
    for lines, nested in [(150, False), (150, True), (1500, False), (1500, True), (15000, True)]:
        work = Workload(lines, nested)
        nudges = work.nudges(10)
        script = harness.save("edits.jsonl", nudges + work.folds(20) + work.pushes(5))
        drawn = harness.folder / f"{work.name}-edited.scene.json"
        run = harness.inlay("edit", harness.save(f"{work.name}.scene.json", [work.scene]), "--script", script,
                            "-o", drawn)
        moves, figures = run.ms["move"], measure(load(drawn))
        rows.append([work.name, run.ms["route"][0], percentile(moves[:len(nudges)], 0.95),
                     percentile(moves[len(nudges):], 0.95),
                     percentile(run.ms["fold"] + run.ms["unfold"], 0.95) if nested else "",
                     figures.crossings / lines, figures.bends / lines, run.peak_megabytes])
    print_table("Edits, in ms at the 95th percentile",
                ["diagram", "route all", "move", "pushing move", "fold", "crossings a line", "bends a line", "peak MB"],
                rows)


def memory(harness: Harness) -> None:
    """whether memory grows over 10,000 moves"""
    work = Workload(150 if harness.quick else 1500, nested=True)
    given = harness.save(f"{work.name}.scene.json", [work.scene])
    moves = work.nudges(600, back=True)
    rows: list[list[str | float]] = []
    for count in (0, 2000, 7000, len(moves)):
        # Moves by nothing keep the script, which is held in memory, the same size in every run.
        script = moves[:count] + [{**move, "dx": 0, "dy": 0} for move in moves[count:]]
        run = harness.inlay("edit", given, "--script", harness.save("moves.jsonl", script))
        rows.append([count, f"{run.peak_megabytes:.1f}"])
    print_table(f"Memory on {work.name}; the first 1,000 moves fill the undo history", ["moves", "peak MB"], rows)
