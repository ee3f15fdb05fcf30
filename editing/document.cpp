#include "editing/document.h"

#include "core/error.h"
#include "editing/operations.h"
#include "editing/tidying.h"
#include "layout/automatic/automatic_layout.h"
#include "layout/placement.h"

#include <chrono>

namespace inlay {

namespace {

using Clock = std::chrono::steady_clock;

double millisecondsSince(Clock::time_point start) {
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// Returns whether it did: only a diagram in which nothing has a place is laid out.
bool layOutIfBlank(Diagram& diagram, const TextMetrics& metrics, const Progress& progress, OpenReport& report) {
    const std::vector<NodeIndex> nodes = diagram.nodes();
    if (nodes.empty() ||
        std::ranges::any_of(nodes, [&](NodeIndex node) { return diagram.node(node).placed.has_value(); }))
        return false;
    std::optional<Layout> layout;
    try {
        layout = layOut(diagram, metrics, {.progress = progress});
    } catch (const Error& error) {
        report.warnings.push_back(std::string(error.what()) + "; the nodes were placed on a grid instead");
        return false;
    }
    if (!layout)
        throw Error("opening was cancelled");
    storeLayout(diagram, *layout);
    return true;
}

Diagram placed(Diagram diagram, const TextMetrics& metrics, const Progress& progress, OpenReport& report) {
    diagram.validate();
    const auto start = Clock::now();
    if (layOutIfBlank(diagram, metrics, progress, report) || placeUnplaced(diagram, metrics))
        report.layoutMs = millisecondsSince(start);
    return diagram;
}

std::string rejectionWarning(const Diagram& diagram, const std::vector<EdgeIndex>& rejected) {
    const std::string first = "line '" + diagram.edge(rejected.front()).id + "'";
    if (rejected.size() == 1)
        return "the saved route of " + first + " does not fit the drawing, so it was routed anew";
    return "the saved routes of " + first + " and " + std::to_string(rejected.size() - 1) +
           " more do not fit the drawing, so they were routed anew";
}

} // namespace

class Document::State {
public:
    State(Diagram diagram, const TextMetrics& metrics, const Progress& progress)
        : bench(placed(std::move(diagram), metrics, progress, report), metrics) {
        const auto start = Clock::now();
        const LiveScene::Settled settled = bench.open();
        if (settled.routed > 0)
            report.routeMs = millisecondsSince(start);
        if (!settled.rejected.empty())
            report.warnings.push_back(rejectionWarning(bench.diagram(), settled.rejected));
    }

    Patch performAll(const std::vector<Edit>& edits) {
        try {
            for (const Edit& edit : edits) {
                std::visit([&](const auto& each) { perform(bench, each); }, edit);
                bench.refresh();
            }
        } catch (...) {
            bench.abandonStep();
            throw;
        }
        return bench.finishStep();
    }

    void rewindPreview() {
        previewed.clear();
        if (!preview.empty())
            bench.discard(std::exchange(preview, {}));
    }

    void record(Patch patch) {
        if (bench.diagram().mode == Mode::Tidy) {
            bench.resumeStep(std::move(patch));
            keepTidy(bench);
            patch = bench.finishStep();
        }
        if (!patch.empty())
            history.record(std::move(patch));
    }

    OpenReport report;
    Workbench bench;
    History history{undoLimit};
    std::vector<Edit> previewed;
    Patch preview;
};

Document::Document(Diagram diagram, const TextMetrics& metrics, const Progress& progress)
    : state_(std::make_unique<State>(std::move(diagram), metrics, progress)) {}
Document::Document(Document&&) noexcept = default;
Document& Document::operator=(Document&&) noexcept = default;
Document::~Document() = default;

const Diagram& Document::diagram() const {
    return state_->bench.diagram();
}

const Scene& Document::scene() const {
    return state_->bench.scene();
}

const OpenReport& Document::openReport() const {
    return state_->report;
}

SceneChanges Document::apply(const Edit& edit) {
    return apply(std::vector{edit});
}

SceneChanges Document::apply(const std::vector<Edit>& edits) {
    state_->rewindPreview();
    state_->record(state_->performAll(edits));
    return state_->bench.takeChanges();
}

SceneChanges Document::preview(const std::vector<Edit>& edits) {
    std::vector<Edit> last = state_->previewed;
    state_->rewindPreview();
    try {
        state_->preview = state_->performAll(edits);
    } catch (...) {
        state_->preview = state_->performAll(last);
        state_->previewed = std::move(last);
        throw;
    }
    state_->previewed = edits;
    return state_->bench.takeChanges();
}

SceneChanges Document::commitPreview() {
    state_->previewed.clear();
    state_->record(std::exchange(state_->preview, {}));
    return state_->bench.takeChanges();
}

SceneChanges Document::cancelPreview() {
    state_->rewindPreview();
    return state_->bench.takeChanges();
}

bool Document::canUndo() const {
    return state_->history.canUndo();
}

bool Document::canRedo() const {
    return state_->history.canRedo();
}

SceneChanges Document::undo() {
    state_->rewindPreview();
    if (canUndo())
        state_->bench.exchange(state_->history.stepBack());
    return state_->bench.takeChanges();
}

SceneChanges Document::redo() {
    state_->rewindPreview();
    if (canRedo())
        state_->bench.exchange(state_->history.stepForward());
    return state_->bench.takeChanges();
}

std::uint64_t Document::revision() const {
    return state_->history.revision();
}

void Document::setMode(Mode mode) {
    state_->bench.setMode(mode);
}

bool Document::tilesAreCurrent() const {
    return state_->bench.live().router().site().planesAreCurrent();
}

} // namespace inlay
