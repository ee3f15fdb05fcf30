#include "app/script.h"
#include "tests/fuzz/checks.h"
#include "tests/support/fixed_metrics.h"
#include <inlay/document.h>
#include <inlay/error.h>

namespace inlay::fuzz {

namespace {

constexpr std::size_t mostSteps = 12;

constexpr const char* start = R"({"nodes": [
    {"id": "p", "kind": "state", "x": 0, "y": 0, "w": 300, "h": 140},
    {"id": "a", "kind": "state", "parent": "p", "x": 20, "y": 60, "w": 80, "h": 40},
    {"id": "b", "kind": "state", "parent": "p", "x": 200, "y": 60, "w": 80, "h": 40},
    {"id": "c", "kind": "class", "x": 400, "y": 200, "w": 80, "h": 40}],
  "edges": [
    {"id": "e", "source": "a", "target": "b", "kind": "transition", "labels": ["go"]},
    {"id": "f", "source": "b", "target": "c"}]})";

std::string saved(const Document& document) {
    return formats::write(document.diagram(), {}, formats::Format::Inlay).bytes;
}

/// Saving is left out, since it would write wherever the input says.
struct Performer {
    Document& document;

    void operator()(Mode mode) const { document.setMode(mode); }
    void operator()(const app::Save&) const {}
    void operator()(app::Undo) const { document.undo(); }
    void operator()(app::Redo) const { document.redo(); }
    void operator()(const Edit& edit) const {
        const std::string before = saved(document);
        try {
            document.apply(edit);
        } catch (const Error& error) {
            require(saved(document) == before, "a refused edit changes nothing", error.what());
        }
    }
};

} // namespace

bool checkScript(std::string_view bytes) {
    app::Script script;
    try {
        script = app::parseScript(bytes, "input");
    } catch (const Error& error) {
        checkMessage(error.what(), "input");
        return false;
    }
    static const test::FixedMetrics metrics;
    static const Diagram routed = Document(formats::readBytes(start, "start").diagram, metrics).diagram();
    Document document(routed, metrics);
    for (std::size_t i = 0; i < std::min(script.steps.size(), mostSteps); ++i)
        std::visit(Performer{document}, script.steps[i].action);

    const std::string text = saved(document);
    const formats::ReadResult again = formats::readBytes(text, "saved.inlay");
    require(again.warnings.empty() && formats::write(again.diagram, {}, formats::Format::Inlay).bytes == text,
            "what was edited opens as it was saved", text);
    return true;
}

} // namespace inlay::fuzz
