#pragma once

#include <inlay/document.h>

#include <QObject>
#include <QStringList>

#include <deque>

namespace inlay::ui {

/// Visible elements only, each list sorted.
struct Selection {
    std::vector<NodeIndex> nodes;
    std::vector<EdgeIndex> edges;

    bool operator==(const Selection&) const = default;
    std::size_t size() const { return nodes.size() + edges.size(); }
    /// `none` unless that is all there is.
    NodeIndex onlyNode() const { return size() == 1 && !nodes.empty() ? nodes.front() : none; }
    EdgeIndex onlyEdge() const { return size() == 1 && !edges.empty() ? edges.front() : none; }
};

/// How the canvas gets from one scene to the next.
enum class Motion : std::uint8_t {
    Jump,
    Glide,
    /// Glides, and keeps what the user looks at in its place: for folds and aspects.
    Look
};

/// A document as the parts of a window share it: with signals, a selection and a history of views.
class DocumentModel : public QObject {
    Q_OBJECT

public:
    /// Starts with an empty diagram. The metrics must outlive the model.
    explicit DocumentModel(const TextMetrics& metrics);

    /// `firstKind` is what a double click adds while the diagram is empty.
    void replace(Document document, NodeKind firstKind = NodeKind::State, std::string text = {});
    NodeKind firstKind() const { return firstKind_; }
    const Document& document() const { return document_; }
    const Diagram& diagram() const { return document_.diagram(); }
    /// Around all that is shown.
    Rect extent() const;
    const Scene& scene() const { return document_.scene(); }
    const TextMetrics& metrics() const { return metrics_; }

    /// One undo step. Bad edits change nothing, emit refused() and return false.
    bool apply(const std::vector<Edit>& edits, Motion motion = Motion::Jump);
    /// As Document::adopt(), for a step of that name.
    bool adopt(const Diagram& edited, const QString& name);
    /// Bad edits leave the last preview, and return false.
    bool preview(const std::vector<Edit>& edits);
    void commitPreview();
    void cancelPreview();
    /// The text that the diagram is kept as, if any. Each undo step has its own.
    const std::string& text() const { return *steps_[stepsDone_].text; }
    /// The same as it was last read or typed, before edits were written to it. The diagram has its ids.
    const std::string& basis() const { return *steps_[stepsDone_].basis; }
    /// As part of the present step, which has been written to it.
    void amendText(std::string text);
    /// Likewise for one that was read. With `isForAll`, the other steps that have the present text get it too.
    void rebaseText(std::string text, bool isForAll);
    /// A step that changes only the text. With `joins`, it becomes part of the present step if that has its name.
    void replaceText(std::string text, const QString& name, bool joins = false);
    /// As adopt(), but as part of the present step: the picture follows its text.
    bool follow(const Diagram& read);

    /// The names of the undo steps, oldest first. The first stepsDone() are done, the others undone.
    QStringList steps() const;
    int stepsDone() const { return stepsDone_; }
    /// Undoes or redoes until that many are done.
    void goToStep(int done);
    void setMode(Mode mode);

    bool canGoBack() const { return !earlierViews_.empty(); }
    bool canGoForward() const { return !laterViews_.empty(); }
    void goBack() { travel(earlierViews_, laterViews_); }
    void goForward() { travel(laterViews_, earlierViews_); }

    const Selection& selection() const { return selection_; }
    void select(Selection selection);
    /// The selected nodes that lie in no other selected node.
    std::vector<NodeIndex> outermostSelected() const { return diagram().outermost(selection_.nodes); }
    /// The selected lines, with all that a merged line stands for.
    std::vector<EdgeIndex> selectedLines() const;
    /// The scene with only the selected nodes, what is in them, and the lines between.
    Scene selectedScene() const;
    std::vector<std::string> idsOf(const std::vector<NodeIndex>& nodes) const;

Q_SIGNALS:
    void replaced();
    void sceneChanged(const inlay::SceneChanges& changes, inlay::ui::Motion motion);
    /// After every change that is no preview.
    void settled();
    /// `isAhead`: the picture has yet to follow.
    void textChanged(bool isAhead);
    void selectionChanged();
    void refused(const QString& reason);
    /// Something was added, but not all of it.
    void warned(const std::vector<std::string>& warnings);

private:
    struct Step {
        QString name;
        /// How many of the document's steps it is made of.
        int parts = 0;
        /// Afterwards.
        std::shared_ptr<const std::string> text = std::make_shared<std::string>();
        std::shared_ptr<const std::string> basis = text;
    };

    void addStep(const QString& name, int parts);
    void forgetOldSteps();
    /// Returns false if the step threw. Unless it `isTravel`, a view that it leaves can be gone back to.
    bool perform(const std::function<SceneChanges()>& step, Motion motion, bool isTravel = false);
    SceneChanges applyStep(const std::vector<Edit>& edits);
    /// Takes note of a new undo step, if the document has made one since it had that revision.
    void noteStep(std::uint64_t before, const QString& name);
    void travel(std::vector<View>& from, std::vector<View>& to);

    const TextMetrics& metrics_;
    Document document_;
    NodeKind firstKind_ = NodeKind::State;
    /// The first stands for the beginning.
    std::deque<Step> steps_{1};
    int stepsDone_ = 0;
    QString previewName_;
    Selection selection_;
    std::vector<View> earlierViews_;
    std::vector<View> laterViews_;
};

} // namespace inlay::ui
