#pragma once

#include "tests/support/scratch_folder.h"
#include <inlay/formats.h>

namespace inlay::test {

inline constexpr const char* machine = R"({"nodes": [
    {"id": "on", "name": "On", "kind": "state", "x": 0, "y": 0, "w": 300, "h": 140},
    {"id": "idle", "name": "Idle", "kind": "state", "parent": "on", "x": 20, "y": 60, "w": 80, "h": 40},
    {"id": "busy", "name": "Busy", "kind": "state", "parent": "on", "x": 200, "y": 60, "w": 80, "h": 40},
    {"id": "off", "name": "Off", "kind": "state", "x": 400, "y": 60, "w": 80, "h": 40}],
  "edges": [
    {"id": "start", "source": "idle", "target": "busy", "kind": "transition", "labels": [{"text": "start"}]},
    {"id": "stop", "source": "busy", "target": "off", "kind": "transition",
     "points": [[240, 100], [240, 120], [440, 120], [440, 100]]}]})";

/// Runs the real program, with no display, in a folder that holds `in.scene.json`.
struct Program : ScratchFolder {
    Program() { write("in.scene.json", machine); }

    int inlay(const std::string& arguments, const std::string& environment = "") const {
        return run("env -u DISPLAY -u WAYLAND_DISPLAY -u QT_QPA_PLATFORM -u XDG_RUNTIME_DIR " + environment +
                   " '" INLAY_PROGRAM "' " + arguments + " 2>errors");
    }
    std::string errors() const { return read("errors"); }
    Diagram diagram(const std::string& name) const { return formats::readFile(path(name)).diagram; }
    std::vector<std::string> steps(const std::string& name) const {
        std::vector<std::string> found;
        const std::string text = read(name);
        const std::string start = R"({"step": ")";
        for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at)) {
            at += start.size();
            found.push_back(text.substr(at, text.find(R"(", "ms": )", at) - at));
        }
        return found;
    }
};

} // namespace inlay::test
