#include "layout/placing/table.h"

#include "core/spatial_index.h"

#include <limits>

namespace inlay::placing {

namespace {

/// Up to this size, a node makes its whole column or row as large as itself.
constexpr Size largestRegular{170, 90};
/// What a straight line needs beyond its label.
constexpr Size aroundLabel{44, 36};

struct TableEntry {
    NodeIndex node = none;
    GridCell cell;
    Size size;
    /// On each side, for its loops and the lines that pass around it.
    Size margin;
    Point centre;

    double reach(int axis) const { return size[axis] / 2 + margin[axis]; }
    Rect room() const { return Rect::around(centre, {2 * reach(0), 2 * reach(1)}); }
};

class Table {
public:
    Table(const Diagram& diagram, const Adjacencies& adjacencies, const std::vector<NodeIndex>& nodes,
          const std::vector<GridCell>& cells)
        : diagram_(diagram), adjacencies_(adjacencies) {
        for (std::size_t i = 0; i < nodes.size(); ++i)
            cells_[nodes[i]] = cells[i];
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            TableEntry& item =
                items_.emplace_back(TableEntry{nodes[i], cells[i], diagram.node(nodes[i]).placed->size()});
            item.margin = marginOf(item);
        }
        for (const int axis : {0, 1})
            space(axis);
    }

    const std::vector<TableEntry>& items() const { return items_; }

private:
    Size marginOf(const TableEntry& item) const {
        const Settings& settings = diagram_.sheet.settings;
        Size labels = adjacencies_.ownLabels(item.node);
        for (const Adjacency* adjacency : adjacencies_.at(item.node)) {
            // Only a line to the next cell has a gap of its own for its labels.
            const auto other = cells_.find(adjacency->otherThan(item.node));
            if (other == cells_.end())
                continue;
            const int across = std::abs(other->second.column - item.cell.column);
            const int down = std::abs(other->second.row - item.cell.row);
            if (across + down > 1)
                labels = {std::max(labels.w, adjacency->labels.w), std::max(labels.h, adjacency->labels.h / 2)};
            else if (down == 1)
                labels.w = std::max(labels.w, 2 * adjacency->labels.w);
        }
        const double lanes = settings.lineGap * std::clamp(adjacencies_.lineCount(item.node) - 4, 0, 12) / 3;
        const double overhang = std::max(0.0, (labels.w + 10 - item.size.w) / 2);
        return {std::ceil(std::max(lanes, overhang)), std::ceil(lanes + labels.h)};
    }

    /// The least distance between the centres of two nodes that follow each other in a row or column.
    double pitch(const TableEntry& a, const TableEntry& b, int axis) const {
        const double nodeGap = diagram_.sheet.settings.nodeGap;
        double gap = nodeGap + std::max({a.margin[axis], b.margin[axis], (a.margin[axis] + b.margin[axis]) * 0.75});
        gap = std::max(gap, a.margin[axis] + b.margin[axis]);
        const TableEntry& quieter = adjacencies_.at(a.node).size() < adjacencies_.at(b.node).size() ? a : b;
        for (const Adjacency* adjacency : adjacencies_.at(quieter.node))
            if (adjacency->otherThan(quieter.node) == a.node + b.node - quieter.node)
                gap = std::max(gap, adjacency->labels[axis] + aroundLabel[axis]);
        return (a.size[axis] + b.size[axis]) / 2 + gap;
    }

    /// Sets one coordinate, a whole column or row at a time. Columns come first, so rows must clear what is above.
    void space(int axis) {
        std::map<int, std::vector<TableEntry*>> lines;
        for (TableEntry& item : items_)
            lines[item.cell[axis]].push_back(&item);

        const double channel = diagram_.sheet.settings.nodeGap + 20;
        std::map<int, const TableEntry*> lastAcross;
        SpatialIndex above;
        double regularEnd = -channel;
        for (const auto& [number, line] : lines) {
            double half = 0;
            double centre = 0;
            for (const TableEntry* item : line) {
                half = std::max(half, std::min(item->size[axis], largestRegular[axis]) / 2);
                if (const TableEntry* before = lastAcross[item->cell[1 - axis]])
                    centre = std::max(centre, before->centre[axis] + pitch(*before, *item, axis));
            }
            centre = std::max(centre, regularEnd + channel + half);
            if (axis == 1)
                centre = belowAll(above, line, centre);
            for (TableEntry* item : line) {
                item->centre[axis] = std::ceil(centre);
                lastAcross[item->cell[1 - axis]] = item;
                if (axis == 1)
                    above.insert(item->room(), static_cast<int>(item - items_.data()));
            }
            regularEnd = std::ceil(centre) + half;
        }
    }

    /// The first centre, from `centre` down, at which a row is below every earlier node that is over one of its own.
    double belowAll(const SpatialIndex& above, const std::vector<TableEntry*>& row, double centre) const {
        const double gap = diagram_.sheet.settings.nodeGap;
        for (const TableEntry* item : row) {
            const Rect own = Rect::around({item->centre.x, centre}, {item->size.w, 2 * item->reach(1)}).grown(gap);
            std::vector<int> near;
            above.query({own.x, own.y, own.w, std::numeric_limits<float>::max()}, near);
            for (const int key : near) {
                const TableEntry& other = items_[key];
                if (std::abs(other.centre.x - item->centre.x) < (other.size.w + item->size.w) / 2 + gap)
                    centre = std::max(centre, other.centre.y + pitch(other, *item, 1));
            }
        }
        return centre;
    }

    const Diagram& diagram_;
    const Adjacencies& adjacencies_;
    std::map<NodeIndex, GridCell> cells_;
    std::vector<TableEntry> items_;
};

} // namespace

Size placeInTable(Diagram& diagram, const Adjacencies& adjacencies, const std::vector<NodeIndex>& nodes,
                  const std::vector<GridCell>& cells) {
    const Table table(diagram, adjacencies, nodes, cells);
    Rect all = table.items().front().room();
    for (const TableEntry& item : table.items())
        all = all.united(item.room());
    for (const TableEntry& item : table.items())
        diagram.node(item.node).placed = snapped(Rect::around(item.centre - all.corner(), item.size));
    return all.size();
}

} // namespace inlay::placing
