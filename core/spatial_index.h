#pragma once

#include <inlay/geometry.h>

#include <memory>

namespace inlay {

/// Finds keys by their boxes.
class SpatialIndex {
public:
    SpatialIndex();
    SpatialIndex(SpatialIndex&&) noexcept;
    SpatialIndex& operator=(SpatialIndex&&) noexcept;
    ~SpatialIndex();

    void insert(const Rect& box, int key);
    /// The box must be the one that the key was inserted with.
    void remove(const Rect& box, int key);
    /// Appends, in no particular order, the keys whose boxes overlap or touch the area.
    void query(const Rect& area, std::vector<int>& found) const;

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

} // namespace inlay
