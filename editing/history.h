#pragma once

#include <inlay/elements.h>

#include <deque>

namespace inlay {

/// What some slots of a diagram held on the other side of one step. Exchanging them with the diagram's takes the step
/// back, and leaves the patch ready to take it again.
struct Patch {
    std::map<NodeIndex, std::optional<Node>> nodes;
    std::map<EdgeIndex, std::optional<Edge>> edges;
    std::optional<Sheet> sheet;

    bool empty() const { return nodes.empty() && edges.empty() && !sheet; }
    /// Makes one step of this and the one that followed it.
    void append(Patch later);
};

/// The steps that can be undone and redone.
class History {
public:
    /// The numbers of the last step that is done, and of the last that changed what the diagram says.
    struct Revisions {
        std::uint64_t any = 0;
        std::uint64_t content = 0;
    };

    explicit History(std::size_t limit) : limit_(limit) {}

    /// Forgets what could be redone, and the oldest step beyond the limit.
    void record(Patch patch, bool changesContent);
    bool canUndo() const { return done_ > 0; }
    bool canRedo() const { return done_ < steps_.size(); }
    /// Each returns the patch to exchange.
    Patch& stepBack() { return steps_[--done_].patch; }
    Patch& stepForward() { return steps_[done_++].patch; }
    Revisions revisions() const { return canUndo() ? steps_[done_ - 1].revisions : oldest_; }

private:
    struct Step {
        Patch patch;
        Revisions revisions;
    };

    std::size_t limit_;
    std::deque<Step> steps_;
    std::size_t done_ = 0;
    Revisions oldest_;
    std::uint64_t newestRevision_ = 0;
};

} // namespace inlay
