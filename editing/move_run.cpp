#include "editing/move_run.h"

#include "core/validation.h"
#include "editing/operations.h"

namespace inlay {

namespace {

std::vector<NodeIndex> movedNodes(const Transaction& transaction, const edit::Move& move) {
    return transaction.diagram().outermost(transaction.nodesWithIds(move.nodes));
}

/// Also for a node that is not on screen.
Point cornerOf(const Transaction& transaction, NodeIndex node) {
    Point corner;
    for (; node != none; node = transaction.diagram().node(node).parent)
        corner = corner + transaction.extent(node).local.corner();
    return corner;
}

} // namespace

const edit::Move* MoveRun::loneMove(const std::vector<Edit>& edits) {
    const edit::Move* move = edits.size() == 1 ? std::get_if<edit::Move>(&edits.front()) : nullptr;
    if (move)
        requireCoordinate(move->by, "the move");
    return move && snapped(move->by) != Point{} ? move : nullptr;
}

bool MoveRun::isContinuedBy(const Transaction& transaction, const edit::Move& move, std::uint64_t revision) const {
    return revision == revision_ && !nodes_.empty() && movedNodes(transaction, move) == nodes_;
}

bool MoveRun::perform(Transaction& transaction, const edit::Move& move, std::uint64_t revision) const {
    if (!isContinuedBy(transaction, move, revision)) {
        inlay::perform(transaction, move);
        return true;
    }

    // A lock or tidying may have put a node elsewhere than it was moved to; it goes on from where it is seen.
    edit::MoveEach moves;
    for (const NodeIndex node : nodes_)
        moves.offsets.emplace_back(transaction.diagram().node(node).id, cornerOf(transaction, node) + move.by);
    Patch back = start_;
    transaction.exchange(back);
    transaction.resumeStep(std::move(back));
    if (snapped(sum_ + move.by) == Point{})
        return false;

    for (std::size_t i = 0; i < nodes_.size(); ++i)
        moves.offsets[i].second = moves.offsets[i].second - cornerOf(transaction, nodes_[i]);
    inlay::perform(transaction, moves);
    return true;
}

void MoveRun::record(const Transaction& transaction, const edit::Move& move, const Patch& step, std::uint64_t from,
                     std::uint64_t to) {
    if (!isContinuedBy(transaction, move, from)) {
        *this = {};
        nodes_ = movedNodes(transaction, move);
    }
    sum_ = snapped(sum_ + move.by);
    start_.append(step);
    revision_ = to;
}

} // namespace inlay
