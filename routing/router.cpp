#include "routing/router.h"

#include "routing/alternatives.h"
#include "routing/outline.h"
#include "routing/style/styles.h"

namespace inlay::routing {

namespace {

constexpr Scrutiny rememberedScrutiny{true, 1.2, 1.2};
constexpr Coord pressDistance = 7 * unit;
constexpr Coord freedDistance = 12 * unit;
/// Bounds the work of one edit where much has moved.
constexpr std::size_t mostFreed = 24;

} // namespace

std::vector<EdgeIndex> Router::disturb(const SceneChanges& changes) {
    disturbance_ = obstacleMap_.follow(changes);
    for (const auto& [container, box] : disturbance_.occupied) {
        int nodes = 0;
        if (!hasSeenOverlap_)
            obstacleMap_.interior(container).forEachIn(
                box.grown(-1), [&](const Obstacle& item) { nodes += item.kind == Obstacle::Node ? 1 : 0; });
        hasSeenOverlap_ = hasSeenOverlap_ || nodes > 1;
    }
    std::vector<EdgeIndex> touched = disturbance_.shifted;
    for (const EdgeIndex edge : changes.edges) {
        outdated_.insert(edge);
        if (scene_.edges[edge].visible && endsOnLine(edge))
            riders_.insert(edge);
        else
            riders_.erase(edge);
        lift(edge);
    }
    lifted_.insert(lifted_.end(), disturbance_.lifted.begin(), disturbance_.lifted.end());
    // A clean route may have opened anywhere.
    for (const EdgeIndex edge : forced_)
        if (obstacleMap_.line(edge).connection.extent().meets(disturbance_.extent()))
            lift(edge);
    touched.insert(touched.end(), lifted_.begin(), lifted_.end());
    sortUnique(touched);
    return touched;
}

void Router::lift(EdgeIndex edge) {
    obstacleMap_.lift(edge);
    lifted_.push_back(edge);
}

void Router::forget(EdgeIndex edge) {
    propose(edge, {});
    hasForgotten_ = true;
    scene_.edges[edge].route = {};
}

void Router::propose(EdgeIndex edge, Path path) {
    // Laying it makes the record say that this path went with these ends.
    if (!path.empty() && !endsOnLine(edge))
        obstacleMap_.lay(connectionOf(scene_, edge), {});
    lift(edge);
    obstacleMap_.remember(edge, std::move(path));
    outdated_.insert(edge);
}

void Router::proposeNear(EdgeIndex edge, const Route& route) {
    if (endsOnLine(edge) || route.style != scene_.edges[edge].style)
        return;
    Path path;
    for (const Point point : simplified(route.style == LineStyle::Rectilinear ? route.points : route.skeleton))
        path.push_back(toSpot(point));
    for (int k = 0; k < segmentCount(path); ++k)
        if (path[k][0] != path[k + 1][0] && path[k][1] != path[k + 1][1])
            return;
    propose(edge, std::move(path));
    scene_.edges[edge].route = route;
}

bool Router::endsOnLine(EdgeIndex edge) const {
    return scene_.edges[edge].source.edge != none || scene_.edges[edge].target.edge != none;
}

bool Router::meetsHosts(EdgeIndex edge, const Polyline& points) const {
    const auto meets = [&](End end, Point tip) {
        if (end.edge == none)
            return true;
        const Polyline& host = scene_.edges[end.edge].route.points;
        return !isLifted(end.edge) && distance(tip, pointAlong(host, positionAlong(host, tip))) < 1;
    };
    return meets(scene_.edges[edge].source, points.front()) && meets(scene_.edges[edge].target, points.back());
}

bool Router::restore(EdgeIndex edge, Route route, Trust trust) {
    SceneEdge& shown = scene_.edges[edge];
    if (route.points.size() < 2 || route.style != shown.style || !meetsHosts(edge, route.points))
        return false;
    Connection connection = connectionOf(scene_, edge);
    for (const int end : {0, 1}) {
        const Point tip = end == 0 ? route.points.front() : route.points.back();
        if (connection.ends[end].node == none)
            connection.ends[end].box = Box::between(toSpot(tip), toSpot(tip));
        else if (trust != Trust::Blind && !isOnOutline(connection.ends[end], tip, trust == Trust::Saved ? 1.5 : 0.05))
            return false;
    }
    const bool rectilinear = route.style == LineStyle::Rectilinear;
    Path path = pathOf(connection, rectilinear ? route.points : route.skeleton);
    if (trust != Trust::Blind && !(route.forced && trust == Trust::Saved)) {
        const Scrutiny scrutiny = trust == Trust::Saved ? faultsOnly : rememberedScrutiny;
        if ((rectilinear && path.empty()) || inspectLine(obstacleMap_, connection, route.points, scrutiny).blocked)
            return false;
    }
    if (trust == Trust::Remembered &&
        (path.empty() || !constraintsOf(shown, connection).areMetBy(path) ||
         (!rectilinear && inspectLine(obstacleMap_, connection, route.skeleton, {false, 1.2, 1.2}).blocked)))
        return false;

    shown.route = std::move(route);
    obstacleMap_.lay(std::move(connection), std::move(path));
    obstacleMap_.updateStrokes(edge);
    restored_.push_back(edge);
    outdated_.erase(edge);
    return true;
}

/// Finds the lines that may have gone round an obstacle that has left, and those that one has come near.
void Router::addSurroundings(Planner::Batch& batch) const {
    for (const auto& [container, box] : disturbance_.occupied)
        obstacleMap_.interior(container).forEachIn(box.grown(pressDistance), [&](const Obstacle& item) {
            if (item.isTrack() && !endsOnLine(item.owner))
                batch.pressed.push_back(item.owner);
        });
    sortUnique(batch.pressed);
    if (disturbance_.vacated.empty())
        return;

    for (const auto& place : disturbance_.vacated)
        batch.vacated.push_back(place.second);
    const Box extent = disturbance_.extent().grown(freedDistance);
    std::vector<std::pair<Cost, EdgeIndex>> freed;
    for (EdgeIndex edge = 0; edge < std::ssize(scene_.edges); ++edge) {
        const RoutedLine& line = obstacleMap_.line(edge);
        if (segmentCount(line.path) < 2 || !line.connection.extent().meets(extent) || endsOnLine(edge) ||
            !scene_.edges[edge].visible)
            continue;
        const Box between = line.connection.extent();
        const auto wasInTheWay = [&](const auto& place) {
            return place.second.meets(between) && line.connection.passes(place.first);
        };
        if (std::any_of(disturbance_.vacated.begin(), disturbance_.vacated.end(), wasInTheWay))
            freed.emplace_back(Cost{between[0].length()} + between[1].length(), edge);
    }
    std::sort(freed.begin(), freed.end());
    for (std::size_t i = 0; i < std::min(freed.size(), mostFreed); ++i)
        batch.freed.push_back(freed[i].second);
}

Router::Settled Router::settle(bool freely) {
    Settled settled{.relaid = std::exchange(restored_, {})};
    sortUnique(settled.relaid);
    sortUnique(lifted_);
    const bool isAfresh = std::exchange(hasForgotten_, false);
    Planner::Batch batch{.moveOthers = freely, .effort = freely && !isAfresh ? Effort::RealTime : Effort::Thorough};
    for (const EdgeIndex edge : std::exchange(lifted_, {})) {
        forced_.erase(edge);
        if (!scene_.edges[edge].visible)
            obstacleMap_.remember(edge, {});
        else if (isLifted(edge) && !endsOnLine(edge))
            batch.lifted.push_back(edge);
    }
    if (freely) {
        addSurroundings(batch);
        const auto isRestored = [&](EdgeIndex e) {
            return std::binary_search(settled.relaid.begin(), settled.relaid.end(), e);
        };
        std::erase_if(batch.freed, isRestored);
        std::erase_if(batch.pressed, isRestored);
    }
    carryOut(batch, settled);
    styleDeferred(settled);

    batch = {.moveOthers = false};
    for (const EdgeIndex rider : riders_) {
        if (isLifted(rider) || !meetsHosts(rider, scene_.edges[rider].route.points)) {
            obstacleMap_.lift(rider);
            batch.lifted.push_back(rider);
        }
    }
    carryOut(batch, settled);
    restyleCovered(settled);

    outdated_.clear();
    disturbance_ = {};
    sortUnique(settled.relaid);
    sortUnique(settled.redrawn);
    for (const EdgeIndex edge : settled.relaid)
        if (scene_.edges[edge].route.forced)
            forced_.insert(edge);
    return settled;
}

/// The search takes for granted that a line's ends are free. Where they are not, its route must say that it has a
/// fault, or it would be refused when its file is opened again.
void Router::markFaulty(const std::vector<EdgeIndex>& edges) {
    for (const EdgeIndex edge : edges)
        if (Route& route = scene_.edges[edge].route; !route.forced && scene_.edges[edge].visible)
            route.forced =
                inspectLine(obstacleMap_, obstacleMap_.line(edge).connection, route.points, faultsOnly).blocked;
}

void Router::carryOut(const Planner::Batch& batch, Settled& settled) {
    const Planner::Outcome outcome = planner_.plan(batch);
    std::vector<EdgeIndex> redrawn;
    for (const EdgeIndex edge : outcome.relaid) {
        const SceneEdge& shown = scene_.edges[edge];
        const bool covered =
            shown.style != LineStyle::Rectilinear &&
            inspectLine(obstacleMap_, obstacleMap_.line(edge).connection, shown.route.points, rememberedScrutiny)
                .blocked;
        if (covered || outcome.changed.contains(edge) || outdated_.contains(edge))
            redrawn.push_back(edge);
        else
            obstacleMap_.updateStrokes(edge);
    }
    for (const EdgeIndex edge : redrawn)
        scene_.edges[edge].route.forced = outcome.forced.contains(edge);
    if (defersStyles_) {
        drawSkeletons(obstacleMap_, scene_, redrawn);
        append(unstyled_, redrawn);
    } else {
        drawLines(obstacleMap_, scene_, redrawn, planner_.pathfinder().costs(), planner_.checkIn());
    }
    if (hasSeenOverlap_)
        markFaulty(outcome.relaid);
    settled.relaid.insert(settled.relaid.end(), outcome.relaid.begin(), outcome.relaid.end());
    settled.redrawn.insert(settled.redrawn.end(), redrawn.begin(), redrawn.end());
}

bool Router::resumeStyles() {
    defersStyles_ = false;
    sortUnique(unstyled_);
    std::erase_if(unstyled_, [&](EdgeIndex edge) { return !showsSkeleton(obstacleMap_, scene_, edge); });
    return !unstyled_.empty();
}

void Router::dropDeferredStyles() {
    defersStyles_ = false;
    unstyled_.clear();
}

void Router::restyle(const std::vector<EdgeIndex>& edges, Settled& settled) {
    for (const EdgeIndex edge : edges)
        obstacleMap_.lay(obstacleMap_.line(edge).connection, obstacleMap_.line(edge).path);
    drawLines(obstacleMap_, scene_, edges, planner_.pathfinder().costs(), planner_.checkIn());
    append(settled.relaid, edges);
    append(settled.redrawn, edges);
}

void Router::styleDeferred(Settled& settled) {
    if (!defersStyles_ && resumeStyles())
        restyle(std::exchange(unstyled_, {}), settled);
}

/// Paths know nothing of strokes, so a new line may have come to lie on one. That is then drawn again.
void Router::restyleCovered(Settled& settled) {
    if (!obstacleMap_.hasStrokes() || defersStyles_)
        return;
    std::vector<EdgeIndex> covered;
    for (const EdgeIndex edge : settled.redrawn) {
        const Polyline& points = scene_.edges[edge].route.points;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Box area = Box::between(toSpot(points[i - 1]), toSpot(points[i])).grown(2 * unit);
            obstacleMap_.forEachNear(obstacleMap_.line(edge).connection, area, [&](const Obstacle& item) {
                if (item.kind == Obstacle::Stroke && item.owner != edge &&
                    !shareTrunk(scene_.edges[edge], scene_.edges[item.owner]) &&
                    parallelGap(points[i - 1], points[i], toPoint(item.a), toPoint(item.b)) < 1.2)
                    covered.push_back(item.owner);
            });
        }
    }
    sortUnique(covered);
    // A line that came from a file as it was drawn has no path yet.
    Planner::Batch pathless{.moveOthers = false};
    for (const EdgeIndex edge : covered) {
        if (obstacleMap_.line(edge).path.empty()) {
            obstacleMap_.lift(edge);
            outdated_.insert(edge);
            pathless.lifted.push_back(edge);
        }
    }
    std::erase_if(covered, [&](EdgeIndex edge) { return isLifted(edge); });
    restyle(covered, settled);
    if (!pathless.lifted.empty())
        carryOut(pathless, settled);
}

Router::Tally Router::tally(const std::vector<EdgeIndex>& edges) {
    const auto bundleOf = [&](EdgeIndex edge) {
        const SceneEdge& shown = scene_.edges[edge];
        return shown.trunk ? std::pair(shown.target.node, static_cast<int>(shown.kind)) : std::pair(edge, none);
    };
    Tally tally;
    std::set<Spot> crossings;
    for (const EdgeIndex edge : edges) {
        const RoutedLine& line = obstacleMap_.line(edge);
        tally.forced += scene_.edges[edge].route.forced ? 1 : 0;
        for (int k = 0; line.laid && k < segmentCount(line.path); ++k) {
            const Box segment = Box::between(line.path[k], line.path[k + 1]);
            const int axis = headingOf(line.path, k).axis;
            obstacleMap_.forEachNear(line.connection, segment, [&](const Obstacle& item) {
                if (item.isTrack() && item.axis() != axis && bundleOf(item.owner) != bundleOf(edge))
                    crossings.insert((segment & item.box()).low());
            });
        }
    }
    tally.crossings = static_cast<int>(crossings.size());
    return tally;
}

Path Router::nextAlternative(EdgeIndex edge) {
    const RoutedLine line = obstacleMap_.line(edge);
    obstacleMap_.lift(edge);
    planner_.pathfinder().beginBatch(1, Effort::Thorough);
    std::vector<Path> paths = alternativePaths(obstacleMap_, planner_.pathfinder(), line.connection);
    obstacleMap_.lay(line.connection, line.path);
    obstacleMap_.updateStrokes(edge);
    obstacleMap_.updateLabels(edge);
    const auto isPresent = [&](const Path& path) {
        return inSameCorridor(obstacleMap_, line.connection, path, line.path);
    };
    const auto present = std::find_if(paths.begin(), paths.end(), isPresent);
    if (present != paths.end()) {
        std::rotate(paths.begin(), present + 1, paths.end());
        paths.pop_back();
    }
    return paths.empty() ? Path{} : paths.front();
}

} // namespace inlay::routing
