import unittest

from figures import Figures, area, detours, measure, not_rising
from unplaced import FAMILIES
from workload import Workload


def drawing(*routes, **more):
    return {"edges": [{"id": str(i), "target": "t", "points": points, **more} for i, points in enumerate(routes)]}


class Benchmarks(unittest.TestCase):
    def test_a_crossing_counts_once_and_a_straight_run_has_no_bend(self):
        across, down = [[0, 200], [200, 200], [400, 200]], [[200, 0], [200, 400], [300, 400]]
        self.assertEqual(measure(drawing(across, down)), Figures(crossings=1, bends=1, length=900))

    def test_an_end_on_another_line_is_no_crossing(self):
        self.assertEqual(measure(drawing([[0, 0], [20, 0]], [[10, 0], [10, 10]])).crossings, 0)

    def test_lines_in_a_trunk_share_their_bends(self):
        left, right = [[0, 20], [0, 10], [10, 10], [10, 0]], [[20, 20], [20, 10], [10, 10], [10, 0]]
        self.assertEqual(measure(drawing(left, right, kind="generalization")), Figures(0, 3, 60))
        self.assertEqual(measure(drawing(left, right, kind="association")).bends, 4)

    def test_the_area_holds_nodes_lines_and_labels(self):
        scene = drawing([[0, 0], [100, 0]], labels=[{"x": 10, "y": -20, "w": 5, "h": 5}])
        self.assertEqual(area({**scene, "nodes": [{"x": -50, "y": 0, "w": 50, "h": 30}]}), 150 * 50)

    def test_inheritance_rises_if_it_never_descends(self):
        rising, dipping = [[0, 20], [0, 10], [10, 10], [10, 0]], [[0, 20], [0, 30], [10, 30], [10, 0]]
        self.assertEqual(not_rising(drawing(rising, dipping, [[0, 0], [9, 0]], kind="generalization")), 2)
        self.assertEqual(not_rising(drawing(dipping, kind="association")), 0)

    def test_a_detour_is_far_longer_than_the_way_between_the_centres(self):
        nodes = [{"id": name, "x": x, "y": 0, "w": 20, "h": 20} for name, x in (("s", 0), ("t", 100))]
        routes = [[[10, 20], [10, 20 + depth], [110, 20 + depth], [110, 20]] for depth in (90, 110)]
        self.assertEqual(detours({**drawing(*routes, source="s"), "nodes": nodes}), 1)

    def test_unplaced_diagrams_are_repeatable_and_have_no_positions(self):
        for generate in FAMILIES.values():
            scene = generate(30)
            self.assertEqual(scene, generate(30))
            self.assertFalse(any("x" in node for node in scene["nodes"]))
            ends = {edge[end] for edge in scene["edges"] for end in ("source", "target")}
            self.assertLessEqual(ends, {node["id"] for node in scene["nodes"]})

    def test_a_workload_follows_its_seed(self):
        for nested in (False, True):
            scene = Workload(90, nested).scene
            self.assertEqual(len({(edge["source"], edge["target"]) for edge in scene["edges"]}), 90)
            self.assertEqual(scene, Workload(90, nested).scene)
            self.assertNotEqual(scene, Workload(90, nested, seed=2).scene)
