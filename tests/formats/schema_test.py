"""Holds docs/inlay.schema.json against the samples, the examples and what the program writes."""
import json
import os
import subprocess
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "docs/inlay.schema.json").read_text(encoding="utf-8"))
SAMPLES = ROOT / "tests/formats/samples/v1"
SEEDS = ROOT / "tests/fuzz/seeds"


def load(file):
    return json.loads(file.read_text(encoding="utf-8"))


def closed(schema):
    """The same schema, but with no room for unknown fields."""
    if not isinstance(schema, dict):
        return schema
    inner = {key: closed(value) for key, value in schema.items()}
    return {**inner, "additionalProperties": False} if "properties" in schema else inner


def mistakes(diagram, schema):
    return [f"{error.json_path}: {error.message}" for error in Draft202012Validator(schema).iter_errors(diagram)]


def fields(value, schema, owner="top"):
    """Each field that the value uses, with the name of its owner's definition."""
    if "$ref" in schema:
        owner = schema["$ref"].split("/")[-1]
        schema = SCHEMA["$defs"][owner]
    if isinstance(value, list) and "items" in schema:
        for item in value:
            yield from fields(item, schema["items"])
    elif isinstance(value, dict):
        for key, item in value.items():
            if key in schema.get("properties", {}):
                yield owner, key
            yield from fields(item, schema.get("properties", {}).get(key, schema.get("additionalProperties", {})))


def inlay(*arguments, given=None):
    command = [os.environ["INLAY_PROGRAM"], *arguments, "--to", "inlay", "-o", "-"]
    return subprocess.run(command, input=given, capture_output=True, encoding="utf-8")


class SchemaTest(unittest.TestCase):
    def test_the_schema_is_one(self):
        Draft202012Validator.check_schema(SCHEMA)

    def test_it_is_the_one_that_the_program_prints(self):
        printed = subprocess.run([os.environ["INLAY_PROGRAM"], "--schema"], capture_output=True, check=True).stdout
        self.assertEqual(json.loads(printed), SCHEMA, "renew it: build/inlay --schema > docs/inlay.schema.json")

    def test_samples_and_examples_conform(self):
        examples = list((ROOT / "resources/examples").glob("*.inlay"))
        self.assertTrue(examples)
        for file in [SAMPLES / "classes.inlay", SAMPLES / "states.inlay", *examples]:
            self.assertEqual(mistakes(load(file), closed(SCHEMA)), [], file)

    def test_unknown_fields_are_allowed(self):
        self.assertEqual(mistakes(load(SAMPLES / "extended.inlay"), SCHEMA), [])
        self.assertNotEqual(mistakes(load(SAMPLES / "extended.inlay"), closed(SCHEMA)), [])

    def test_the_samples_use_every_field(self):
        definitions = {"top": SCHEMA, **SCHEMA["$defs"]}
        defined = {(owner, key) for owner, schema in definitions.items() for key in schema.get("properties", {})}
        self.assertEqual({field for file in SAMPLES.iterdir() for field in fields(load(file), SCHEMA)}, defined)

    def test_what_the_program_writes_conforms(self):
        runs = [["export", SEEDS / name]
                for name in ("plantuml/classes.puml", "scxml/door.scxml", "drawio/classes.drawio")]
        runs.append(["route", SAMPLES / "classes.inlay", "--style", "octilinear", "--depth", "1"])
        runs.append(["edit", SAMPLES / "states.inlay", "--script", "-"])
        script = '{"op": "unfold", "node": "on"}\n{"op": "alternative", "edge": "stop"}\n{"op": "fold", "node": "on"}'
        for arguments in runs:
            done = inlay(*arguments, given=script)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual(mistakes(json.loads(done.stdout), closed(SCHEMA)), [], arguments)

    def test_the_schema_has_the_words_that_the_program_has(self):
        for owner, diagram in ("node", {"nodes": [{"id": "a", "kind": "?"}]}), \
                              ("edge", {"nodes": [], "edges": [{"id": "e", "kind": "?"}]}):
            words = ", ".join(SCHEMA["$defs"][owner]["properties"]["kind"]["enum"])
            refusal = inlay("export", "-", given=json.dumps({"inlay": 1, **diagram})).stderr
            self.assertIn(f"one of {words}, not", refusal)

    def test_schema_and_program_refuse_the_same_mistakes(self):
        for node in ({}, {"id": ""}, {"id": "a", "size": [-1, 1]}, {"id": "a", "placed": [1]},
                     {"id": "a", "colour": "red"}):
            diagram = {"inlay": 1, "nodes": [node]}
            self.assertNotEqual(mistakes(diagram, SCHEMA), [], node)
            self.assertEqual(inlay("export", "-", given=json.dumps(diagram)).returncode, 1, node)


if __name__ == "__main__":
    unittest.main()
