#include "app/commands.h"
#include "app/job.h"
#include "app/streams.h"
#include "formats/json/writer.h"
#include "formats/text.h"
#include <inlay/checks.h>
#include <inlay/error.h>

namespace inlay::app {

namespace {

using Row = std::pair<std::string_view, double>;

/// Opening mends stale routes, but it is the file that is being checked.
Scene sceneAsSaved(const Document& document) {
    Scene scene = document.scene();
    if (document.canUndo())
        return scene;
    for (auto [index, saved] : document.openReport().replacedRoutes) {
        Route& route = scene.edges[index].route;
        if (saved.style != route.style)
            continue;
        if (saved.labels.empty() && saved.points == route.points)
            saved.labels = route.labels;
        route = std::move(saved);
    }
    return scene;
}

std::vector<Row> rowsOf(const Scene& scene) {
    const auto shown = [](const auto& slots) {
        return static_cast<double>(std::ranges::count_if(slots, [](const auto& slot) { return slot.visible; }));
    };
    const Figures figures = measure(scene);
    return {{"nodes", shown(scene.nodes)},
            {"lines", shown(scene.edges)},
            {"crossings", figures.crossings},
            {"bends", figures.bends},
            {"length", std::round(figures.length)},
            {"area", std::round(figures.area)},
            {"tight", figures.tight},
            {"kinked", figures.kinked},
            {"label_cut", figures.labelsCut},
            {"label_far", figures.labelsFar}};
}

std::string asText(const std::string& name, const std::vector<Fault>& faults, const std::vector<Row>& rows) {
    std::string text;
    for (const Fault& fault : faults)
        text += formats::concat({name, ": ", fault.kind, ": ", fault.what, "\n"});
    text += formats::concat({name, ": faults ", std::to_string(faults.size())});
    for (const auto& [figure, value] : rows)
        text += formats::concat({", ", figure, " ", formats::numberText(value)});
    return text + "\n";
}

std::string asJson(const std::string& name, const std::vector<Fault>& faults, const std::vector<Row>& rows) {
    constexpr auto flow = formats::JsonWriter::Wrapping::Inline;
    formats::JsonWriter out;
    out.object(flow, [&] {
        out.key("file").value(name);
        out.key("faults").list(flow, [&] {
            for (const Fault& fault : faults)
                out.object(flow, [&] {
                    out.key("kind").value(fault.kind);
                    out.key("what").value(fault.what);
                });
        });
        for (const Row& row : rows)
            out.key(row.first).value(row.second);
    });
    return out.finish();
}

} // namespace

void checkCommand(const Options& options) {
    Job job(options);
    Diagram diagram = job.read();
    // Text has no drawing of its own that could be at fault: the picture that it gives is checked.
    if (!job.readsText())
        for (const NodeIndex node : diagram.nodes())
            diagram.node(node).collides = false;
    const Document document = job.open(std::move(diagram));
    std::vector<Fault> faults;
    const std::string name = inputName(options.input);
    {
        const auto timer = job.begin("check");
        const Scene scene = job.readsText() ? document.scene() : sceneAsSaved(document);
        faults = findFaults(document.diagram(), scene);
        job.addOutput(std::string(standardStream), (options.json ? asJson : asText)(name, faults, rowsOf(scene)));
    }
    job.finish(document);
    if (!faults.empty())
        throw Error(name + ": the drawing has " + std::to_string(faults.size()) +
                    (faults.size() == 1 ? " fault" : " faults"));
}

} // namespace inlay::app
