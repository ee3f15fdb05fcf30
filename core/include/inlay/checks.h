#pragma once

#include <inlay/diagram.h>
#include <inlay/figures.h>

namespace inlay {

/// Something that a drawing arranged by Inlay never has.
struct Fault {
    /// - `overlap`: two siblings overlap. `outside`: a child sticks out of its parent.
    /// - `unrouted`: a line has no route. `loose`: an end is not on its node's border.
    /// - `through`: a line passes through a title, or a node that holds neither of its ends.
    /// - `stray`: a line crosses a container's border more often than it must.
    /// - `shared`: a line runs on top of another, of itself or of a border.
    /// - `slanted`: a rectilinear line has a slanted segment.
    /// - `label_hit`: a label covers a node, a border, a title or another label.
    std::string kind;
    /// Names the items by their ids.
    std::string what;

    bool operator==(const Fault&) const = default;
};

/// A line, or a label, has each kind of fault at most once.
std::vector<Fault> findFaults(const Diagram& diagram, const Scene& scene);

} // namespace inlay
