#include "ui/model/document_model.h"

#include "notation/sheet_drawing.h"
#include "ui/model/names.h"
#include <inlay/error.h>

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

void DocumentModel::replace(Document document, NodeKind firstKind, std::string text) {
    select({});
    document_ = std::move(document);
    firstKind_ = firstKind;
    steps_ = {{.text = std::make_shared<std::string>(std::move(text))}};
    stepsDone_ = 0;
    earlierViews_.clear();
    laterViews_.clear();
    Q_EMIT replaced();
    Q_EMIT textChanged(false);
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
    // What follows the scene must not find a selection of things that are gone.
    const Selection selected = selection_;
    keepVisible(selection_.nodes, scene().nodes);
    keepVisible(selection_.edges, scene().edges);
    Q_EMIT sceneChanged(changes, motion);
    if (selection_ != selected)
        Q_EMIT selectionChanged();
    Q_EMIT settled();
    return true;
}

bool DocumentModel::apply(const std::vector<Edit>& edits, Motion motion) {
    return perform([&] { return applyStep(edits); }, motion);
}

bool DocumentModel::adopt(const Diagram& edited, const QString& name) {
    const auto step = [&] {
        const std::uint64_t before = document_.revision();
        SceneChanges changes = document_.adopt(edited);
        noteStep(before, name);
        return changes;
    };
    return perform(step, Motion::Glide);
}

bool DocumentModel::preview(const std::vector<Edit>& edits) {
    SceneChanges changes;
    try {
        changes = document_.preview(edits);
        previewName_ = edits.empty() ? QString() : Names::of(edits);
    } catch (const Error&) {
        // A drag passes through impossible places; that is not worth a message.
        return false;
    }
    Q_EMIT sceneChanged(changes, Motion::Jump);
    return true;
}

void DocumentModel::commitPreview() {
    const std::uint64_t before = document_.revision();
    try {
        if (const SceneChanges tidied = document_.commitPreview(); !tidied.empty())
            Q_EMIT sceneChanged(tidied, Motion::Glide);
    } catch (const Error& error) {
        cancelPreview();
        Q_EMIT refused(QString::fromUtf8(error.what()));
    }
    noteStep(before, previewName_);
    select(selection_);
    Q_EMIT settled();
}

void DocumentModel::cancelPreview() {
    Q_EMIT sceneChanged(document_.cancelPreview(), Motion::Jump);
}

SceneChanges DocumentModel::applyStep(const std::vector<Edit>& edits) {
    const std::uint64_t before = document_.revision();
    SceneChanges changes = document_.apply(edits);
    if (!edits.empty())
        noteStep(before, Names::of(edits));
    return changes;
}

void DocumentModel::noteStep(std::uint64_t before, const QString& name) {
    if (document_.revision() != before)
        addStep(name, 1);
}

void DocumentModel::addStep(const QString& name, int parts) {
    steps_.resize(stepsDone_ + 1);
    steps_.push_back({name, parts, steps_.back().text, steps_.back().basis});
    ++stepsDone_;
    forgetOldSteps();
}

/// Those that the document has forgotten.
void DocumentModel::forgetOldSteps() {
    std::size_t parts = 0;
    for (auto step = steps_.begin() + 1; step != steps_.end(); ++step)
        parts += std::max(1, step->parts);
    for (; parts > Document::undoLimit; --stepsDone_) {
        steps_.pop_front();
        parts -= std::max(1, steps_.front().parts);
    }
}

QStringList DocumentModel::steps() const {
    QStringList names;
    for (auto step = steps_.begin() + 1; step != steps_.end(); ++step)
        names << step->name;
    return names;
}

void DocumentModel::amendText(std::string text) {
    if (text == this->text())
        return;
    steps_[stepsDone_].text = std::make_shared<std::string>(std::move(text));
    Q_EMIT textChanged(false);
}

void DocumentModel::rebaseText(std::string text, bool isForAll) {
    const std::shared_ptr<const std::string> old = steps_[stepsDone_].text;
    const auto fresh = std::make_shared<const std::string>(std::move(text));
    for (Step& step : steps_)
        if (isForAll ? step.text == old : &step == &steps_[stepsDone_])
            step.text = step.basis = fresh;
    Q_EMIT textChanged(false);
}

void DocumentModel::replaceText(std::string text, const QString& name, bool joins) {
    if (text == this->text())
        return;
    if (!joins || steps_[stepsDone_].name != name || stepsDone_ == 0 || stepsDone_ + 1 < std::ssize(steps_))
        addStep(name, 0);
    steps_.back().basis = steps_.back().text = std::make_shared<std::string>(std::move(text));
    Q_EMIT textChanged(true);
    Q_EMIT settled();
}

bool DocumentModel::follow(const Diagram& read) {
    const auto step = [&] {
        const std::uint64_t before = document_.revision();
        SceneChanges changes = document_.adopt(read);
        if (document_.revision() != before) {
            steps_.resize(stepsDone_ + 1);
            ++steps_.back().parts;
            forgetOldSteps();
        }
        return changes;
    };
    return perform(step, Motion::Glide);
}

void DocumentModel::goToStep(int done) {
    const std::shared_ptr<const std::string> before = steps_[stepsDone_].text;
    const auto walk = [&] {
        SceneChanges changes;
        for (; stepsDone_ > std::max(done, 0); --stepsDone_)
            for (int part = 0; part < steps_[stepsDone_].parts; ++part)
                changes.add(document_.undo());
        for (; stepsDone_ < done && stepsDone_ + 1 < std::ssize(steps_); ++stepsDone_)
            for (int part = 0; part < steps_[stepsDone_ + 1].parts; ++part)
                changes.add(document_.redo());
        return changes;
    };
    perform(walk, Motion::Glide);
    if (text() != *before)
        Q_EMIT textChanged(false);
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
    perform([&] { return applyStep({edit::ShowView{view}}); }, Motion::Look, true);
}

void DocumentModel::select(Selection selection) {
    keepVisible(selection.nodes, scene().nodes);
    keepVisible(selection.edges, scene().edges);
    if (selection != selection_) {
        selection_ = std::move(selection);
        Q_EMIT selectionChanged();
    }
}

std::vector<EdgeIndex> DocumentModel::selectedLines() const {
    std::vector<EdgeIndex> lines = selection_.edges;
    for (const EdgeIndex index : selection_.edges)
        lines.insert(lines.end(), scene().edges[index].members.begin(), scene().edges[index].members.end());
    sortUnique(lines);
    return lines;
}

Scene DocumentModel::selectedScene() const {
    Scene part{std::vector<SceneNode>(scene().nodes.size()), scene().edges};
    for (const NodeIndex root : outermostSelected())
        for (const NodeIndex index : diagram().subtree(root))
            part.nodes[index] = scene().nodes[index];
    // Twice, since a connector goes with the line that it ends on.
    for (int pass = 0; pass < 2; ++pass)
        for (SceneEdge& edge : part.edges)
            for (const End end : {edge.source, edge.target})
                edge.visible =
                    edge.visible && (end.node != none ? part.nodes[end.node].visible : part.edges[end.edge].visible);
    return part;
}

std::vector<std::string> DocumentModel::idsOf(const std::vector<NodeIndex>& nodes) const {
    std::vector<std::string> ids;
    ids.reserve(nodes.size());
    for (const NodeIndex index : nodes)
        ids.push_back(diagram().node(index).id);
    return ids;
}

Rect DocumentModel::extent() const {
    return boundsWithTexts(diagram().sheet.settings, scene(), metrics());
}

} // namespace inlay::ui
