#pragma once

#include <inlay/diagram.h>
#include <inlay/edit.h>
#include <inlay/progress.h>
#include <inlay/scene.h>
#include <inlay/text_metrics.h>

#include <memory>

namespace inlay {

/// What opening a diagram had to do.
struct OpenReport {
    std::vector<std::string> warnings;
    /// Milliseconds spent finding places and finding routes; empty where the diagram needed none.
    std::optional<double> layoutMs;
    std::optional<double> routeMs;
    /// The saved routes that were changed, or whose labels were moved, as they would have stood in the scene.
    std::map<EdgeIndex, Route> replacedRoutes;
};

/// A diagram being edited. It keeps the scene current, reports what each call changed, and undoes.
///
/// A bad edit throws Error and changes nothing. An edit that changes nothing makes no undo step.
class Document {
public:
    /// Older steps are forgotten, so that memory is bounded.
    static constexpr std::size_t undoLimit = 1000;

    /// Places what has no position, routes what has no usable route, and makes room for the nodes that collide.
    /// The metrics must outlive the document.
    /// `progress` hears of the layout that a diagram without positions needs, and of routing. Throws Cancelled.
    Document(Diagram diagram, const TextMetrics& metrics, const Progress& progress = {});
    Document(Document&&) noexcept;
    Document& operator=(Document&&) noexcept;
    ~Document();

    const Diagram& diagram() const;
    const Scene& scene() const;
    const OpenReport& openReport() const;
    /// What the last edit could not do as asked, such as a layout with hints that contradict each other.
    const std::vector<std::string>& warnings() const;

    /// One undo step, however many edits.
    SceneChanges apply(const Edit& edit);
    SceneChanges apply(const std::vector<Edit>& edits);
    /// If `progress` returns false, this throws Cancelled and changes nothing.
    SceneChanges apply(const std::vector<Edit>& edits, const Progress& progress);
    /// One undo step that searches nothing: takes over a copy of the diagram that another document has edited. So a
    /// slow edit can be made on another thread.
    SceneChanges adopt(const Diagram& edited);

    /// Shows a gesture in progress. Each call replaces the last one's edits, so a drag passes its whole offset, and
    /// neighbours spring back. If it throws, the last preview stays. Any other change cancels it first.
    SceneChanges preview(const std::vector<Edit>& edits);
    /// Makes the preview one undo step. In the mode `tidy` that tidies it, and so changes the scene; if that
    /// throws, the preview is taken back.
    SceneChanges commitPreview();
    SceneChanges cancelPreview();

    bool canUndo() const;
    bool canRedo() const;
    SceneChanges undo();
    SceneChanges redo();
    /// Names the present state: each step has a new number, and undo returns to the old one.
    std::uint64_t revision() const;
    /// Likewise for what the diagram says: a step that changes only the drawing or the view keeps the number.
    std::uint64_t contentRevision() const;

    /// No undo step, and no change by itself.
    void setMode(Mode mode);

    /// Whether the router's live tile planes equal ones built afresh.
    bool tilesAreCurrent() const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace inlay
