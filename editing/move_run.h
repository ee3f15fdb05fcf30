#pragma once

#include "editing/transaction.h"

#include <inlay/edit.h>

namespace inlay {

/// Moves of the same nodes that follow each other. Each is made from where the first began, so that neighbours and
/// containers spring back, and a drawing does not swell.
class MoveRun {
public:
    /// The move, if the edits are nothing else.
    static const edit::Move* loneMove(const std::vector<Edit>& edits);

    /// Makes the move part of the step in progress, which must be empty. Returns false if that has brought the nodes
    /// back to the start, where all is as it was. `revision` is the document's.
    bool perform(Transaction& transaction, const edit::Move& move, std::uint64_t revision) const;
    /// The move has become this step, which led from one revision to another.
    void record(const Transaction& transaction, const edit::Move& move, const Patch& step, std::uint64_t from,
                std::uint64_t to);

private:
    bool isContinuedBy(const Transaction& transaction, const edit::Move& move, std::uint64_t revision) const;

    std::vector<NodeIndex> nodes_;
    Point sum_;
    /// The diagram as it was at the start.
    Patch start_;
    std::uint64_t revision_ = 0;
};

} // namespace inlay
