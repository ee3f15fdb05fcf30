"""Holds the libraries, as they are installed without the editor, to their promises. `./dev libraries` runs it."""
import sys
import tempfile
import unittest
from pathlib import Path

from product import ROOT, shell

PREFIX = Path(sys.argv.pop()).resolve()
PLUGIN = """#include "core/geometry.h"
#include <core/diagram.h>
#include <inlay/document.h>
#include <inlay/font_metrics.h>
static_assert(own_geometry);
int nodes() try {
    const inlay::FontMetrics metrics;
    return static_cast<int>(inlay::Document({}, metrics).scene().nodes.size());
} catch (const inlay::Error&) { return -1; }
"""


class Libraries(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def build(self, project: Path) -> None:
        shell(f"cmake -S '{project}' -B built -DCMAKE_PREFIX_PATH='{PREFIX}' && cmake --build built", self.folder)

    def test_a_program_without_qt_draws_the_svg_that_the_editor_does(self) -> None:
        self.build(ROOT / "examples/picture")
        self.assertNotIn("Qt", shell("ldd built/picture", self.folder))
        for file in ROOT / "tests/released/shop.puml", ROOT / "tests/fuzz/seeds/plantuml/states.puml":
            self.assertEqual(shell(f"built/picture '{file}'", self.folder),
                             shell(f"inlay export '{file}' --to svg -o -", self.folder))

    def test_a_program_for_the_first_release_still_works(self) -> None:
        self.build(ROOT / "tests/released/client")
        self.assertEqual(shell("built/client", self.folder), (ROOT / "tests/released/client/printed.txt").read_text())

    def test_a_shared_library_with_a_core_folder_of_its_own_can_link_them(self) -> None:
        (self.folder / "own/core").mkdir(parents=True)
        (self.folder / "own/core/geometry.h").write_text("inline constexpr bool own_geometry = true;\n")
        (self.folder / "plugin.cpp").write_text(PLUGIN)
        (self.folder / "CMakeLists.txt").write_text("""cmake_minimum_required(VERSION 3.25)
            project(Plugin CXX)
            find_package(Inlay REQUIRED)
            add_library(plugin SHARED plugin.cpp)
            target_include_directories(plugin PRIVATE own)
            target_link_libraries(plugin PRIVATE Inlay::editing -Wl,--no-undefined)""")
        self.build(self.folder)
        self.assertIn("nodes()", shell("nm -DC built/libplugin.so", self.folder))

    def test_the_reference_names_every_installed_header(self) -> None:
        page = (ROOT / "docs/library.md").read_text()
        headers = [path.relative_to(PREFIX / "include/inlay") for path in (PREFIX / "include").rglob("*.h")]
        self.assertGreater(len(headers), 9)
        self.assertEqual([path for path in headers if f"{str(path).removeprefix('compat/')}`" not in page], [])


if __name__ == "__main__":
    unittest.main()
