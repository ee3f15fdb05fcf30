#include "layout/automatic/block_tree.h"

#include "solvers/difference_program.h"

namespace inlay::automatic {
namespace {

/// No box takes more cells than this along an axis.
constexpr int mostCellsOfBox = 16;

/// That of a middling node, leaving symbols aside.
GridPoint pitchFor(const CompoundGraph& graph) {
    GridPoint pitch{};
    for (const int axis : {0, 1}) {
        std::vector<int> sizes;
        int largest = 0;
        for (const compact::NodeBox& box : graph.boxes) {
            largest = std::max(largest, box.enclosure ? 0 : box.size[axis]);
            if (!box.enclosure && !box.pointed && !box.elastic && !box.pin)
                sizes.push_back(box.size[axis]);
        }
        std::ranges::sort(sizes);
        const int usual = sizes.empty() ? 0 : std::min(sizes[sizes.size() / 2], 2 * sizes[sizes.size() / 8]);
        pitch[axis] = std::max({usual, largest / mostCellsOfBox, 20}) + graph.nodeGap + graph.lineGap;
    }
    return pitch;
}

/// Turns cells into coordinates along one axis.
class Ruler {
public:
    Ruler(const CompoundGraph& graph, const BlockTree& tree, int axis)
        : graph_(graph), tree_(tree), axis_(axis), margins_(tree.blocks.size()),
          widths_(tree.blocks.back().rect.extent(axis)) {
        for (int block = 0; block < std::ssize(tree.blocks); ++block)
            rects_.push_back(tree.rectIn(block, tree.root()));
        for (const compact::NodeBox& box : graph.boxes)
            gap_ = std::max(gap_, 2 * box.halo + graph.lineGap);
        for (const int end : {0, 1})
            borders_[end].resize(widths_.size() + 1);
        for (const int block : tree.bottomUp())
            measure(block);
        int at = 0;
        for (std::size_t cell = 0; cell <= widths_.size(); ++cell) {
            ends_.push_back(at);
            starts_.push_back(at += borders_[1][cell] + gap_ + borders_[0][cell]);
            at += cell < widths_.size() ? widths_[cell] : 0;
        }
    }

    void place(std::vector<compact::NodeBox>& boxes) {
        for (std::size_t index = 0; index < boxes.size(); ++index) {
            compact::NodeBox& box = boxes[index];
            box.low[axis_] = starts_[rects_[index].low[axis_]] - margins_[index][0];
            box.high[axis_] = ends_[rects_[index].high[axis_]] + margins_[index][1];
            if (!box.straddles)
                continue;
            int& taken = slots_[slotOf(static_cast<int>(index))];
            box.low[axis_] = box.straddles->axis == axis_
                                 ? boxes[box.parent].corner(box.straddles->end)[axis_] - box.size[axis_] / 2
                                 : box.low[axis_] + (taken -= box.size[axis_] + gap_);
            box.high[axis_] = box.low[axis_] + box.size[axis_];
        }
        for (const compact::BoxRow& row : graph_.rows)
            for (std::size_t k = 1; row.tiles && row.axis == axis_ && k < row.boxes.size(); ++k)
                boxes[row.boxes[k]].low[axis_] = boxes[row.boxes[k - 1]].high[axis_];
    }

private:
    std::array<int, 3> slotOf(int box) const {
        return {graph_.boxes[box].parent, graph_.boxes[box].straddles.value().end, rects_[box].low[axis_]};
    }

    /// Finds how far its border lies outside its cells, and makes the cells and channels wide enough.
    void measure(int block) {
        const BlockTree::Block& node = tree_.blocks[block];
        const CellRect& rect = rects_[block];
        const compact::NodeBox* box = block < std::ssize(graph_.boxes) ? &graph_.boxes[block] : nullptr;
        int overhang = 0;
        for (const int child : node.children)
            if (child < std::ssize(graph_.boxes) && graph_.boxes[child].straddles)
                overhang = std::max(overhang, graph_.boxes[child].size[axis_] / 2 + gap_);
        for (const int end : {0, 1}) {
            const auto edgeOf = [&](const CellRect& cells) { return (end == 0 ? cells.low : cells.high)[axis_]; };
            int& margin = margins_[block][end];
            for (const int child : node.children)
                if (edgeOf(rects_[child]) == edgeOf(rect))
                    margin = std::max(margin, margins_[child][end] + overhangs_[child]);
            if (box != nullptr && box->enclosure)
                margin += std::max(box->enclosure->insets[end][axis_], gap_ / 2 + 1) + overhang;
            for (const int child : node.children)
                if (node.row != nullptr && node.row->axis != axis_)
                    margins_[child][end] = margin;
            borders_[end][edgeOf(rect)] = std::max(borders_[end][edgeOf(rect)], margin + overhang);
        }
        overhangs_[block] = overhang;
        if (box == nullptr)
            return;
        int needed = box->size[axis_];
        if (box->straddles && box->straddles->axis != axis_)
            needed = slots_[slotOf(block)] += needed + gap_;
        for (int cell = rect.low[axis_]; cell < rect.high[axis_]; ++cell)
            widths_[cell] = std::max(widths_[cell], needed / rect.extent(axis_) + 1);
    }

    const CompoundGraph& graph_;
    const BlockTree& tree_;
    int axis_;
    int gap_ = 0;
    std::vector<CellRect> rects_;
    /// For each block, from its cells to its low and its high border; and from there to the end of what straddles it.
    std::vector<std::array<int, 2>> margins_;
    std::vector<int> overhangs_ = std::vector<int>(margins_.size());
    std::vector<int> widths_;
    /// For each channel, the room for the borders of the blocks that begin, and that end there.
    std::array<std::vector<int>, 2> borders_;
    /// For each channel, where the cell after it starts and the one before it ends.
    std::vector<int> starts_;
    std::vector<int> ends_;
    /// The length that the boxes take which straddle one border beside one cell.
    std::map<std::array<int, 3>, int> slots_;
};

} // namespace

BlockTree::BlockTree(const CompoundGraph& graph)
    : blocks(graph.boxes.size() + graph.rows.size() + 1), pitch(pitchFor(graph)), graph_(graph) {
    for (std::size_t index = 0; index < graph.boxes.size(); ++index) {
        const compact::NodeBox& box = graph.boxes[index];
        blocks[index].parent = box.parent == none ? root() : box.parent;
        for (const int axis : {0, 1})
            blocks[index].rect.high[axis] =
                box.straddles ? 1 : std::max(1, (box.size[axis] + graph.nodeGap + 2 * pitch[axis] / 5) / pitch[axis]);
    }
    int next = static_cast<int>(graph.boxes.size());
    for (const compact::BoxRow& row : graph.rows) {
        blocks[next] = {blocks[row.boxes[0]].parent, row.boxes, {}, &row};
        for (const int box : row.boxes)
            blocks[box].parent = next;
        ++next;
    }
    std::map<std::pair<int, int>, int> spanned;
    for (const CompoundGraph::Link& link : graph.links) {
        for (const auto& [hub, other] :
             {std::pair(link.line.source, link.line.target), {link.line.target, link.line.source}}) {
            const compact::BoxRow* row = blocks[blocks[other].parent].row;
            if (!graph.boxes[hub].spansRow || row == nullptr)
                continue;
            int& cells = blocks[hub].rect.high[row->axis];
            cells = std::max(cells, spanned[{hub, blocks[other].parent}] += blocks[other].rect.extent(row->axis));
        }
    }
    for (int index = 0; index < root(); ++index)
        if (Block& parent = blocks[blocks[index].parent]; parent.row == nullptr)
            parent.children.push_back(index);
}

std::vector<int> BlockTree::bottomUp() const {
    std::vector<int> order{root()};
    for (std::size_t k = 0; k < order.size(); ++k) // NOLINT(modernize-loop-convert): it grows
        order.insert(order.end(), blocks[order[k]].children.begin(), blocks[order[k]].children.end());
    std::ranges::reverse(order);
    return order;
}

CellRect BlockTree::rectIn(int block, int outer) const {
    CellRect rect{{}, {blocks[block].rect.extent(0), blocks[block].rect.extent(1)}};
    for (; block != outer && block != root(); block = blocks[block].parent)
        rect = rect.moved(blocks[block].rect.low);
    return rect;
}

int BlockTree::childHolding(int block, int outer) const {
    while (block != none && blocks[block].parent != outer)
        block = blocks[block].parent;
    return block;
}

void BlockTree::wrap(int block, bool yield) {
    Block& node = blocks[block];
    CellRect all = blocks[node.children[0]].rect;
    for (const int child : node.children)
        all = all.united(blocks[child].rect);
    for (const int child : node.children)
        blocks[child].rect = blocks[child].rect.moved({-all.low[0], -all.low[1]});
    const CellRect old = std::exchange(node.rect, all.moved(node.rect.low));
    if (!yield || node.parent == none || blocks[node.parent].row != nullptr)
        return;
    // Its neighbours know it by its old place, so it stays there.
    GridPoint back{};
    for (const int axis : {0, 1})
        back[axis] = std::clamp(0, std::min(old.low[axis] - node.rect.low[axis], old.high[axis] - node.rect.high[axis]),
                                std::max(old.low[axis] - node.rect.low[axis], old.high[axis] - node.rect.high[axis]));
    node.rect = node.rect.moved(back);
    const std::vector<int>& siblings = blocks[node.parent].children;
    if (std::ranges::none_of(siblings,
                             [&](int other) { return other != block && blocks[other].rect.overlaps(node.rect); }))
        return;
    for (const int other : siblings) {
        GridPoint step{};
        for (const int axis : {0, 1}) {
            if (other != block && blocks[other].rect.low[axis] >= old.high[axis])
                step[axis] = std::max(0, node.rect.high[axis] - old.high[axis]);
            else if (other != block && blocks[other].rect.high[axis] <= old.low[axis])
                step[axis] = std::min(0, node.rect.low[axis] - old.low[axis]);
        }
        blocks[other].rect = blocks[other].rect.moved(step);
    }
}

void BlockTree::lineUp(int block, bool yield) {
    const int axis = blocks[block].row->axis;
    int breadth = 0;
    for (const int child : blocks[block].children)
        breadth = std::max(breadth, blocks[child].rect.extent(1 - axis));
    GridPoint corner{};
    for (const int child : blocks[block].children) {
        CellRect& rect = blocks[child].rect;
        GridPoint far{};
        far[axis] = corner[axis] + rect.extent(axis);
        far[1 - axis] = breadth;
        rect = {corner, far};
        corner[axis] = far[axis];
    }
    wrap(block, yield);
}

void BlockTree::stretchRows() {
    constexpr int risingCost = 1000;
    constexpr int levelCost = 4;
    std::vector<CellRect> rects;
    DifferenceProgram program;
    // The root's top is variable 0.
    const auto top = [&](int block) { return 2 * (root() - block); };
    const auto bottom = [&](int block) { return top(block) + 1; };
    for (int block = 0; block <= root(); ++block) {
        rects.push_back(rectIn(block, root()));
        program.addVariable();
        program.addVariable();
    }
    bool falls = false;
    for (const CompoundGraph::Link& link : graph_.links) {
        const auto [source, target] = std::pair(link.line.source, link.line.target);
        const int step = rects[source].low[1] - rects[target].low[1];
        program.prefer(top(target), top(source), step, step == 0 ? levelCost : 1);
        if (link.line.upward)
            program.urge(bottom(target), top(source), 0, risingCost);
        falls = falls || (link.line.upward && rects[source].low[1] < rects[target].high[1]);
    }
    if (!falls)
        return;
    for (const BoxRelation& relation : graph_.relations)
        if (relation.way.axis == 1 &&
            (relation.kind == BoxRelation::Kind::Beyond || relation.kind == BoxRelation::Kind::Level))
            program.prefer(top(relation.first), top(relation.second),
                           rects[relation.second].low[1] - rects[relation.first].low[1], 10 * risingCost);
    for (int block = 0; block <= root(); ++block) {
        const Block& node = blocks[block];
        program.require(top(block), bottom(block), node.children.empty() ? rects[block].extent(1) : 1);
        program.pull(top(block), bottom(block), node.children.empty() ? 10 * risingCost : 1);
        std::vector<int> children = node.children;
        std::ranges::stable_sort(children, {}, [&](int child) { return rects[child].low[1]; });
        std::vector<int> lastInColumn(rects[block].extent(0), none);
        for (const int child : children) {
            const int slack = node.row != nullptr && node.row->axis == 0 ? 0 : std::numeric_limits<int>::max() / 2;
            program.confine(top(block), top(child), 0, slack);
            program.confine(bottom(child), bottom(block), 0, slack);
            program.prefer(top(block), top(child), blocks[child].rect.low[1], 1);
            for (int column = blocks[child].rect.low[0]; column < blocks[child].rect.high[0]; ++column)
                if (const int above = std::exchange(lastInColumn[column], child); above != none)
                    program.require(bottom(above), top(child), 0);
        }
    }
    const std::vector<int> rows = program.solve().value();
    for (int block = 0; block <= root(); ++block) {
        const int origin = block == root() ? 0 : rows[top(blocks[block].parent)];
        blocks[block].rect.low[1] = rows[top(block)] - origin;
        blocks[block].rect.high[1] = rows[bottom(block)] - origin;
    }
}

void BlockTree::place(std::vector<compact::NodeBox>& boxes) const {
    for (const int axis : {0, 1})
        Ruler(graph_, *this, axis).place(boxes);
}

} // namespace inlay::automatic
