#include "ui/document_model.h"

#include "core/error.h"

namespace inlay::ui {

namespace {

constexpr std::size_t viewHistoryLimit = 100;

template <class Element>
void keepVisible(std::vector<int>& indices, const std::vector<Element>& shown) {
    std::erase_if(indices, [&](int index) { return index < 0 || index >= std::ssize(shown) || !shown[index].visible; });
    sortUnique(indices);
}

} // namespace

DocumentModel::DocumentModel(const TextMetrics& metrics) : metrics_(metrics), document_({}, metrics) {}

void DocumentModel::replace(Document document) {
    select({});
    document_ = std::move(document);
    earlierViews_.clear();
    laterViews_.clear();
    Q_EMIT replaced();
    Q_EMIT settled();
}

bool DocumentModel::perform(const std::function<SceneChanges()>& step, Motion motion, bool isTravel) {
    View before = diagram().sheet.view;
    const auto elementCount = [this] { return diagram().nodes().size() + diagram().edges().size(); };
    const std::size_t countBefore = elementCount();
    SceneChanges changes;
    try {
        changes = step();
    } catch (const Error& error) {
        Q_EMIT refused(QString::fromUtf8(error.what()));
        return false;
    }
    // Removing a folded node changes the view too, but is an edit.
    if (elementCount() != countBefore)
        motion = Motion::Jump;
    else if (diagram().sheet.view != before)
        motion = Motion::Look;
    if (motion == Motion::Look && !isTravel) {
        if (earlierViews_.size() == viewHistoryLimit)
            earlierViews_.erase(earlierViews_.begin());
        earlierViews_.push_back(std::move(before));
        laterViews_.clear();
    }
    Q_EMIT sceneChanged(changes, motion);
    select(selection_);
    Q_EMIT settled();
    return true;
}

bool DocumentModel::apply(const std::vector<Edit>& edits, Motion motion) {
    return perform([&] { return document_.apply(edits); }, motion);
}

bool DocumentModel::preview(const std::vector<Edit>& edits) {
    SceneChanges changes;
    try {
        changes = document_.preview(edits);
    } catch (const Error&) {
        // A drag passes through impossible places; that is not worth a message.
        return false;
    }
    Q_EMIT sceneChanged(changes, Motion::Jump);
    return true;
}

void DocumentModel::commitPreview() {
    document_.commitPreview();
    select(selection_);
    Q_EMIT settled();
}

void DocumentModel::cancelPreview() {
    Q_EMIT sceneChanged(document_.cancelPreview(), Motion::Jump);
}

void DocumentModel::undo() {
    perform([&] { return document_.undo(); }, Motion::Glide);
}

void DocumentModel::redo() {
    perform([&] { return document_.redo(); }, Motion::Glide);
}

void DocumentModel::setMode(Mode mode) {
    document_.setMode(mode);
    Q_EMIT settled();
}

void DocumentModel::travel(std::vector<View>& from, std::vector<View>& to) {
    if (from.empty())
        return;
    View view = std::move(from.back());
    from.pop_back();
    to.push_back(diagram().sheet.view);
    std::erase_if(view.folded, [&](NodeIndex index) { return !diagram().hasNode(index); });
    perform([&] { return document_.apply(edit::ShowView{view}); }, Motion::Look, true);
}

void DocumentModel::select(Selection selection) {
    keepVisible(selection.nodes, scene().nodes);
    keepVisible(selection.edges, scene().edges);
    if (selection != selection_) {
        selection_ = std::move(selection);
        Q_EMIT selectionChanged();
    }
}

std::vector<NodeIndex> DocumentModel::outermostSelected() const {
    std::vector<NodeIndex> outermost = selection_.nodes;
    std::erase_if(outermost, [&](NodeIndex index) {
        for (index = diagram().node(index).parent; index != none; index = diagram().node(index).parent)
            if (std::binary_search(selection_.nodes.begin(), selection_.nodes.end(), index))
                return true;
        return false;
    });
    return outermost;
}

std::vector<EdgeIndex> DocumentModel::selectedLines() const {
    std::vector<EdgeIndex> lines = selection_.edges;
    for (const EdgeIndex index : selection_.edges)
        lines.insert(lines.end(), scene().edges[index].members.begin(), scene().edges[index].members.end());
    sortUnique(lines);
    return lines;
}

std::vector<std::string> DocumentModel::idsOf(const std::vector<NodeIndex>& nodes) const {
    std::vector<std::string> ids;
    ids.reserve(nodes.size());
    for (const NodeIndex index : nodes)
        ids.push_back(diagram().node(index).id);
    return ids;
}

} // namespace inlay::ui
