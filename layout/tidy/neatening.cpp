#include "layout/tidy/neatening.h"

#include "compact/compaction.h"
#include "layout/automatic/criteria.h"
#include "layout/automatic/sketched_parts.h"
#include "layout/tidy/reshaping.h"

namespace inlay::tidy {
namespace {

using automatic::DiagramGraph;
using automatic::GraphDrawing;
using compact::Drawing;
using compact::GridPoint;

/// With no fidelity: how far nodes go to save one bend.
constexpr double farthestForBend = 400;
constexpr int orderCost = 20;
constexpr int shorteningOrderCost = 60;
/// In turn, for laying all lines anew.
constexpr std::array<compact::Prices, 2> relayingPrices{{{110, 400}, {60, 700}}};

std::vector<GridPoint> turnsOf(const std::vector<GridPoint>& route) {
    std::vector<GridPoint> turns;
    for (std::size_t k = 1; k < route.size(); ++k)
        turns.push_back({compact::axisOf(route[k - 1], route[k]), route[k - 1] < route[k] ? 1 : 0});
    return turns;
}

class Neatener {
public:
    Neatener(const Diagram& diagram, const TextMetrics& metrics, const routing::ObstacleMap& obstacleMap,
             const automatic::Scope& scope, const Ambition& ambition, const CheckIn& checkIn)
        : diagram_(diagram), obstacleMap_(obstacleMap), scope_(scope), ambition_(ambition), checkIn_(checkIn),
          translation_(diagram, metrics, scope), fidelity_(diagram.sheet.settings.fidelity),
          parts_(sketchedParts(translation_, diagram, following())),
          atFirst_(criteriaOf(translation_.graph(), parts_.drawing)), work_(ambition.work) {
        weights_.movement = ambition.shortens ? 0 : weights_.bends / std::max(1.0, farthestForBend * (1 - fidelity_));
        weights_.length *= ambition.shortens ? 4 : 1;
    }

    std::optional<Neatened> run() {
        std::optional<Drawing> first = completed(parts_, relayingPrices[0], checkIn_);
        if (!first)
            return std::nullopt;
        best_ = std::move(*first);
        least_ = costOf(best_);
        if (fidelity_ < 1) {
            untangle();
            reshape();
            straighten();
        }
        finish(best_, checkIn_);
        return automatic::holdsFixedBoxes(best_) ? changes() : std::nullopt;
    }

private:
    compact::Following following() const {
        const double reach =
            ambition_.work == 0 ? 0 : (ambition_.shortens ? 4 : 0.5) * farthestForBend * (1 - fidelity_);
        return {ambition_.alignmentReach, std::max(ambition_.alignmentReach, static_cast<int>(reach)),
                ambition_.shortens ? shorteningOrderCost : orderCost, ambition_.shortens};
    }

    double costOf(const Drawing& drawing) const {
        Criteria criteria = criteriaOf(translation_.graph(), drawing);
        if (criteria.crossings > atFirst_.crossings || !automatic::holdsFixedBoxes(drawing))
            return std::numeric_limits<double>::max();
        for (int line = 0; line < std::ssize(parts_.labels); ++line)
            criteria.reshaped += turnsOf(drawing.routeOf(line)) != turnsOf(parts_.drawing.wires[line].points) ? 1 : 0;
        return inlay::costOf(criteria, weights_);
    }

    bool canAfford(double trials) {
        const double work = trials * static_cast<double>(reroutingWork(best_));
        return work <= work_ && (work_ -= work) >= 0;
    }

    bool keepIfBetter(std::optional<Drawing> other) {
        const double cost = other ? costOf(*other) : least_;
        if (!other || cost >= least_)
            return false;
        best_ = std::move(*other);
        least_ = cost;
        return true;
    }

    void straighten() {
        while (canAfford(2) && keepIfBetter(straightened(best_, relayingPrices[0], checkIn_))) {
        }
    }

    /// The router drew the lines where there was room. Here they take the ways that they would if there were room
    /// anywhere.
    void untangle() {
        for (const compact::Prices& prices : relayingPrices) {
            if (countCrossings(best_) == 0 || !canAfford(8))
                return;
            std::optional<Drawing> other = relaid(best_, freeLines(best_), prices, checkIn_);
            const bool hasGained = keepIfBetter(other);
            if (!keepIfBetter(other ? straightened(std::move(*other), prices, checkIn_) : std::nullopt) && !hasGained)
                return;
        }
    }

    struct NewShape {
        int line = 0;
        int bends = 0;
        std::array<compact::BoxSide, 2> sides;
    };

    /// For the lines that lose bends in the shape of their container.
    std::vector<NewShape> newShapes() const {
        std::map<NodeIndex, std::vector<NodeIndex>> families;
        for (const NodeIndex node : scope_.nodes)
            if (scope_.placeOf(node)->hold != automatic::Sketch::Hold::Fixed && !sitsOnBorder(diagram_.node(node).kind))
                families[diagram_.node(node).parent].push_back(node);
        std::map<EdgeIndex, const DiagramGraph::Course*> courses;
        for (const DiagramGraph::Course& course : translation_.courses())
            courses[course.edge] = &course;
        std::vector<NewShape> found;
        for (auto& [container, siblings] : families) {
            sortUnique(siblings);
            for (const SiblingGraph& graph : siblingGraphsOf(obstacleMap_, siblings)) {
                // Bolder than asked, since the price of moving restrains it.
                const std::optional<Reshaped> shape = reshaped(graph, fidelity_ / 2);
                for (int k = 0; shape && k < std::ssize(graph.lines); ++k) {
                    const auto course = courses.find(graph.lines[k].edge);
                    if (course == courses.end() || graph.lines[k].firm ||
                        shape->bendsOf(k) + 2 >= std::ssize(graph.lines[k].path))
                        continue;
                    NewShape& added = found.emplace_back(NewShape{course->second->links.front(), shape->bendsOf(k)});
                    for (const int end : {0, 1})
                        added.sides[course->second->reversed ? 1 - end : end] =
                            translation_.orientation().toGrid(shape->sidesOf(k)[end]);
                }
            }
        }
        return found;
    }

    /// Until a line's ends face each other, if they are to.
    int leastMovementFor(int line, std::array<compact::BoxSide, 2> sides) const {
        const std::array<compact::Port, 2> ports = best_.portsOf(line);
        const std::array boxes{&best_.boxes[ports[0].box], &best_.boxes[ports[1].box]};
        const int across = 1 - sides[0].axis;
        return sides[0] != sides[1].opposite() ? 0
                                               : std::max({0, boxes[0]->low[across] - boxes[1]->high[across],
                                                           boxes[1]->low[across] - boxes[0]->high[across]});
    }

    /// Takes lines out, lets their nodes go where their new shapes need them, and lays them between their new sides.
    void realise(const std::vector<NewShape>& shapes) {
        Drawing trial = best_;
        const std::vector<int> free = freeLines(best_);
        std::vector<int> lines;
        const auto setSides = [&](Drawing& drawing, int line, std::array<std::optional<compact::BoxSide>, 2> sides) {
            compact::Wire& wire = drawing.wires[line];
            wire.ports[0].side = sides[0];
            (wire.onward == none ? wire : drawing.wires[wire.onward]).ports[1].side = sides[1];
        };
        for (const auto& [line, bends, sides] : shapes) {
            const std::array<compact::Port, 2> ports = best_.portsOf(line);
            if (std::ranges::count(free, line) == 0 || std::ssize(best_.routeOf(line)) <= bends + 2 || ports[0].side ||
                ports[1].side || ports[0].box == ports[1].box || best_.wires[line].upward)
                continue;
            const auto saved = static_cast<double>(std::ssize(best_.routeOf(line)) - bends - 2);
            if (leastMovementFor(line, sides) * weights_.movement + weights_.reshaped >
                saved * weights_.bends + weights_.unaligned)
                continue;
            setSides(trial, line, {sides[0], sides[1]});
            lines.push_back(line);
        }
        if (lines.empty() || !canAfford(1.5))
            return;
        std::optional<Drawing> other = relaid(std::move(trial), lines, relayingPrices[0], checkIn_);
        for (std::size_t k = 0; other && k < lines.size(); ++k)
            setSides(*other, lines[k], {});
        keepIfBetter(std::move(other));
    }

    /// The whole shape if that is worth its movement, and then line by line.
    void reshape() {
        if (work_ == 0)
            return;
        const std::vector<NewShape> shapes = newShapes();
        if (shapes.size() > 1)
            realise(shapes);
        for (const NewShape& shape : shapes)
            realise({shape});
    }

    std::optional<Neatened> changes() const {
        const GraphDrawing drawing = GraphDrawing::of(translation_.graph(), best_);
        Neatened found;
        std::vector<Rect> rects;
        for (int box = 0; box < std::ssize(scope_.nodes); ++box) {
            const Rect& old = scope_.placeOf(scope_.nodes[box])->rect;
            Rect& rect = rects.emplace_back(translation_.rectOf(box, drawing));
            // The router finds room for the ports of a node that would have grown.
            if (!scope_.placeOf(scope_.nodes[box])->isOpen)
                rect = snapped(Rect::around(rect.centre(), old.size()));
            if (distance(rect.corner(), old.corner()) + std::abs(rect.w - old.w) + std::abs(rect.h - old.h) > 0.1)
                found.rects[scope_.nodes[box]] = rect;
        }
        const Criteria now = criteriaOf(translation_.graph(), best_);
        if (found.rects.empty() &&
            now.crossings + now.bends + now.upwardBends >= atFirst_.crossings + atFirst_.bends + atFirst_.upwardBends)
            return std::nullopt;
        for (const DiagramGraph::Course& course : translation_.courses())
            if (ambition_.work > 0 ||
                std::ranges::any_of(course.boxes, [&](int box) { return found.rects.contains(scope_.nodes[box]); }))
                found.routes[course.edge] = translation_.routeOf(course, drawing, rects);
        return found;
    }

    const Diagram& diagram_;
    const routing::ObstacleMap& obstacleMap_;
    const automatic::Scope& scope_;
    const Ambition& ambition_;
    const CheckIn& checkIn_;
    DiagramGraph translation_;
    double fidelity_;
    compact::Parts parts_;
    Criteria atFirst_;
    Criteria weights_ = weights::tidying;
    double work_;
    Drawing best_;
    double least_ = 0;
};

} // namespace

std::optional<Neatened> neatened(const Diagram& diagram, const TextMetrics& metrics,
                                 const routing::ObstacleMap& obstacleMap, const automatic::Scope& scope,
                                 const Ambition& ambition, const CheckIn& checkIn) {
    return scope.nodes.empty() ? std::nullopt : Neatener(diagram, metrics, obstacleMap, scope, ambition, checkIn).run();
}

} // namespace inlay::tidy
