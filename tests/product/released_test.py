"""What version 0.1.0 wrote, and what was written for it, still works. The files in tests/released never change."""
import json
import tempfile
import unittest
from pathlib import Path

from product import ROOT, shell

RELEASED = ROOT / "tests/released"
GEOMETRY = {"placed", "size", "route", "view-route", "view-shift", "pins", "source-anchor", "target-anchor",
            "edited-view"}


def model(value):
    if isinstance(value, dict):
        return {key: model(item) for key, item in value.items() if key not in GEOMETRY}
    return [model(item) for item in value] if isinstance(value, list) else value


class Released(unittest.TestCase):
    def test_a_saved_drawing_opens_as_it_was_saved(self):
        files = sorted(RELEASED.glob("*.inlay"))
        self.assertGreater(len(files), 3)
        for file in files:
            with self.subTest(file=file.name):
                self.assertEqual(shell(f"inlay export {file.name} --to inlay -o - 2>&1", RELEASED), file.read_text())
                scene = json.loads(shell(f"inlay export {file.name} --to scene -o -", RELEASED))
                self.assertEqual(scene, json.loads(file.with_suffix(".scene.json").read_text()))

    def test_a_text_source_takes_its_arrangement(self):
        self.assertEqual(shell("inlay export shop.puml --to inlay -o - 2>&1", RELEASED),
                         (RELEASED / "shop.puml.inlay").read_text())

    def test_a_script_of_every_op_gives_the_same_model(self):
        with tempfile.TemporaryDirectory() as folder:
            printed = shell(f"inlay edit '{RELEASED}/shop.puml' --script '{RELEASED}/edits.jsonl' --to inlay -o - 2>&1",
                            Path(folder))
        self.assertEqual(model(json.loads(printed)), model(json.loads((RELEASED / "edited.inlay").read_text())))
