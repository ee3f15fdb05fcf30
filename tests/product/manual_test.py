import re
import shutil
import tempfile
import unittest
from pathlib import Path

from product import ROOT, shell

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
# What the manual and the help take to be the reader's own files.
OWN_FILES = {
    "classes.puml": "@startuml\nclass Order\nOrder <|-- Rush\n@enduml\n",
    "door.puml": "@startuml\n[*] --> Shut\nShut --> Open : push\n@enduml\n",
    "machine.scxml": "<scxml><state id='on'><state id='idle'/><transition event='e' target='off'/></state>"
                     "<state id='off'/></scxml>",
    "edits.jsonl": '{"op": "route"}\n',
}


def headless(script):
    """Without the lines that open the editor."""
    commands = "export|route|layout|tidy|edit|check"
    return re.sub(rf"^ *(build/)?inlay (?!({commands})\b).*$", "", script, flags=re.MULTILINE).replace("build/", "")


class Manual(unittest.TestCase):
    def run_in_a_new_folder(self, script):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            shutil.copytree(ROOT / "resources/examples", folder / "resources/examples")
            shutil.copy(ROOT / "resources/examples/library.inlay", folder / "design.inlay")
            for file, text in OWN_FILES.items():
                (folder / file).write_text(text)
            shell("inlay export design.inlay -o old.drawio\n" + headless(script), folder)

    def test_every_inlay_command_in_it_runs(self):
        pages = 0
        for page in PAGES:
            blocks = re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
            blocks = [block for block in blocks if re.match(r"(build/)?inlay ", block)]
            if blocks:
                pages += 1
                with self.subTest(page=page.name):
                    self.run_in_a_new_folder("\n".join(blocks))
        self.assertGreater(pages, 1)

    def test_every_example_in_the_help_runs(self):
        examples = re.search(r"\.EX\n(.*)\.EE", shell("inlay --manual-page", ROOT), re.DOTALL)[1]
        self.assertIn("inlay export", examples)
        self.run_in_a_new_folder(examples.replace("\\-", "-"))

    def test_every_option_is_in_it(self):
        options = set(re.findall(r"--[a-z-]+", shell("inlay --manual-page", ROOT).replace("\\-", "-")))
        told = set(re.findall(r"--[a-z-]+", (ROOT / "docs/command-line.md").read_text()))
        self.assertEqual(options - told, set())

    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", page.read_text()):
                with self.subTest(page=page.name, target=target, anchor=anchor):
                    linked = page.parent / target if target else page
                    self.assertTrue(linked.exists())
                    if anchor:
                        headings = re.findall(r"^#+ (.*)", linked.read_text().lower(), re.MULTILINE)
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings])
