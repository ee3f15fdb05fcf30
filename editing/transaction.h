#pragma once

#include "editing/history.h"
#include "layout/live_scene.h"
#include <inlay/progress.h>

namespace inlay {

/// What edits work on: a diagram, its live scene, and a record of all that the step in progress has changed.
///
/// An edit checks its input, calls beginEdit() unless it changes only the view or nothing that is laid out, and then
/// changes the diagram through this class alone. The scene shows the state before the edit until refresh().
class Transaction {
public:
    /// A place in a container that the step has taken a node from; with the node, if that is still there.
    struct Vacancy {
        NodeIndex container = none;
        Rect place;
        NodeIndex node = none;
    };

    /// Every node must have its place. Nothing is shown before open().
    Transaction(Diagram diagram, const TextMetrics& metrics);
    /// `replaced` gets the stored routes that did not stay as they were, in the coordinates of the scene.
    LiveScene::Settled open(std::map<EdgeIndex, Route>& replaced);

    const Diagram& diagram() const { return diagram_; }
    const Scene& scene() const { return live_->scene(); }
    const TextMetrics& metrics() const { return metrics_; }
    const NodeExtent& extent(NodeIndex node) const { return live_->nodes().extent(node); }
    LiveScene& live() { return *live_; }
    void setMode(Mode mode) { diagram_.mode = mode; }
    /// What the present step could not do as asked.
    std::vector<std::string> warnings;

    /// Hears of the work from now on, and may stop it: that throws Cancelled, and the step must be abandoned.
    void setProgress(Progress progress);
    void checkIn() const;
    /// Checks in with the share of the work that is done.
    void report(double share);
    /// For work that is stopped by its own means.
    const Progress& progress() const { return progress_; }

    /// Each throws Error if there is no such element.
    NodeIndex nodeWithId(const std::string& id) const;
    std::vector<NodeIndex> nodesWithIds(const std::vector<std::string>& ids) const;
    EdgeIndex lineWithId(const std::string& id) const;
    /// A node if one has the id, unless a line is asked for.
    End elementWithId(const std::string& id, bool isLine) const;

    /// Makes the present view the edited one.
    void beginEdit();
    void show(const View& view);
    /// The edit has stored routes of its own: lines take those where they have no fault.
    void adoptStoredRoutes() { occasion_ = Occasion::Open; }
    /// For changing anything but the id, the parent and the ends.
    Node& changeNode(NodeIndex node);
    Edge& changeLine(EdgeIndex edge);
    Sheet& changeSheet();
    NodeIndex add(Node node);
    EdgeIndex add(Edge edge);
    void replaceNode(NodeIndex index, std::optional<Node> node);
    void replaceLine(EdgeIndex index, std::optional<Edge> edge);

    /// The content of a container has moved in it, in full and on screen. So do the routes that are not on screen.
    void shiftRoutesOutOfView(NodeIndex container, Point inFull, Point onScreen);

    void noteVacancy(const Vacancy& vacancy) { vacancies_.push_back(vacancy); }
    std::vector<Vacancy> takeVacancies() { return std::exchange(vacancies_, {}); }

    /// Brings the scene's nodes up to date; and also its routes and labels, which it stores. Throws Error if the step
    /// has made something that a file may not hold.
    void refresh();
    void settle();
    /// In between, lines that are drawn anew show their skeletons, so that each is styled only once.
    void deferStyles();
    void resumeStyles();
    /// Settles, and returns the step's patch, without what has ended as it began.
    Patch finishStep();
    /// Makes one step of one that was finished, and of what has been changed since.
    void resumeStep(Patch patch);
    /// Takes over a copy of the diagram, with routes that belong to it. Elements must have kept their slots.
    void adopt(const Diagram& edited);
    /// Takes back the step in progress.
    void abandonStep();
    /// Takes back a step that will never be redone, so that the slots it filled are free again.
    void discard(Patch patch);
    void exchange(Patch& patch);
    /// What looks different since this was last called.
    SceneChanges takeChanges() { return std::exchange(changes_, {}); }

private:
    using Occasion = LiveScene::Occasion;

    void begin(Occasion occasion);
    void keepWiderRoutes(const View& edited);
    LiveScene::Settled settleLive(Occasion occasion);
    void dropUnchanged(Patch& patch) const;
    void requireValidChanges() const;
    Edge& recordLine(EdgeIndex edge);
    void storeRoutes(const std::vector<EdgeIndex>& edges);
    std::vector<EdgeIndex> linesWithViewRoutes() const;
    std::vector<NodeIndex> nodesWithViewShifts() const;

    Diagram diagram_;
    const TextMetrics& metrics_;
    /// Never empty; made anew in its place if the router was stopped halfway.
    std::optional<LiveScene> live_;
    Progress progress_;
    double share_ = 0;
    bool isRouting_ = false;
    Patch patch_;
    /// Changed since the last refresh.
    SceneChanges dirty_;
    /// Lines or nodes have come, gone or moved to other nodes, which may change the size of any fold.
    bool relinked_ = false;
    /// What has happened since the last settling.
    std::optional<Occasion> occasion_;
    bool unsettled_ = false;
    SceneChanges changes_;
    std::vector<Vacancy> vacancies_;
    /// The first slots that no step refers to.
    NodeIndex nextNode_ = 0;
    EdgeIndex nextEdge_ = 0;
};

} // namespace inlay
