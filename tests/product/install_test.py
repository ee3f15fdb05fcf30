import re
import tempfile
import unittest
from pathlib import Path

from product import BUILD, ROOT, shell


class Installed(unittest.TestCase):
    """Unpacks the Debian packages, which hold what `cmake --install` installs."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        shell(f"cpack --config '{BUILD}/CPackConfig.cmake' -D CPACK_DEBIAN_COMPRESSION_TYPE=gzip\n"
              "for package in *.deb; do dpkg-deb -x $package .; done", cls.folder)

    def shell(self, script):
        return shell(script, self.folder, self.folder / "usr/bin")

    def complete(self, line):
        return self.shell(f"""source usr/share/bash-completion/completions/inlay
            COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            set +e; _inlay inlay "${{COMP_WORDS[-1]}}" "${{COMP_WORDS[-2]}}"; echo "${{COMPREPLY[@]}}" """).split()

    def test_the_package_depends_on_its_libraries_and_its_font(self):
        depends = self.shell("dpkg-deb -f inlay_*.deb Depends")
        for package in ("libqt6widgets6", "libqt6svg6", "libcgraph6", "libpugixml1v5", "fonts-liberation"):
            self.assertIn(package, depends)

    def test_each_package_has_a_copyright_file(self):
        for package in "inlay", "libinlay-dev":
            self.assertIn("No licence has been chosen", self.shell(f"cat usr/share/doc/{package}/copyright"))

    def test_the_program_draws_its_examples_and_knows_no_checkout(self):
        self.shell("inlay check usr/share/doc/inlay/examples/*; inlay export usr/share/doc/inlay/examples/* -o out/")
        self.assertEqual(len(list(self.folder.glob("out/*.svg"))), len(list(ROOT.glob("resources/examples/*"))))
        for file in [self.folder / "usr/bin/inlay", *self.folder.glob("usr/lib*/**/Inlay*.cmake")]:
            self.assertFalse(f"{ROOT}/".encode() in file.read_bytes(), file)

    def test_the_example_builds_against_the_libraries_without_qt(self):
        printed = self.shell("""cmake -S usr/share/doc/libinlay-dev/examples/embedding -B example \\
                                      -DCMAKE_PREFIX_PATH=$PWD/usr >/dev/null
                                cmake --build example >/dev/null; example/embedding""")
        self.assertEqual(len(set(re.findall(r"node at .*", printed))), 3)
        self.assertEqual(len(re.findall(r"^\S+,\S+ \S+,\S+", printed, re.MULTILINE)), 3)
        self.assertNotIn("Qt", self.shell("ldd example/embedding"))

    def test_the_desktop_files_are_valid(self):
        self.assertEqual(self.shell("desktop-file-validate usr/share/applications/inlay.desktop"), "")
        self.shell("XDG_DATA_DIRS=$PWD/usr/share update-mime-database usr/share/mime")
        self.assertIn("application/x-inlay:*.inlay", (self.folder / "usr/share/mime/globs2").read_text())
        self.assertTrue((self.folder / "usr/share/icons/hicolor/scalable/apps/inlay.svg").exists())

    def test_the_manual_page_has_every_option(self):
        self.assertEqual(self.shell("zcat usr/share/man/man1/inlay.1.gz | groff -man -ww -z 2>&1"), "")
        page = self.shell("zcat usr/share/man/man1/inlay.1.gz").replace("\\-", "-")
        for command in self.complete("inlay ''"):
            if not (self.folder / command).exists():
                for option in self.complete(f"inlay {command} --"):
                    self.assertRegex(page, rf"\\fB(-\w, )?{option}\b")

    def test_bash_completes_commands_options_and_words(self):
        self.assertIn("check", self.complete("inlay ch"))
        self.assertEqual(self.complete("inlay layout a.puml --sk"), ["--sketch"])
        self.assertEqual(self.complete("inlay export a.puml --sk"), [])
        self.assertEqual(self.complete("inlay export --theme ''"), ["light", "dark", "print"])
        self.assertEqual(self.complete("inlay export --to sc"), ["scene", "scxml"])
