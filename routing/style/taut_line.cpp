#include "routing/style/taut_line.h"

#include "routing/outline.h"

#include <queue>

namespace inlay::routing {

namespace {

constexpr std::size_t mostCorners = 20;
/// Lines round one corner take rings this far apart.
constexpr double ringGap = 8;
constexpr int rings = 3;
/// The sine of the flattest angle at which a line may meet a side.
constexpr double flattest = 0.5;
constexpr double shortestSegment = 10;
/// What it costs not to aim at the middle of a node.
constexpr double unaimedCost = 25;
constexpr int mostTrials = 600;

/// A point at which the line may bend.
struct Post {
    Point at;
    /// How far along the skeleton it stands.
    double position = 0;
    int leg = 0;
    bool required = false;
};

class Tautener {
public:
    Tautener(const StyleCandidate& candidate, double cornerDistance)
        : candidate_(candidate), connection_(candidate.connection()), skeleton_(candidate.skeleton()) {
        addSkeletonPosts();
        addCornerPosts(cornerDistance);
        std::stable_sort(posts_.begin(), posts_.end(), [](auto& a, auto& b) { return a.position < b.position; });
        const Polyline ended = endedOnOutlines(connection_, skeleton_);
        posts_.insert(posts_.begin(), {ended.front(), 0, 0, true});
        posts_.push_back({ended.back(), length(skeleton_), connection_.legs() - 1, true});
    }

    /// A* that looks at a segment only once it is on the cheapest way.
    Polyline pull() {
        const int last = static_cast<int>(posts_.size()) - 1;
        std::vector<std::optional<Hop>> reached(posts_.size());
        reached[0] = Hop{};
        offerFrom(0, 0);
        for (int trials = 0; !queue_.empty() && trials < mostTrials && !reached[last];) {
            Hop hop = queue_.top();
            queue_.pop();
            if (reached[hop.to])
                continue;
            if (hop.priced) {
                reached[hop.to] = hop;
                offerFrom(hop.to, hop.cost);
                continue;
            }
            ++trials;
            double surcharge = leavesCorridor(hop) ? StyleCandidate::impossible
                                                   : candidate_.priceOf(hop.a, hop.b) - distance(hop.a, hop.b);
            surcharge += (hop.from == 0 ? candidate_.priceOfPort(hop.a) : 0) +
                         (hop.to == last ? candidate_.priceOfPort(hop.b) : 0);
            hop.cost += surcharge;
            hop.estimate += surcharge;
            hop.priced = true;
            if (surcharge < StyleCandidate::impossible / 2)
                queue_.push(hop);
        }
        if (!reached[last])
            return skeleton_;
        Polyline line{reached[last]->b};
        for (int at = last; at != 0; at = reached[at]->from)
            line.push_back(reached[at]->a);
        std::reverse(line.begin(), line.end());
        return line;
    }

private:
    struct Hop {
        double estimate = 0;
        int from = 0;
        int to = 0;
        double cost = 0;
        Point a;
        Point b;
        bool priced = false;

        bool operator<(const Hop& other) const {
            return std::tie(other.estimate, other.from, other.to) < std::tie(estimate, from, to);
        }
    };

    void addPost(Point at, double position, bool required) {
        posts_.push_back({snapped(at), position, legAt(candidate_.obstacleMap().scene(), connection_, at), required});
    }

    void addSkeletonPosts() {
        const double total = length(skeleton_);
        for (const Point pin : candidate_.pins())
            addPost(pin, positionAlong(skeleton_, pin), true);
        double position = 0;
        for (std::size_t i = 1; i + 1 < skeleton_.size(); ++i) {
            position += distance(skeleton_[i - 1], skeleton_[i]);
            addPost(skeleton_[i], position, false);
        }
        const double first = std::min(StyleCandidate::stub, distance(skeleton_[0], skeleton_[1]));
        const double last =
            std::min(StyleCandidate::stub * 1.5, distance(skeleton_.back(), skeleton_[skeleton_.size() - 2]));
        addPost(pointAlong(skeleton_, first), first, false);
        addPost(pointAlong(skeleton_, total - last), total - last + 0.001,
                candidate_.sharesTrunk() && skeleton_.size() > 2);
    }

    void addCornerPosts(double cornerDistance) {
        Rect area = bounds(skeleton_).grown(cornerDistance + ringGap);
        candidate_.obstacleMap().forEachNear(connection_, toBox(area), [&](const Obstacle& item) {
            if (item.isObstacle() && !(item.kind == Obstacle::Node && connection_.passes(item.owner)))
                obstacles_.push_back(toRect(item.box()));
        });
        std::vector<std::array<double, 5>> corners;
        for (const Rect& rect : obstacles_) {
            for (const double sx : {-1.0, 1.0}) {
                for (const double sy : {-1.0, 1.0}) {
                    const Point corner{sx < 0 ? rect.x : rect.right(), sy < 0 ? rect.y : rect.bottom()};
                    if (area.contains(corner))
                        corners.push_back({distance(corner, pointAlong(skeleton_, positionAlong(skeleton_, corner))),
                                           corner.x, corner.y, sx, sy});
                }
            }
        }
        std::sort(corners.begin(), corners.end());
        corners.resize(std::min(corners.size(), mostCorners));
        const Rect frame =
            toRect(candidate_.obstacleMap().interior(connection_.interiors[connection_.summit]).frame()).grown(-4);
        for (const auto& [away, x, y, sx, sy] : corners) {
            for (int ring = 0; ring < rings; ++ring) {
                const Point at = Point{x, y} + Point{sx, sy} * (cornerDistance + ring * ringGap);
                if (frame.contains(at) && !isOnBorder(at))
                    addPost(at, positionAlong(skeleton_, at), false);
            }
        }
    }

    bool isOnBorder(Point at) const {
        return std::any_of(connection_.interiors.begin(), connection_.interiors.end(), [&](NodeIndex interior) {
            const Rect frame = toRect(candidate_.obstacleMap().interior(interior).frame());
            return frame.grown(4).contains(at) && !frame.grown(-4).contains(at);
        });
    }

    /// The middle of a small node; the part of a large one that is nearest.
    Point aim(int end, Point from) const {
        const Terminal& terminal = connection_.ends[end];
        return toRect({{terminal.bestPorts(0), terminal.bestPorts(1)}}).nearest(from);
    }

    Point aimedPort(int end, Point toward) const {
        const Terminal& terminal = connection_.ends[end];
        if (terminal.outline != Outline::Rectangle)
            return snapped(outlineToward(terminal, toward));
        const Rect rect = toRect(terminal.box);
        const Point inside = aim(end, toward);
        const auto part = clip(inside, toward, rect);
        Point port = inside + (toward - inside) * (part ? part->second : 0);
        const int along = std::min(std::abs(port.x - rect.x), std::abs(port.x - rect.right())) < 0.01 ? 1 : 0;
        port[along] = static_cast<double>(terminal.ports(along).clamp(toCoord(port[along]))) / unit;
        return snapped(port);
    }

    /// Whether a line from a port toward a point leaves the node at a good angle.
    bool departsWell(int end, Point port, Point toward) const {
        const Terminal& terminal = connection_.ends[end];
        const Rect rect = toRect(terminal.box);
        const Point heading = direction(port, toward);
        if (terminal.node == none)
            return std::abs(heading[headingFrom(candidate_.path(), end).axis]) >= flattest;
        if (terminal.outline != Outline::Rectangle)
            return !rect.contains(toward) &&
                   (heading.x * heading.y == 0 || dot(heading, direction(rect.centre(), port)) >= 0.7);
        for (const Heading side : allHeadings)
            if (std::abs(port[side.axis] - (side.sign > 0 ? rect.high(side.axis) : rect.low(side.axis))) < 0.02)
                return heading[side.axis] * side.sign * (terminal.inner ? -1 : 1) >= flattest;
        return false;
    }

    void offer(int from, int to, double cost, bool aimedSource, bool aimedTarget) {
        const int last = static_cast<int>(posts_.size()) - 1;
        Point a = posts_[from].at;
        Point b = posts_[to].at;
        if (aimedSource && aimedTarget) {
            b = aim(1, aim(0, toRect(connection_.ends[1].box).centre()));
            a = aim(0, b);
        }
        const std::array aims{a, b};
        a = aimedSource ? aimedPort(0, aims[1]) : a;
        b = aimedTarget ? aimedPort(1, aims[0]) : b;
        const bool onSkeleton = !aimedSource && !aimedTarget && (a.x == b.x || a.y == b.y);
        if (distance(a, b) < (onSkeleton                ? 0.01
                              : from == 0 || to == last ? StyleCandidate::stub
                                                        : shortestSegment) ||
            (from == 0 && !departsWell(0, a, b)) || (to == last && !departsWell(1, b, a)))
            return;
        cost += distance(a, b) + (to == last ? 0 : candidate_.bendCost());
        cost += unaimedCost * ((from == 0 && !aimedSource ? 1 : 0) + (to == last && !aimedTarget ? 1 : 0));
        const double rest =
            to == last || connection_.ends[1].inner ? 0 : distance(b, toRect(connection_.ends[1].box).nearest(b));
        queue_.push({cost + rest, from, to, cost, a, b});
    }

    void offerFrom(int from, double cost) {
        const int last = static_cast<int>(posts_.size()) - 1;
        for (int to = from + 1; to <= last; ++to) {
            for (const bool aimedSource : {false, true})
                for (const bool aimedTarget : {false, true})
                    if (posts_[to].leg >= posts_[from].leg &&
                        (!aimedSource || (from == 0 && !candidate_.keepsPort(0))) &&
                        (!aimedTarget || (to == last && !candidate_.keepsPort(1))))
                        offer(from, to, cost, aimedSource, aimedTarget);
            if (posts_[to].required)
                break;
        }
    }

    /// A corridor that the user chose is kept even where a shorter way lies beyond some node.
    bool leavesCorridor(const Hop& hop) const {
        if (!isHandmade(candidate_.edge()) || !candidate_.pins().empty())
            return false;
        Polyline loop{hop.b, hop.a, pointAlong(skeleton_, posts_[hop.from].position)};
        double position = 0;
        for (std::size_t i = 1; i < skeleton_.size(); ++i) {
            position += distance(skeleton_[i - 1], skeleton_[i]);
            if (position > posts_[hop.from].position && position < posts_[hop.to].position)
                loop.push_back(skeleton_[i]);
        }
        loop.push_back(pointAlong(skeleton_, posts_[hop.to].position));
        return std::any_of(obstacles_.begin(), obstacles_.end(),
                           [&](const Rect& r) { return encloses(loop, r.centre()); });
    }

    const StyleCandidate& candidate_;
    const Connection& connection_;
    const Polyline& skeleton_;
    std::vector<Rect> obstacles_;
    std::vector<Post> posts_;
    std::priority_queue<Hop> queue_;
};

} // namespace

Polyline tautLine(const StyleCandidate& candidate, double cornerDistance) {
    const bool straight = candidate.skeleton().size() == 2;
    if ((straight || candidate.connection().isLoop()) && candidate.pins().empty())
        return candidate.skeleton();
    return simplified(Tautener(candidate, cornerDistance).pull());
}

} // namespace inlay::routing
