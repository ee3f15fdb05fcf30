#include "editing/arranger.h"

#include "layout/pushing.h"
#include "layout/view/arrangement.h"
#include "notation/sizing.h"

namespace inlay {

namespace {

/// What a container keeps between its border and a child that comes near.
constexpr double margin = 20;
constexpr double belowTitle = 10;
constexpr double borderNodeGap = 4;

/// The least frame that holds a child with the margins, or with what the child had of them before.
Rect frameAround(const Pushable& child, Size frame, double top, double least) {
    Point low{margin, top};
    Point high{margin, margin};
    for (const int axis : {0, 1}) {
        if (child.before) {
            low[axis] = std::min(low[axis], child.before->low(axis));
            high[axis] = std::min(high[axis], frame[axis] - child.before->high(axis));
        }
        low[axis] = child.rect.low(axis) - std::max(low[axis], least);
        high[axis] = child.rect.high(axis) + std::max(high[axis], least);
    }
    return Rect::spanning(low, high);
}

/// The nearest place on the frame's border that none of the others has.
Rect placeOnBorder(const Rect& wanted, Size frame, const std::vector<Rect>& others) {
    const Polyline border{{0, 0}, {frame.w, 0}, {frame.w, frame.h}, {0, frame.h}, {0, 0}};
    const double round = length(border);
    const double start = positionAlong(border, wanted.centre());
    const auto at = [&](double along) {
        return snapped(Rect::around(pointAlong(border, std::fmod(along + round, round)), wanted.size()));
    };
    for (int step = 0; 4.0 * step < round; ++step) {
        for (const int sign : {1, -1}) {
            const Rect rect = at(start + 2.0 * sign * step);
            const auto isNear = [&](const Rect& other) { return other.overlaps(rect.grown(borderNodeGap)); };
            if (std::none_of(others.begin(), others.end(), isNear))
                return rect;
        }
    }
    return at(start);
}

/// The gaps that the labelled lines of a node need to its siblings, which are sorted.
std::map<int, double> labelGaps(const Transaction& transaction, NodeIndex node,
                                const std::vector<NodeIndex>& siblings) {
    const Diagram& diagram = transaction.diagram();
    std::map<int, double> gaps;
    for (const NodeIndex inner : diagram.subtree(node)) {
        for (const EdgeIndex index : diagram.edgesAt({inner})) {
            const Edge& edge = diagram.edge(index);
            const auto& labels = transaction.scene().edges[index].labels;
            NodeIndex other = labels.empty() ? none : (edge.source.node == inner ? edge.target : edge.source).node;
            while (other != none && diagram.node(other).parent != diagram.node(node).parent)
                other = diagram.node(other).parent;
            const auto found = std::lower_bound(siblings.begin(), siblings.end(), other);
            if (other == node || found == siblings.end() || *found != other)
                continue;
            const Rect& from = transaction.extent(node).local;
            const Rect& to = transaction.extent(other).local;
            double& gap = gaps[static_cast<int>(found - siblings.begin())];
            gap = std::max(gap, labels.front().size[from.gap(to, 0) >= from.gap(to, 1) ? 0 : 1] + margin);
        }
    }
    return gaps;
}

/// Fixes the locked siblings. What was put on one of them yields instead, unless it has grown there.
void holdLocked(const Diagram& diagram, const std::vector<NodeIndex>& nodes, std::vector<Pushable>& siblings) {
    const double gap = diagram.sheet.settings.nodeGap;
    std::vector<std::size_t> chosen;
    std::vector<Rect> grown;
    for (std::size_t i = 0; i < siblings.size(); ++i) {
        const Pushable& sibling = siblings[i];
        if (sibling.fixed && sibling.before && sibling.before->size() != sibling.rect.size())
            grown.push_back(sibling.rect.grown(gap / 2));
        else if (sibling.fixed || diagram.node(nodes[i]).locked)
            chosen.push_back(i);
    }
    std::erase_if(chosen, [&](std::size_t i) {
        return !siblings[i].fixed &&
               std::any_of(grown.begin(), grown.end(), [&](auto& r) { return r.overlaps(siblings[i].rect); });
    });
    std::vector<Pushable> contenders;
    contenders.reserve(chosen.size());
    for (const std::size_t i : chosen)
        contenders.push_back({siblings[i].before, siblings[i].rect, !siblings[i].fixed});
    pushAside(contenders, gap);
    for (std::size_t k = 0; k < chosen.size(); ++k) {
        siblings[chosen[k]].rect = contenders[k].rect;
        siblings[chosen[k]].fixed = true;
    }
}

/// Moves a fixed sibling off the other fixed ones, if it lies on any.
void yieldToFixed(std::vector<Pushable>& siblings, std::size_t yielding, double gap) {
    const auto isInTheWay = [&](const Pushable& other) {
        return other.fixed && &other != &siblings[yielding] && other.rect.overlaps(siblings[yielding].rect);
    };
    if (std::ranges::none_of(siblings, isInTheWay))
        return;
    std::vector<Pushable> contenders{{siblings[yielding].before, siblings[yielding].rect}};
    for (const Pushable& other : siblings)
        if (other.fixed && &other != &siblings[yielding])
            contenders.push_back({other.before, other.rect, true});
    pushAside(contenders, gap);
    siblings[yielding].rect = contenders.front().rect;
}

void storeFrame(Transaction& transaction, NodeIndex container, Size frame) {
    if (container != none && transaction.diagram().node(container).size != frame)
        transaction.changeNode(container).size = frame;
}

} // namespace

void storePlace(Transaction& transaction, NodeIndex node, const Rect& rect) {
    const Rect placed = snapped(Rect::at(rect.corner(), rect.size() == Size{} ? sizeWhileHidden : rect.size()));
    if (transaction.diagram().node(node).placed != placed)
        transaction.changeNode(node).placed = placed;
}

void storeAsShown(Transaction& transaction, NodeIndex container) {
    for (const NodeIndex child : transaction.diagram().children(container))
        storePlace(transaction, child, transaction.extent(child).local);
    if (container != none)
        storeFrame(transaction, container, transaction.extent(container).frame);
}

bool clearRoomFor(Transaction& transaction, NodeIndex node) {
    const Rect rect = transaction.extent(node).local;
    const auto liesOn = [&](NodeIndex other) {
        const Rect& box = transaction.extent(other).local;
        return other != node && box.size() != Size{} && box.overlaps(rect.grown(-0.25));
    };
    if (std::ranges::none_of(transaction.diagram().children(transaction.diagram().node(node).parent), liesOn))
        return false;
    transaction.beginEdit();
    Arranger arranger(transaction, Mode::Adapt);
    arranger.putNewcomer(node, rect);
    arranger.finish();
    transaction.refresh();
    return true;
}

void closeGap(Transaction& transaction, NodeIndex leaving) {
    const Diagram& diagram = transaction.diagram();
    const NodeIndex container = diagram.node(leaving).parent;
    const std::vector<NodeIndex>& indices = diagram.children(container);
    std::vector<Child> children;
    std::vector<Sibling> siblings;
    for (const NodeIndex index : indices) {
        const Rect& shown = transaction.extent(index).local;
        siblings.push_back({shown, index == leaving ? Size{} : shown.size()});
        children.push_back({siblings.back(), sitsOnBorder(diagram.node(index).kind)});
    }
    const double gap = diagram.sheet.settings.nodeGap;
    const Arrangement closed = container == none ? Arrangement{{}, adapted(siblings, gap)}
                                                 : arranged(children, transaction.extent(container).frame,
                                                            transaction.extent(container).fullTitle, gap);
    for (std::size_t i = 0; i < indices.size(); ++i)
        storePlace(transaction, indices[i], closed.children[i]);
    storeFrame(transaction, container, closed.frame);
}

Arranger::Job& Arranger::jobFor(NodeIndex container) {
    return jobs_[{transaction_.diagram().depth(container), container}];
}

void Arranger::put(NodeIndex node, const Rect& rect) {
    jobFor(transaction_.diagram().node(node).parent).placements[node] = {snapped(rect)};
}

void Arranger::putNewcomer(NodeIndex node, const Rect& rect) {
    jobFor(transaction_.diagram().node(node).parent).placements[node] = {snapped(rect), true};
}

Size Arranger::shownFrame(NodeIndex container) const {
    const NodeExtent& extent = transaction_.extent(container);
    return extent.frame != Size{} ? extent.frame : extent.size;
}

Size Arranger::sizeOf(NodeIndex node) const {
    return transaction_.live().nodes().sizeFor(node, transaction_.diagram().children(node).empty() ? Size{}
                                                                                                   : shownFrame(node));
}

void Arranger::refit(NodeIndex node) {
    if (const Size size = sizeOf(node); size != transaction_.extent(node).size)
        put(node, Rect::around(transaction_.extent(node).local.centre(), size));
}

void Arranger::reframe(NodeIndex container, const Rect& frame) {
    jobFor(container).frame = frame;
}

void Arranger::finish() {
    while (!jobs_.empty()) {
        const auto deepest = jobs_.extract(std::prev(jobs_.end()));
        arrange(deepest.key().second, deepest.mapped());
    }
}

void Arranger::arrange(NodeIndex container, const Job& job) {
    const Diagram& diagram = transaction_.diagram();
    std::vector<NodeIndex> inner;
    std::vector<NodeIndex> onBorder;
    std::vector<Pushable> siblings;
    std::vector<Pushable> borderNodes;
    double leastMargin = 0;
    for (const NodeIndex child : diagram.children(container)) {
        const auto placement = job.placements.find(child);
        Pushable sibling{.fixed = placement != job.placements.end()};
        if (!sibling.fixed || !placement->second.isNew)
            sibling.before = transaction_.extent(child).local;
        sibling.rect = sibling.fixed ? placement->second.rect : transaction_.extent(child).local;
        const bool straddles = container != none && sitsOnBorder(diagram.node(child).kind);
        if (straddles)
            leastMargin = std::max(leastMargin, std::max(sibling.rect.w, sibling.rect.h) / 2 + borderNodeGap);
        (straddles ? onBorder : inner).push_back(child);
        (straddles ? borderNodes : siblings).push_back(sibling);
    }
    for (std::size_t i = 0; i < inner.size(); ++i)
        if (const Pushable& sibling = siblings[i]; sibling.before && sibling.before->size() != sibling.rect.size())
            siblings[i].widerGaps = labelGaps(transaction_, inner[i], inner);
    if (mode_ != Mode::Manual) {
        for (std::size_t i = 0; i < inner.size(); ++i)
            if (siblings[i].fixed && job.placements.at(inner[i]).hasGrown)
                yieldToFixed(siblings, i, diagram.sheet.settings.nodeGap);
        holdLocked(diagram, inner, siblings);
        pushAside(siblings, diagram.sheet.settings.nodeGap);
    }

    const Size before = container == none ? Size{} : shownFrame(container);
    Rect frame = job.frame.value_or(Rect::at({}, before));
    if (container != none) {
        const Rect title = titleBox(diagram.node(container), maxCoordinate, diagram.sheet.view.shows(Aspect::Members),
                                    transaction_.metrics());
        const double top = std::max(margin, title.bottom() + belowTitle);
        for (const Pushable& sibling : siblings)
            if (sibling.rect.size() != Size{} && (sibling.rect != sibling.before || job.frame))
                frame = frame.united(frameAround(sibling, before, top, leastMargin));
        frame = snapped(frame);
    }

    std::vector<Rect> taken;
    for (std::size_t i = 0; i < inner.size(); ++i) {
        const Rect rect = siblings[i].rect.moved(-frame.corner());
        storePlace(transaction_, inner[i],
                   taken.emplace_back(container == none ? rect : keptInside(rect, frame.size())));
    }
    for (const bool fixed : {false, true}) {
        for (std::size_t i = 0; i < onBorder.size(); ++i) {
            if (borderNodes[i].fixed != fixed)
                continue;
            const Rect& rect = borderNodes[i].rect;
            Rect place = fixed ? rect.moved(-frame.corner()) : carriedOnBorder(rect, before, frame.size());
            if (fixed || frame.size() != before)
                place = placeOnBorder(place, frame.size(), taken);
            storePlace(transaction_, onBorder[i], taken.emplace_back(place));
        }
    }
    if (container != none)
        passUpward(container, frame);
}

void Arranger::passUpward(NodeIndex container, const Rect& frame) {
    storeFrame(transaction_, container, frame.size());
    const NodeExtent& extent = transaction_.extent(container);
    const Size size = transaction_.live().nodes().sizeFor(container, frame.size());
    const Point shift = size == frame.size() ? frame.corner() : Point{};
    if (size == extent.size && shift == Point{})
        return;
    auto& placements = jobFor(transaction_.diagram().node(container).parent).placements;
    Placement& placement =
        placements.try_emplace(container, Placement{.rect = extent.local, .hasGrown = true}).first->second;
    placement.rect = snapped(Rect::at(placement.rect.corner() + shift, size));
}

} // namespace inlay
