#include <inlay/document.h>

#include "core/versions/differences.h"
#include "editing/move_run.h"
#include "editing/opening.h"
#include "editing/operations.h"
#include "editing/tidying.h"

namespace inlay {

namespace {

template <class Element, class Present>
bool changesContent(const std::map<int, std::optional<Element>>& before, const Present& present) {
    return std::ranges::any_of(before, [&](const auto& entry) {
        const Element* now = present(entry.first);
        return now == nullptr || !entry.second || !haveSameContent(*now, *entry.second);
    });
}

} // namespace

class Document::State {
public:
    State(Diagram diagram, const TextMetrics& metrics, const Progress& progress)
        : transaction(withAllPlaced(std::move(diagram), metrics, progress, report), metrics) {
        transaction.setProgress(progress);
        showAndRepair(transaction, report);
        transaction.setProgress({});
    }

    /// All that the work changes is one step, or else nothing has changed.
    Patch transact(const std::function<void()>& work, const Progress& progress = {}) {
        transaction.setProgress(progress);
        transaction.warnings.clear();
        try {
            work();
            Patch step = transaction.finishStep();
            transaction.setProgress({});
            return step;
        } catch (...) {
            transaction.setProgress({});
            transaction.abandonStep();
            throw;
        }
    }

    void performAll(const std::vector<Edit>& edits) {
        transaction.takeVacancies();
        // Another version is shown as opening it would show it.
        wantsTidying = edits.empty() || !std::holds_alternative<edit::Reconcile>(edits.back());
        if (const edit::Move* move = MoveRun::loneMove(edits)) {
            wantsTidying = moveRun.perform(transaction, *move, history.revisions().any);
            transaction.refresh();
            return;
        }
        for (const Edit& edit : edits) {
            std::visit([&](const auto& each) { perform(transaction, each); }, edit);
            transaction.refresh();
        }
    }

    void keepTidyIfAsked() {
        if (transaction.diagram().mode == Mode::Tidy && wantsTidying)
            keepTidy(transaction);
    }

    void rewindPreview() {
        previewed.clear();
        if (!preview.empty())
            transaction.discard(std::exchange(preview, {}));
    }

    SceneChanges record(Patch patch, const std::vector<Edit>& edits = {}) {
        const Diagram& now = transaction.diagram();
        const bool isOfContent =
            (patch.sheet && !haveSameContent(patch.sheet->settings, now.sheet.settings)) ||
            changesContent(patch.nodes,
                           [&](NodeIndex index) { return now.hasNode(index) ? &now.node(index) : nullptr; }) ||
            changesContent(patch.edges,
                           [&](EdgeIndex index) { return now.hasEdge(index) ? &now.edge(index) : nullptr; });
        const std::uint64_t before = history.revisions().any;
        const edit::Move* move = MoveRun::loneMove(edits);
        const Patch step = move ? patch : Patch{};
        if (!patch.empty())
            history.record(std::move(patch), isOfContent);
        if (move)
            moveRun.record(transaction, *move, step, before, history.revisions().any);
        return transaction.takeChanges();
    }

    OpenReport report;
    Transaction transaction;
    History history{undoLimit};
    MoveRun moveRun;
    /// Of the edits that were last performed.
    bool wantsTidying = false;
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

const std::vector<std::string>& Document::warnings() const {
    return state_->transaction.warnings;
}

SceneChanges Document::apply(const Edit& edit) {
    return apply(std::vector{edit});
}

SceneChanges Document::apply(const std::vector<Edit>& edits) {
    return apply(edits, {});
}

SceneChanges Document::apply(const std::vector<Edit>& edits, const Progress& progress) {
    state_->rewindPreview();
    const auto work = [&] {
        state_->performAll(edits);
        state_->keepTidyIfAsked();
    };
    return state_->record(state_->transact(work, progress), edits);
}

SceneChanges Document::adopt(const Diagram& edited) {
    state_->rewindPreview();
    return state_->record(state_->transact([&] { state_->transaction.adopt(edited); }));
}

SceneChanges Document::preview(const std::vector<Edit>& edits) {
    std::vector<Edit> last = state_->previewed;
    state_->rewindPreview();
    try {
        state_->preview = state_->transact([&] { state_->performAll(edits); });
    } catch (...) {
        state_->preview = state_->transact([&] { state_->performAll(last); });
        state_->previewed = std::move(last);
        throw;
    }
    state_->previewed = edits;
    return state_->transaction.takeChanges();
}

SceneChanges Document::commitPreview() {
    const std::vector<Edit> edits = std::exchange(state_->previewed, {});
    const auto work = [&] {
        state_->transaction.resumeStep(std::exchange(state_->preview, {}));
        if (!edits.empty())
            state_->keepTidyIfAsked();
    };
    return state_->record(state_->transact(work), edits);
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
    return state_->history.revisions().any;
}

std::uint64_t Document::contentRevision() const {
    return state_->history.revisions().content;
}

void Document::setMode(Mode mode) {
    if (mode != diagram().mode)
        state_->moveRun = {};
    state_->transaction.setMode(mode);
}

bool Document::tilesAreCurrent() const {
    return state_->transaction.live().router().obstacleMap().planesAreCurrent();
}

} // namespace inlay
