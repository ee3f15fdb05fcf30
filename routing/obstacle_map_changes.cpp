// How the obstacle map follows a change of nodes at the cost of what moved relative to its surroundings.

#include "routing/obstacle_map.h"

namespace inlay::routing {

Box Disturbance::extent() const {
    const Span nothing{farAway, -farAway};
    Box all{{nothing, nothing}};
    for (const auto& place : vacated)
        all = all | place.second;
    return all;
}

void ObstacleMap::makeRoom(const std::vector<NodeIndex>& changed) {
    bodies_.resize(scene_.nodes.size());
    interiors_.resize(scene_.nodes.size() + 1);
    children_.resize(interiors_.size());
    shifts_.resize(interiors_.size());
    lines_.resize(scene_.edges.size());
    entries_.resize(scene_.edges.size());
    if (!interiors_[0])
        interiors_[0] = std::make_unique<Interior>();
    for (const NodeIndex node : changed)
        if (scene_.nodes[node].visible && scene_.nodes[node].open && !interiors_[node + 1])
            interiors_[node + 1] = std::make_unique<Interior>();
}

/// Moves each interior's origin with most of its children. Returns the containers whose interiors moved.
std::vector<NodeIndex> ObstacleMap::shiftInteriors(const std::vector<NodeIndex>& changed) {
    std::vector<std::pair<NodeIndex, Spot>> votes;
    for (const NodeIndex node : changed) {
        const SceneNode& now = scene_.nodes[node];
        if (bodies_[node].present && now.visible && now.parent == bodies_[node].parent)
            votes.emplace_back(now.parent, toSpot(now.rect.corner()) - bodies_[node].box.low());
    }
    std::sort(votes.begin(), votes.end());

    std::vector<NodeIndex> shifted;
    for (auto first = votes.begin(); first != votes.end();) {
        const NodeIndex container = first->first;
        const auto last = std::find_if(first, votes.end(), [&](const auto& vote) { return vote.first != container; });
        auto most = std::ssize(children_[container + 1]) - (last - first);
        Spot winner{};
        while (first != last) {
            const auto end = std::upper_bound(first, last, *first);
            if (end - first > most) {
                most = end - first;
                winner = first->second;
            }
            first = end;
        }
        if (winner != Spot{}) {
            shifts_[container + 1] = winner;
            interior(container).shift(winner);
            shifted.push_back(container);
        }
    }
    return shifted;
}

/// Returns whether the node has changed as seen from the interiors that it stands in.
bool ObstacleMap::followBody(NodeIndex node, Disturbance& disturbance) {
    const SceneNode& now = scene_.nodes[node];
    Body& body = bodies_[node];
    std::vector<NodeIndex> homes;
    if (now.visible) {
        body.box = toBox(now.rect);
        homes.push_back(now.parent);
        if (sitsOnBorder(now.kind) && now.parent != none)
            homes.push_back(scene_.nodes[now.parent].parent);
    }
    const auto stillStands = [&](NodeIndex home, const Entry& entry) {
        return entry.first == home && interior(home).item(entry.second).box() == body.box;
    };
    if (std::equal(homes.begin(), homes.end(), body.entries.begin(), body.entries.end(), stillStands))
        return false;

    if (body.present != now.visible || body.parent != now.parent) {
        if (body.present)
            std::erase(children_[body.parent + 1], node);
        if (now.visible)
            children_[now.parent + 1].push_back(node);
    }
    if (body.present && (body.parent == none || scene_.nodes[body.parent].open))
        disturbance.vacated.emplace_back(body.parent, interior(body.parent).item(body.entries[0].second).box());
    body.present = now.visible;
    body.parent = now.parent;
    removeAll(body.entries);
    for (const NodeIndex home : homes) {
        body.entries.emplace_back(home, interior(home).add({Obstacle::Node, node, 0, body.box.low(), body.box.high()}));
        disturbance.occupied.emplace_back(home, body.box);
    }
    return true;
}

/// Follows a container's frame and title.
void ObstacleMap::followInside(NodeIndex node, Disturbance& disturbance) {
    if (node == none || !interiors_[node + 1])
        return;
    const SceneNode& now = scene_.nodes[node];
    Interior& inside = interior(node);
    Body& body = bodies_[node];
    const bool open = now.visible && now.open;
    const std::optional<Box> title = open && now.title ? std::optional(toBox(*now.title)) : std::nullopt;
    if (body.title && inside.item(*body.title).box() != title) {
        inside.remove(*body.title);
        body.title.reset();
    }
    if (title && !body.title) {
        body.title = inside.add({Obstacle::Title, node, 0, title->low(), title->high()});
        disturbance.occupied.emplace_back(node, *title);
    }
    if (!open)
        return;
    const Box before = inside.frame();
    for (const Heading side : allHeadings) {
        const Coord old = before[side.axis].end(side.sign);
        const Coord wall = body.box[side.axis].end(side.sign);
        if (before != wholePlane && (old - wall) * side.sign > 0)
            disturbance.occupied.emplace_back(
                node, Box::oriented(side.axis, Span::between(old, wall), before[side.across()]));
    }
    inside.setFrame(body.box);
}

void ObstacleMap::followLine(EdgeIndex edge, const std::vector<NodeIndex>& displaced, Disturbance& disturbance) {
    RoutedLine& line = lines_[edge];
    const Spot shift = shifts_[line.connection.interiors[line.connection.summit] + 1];
    const auto goesAlong = [&](NodeIndex container) { return shifts_[container + 1] == shift; };
    const auto stands = [&](NodeIndex node) { return !std::binary_search(displaced.begin(), displaced.end(), node); };

    bool whole = true;
    for (Terminal& end : line.connection.ends) {
        end.box = end.box.moved(shift);
        whole = whole && (end.node == none || (bodies_[end.node].present && bodies_[end.node].box == end.box &&
                                               (end.inner || stands(end.node))));
    }
    for (int leg = 0; leg < line.connection.legs(); ++leg)
        whole = whole && goesAlong(line.connection.interiors[leg]) &&
                (leg == line.connection.summit || stands(line.connection.interiors[leg]));
    for (const Entry& label : entries_[edge].labels)
        whole = whole && goesAlong(label.first) && (line.connection.passes(label.first) || displaced.empty());

    if (shift != Spot{}) {
        for (Spot& spot : line.path)
            spot = spot + shift;
        scene_.edges[edge].route = moved(std::move(scene_.edges[edge].route), toPoint(shift));
        disturbance.shifted.push_back(edge);
    }
    if (!whole)
        disturbance.lifted.push_back(edge);
}

Disturbance ObstacleMap::follow(const SceneChanges& changes) {
    const std::vector<NodeIndex>& changed = changes.nodes;
    makeRoom(changed);
    for (const EdgeIndex edge : changes.edges) {
        const SceneEdge& now = scene_.edges[edge];
        NodeIndex& target = entries_[edge].trunkTarget;
        trunkLines_.erase({target, edge});
        target = now.visible && now.trunk ? now.target.node : none;
        if (target != none)
            trunkLines_.emplace(target, edge);
    }
    const std::vector<NodeIndex> shifted = shiftInteriors(changed);
    std::vector<NodeIndex> affected = changed;
    for (const NodeIndex container : shifted) {
        append(affected, children_[container + 1]);
        if (container != none)
            affected.push_back(container);
    }
    // Those on a container's border also stand in the interior around it, which may have shifted or be another one now.
    for (const NodeIndex node : std::vector(affected))
        std::ranges::copy_if(children_[node + 1], std::back_inserter(affected),
                             [&](NodeIndex child) { return sitsOnBorder(scene_.nodes[child].kind); });
    sortUnique(affected);

    Disturbance disturbance;
    std::vector<NodeIndex> displaced;
    std::vector<EdgeIndex> concerned;
    for (const NodeIndex node : affected) {
        if (followBody(node, disturbance))
            displaced.push_back(node);
        followInside(node, disturbance);
        concerned.insert(concerned.end(), bodies_[node].lines.begin(), bodies_[node].lines.end());
    }
    if (!affected.empty())
        concerned.insert(concerned.end(), overflowing_.begin(), overflowing_.end());
    sortUnique(concerned);
    for (const EdgeIndex edge : concerned)
        followLine(edge, displaced, disturbance);
    for (const NodeIndex container : shifted)
        shifts_[container + 1] = {};
    for (const EdgeIndex edge : disturbance.lifted)
        lift(edge);

    const std::size_t firstCovered = disturbance.lifted.size();
    for (const auto& [container, box] : disturbance.occupied) {
        const Rect reach = toRect(box.grown(usualClearance.node));
        interior(container).forEachIn(box.grown(usualClearance.node), [&](const Obstacle& item) {
            if (!item.isObstacle() && (item.kind != Obstacle::Stroke || clip(toPoint(item.a), toPoint(item.b), reach)))
                disturbance.lifted.push_back(item.owner);
        });
    }
    for (std::size_t i = firstCovered; i < disturbance.lifted.size(); ++i)
        lift(disturbance.lifted[i]);
    sortUnique(disturbance.lifted);
    return disturbance;
}

} // namespace inlay::routing
