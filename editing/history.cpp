#include "editing/history.h"

namespace inlay {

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
