#pragma once

#include <inlay/diagram.h>
#include <inlay/layout.h>
#include <inlay/progress.h>
#include <inlay/text_metrics.h>

namespace inlay {

struct LayoutOptions {
    /// Only these nodes, with all that is in them; they stay about where they are. Empty for the whole diagram.
    std::vector<NodeIndex> selection;
    Progress progress;
    /// 0 for as many as there are cores. The result is the same for any number.
    int threads = 0;
};

/// Lays a valid diagram out from scratch, by topology, shape and metrics. It reads nothing but its arguments, so it
/// may run on any thread. Locked nodes, and the containers around them, stay as they are.
///
/// Empty if it was cancelled. Throws Error, naming the limit, if the diagram is too large or too tangled.
std::optional<Layout> layOut(const Diagram& diagram, const TextMetrics& metrics, const LayoutOptions& options = {});

/// Puts the layout of a whole diagram into it, without a Document.
void storeLayout(Diagram& diagram, const Layout& layout);
/// Gives a line its new route, and drops what the user pinned in the old drawing.
void storeLine(Edge& edge, Route route);

} // namespace inlay
