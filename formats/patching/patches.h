#pragma once

#include "formats/patching/source.h"

/// Each function lists patches that may make the source say `next`, which differs from its model in one thing.
namespace inlay::formats::patching {

/// `children` are the nodes that it is going to hold.
Patches addingNode(const Source& source, const Diagram& next, NodeIndex node, bool isContainer,
                   const std::vector<NodeIndex>& children);
Patches movingNode(const Source& source, const Diagram& next, NodeIndex node);
/// Its children stay, in its container.
Patches dissolving(const Source& source, NodeIndex container);
/// Of all that `next` lacks.
Patches removing(const Source& source, const Diagram& next);
/// Its name, one of its members, or any of its other properties.
Patches changingNode(const Source& source, const Diagram& next, NodeIndex node);
Patches addingLine(const Source& source, const Diagram& next, EdgeIndex line);
Patches changingLine(const Source& source, const Diagram& next, EdgeIndex line);
/// The title, the caption or the legend.
Patches changingSheet(const Source& source, const Diagram& next);

/// Takes a statement out, and writes again the lines of it that `next` has, all but one.
void erase(const Source& source, const Diagram& next, const Statement& statement, Patch& patch, EdgeIndex but = none);
/// Takes the node out of the statements that style it.
void unstyle(const Source& source, NodeIndex node, Patch& patch);
/// Declares the nodes that erased statements have taken with them: those that `read` has not as they were, or all.
Patch repaired(const Source& source, const Diagram& next, Patch patch, const Diagram* read);

} // namespace inlay::formats::patching
