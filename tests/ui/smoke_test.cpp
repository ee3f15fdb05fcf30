#include "tests/support/scratch_folder.h"

#include <catch2/catch.hpp>

using Catch::Contains;

namespace {

/// Runs the program itself on an X server, from a shell script.
class Program {
public:
    Program() { folder.write("lamp.inlay", R"({"inlay": 1, "nodes": [{"id": "off", "name": "Off"}]})"); }

    int run(const std::string& script) const {
        folder.write("script.sh", R"sh(set -e
            export XDG_CONFIG_HOME="$PWD" XDG_STATE_HOME="$PWD" QT_QPA_PLATFORM=xcb
            inlay=$1
            start() { "$inlay" "$@" & program=$!; }
            trap 'kill -9 $program 2>/dev/null || true' EXIT
            windows() { xdotool search --onlyvisible --name "$1"; }
            focus() { until windows "$1" >/dev/null; do sleep 0.1; done; xdotool windowfocus --sync "$(windows "$1")"; }
            rename() { focus lamp.inlay; xdotool key ctrl+a F2 type "$1"; xdotool key Return; focus 'lamp.inlay\*'; }
            accept_offer() {
                until windows lamp.inlay >/dev/null; do
                    for each in $(windows '^Inlay$'); do xdotool windowfocus "$each" key Return || true; done
                    sleep 0.2
                done
            }
            save_and_quit() { focus lamp.inlay; xdotool key ctrl+s ctrl+q; wait $program; }
            )sh" + script);
        // Otherwise the server restarts when its last client leaves, and refuses the next meanwhile.
        return folder.run("xvfb-run --auto-servernum --server-args='-noreset -screen 0 1280x1024x24' "
                          "timeout 300 sh script.sh '" INLAY_PROGRAM "'");
    }

    inlay::test::ScratchFolder folder;
};

} // namespace

TEST_CASE_METHOD(Program, "The program itself opens a file, takes keys, saves and quits") {
    CHECK(run("start lamp.inlay; rename Dark; save_and_quit") == 0);
    CHECK_THAT(folder.read("lamp.inlay"), Contains(R"("name": "Dark")"));
}

TEST_CASE_METHOD(Program, "Work is offered back after the program was killed") {
    const std::string ending = GENERATE(
        "until grep -qs Dark inlay/unsaved/*/journal; do sleep 0.1; done; kill -9 $program; wait $program || start",
        "kill -TERM $program; wait $program || start lamp.inlay");
    CAPTURE(ending);
    CHECK(run("start lamp.inlay; rename Dark; " + ending + "; accept_offer; save_and_quit") == 0);
    CHECK_THAT(folder.read("lamp.inlay"), Contains(R"("name": "Dark")"));
    CHECK(folder.run("rmdir inlay/unsaved") == 0);
}
