#pragma once

#include "editing/storing.h"

namespace inlay {

/// Stores the arrangements that one edit leads to. In each container concerned, siblings yield to the nodes that were
/// put, unless the mode is manual, and the container grows if it must, which goes on upward. That is done to what is on
/// screen, and again, with the edit carried back, to the counterpart. Rectangles are relative to the container as
/// shown before the edit.
class Arranger {
public:
    explicit Arranger(Transaction& transaction) : Arranger(transaction, transaction.diagram().mode) {}
    Arranger(Transaction& transaction, Mode mode) : transaction_(transaction), mode_(mode) {}

    /// For a node that was already in its container, and for one that is new there.
    void put(NodeIndex node, const Rect& rect);
    void putNewcomer(NodeIndex node, const Rect& rect);
    /// For a newcomer whose stored places already count from its new container.
    void putWithPlaces(NodeIndex node, const Rect& rect);
    /// Gives a node the size that the diagram now asks for, about its centre.
    void refit(NodeIndex node);
    /// Gives a container another frame, relative to its present one. Its children stay where they are.
    void reframe(NodeIndex container, const Rect& frame);
    /// Keeps a container as shown, though a child has left that place in it.
    void vacate(NodeIndex container, const Rect& place) { jobFor(container).vacated.push_back(place); }
    /// What is put is the arrangement for every view, as after a layout.
    void dropCounterparts() { carriesBack_ = false; }
    void finish();

    /// The size that a node takes in the diagram as it is now, if its children stay as shown.
    Size sizeOf(NodeIndex node) const;

private:
    struct Placement {
        Rect rect;
        bool isNew = false;
        /// The edit did not put it there: it has grown round something that the edit put inside it.
        bool hasGrown = false;
        bool hasPlaces = false;
    };
    struct Job {
        std::map<NodeIndex, Placement> placements;
        std::optional<Rect> frame;
        std::vector<Rect> vacated;
        /// For each child, the frames of its arrangements before the edit, and relative to those after it.
        std::multimap<NodeIndex, std::pair<Size, Rect>> reframed;
    };
    struct Rearranged {
        Arrangement inside;
        /// Where the frame's corner is now, seen from the old one.
        Point corner;

        Rect frame() const { return Rect::at(corner, inside.frame); }
    };

    Job& jobFor(NodeIndex container);
    Size shownFrame(NodeIndex container) const;
    Rearranged rearranged(NodeIndex container, const Arrangement& before, const Job& job) const;
    Rearranged pushedApart(NodeIndex container, const Arrangement& before, const Job& job) const;
    Job carriedBack(NodeIndex container, const Job& job, const Arrangement& shown, const Counterpart& other) const;
    void arrange(NodeIndex container, const Job& job);
    void passUpward(NodeIndex container, const Rect& frame);

    Transaction& transaction_;
    Mode mode_;
    bool carriesBack_ = true;
    /// By depth and container.
    std::map<std::pair<int, NodeIndex>, Job> jobs_;
};

/// If a node lies on siblings, it pushes them aside, in any mode, or yields to a locked one. Returns whether it did.
bool clearRoomFor(Transaction& transaction, NodeIndex node);

} // namespace inlay
