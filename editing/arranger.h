#pragma once

#include "editing/transaction.h"

namespace inlay {

/// Stores the arrangements that one edit leads to. In each container concerned, what is on screen becomes the
/// arrangement; siblings yield to the nodes that were put, unless the mode is manual; and the container grows if it
/// must, which goes on upward. Rectangles are relative to the container as shown before the edit.
class Arranger {
public:
    explicit Arranger(Transaction& transaction) : Arranger(transaction, transaction.diagram().mode) {}
    Arranger(Transaction& transaction, Mode mode) : transaction_(transaction), mode_(mode) {}

    /// For a node that was already in its container, and for one that is new there.
    void put(NodeIndex node, const Rect& rect);
    void putNewcomer(NodeIndex node, const Rect& rect);
    /// Gives a node the size that the diagram now asks for, about its centre.
    void refit(NodeIndex node);
    /// Gives a container another frame, relative to its present one. Its children stay where they are.
    void reframe(NodeIndex container, const Rect& frame);
    /// Keeps a container as shown, though a child has left it.
    void keep(NodeIndex container) { jobFor(container); }
    void finish();

    /// The size that a node takes in the diagram as it is now, if its children stay as shown.
    Size sizeOf(NodeIndex node) const;

private:
    struct Placement {
        Rect rect;
        bool isNew = false;
        /// The edit did not put it there: it has grown round something that the edit put inside it.
        bool hasGrown = false;
    };
    struct Job {
        std::map<NodeIndex, Placement> placements;
        std::optional<Rect> frame;
    };

    Job& jobFor(NodeIndex container);
    Size shownFrame(NodeIndex container) const;
    void arrange(NodeIndex container, const Job& job);
    void passUpward(NodeIndex container, const Rect& frame);

    Transaction& transaction_;
    Mode mode_;
    /// By depth and container.
    std::map<std::pair<int, NodeIndex>, Job> jobs_;
};

/// Stores a node's rectangle in its container's arrangement. One without a size is hidden.
void storePlace(Transaction& transaction, NodeIndex node, const Rect& rect);
/// Stores a container's arrangement as it is on screen.
void storeAsShown(Transaction& transaction, NodeIndex container);
/// If a node lies on siblings, it pushes them aside, in any mode, or yields to a locked one. Returns whether it did.
bool clearRoomFor(Transaction& transaction, NodeIndex node);
/// Stores the arrangement in which the siblings of a node, which is about to go, have closed the gap that it leaves.
void closeGap(Transaction& transaction, NodeIndex leaving);

} // namespace inlay
