#include "editing/history.h"

namespace inlay {

void Patch::append(Patch later) {
    nodes.merge(later.nodes);
    edges.merge(later.edges);
    if (!sheet)
        sheet = std::move(later.sheet);
}

void History::record(Patch patch, bool changesContent) {
    steps_.resize(done_);
    ++newestRevision_;
    steps_.push_back({std::move(patch), {newestRevision_, changesContent ? newestRevision_ : revisions().content}});
    if (steps_.size() > limit_) {
        oldest_ = steps_.front().revisions;
        steps_.pop_front();
    }
    done_ = steps_.size();
}

} // namespace inlay
