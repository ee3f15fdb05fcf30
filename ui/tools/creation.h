#pragma once

#include "ui/model/document_model.h"
#include "ui/model/stencil.h"

namespace inlay::ui {

/// An id that no node or line has. It is random, so that additions on two branches of one file can be merged.
std::string freshId(const Diagram& diagram, std::string_view stem);
/// The kind that the user most likely wants beside that node.
NodeKind kindBeside(NodeKind neighbour);
/// The kind that the user most likely wants in that container, going by what is there.
NodeKind kindWithin(const DocumentModel& model, NodeIndex parent);

/// The kind of container that suits a node of that kind.
NodeKind kindAround(NodeKind inner);

/// A node that is about to be added, with its size known.
struct NewNode {
    Node node;
    Rect rect;
    /// The node that it is put beside, if its exact place does not matter.
    std::string follows;

    NewNode(const DocumentModel& model, Stencil stencil, NodeIndex parent, Point centre);
    void centreOn(Point centre);
    /// Shifts it, by a few pixels at most, into line with a sibling.
    void alignWithSiblings(const DocumentModel& model, double zoom);
    edit::Add addition(const Diagram& diagram) const;
};

/// A node one step from another, in that direction. Unless its kind is given, it suits the other.
NewNode neighbourOf(const DocumentModel& model, NodeIndex index, Point toward, std::optional<Stencil> stencil = {});

} // namespace inlay::ui
