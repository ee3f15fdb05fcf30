#include "core/spatial_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace inlay {

namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 2, geometry::cs::cartesian>;
using TreeBox = geometry::model::box<Corner>;
using Entry = std::pair<TreeBox, int>;

TreeBox toBox(const Rect& rect) {
    return {{rect.x, rect.y}, {rect.right(), rect.bottom()}};
}

} // namespace

struct SpatialIndex::Tree {
    geometry::index::rtree<Entry, geometry::index::linear<16, 3>> entries;
};

SpatialIndex::SpatialIndex() : tree_(std::make_unique<Tree>()) {}
SpatialIndex::SpatialIndex(SpatialIndex&&) noexcept = default;
SpatialIndex& SpatialIndex::operator=(SpatialIndex&&) noexcept = default;
SpatialIndex::~SpatialIndex() = default;

void SpatialIndex::insert(const Rect& box, int key) {
    tree_->entries.insert(Entry{toBox(box), key});
}

void SpatialIndex::remove(const Rect& box, int key) {
    tree_->entries.remove(Entry{toBox(box), key});
}

void SpatialIndex::query(const Rect& area, std::vector<int>& found) const {
    const auto collect = [&found](const Entry& entry) { found.push_back(entry.second); };
    tree_->entries.query(geometry::index::intersects(toBox(area)), boost::make_function_output_iterator(collect));
}

} // namespace inlay
