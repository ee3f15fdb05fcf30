#include <inlay/document.h>

#include "editing/opening.h"
#include "editing/operations.h"
#include "editing/tidying.h"

namespace inlay {

class Document::State {
public:
    State(Diagram diagram, const TextMetrics& metrics, const Progress& progress)
        : transaction(withAllPlaced(std::move(diagram), metrics, progress, report), metrics) {
        showAndRepair(transaction, report);
    }

    Patch performAll(const std::vector<Edit>& edits) {
        try {
            for (const Edit& edit : edits) {
                std::visit([&](const auto& each) { perform(transaction, each); }, edit);
                transaction.refresh();
            }
            return transaction.finishStep();
        } catch (...) {
            transaction.abandonStep();
            throw;
        }
    }

    void rewindPreview() {
        previewed.clear();
        if (!preview.empty())
            transaction.discard(std::exchange(preview, {}));
    }

    void record(Patch patch) {
        if (transaction.diagram().mode == Mode::Tidy) {
            transaction.resumeStep(std::move(patch));
            keepTidy(transaction);
            patch = transaction.finishStep();
        }
        if (!patch.empty())
            history.record(std::move(patch));
    }

    OpenReport report;
    Transaction transaction;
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
    return state_->transaction.diagram();
}

const Scene& Document::scene() const {
    return state_->transaction.scene();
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
    return state_->transaction.takeChanges();
}

SceneChanges Document::adopt(const Diagram& edited) {
    state_->rewindPreview();
    Patch patch;
    for (const NodeIndex index : diagram().nodes())
        if (edited.node(index) != diagram().node(index))
            patch.nodes[index] = edited.node(index);
    for (const EdgeIndex index : diagram().edges())
        if (edited.edge(index) != diagram().edge(index))
            patch.edges[index] = edited.edge(index);
    if (edited.sheet != diagram().sheet)
        patch.sheet = edited.sheet;
    if (!patch.empty()) {
        state_->transaction.exchange(patch);
        state_->history.record(std::move(patch));
    }
    return state_->transaction.takeChanges();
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
    return state_->transaction.takeChanges();
}

SceneChanges Document::commitPreview() {
    state_->previewed.clear();
    state_->record(std::exchange(state_->preview, {}));
    return state_->transaction.takeChanges();
}

SceneChanges Document::cancelPreview() {
    state_->rewindPreview();
    return state_->transaction.takeChanges();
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
        state_->transaction.exchange(state_->history.stepBack());
    return state_->transaction.takeChanges();
}

SceneChanges Document::redo() {
    state_->rewindPreview();
    if (canRedo())
        state_->transaction.exchange(state_->history.stepForward());
    return state_->transaction.takeChanges();
}

std::uint64_t Document::revision() const {
    return state_->history.revision();
}

void Document::setMode(Mode mode) {
    state_->transaction.setMode(mode);
}

bool Document::tilesAreCurrent() const {
    return state_->transaction.live().router().obstacleMap().planesAreCurrent();
}

} // namespace inlay
