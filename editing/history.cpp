#include "editing/history.h"

namespace inlay {

void Patch::append(Patch later) {
    nodes.merge(later.nodes);
    edges.merge(later.edges);
    if (!sheet)
        sheet = std::move(later.sheet);
}

void History::record(Patch patch) {
    steps_.resize(done_);
    steps_.push_back({std::move(patch), ++newestRevision_});
    if (steps_.size() > limit_) {
        oldestRevision_ = steps_.front().revision;
        steps_.pop_front();
    }
    done_ = steps_.size();
}

} // namespace inlay
