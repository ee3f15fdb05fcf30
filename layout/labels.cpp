#include "layout/labels.h"

#include "notation/node_text.h"
#include "notation/sizing.h"

#include <numbers>

namespace inlay {

namespace {

using routing::Obstacle;

/// Costs are in units of distance along the line from the ideal place.
constexpr double impossible = 1e9;
constexpr double cutCost = 400;
constexpr double ownCutCost = 170;
constexpr double vagueCost = 130;
constexpr double briefCost = 120;
constexpr double wrapCost = 50;
constexpr double narrowestLabel = 36;
constexpr double crowdedCost = 30;
constexpr double awayCost = 9;
constexpr double lineDistance = 3;
/// Arrowheads are wider than their line.
constexpr double endDistance = 7;
constexpr double nodeDistance = 1.5;
constexpr double slideStep = 6;
/// Another line must be so much further from a label than its own, or a reader cannot tell whose it is.
constexpr double plainlyFurther = 4.5;

bool cuts(const Polyline& line, const Rect& box) {
    for (std::size_t i = 1; i < line.size(); ++i)
        if (clip(line[i - 1], line[i], box))
            return true;
    return false;
}

/// The sizes that a label may take, the best first.
std::vector<Size> sizesOf(const SceneLabel& label, const TextMetrics& metrics) {
    std::vector<Size> sizes{label.size};
    if (!label.brief.empty())
        sizes.push_back(label.briefSize);
    if (!label.wraps)
        return sizes;
    const std::string painted = paintedText(label.text, label.abbreviates);
    const Size loose = labelSize(painted, metrics, Breaks::Words);
    if (loose.w < label.size.w || loose.h != label.size.h)
        sizes.push_back(loose);
    for (const Breaks breaks : {Breaks::Words, Breaks::Joints}) {
        for (const double share : {0.7, 0.45}) {
            const double width = std::max(narrowestLabel, share * loose.w);
            const Size text = extent(wrapped(painted, width, breaks, labelFont, metrics), metrics);
            const Size size{std::ceil(text.w / 2) * 2 + 4, std::ceil(text.h / 2) * 2};
            if (size.w < 0.85 * sizes.back().w)
                sizes.push_back(size);
        }
    }
    return sizes;
}

/// How far along the line a label had best stand.
double idealPosition(const SceneEdge& edge, const SceneLabel& label) {
    const Polyline& line = edge.route.points;
    const double total = length(line);
    if (label.at != LabelPlace::Center) {
        const bool source = label.at == LabelPlace::Source;
        const Point heading = source ? direction(line[0], line[1]) : direction(line.back(), line[line.size() - 2]);
        const double clear = (std::abs(heading.x) * label.size.w + std::abs(heading.y) * label.size.h) / 2 + 4 +
                             std::abs(heading.x) * edge.qualifiers[source ? 0 : 1].w +
                             std::abs(heading.y) * edge.qualifiers[source ? 0 : 1].h;
        return source ? std::min(clear, total / 2) : std::max(total - clear, total / 2);
    }
    if (edge.style == LineStyle::Spline)
        return total / 2;
    // The middle of a segment that is long enough, near the middle of the line, and level like the text.
    double best = -impossible;
    double position = total / 2;
    double travelled = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double run = distance(line[i - 1], line[i]);
        const double middle = travelled + run / 2;
        const bool level = std::abs(line[i].y - line[i - 1].y) < run / 2;
        const double needed = (level ? label.size.w : label.size.h) + 30;
        const double score = 100 * std::min(run / needed, 1.0) + (level ? 15 : 0) - 60 * std::abs(middle / total - 0.5);
        if (score > best) {
            best = score;
            position = middle;
        }
        travelled += run;
    }
    return position;
}

/// Places the labels of one line, which are not in the obstacle map.
class LabelPlacer {
public:
    LabelPlacer(Scene& scene, const routing::ObstacleMap& obstacleMap, const TextMetrics& metrics, EdgeIndex edge)
        : obstacleMap_(obstacleMap), metrics_(metrics), connection_(obstacleMap.line(edge).connection),
          edge_(scene.edges[edge]), line_(edge_.route.points) {}

    bool boxesMatch() const {
        return std::equal(edge_.labels.begin(), edge_.labels.end(), edge_.route.labels.begin(),
                          edge_.route.labels.end(), [&](const SceneLabel& label, const Rect& box) {
                              const std::vector<Size> sizes =
                                  label.size == box.size() ? std::vector{label.size} : sizesOf(label, metrics_);
                              return std::find(sizes.begin(), sizes.end(), box.size()) != sizes.end();
                          });
    }

    /// Whether the boxes cover nothing. After the line has changed, they must also still be beside it, and uncut.
    bool boxesHold(bool lineChanged) {
        clearTaken();
        for (std::size_t i = 0; i < edge_.labels.size(); ++i) {
            const Rect& box = edge_.route.labels[i];
            if (lineChanged ? !stillFits(edge_.labels[i], box) : costAt(box, -0.5) >= impossible)
                return false;
            taken_.push_back(box);
        }
        return true;
    }

    void place() {
        const std::vector<Rect> old = boxesMatch() ? edge_.route.labels : std::vector<Rect>{};
        std::vector<Rect> boxes(edge_.labels.size());
        clearTaken();
        // Those with the least freedom choose first.
        const auto turnOf = [](const SceneLabel& l) { return l.dragged ? 0 : l.at == LabelPlace::Center ? 2 : 1; };
        for (const int turn : {0, 1, 2}) {
            for (std::size_t i = 0; i < boxes.size(); ++i) {
                const SceneLabel& label = edge_.labels[i];
                if (turnOf(label) != turn)
                    continue;
                boxes[i] = label.dragged ? nearestFree(draggedBox(label, old.empty() ? label.size : old[i].size()))
                           : !old.empty() && stillFits(label, old[i]) ? old[i]
                                                                      : bestBox(label);
                taken_.push_back(boxes[i]);
            }
        }
        edge_.route.labels = std::move(boxes);
    }

private:
    void clearTaken() {
        taken_.clear();
        for (const int end : {0, 1})
            if (const std::optional<Rect> box = qualifierBox(edge_, end))
                taken_.push_back(*box);
    }

    Rect draggedBox(const SceneLabel& label, Size size) const {
        return snapped(Rect::at(labelOrigin(line_, label.at) + *label.dragged, size));
    }

    bool stillFits(const SceneLabel& label, const Rect& box) const {
        if (label.dragged)
            return box == draggedBox(label, box.size()) && costAt(box, 0) < impossible;
        if (box.size() != label.size)
            return false;
        const double reach = label.at == LabelPlace::Center ? lineDistance : endDistance;
        const double strayed = distance(box.centre(), pointAlong(line_, idealPosition(edge_, label)));
        const double leash =
            (label.size.w + label.size.h) / 2 + (label.at == LabelPlace::Center ? length(line_) / 4 : 12);
        return strayed <= leash && cuts(line_, box.grown(reach + 3)) && costAt(box, nodeDistance, reach) < vagueCost;
    }

    /// `away` is its distance from its own line.
    double costAt(const Rect& box, double clearance, double away = lineDistance) const {
        const Rect padded = box.grown(clearance);
        if (std::any_of(taken_.begin(), taken_.end(), [&](const Rect& other) { return other.overlaps(padded); }))
            return impossible;
        const Rect near = box.grown(lineDistance + 2);
        const Rect claimed = box.grown(away + plainlyFurther);
        const auto& edges = obstacleMap_.scene().edges;
        bool vague = false;
        bool blocked = false;
        bool cut = false;
        bool crowded = false;
        obstacleMap_.interior(obstacleMap_.interiorAround(connection_, routing::toBox(padded)))
            .forEachIn(routing::toBox(claimed), [&](const Obstacle& item) {
                if (item.isObstacle() || item.kind == Obstacle::Label) {
                    blocked = blocked || routing::toRect(item.box()).overlaps(padded);
                    crowded = crowded || (item.kind == Obstacle::Label && routing::toRect(item.box()).overlaps(near));
                } else if (item.isDrawnLine() && item.owner != connection_.edge) {
                    const Point a = routing::toPoint(item.a);
                    const Point b = routing::toPoint(item.b);
                    cut = cut || clip(a, b, box.grown(0.5));
                    vague = vague || (!shareTrunk(edge_, edges[item.owner]) && clip(a, b, claimed));
                }
            });
        if (blocked)
            return impossible;
        return (cut     ? cutCost
                : vague ? vagueCost
                        : 0) +
               (crowded ? crowdedCost : 0) + (cuts(line_, box.grown(1)) ? ownCutCost : 0);
    }

    /// The box on one side of the line, so far along it and so far away.
    Rect beside(Size size, double position, double side, double away) const {
        const Point heading = direction(pointAlong(line_, position - 0.5), pointAlong(line_, position + 0.5));
        Point normal{heading.y, -heading.x};
        // The first side is above a level line, and right of an upright one.
        if (std::abs(normal.y) > 0.1 ? normal.y > 0 : normal.x < 0)
            normal = -normal;
        const double reach = away + (std::abs(normal.x) * size.w + std::abs(normal.y) * size.h) / 2;
        return snapped(Rect::around(pointAlong(line_, position) + normal * (side * reach), size));
    }

    struct Choice {
        double cost = impossible;
        Rect box;
    };

    /// Slides a box of one size along the line, on either side and, at a cost, across it.
    void slide(const SceneLabel& label, Size size, double surcharge, Choice& best) const {
        const double total = length(line_);
        const double ideal = idealPosition(edge_, label);
        const bool central = label.at == LabelPlace::Center;
        // A role or multiplicity far from its end would be misread.
        const double slideCost = central ? std::min(1.0, 300 / std::max(total, 1.0)) : 6;
        const double step = std::max(slideStep, central ? total / 60 : 0);
        const auto tryAt = [&](double position, double base, double further, double share) {
            const bool atEnd = std::min(position, total - position) < 14;
            const double away = (central && !atEnd ? lineDistance : endDistance) + further;
            for (const double side : {share, -share}) {
                if (position < 0 || position > total || base + (share < 1 ? ownCutCost : 0) >= best.cost)
                    continue;
                const Rect box = beside(size, position, side, away);
                if (const double cost = base + costAt(box, nodeDistance, share < 1 ? 0 : away); cost < best.cost)
                    best = {cost, box};
            }
        };
        for (const auto& [further, share] : {std::pair{0.0, 1.0}, {6, 1}, {12, 1}, {0, 0}, {0, 0.5}}) {
            for (int steps = 0; steps * step <= (central ? total : total / 2); ++steps) {
                const double base = surcharge + further * awayCost + steps * step * slideCost;
                if (base >= best.cost)
                    break;
                tryAt(ideal + steps * step, base, further, share);
                if (steps > 0)
                    tryAt(ideal - steps * step, base, further, share);
            }
        }
    }

    Rect bestBox(const SceneLabel& label) const {
        Choice best;
        slide(label, label.size, 0, best);
        if (best.cost <= wrapCost)
            return best.box;
        const std::vector<Size> sizes = sizesOf(label, metrics_);
        for (std::size_t i = 1; i < sizes.size(); ++i)
            slide(label, sizes[i], label.brief.empty() ? wrapCost * static_cast<double>(i) : briefCost, best);
        if (best.cost < impossible)
            return best.box;
        const Point ideal = pointAlong(line_, idealPosition(edge_, label));
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            const Rect box = nearestFree(Rect::around(ideal, sizes[i]));
            if (const double cost = distance(ideal, box.nearest(ideal)) + 15.0 * static_cast<double>(i);
                cost < best.cost)
                best = {cost, box};
        }
        return best.box;
    }

    /// Looks in ever wider rings. It ends, at the latest, outside the drawing.
    Rect nearestFree(const Rect& wanted) const {
        if (costAt(wanted, 0) < impossible)
            return snapped(wanted);
        constexpr int spokes = 16;
        for (double radius = 4; radius < maxCoordinate;) {
            double least = impossible;
            Rect best;
            for (int spoke = 0; spoke < spokes; ++spoke) {
                const double angle = 2 * std::numbers::pi * spoke / spokes;
                const Rect box = snapped(
                    wanted.moved({std::round(radius * std::sin(angle)), -std::round(radius * std::cos(angle))}));
                if (const double cost = costAt(box, nodeDistance); cost < least) {
                    least = cost;
                    best = box;
                }
            }
            if (least < impossible)
                return best;
            radius += std::max(4.0, radius / 8);
        }
        return snapped(wanted);
    }

    const routing::ObstacleMap& obstacleMap_;
    const TextMetrics& metrics_;
    const routing::Connection& connection_;
    SceneEdge& edge_;
    const Polyline& line_;
    std::vector<Rect> taken_;
};

/// The lines that have a label, not dragged by the user, which one of these runs through or close by.
std::vector<EdgeIndex> linesCutBy(const routing::ObstacleMap& obstacleMap, const std::vector<EdgeIndex>& cutters) {
    constexpr double reach = lineDistance + plainlyFurther;
    std::vector<EdgeIndex> found;
    const auto& edges = obstacleMap.scene().edges;
    for (const EdgeIndex cutter : cutters) {
        const Polyline& line = edges[cutter].route.points;
        for (std::size_t i = 1; i < line.size(); ++i) {
            const auto area = routing::Box::between(routing::toSpot(line[i - 1]), routing::toSpot(line[i]))
                                  .grown(routing::toCoord(reach));
            obstacleMap.forEachNear(obstacleMap.line(cutter).connection, area, [&](const Obstacle& item) {
                if (item.kind == Obstacle::Label && item.owner != cutter &&
                    !edges[item.owner].labels[item.part].dragged &&
                    clip(line[i - 1], line[i], routing::toRect(item.box()).grown(reach)))
                    found.push_back(item.owner);
            });
        }
    }
    sortUnique(found);
    return found;
}

} // namespace

std::vector<EdgeIndex> placeLabels(Scene& scene, routing::ObstacleMap& obstacleMap,
                                   const routing::Router::Settled& settled, const TextMetrics& metrics, bool trusting) {
    std::vector<EdgeIndex> homeless;
    for (const bool lineChanged : {false, true}) {
        for (const EdgeIndex edge : settled.relaid) {
            if (std::binary_search(settled.redrawn.begin(), settled.redrawn.end(), edge) != lineChanged)
                continue;
            LabelPlacer placer(scene, obstacleMap, metrics, edge);
            if (placer.boxesMatch() && ((trusting && !lineChanged) || placer.boxesHold(lineChanged)))
                obstacleMap.updateLabels(edge);
            else
                homeless.push_back(edge);
        }
    }
    std::vector<EdgeIndex> bystanders;
    if (settled.redrawn.size() < scene.edges.size())
        bystanders = linesCutBy(obstacleMap, settled.redrawn);
    // Short lines have the fewest places to offer.
    std::stable_sort(homeless.begin(), homeless.end(), [&](EdgeIndex a, EdgeIndex b) {
        return length(scene.edges[a].route.points) < length(scene.edges[b].route.points);
    });
    homeless.insert(homeless.end(), bystanders.begin(), bystanders.end());
    for (const EdgeIndex edge : homeless) {
        obstacleMap.removeLabels(edge);
        LabelPlacer(scene, obstacleMap, metrics, edge).place();
        obstacleMap.updateLabels(edge);
    }
    return bystanders;
}

} // namespace inlay
