import unittest
from pathlib import PurePath

from layers import violations


def check(file, include):
    return violations(PurePath(file), f"#pragma once\n\n#include {include}\n")


class Layers(unittest.TestCase):
    def test_a_folder_may_include_those_below_it(self):
        for file, include in [
            ("core/a.h", "<vector>"),
            ("routing/tiles/a.cpp", '"routing/b.h"'),
            ("editing/a.cpp", '"planarize/b.h"'),
            ("ui/a.cpp", "<QWidget>"),
            ("ui/tools/a.cpp", '"ui/canvas/b.h"'),
            ("routing/a.cpp", "<queue>"),
            ("tests/ui/a.cpp", "<QTest>"),
            ("tests/layout/a.cpp", '"formats/b.h"'),
        ]:
            self.assertEqual(check(file, include), [])

    def test_anything_else_is_named_with_its_line(self):
        for file, include, finding in [
            ("core/a.h", '"routing/b.h"', "core/a.h:3: core may not include routing/b.h"),
            ("formats/a.cpp", "<layout/b.h>", "formats/a.cpp:3: formats may not include layout/b.h"),
            ("app/a.cpp", '"tests/support/b.h"', "app/a.cpp:3: app may not include tests/support/b.h"),
            ("core/a.cpp", '"../ui/b.h"', "core/a.cpp:3: name ../ui/b.h by its path"),
            ("core/a.cpp", '"core/../ui/b.h"', "core/a.cpp:3: core may not include"),
            ("ui/canvas/a.cpp", '"ui/tools/b.h"', "ui/canvas may not include ui/tools/b.h"),
            ("formats/dot/a.cpp", '"formats/drawio/b.h"', "formats/dot may not include"),
            ("layout/a.cpp", "<QString>", "layout/a.cpp:3: only ui, app"),
            ("tests/core/a.cpp", "<qstring.h>", "tests/core/a.cpp:3: only ui, app"),
            ("core/a.cpp", "<inlay/document.h>", "core may not include editing/include/inlay/document.h"),
            ("core/include/inlay/a.h", '"core/survey.h"', "core/survey.h is not installed"),
            ("extras/a.cpp", "<vector>", "extras/a.cpp:1: the folder extras has no place"),
        ]:
            self.assertIn(finding, "".join(check(file, include)))
