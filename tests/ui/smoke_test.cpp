#include "tests/support/scratch_folder.h"

#include <catch2/catch.hpp>

TEST_CASE("The program itself opens a file on an X server, takes keys, saves and quits") {
    const inlay::test::ScratchFolder folder;
    folder.write("lamp.inlay", R"({"inlay": 1, "nodes": [{"id": "off", "name": "Off", "kind": "state"}]})");
    folder.write("session.sh", R"(set -e
        export XDG_CONFIG_HOME="$PWD" QT_QPA_PLATFORM=xcb
        timeout 100 "$1" lamp.inlay &
        window=$(timeout 100 xdotool search --sync --onlyvisible --name 'lamp.inlay')
        xdotool windowfocus --sync "$window" sleep 0.5 key ctrl+a F2
        xdotool type Dark
        xdotool key Return ctrl+s ctrl+q
        wait $!)");
    CHECK(folder.run("xvfb-run --auto-servernum sh session.sh '" INLAY_PROGRAM "'") == 0);
    CHECK_THAT(folder.read("lamp.inlay"), Catch::Contains(R"("name": "Dark")"));
}
