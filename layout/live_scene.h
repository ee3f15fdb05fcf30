#pragma once

#include "layout/view/line_view.h"
#include "routing/router.h"

namespace inlay {

/// The scene of a diagram, kept current: view, adaptation, routes and labels. It only reads the diagram, in which
/// every node must have its place.
///
/// After changing the diagram, call refresh(), which shows nodes and lines; any number of times. Then call settle(),
/// which brings routes and labels up to date.
class LiveScene {
public:
    /// Why the diagram changed, which decides what its stored routes are worth.
    enum class Occasion : std::uint8_t {
        /// Lines follow what was edited.
        Edit,
        /// Disturbed lines take their routes from the wider view or the edited one, where those fit.
        Look,
        /// The stored routes are for this view, but are checked.
        Open,
        /// The stored routes were this very scene's.
        Undo
    };
    struct Settled {
        SceneChanges changes;
        /// The lines whose routes may differ from the stored ones.
        std::vector<EdgeIndex> unstored;
        /// The lines whose stored routes were of no use, and how many lines had to be routed.
        std::vector<EdgeIndex> rejected;
        std::size_t routed = 0;
    };

    LiveScene(const Diagram& diagram, const TextMetrics& metrics);
    LiveScene(const LiveScene&) = delete;
    LiveScene& operator=(const LiveScene&) = delete;

    const Scene& scene() const { return scene_; }
    const NodeView& nodes() const { return nodes_; }
    const LineView& lines() const { return lines_; }
    routing::Router& router() { return router_; }

    /// These slots of the diagram have changed. Changes of the sheet are found without being named. `relinked`
    /// says that elements have come or gone, or have other ends or parents. Throws Error if a node then lies past
    /// the limit on coordinates; the change must be taken back before the next settling.
    void refresh(std::vector<NodeIndex> nodes, std::vector<EdgeIndex> edges, bool relinked = false);
    /// At the next settling the line takes this path if it is sound. An empty one has it routed afresh.
    void propose(EdgeIndex edge, routing::Path path) { proposals_.emplace_back(edge, std::move(path)); }
    Settled settle(Occasion occasion);
    /// A visible line's route as a diagram stores it.
    Route relativeRoute(EdgeIndex edge) const;
    /// The other way round: the stored route that counts on such an occasion, in the coordinates of the scene.
    Route storedRoute(EdgeIndex edge, Occasion occasion) const;

private:
    void addSheetChanges(std::vector<NodeIndex>& nodes, std::vector<EdgeIndex>& edges);
    void requireWithinLimits(const std::vector<NodeIndex>& nodes) const;
    Point frameCorner(EdgeIndex edge) const;
    std::vector<EdgeIndex> linesInMovedFrames() const;
    void restore(std::vector<EdgeIndex>& lines, Occasion occasion, Settled& settled);

    const Diagram& diagram_;
    const TextMetrics& metrics_;
    Scene scene_;
    NodeView nodes_;
    LineView lines_;
    routing::Router router_;
    /// As at the last refresh.
    View view_;
    Settings settings_;
    /// Since the last settling: what was named as changed, and what looks different.
    SceneChanges named_;
    SceneChanges shown_;
    std::vector<std::pair<EdgeIndex, routing::Path>> proposals_;
    /// As at the last settling.
    std::vector<Point> corners_;
};

} // namespace inlay
