#include "editing/arranger.h"

#include "editing/carrying_back.h"
#include "layout/pushing.h"
#include "layout/view/arrangement.h"
#include "layout/view/tiling.h"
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

} // namespace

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
    arranger.putWithPlaces(node, rect);
    arranger.finish();
    transaction.refresh();
    return true;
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

void Arranger::putWithPlaces(NodeIndex node, const Rect& rect) {
    jobFor(transaction_.diagram().node(node).parent).placements[node] = {
        .rect = snapped(rect), .isNew = true, .hasPlaces = true};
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

/// Regions stay abutting: one that has another size stays where it was put, and one that was moved changes its turn.
Arranger::Rearranged Arranger::rearranged(NodeIndex container, const Arrangement& before, const Job& job) const {
    const Diagram& diagram = transaction_.diagram();
    const std::vector<NodeIndex>& children = diagram.children(container);
    std::vector<Rect> old = before.children;
    std::vector<Rect> now = before.children;
    std::vector<std::size_t> joining;
    for (std::size_t i = 0; i < children.size(); ++i) {
        const auto placement = job.placements.find(children[i]);
        if (placement == job.placements.end())
            continue;
        now[i] = placement->second.rect;
        if (placement->second.isNew && canTile(diagram.node(children[i]))) {
            old[i] = {};
            joining.push_back(i);
        }
    }
    std::optional<Tiling> tiling = tilingOf(diagram, container, old);
    if (!tiling)
        return pushedApart(container, before, job);

    const Rect oldStrip = tiling->strip(old);
    const std::size_t first = tiling->tiles.front();
    const auto offsetOf = [&](std::size_t tile) { return snapped(now[tile].corner() - old[tile].corner()); };
    const bool movesWhole =
        std::ranges::all_of(tiling->tiles, [&](std::size_t tile) { return offsetOf(tile) == offsetOf(first); });
    Point corner = oldStrip.corner() + (movesWhole ? offsetOf(first) : Point{});
    const auto resized =
        std::ranges::find_if(tiling->tiles, [&](std::size_t tile) { return now[tile].size() != old[tile].size(); });
    if (resized != tiling->tiles.end()) {
        corner = oldStrip.corner() + offsetOf(*resized);
        append(tiling->tiles, joining);
    } else {
        append(tiling->tiles, joining);
        std::ranges::stable_sort(tiling->tiles, {}, [&](std::size_t tile) { return now[tile].centre()[tiling->axis]; });
    }

    // The first tile stands for the strip, and the others take no room.
    Arrangement merged = before;
    Job mergedJob = job;
    for (const std::size_t tile : tiling->tiles) {
        merged.children[tile] = Rect::at(oldStrip.corner(), {});
        mergedJob.placements.erase(children[tile]);
    }
    merged.children[first] = snapped(oldStrip);
    if (const Rect strip = tiling->stack(now, corner); strip != merged.children[first])
        mergedJob.placements[children[first]] = {strip};
    Rearranged result = pushedApart(container, merged, mergedJob);
    tiling->stack(now, result.inside.children[first].corner());
    for (const std::size_t tile : tiling->tiles)
        result.inside.children[tile] = now[tile];
    return result;
}

Arranger::Rearranged Arranger::pushedApart(NodeIndex container, const Arrangement& before, const Job& job) const {
    const Diagram& diagram = transaction_.diagram();
    std::vector<NodeIndex> inner;
    std::vector<NodeIndex> onBorder;
    std::vector<Pushable> siblings;
    std::vector<Pushable> borderNodes;
    double leastMargin = 0;
    for (const NodeIndex child : diagram.children(container)) {
        const Rect& old = before.children[inner.size() + onBorder.size()];
        const auto placement = job.placements.find(child);
        Pushable sibling{.fixed = placement != job.placements.end()};
        if (!sibling.fixed || !placement->second.isNew)
            sibling.before = old;
        sibling.rect = sibling.fixed ? placement->second.rect : old;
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

    Rect frame = job.frame.value_or(Rect::at({}, before.frame));
    if (container != none) {
        const Rect title = titleBox(diagram.node(container), maxCoordinate, diagram.sheet.view.shows(Aspect::Members),
                                    transaction_.metrics());
        const double top = std::max(margin, title.bottom() + belowTitle);
        for (const Pushable& sibling : siblings)
            if (sibling.rect.size() != Size{} && (sibling.rect != sibling.before || job.frame))
                frame = frame.united(frameAround(sibling, before.frame, top, leastMargin));
        frame = snapped(frame);
    }

    std::vector<Rect> taken;
    for (const Pushable& sibling : siblings) {
        const Rect rect = sibling.rect.moved(-frame.corner());
        taken.push_back(container == none ? rect : keptInside(rect, frame.size()));
    }
    for (const bool fixed : {false, true}) {
        for (Pushable& node : borderNodes) {
            if (node.fixed != fixed)
                continue;
            node.rect =
                fixed ? node.rect.moved(-frame.corner()) : carriedOnBorder(node.rect, before.frame, frame.size());
            if (fixed || frame.size() != before.frame)
                node.rect = placeOnBorder(node.rect, frame.size(), taken);
            taken.push_back(node.rect);
        }
    }

    Rearranged result{{frame.size(), {}}, frame.corner()};
    std::size_t next = 0;
    for (const NodeIndex child : diagram.children(container)) {
        const bool isInner = next < inner.size() && inner[next] == child;
        result.inside.children.push_back(
            snapped(isInner ? taken[next++] : borderNodes[result.inside.children.size() - next].rect));
    }
    return result;
}

Arranger::Job Arranger::carriedBack(NodeIndex container, const Job& job, const Arrangement& shown,
                                    const Counterpart& other) const {
    const Diagram& diagram = transaction_.diagram();
    const std::vector<NodeIndex>& children = diagram.children(container);
    const std::vector<Rect>& there = other.arrangement.children;
    const auto straddles = [&](std::size_t i) {
        return container != none && sitsOnBorder(diagram.node(children[i]).kind);
    };

    // Nodes that move together keep together.
    std::map<std::pair<double, double>, std::pair<Rect, Rect>> blocks;
    const auto offsetOf = [&](std::size_t i) {
        const Point by = snapped(job.placements.at(children[i]).rect.corner() - shown.children[i].corner());
        return std::pair(by.x, by.y);
    };
    std::vector<std::size_t> landmarks;
    for (std::size_t i = 0; i < children.size(); ++i) {
        if (job.placements.contains(children[i])) {
            auto& [from, to] = blocks.try_emplace(offsetOf(i), shown.children[i], there[i]).first->second;
            from = from.united(shown.children[i]);
            to = to.united(there[i]);
        } else if (!straddles(i) && shown.children[i].size() != Size{} && there[i].size() != Size{}) {
            landmarks.push_back(i);
        }
    }
    const CarryingBack carrying(shown, other.arrangement, std::move(landmarks), diagram.sheet.settings.nodeGap);

    const auto carried = [&](std::size_t i, const Placement& placement) {
        const Rect& before = shown.children[i];
        const Rect& rect = placement.rect;
        const Node& node = diagram.node(children[i]);
        const bool isLeaf = diagram.children(children[i]).empty();
        if (placement.hasPlaces || placement.hasGrown)
            return there[i];
        if (straddles(i))
            return carriedOnBorder(Rect::around(rect.centre(), rect.size() == Size{} ? there[i].size() : rect.size()),
                                   shown.frame, other.arrangement.frame);
        if (placement.isNew)
            return carrying.newcomer(rect,
                                     other.which == Stored::Full && !isLeaf ? node.size.value() : there[i].size());
        if (rect.size() == before.size()) {
            const auto& [from, to] = blocks.at(offsetOf(i));
            return there[i].moved(carrying.move(from, to, rect.corner() - before.corner()));
        }
        if (there[i].size() == Size{} || (!isLeaf && there[i].size() != before.size()))
            return there[i];
        return Rect::at(there[i].corner() + rect.corner() - before.corner(),
                        {std::max(there[i].w + rect.w - before.w, 1.0), std::max(there[i].h + rect.h - before.h, 1.0)});
    };

    Job result;
    for (std::size_t i = 0; i < children.size(); ++i) {
        const auto given = job.placements.find(children[i]);
        Placement placement = given == job.placements.end() ? Placement{.hasGrown = true} : given->second;
        placement.rect = carried(i, placement);
        const auto [first, last] = job.reframed.equal_range(children[i]);
        const auto reframing =
            std::find_if(first, last, [&](const auto& entry) { return entry.second.first == there[i].size(); });
        if (reframing != last)
            placement.rect = reframing->second.second.moved(placement.rect.corner());
        placement.rect = snapped(placement.rect);
        if (placement.isNew || placement.rect != there[i])
            result.placements[children[i]] = placement;
    }
    if (job.frame) {
        const Size frame = other.arrangement.frame;
        result.frame = Rect::at(job.frame->corner(), {std::max(frame.w + job.frame->w - shown.frame.w, 1.0),
                                                      std::max(frame.h + job.frame->h - shown.frame.h, 1.0)});
    }
    return result;
}

void Arranger::arrange(NodeIndex container, const Job& job) {
    const Diagram& diagram = transaction_.diagram();
    Arrangement shown{container == none ? Size{} : shownFrame(container), {}};
    std::set<NodeIndex> newcomers;
    std::vector<Transaction::Vacancy> vacancies;
    for (const Rect& place : job.vacated)
        vacancies.push_back({container, place});
    for (const NodeIndex child : diagram.children(container)) {
        const auto placement = job.placements.find(child);
        const bool isPut = placement != job.placements.end();
        if (isPut && placement->second.isNew) {
            newcomers.insert(child);
            shown.children.push_back(placement->second.rect);
            continue;
        }
        const Rect& place = shown.children.emplace_back(transaction_.extent(child).local);
        if (isPut && placement->second.rect.size() == place.size())
            vacancies.push_back({container, place, child});
    }

    const Rearranged now = rearranged(container, shown, job);
    std::vector<std::pair<Size, Rect>> frames{{shown.frame, now.frame()}};
    std::optional<Counterpart> other =
        carriesBack_ ? counterpartOf(diagram, container, shown, newcomers) : std::nullopt;
    Point fullCorner = now.corner;
    if (other) {
        Rearranged there = rearranged(container, other->arrangement, carriedBack(container, job, shown, *other));
        frames.emplace(frames.begin(), other->arrangement.frame, there.frame());
        fullCorner = other->which == Stored::Full ? there.corner : now.corner;
        other->arrangement = std::move(there.inside);
    }
    storeArrangements(transaction_, container, now.inside, std::move(other));
    for (Transaction::Vacancy& vacancy : vacancies) {
        vacancy.place = vacancy.place.moved(-now.corner);
        transaction_.noteVacancy(vacancy);
    }
    if (container == none)
        return;

    transaction_.shiftRoutesOutOfView(container, -fullCorner, -now.corner);
    if (std::ranges::any_of(frames, [](const auto& frame) { return frame.second != Rect::at({}, frame.first); }))
        for (const auto& frame : frames)
            jobFor(diagram.node(container).parent).reframed.emplace(container, frame);
    passUpward(container, now.frame());
}

void Arranger::passUpward(NodeIndex container, const Rect& frame) {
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
