#include "routing/mending.h"

namespace inlay::routing {

namespace {

/// How many free tracks a segment tries on either side.
constexpr int tracksTried = 2;
/// How far it goes into a free track, if that is wide enough.
constexpr Coord trackInset = 5 * unit;

class Mender {
public:
    Mender(const ObstacleMap& obstacleMap, const Connection& connection, Stretched line, Coord reach, Cost crossingCost)
        : obstacleMap_(obstacleMap), connection_(connection), line_(std::move(line)), count_(segmentCount(line_.path)),
          reach_(reach), crossingCost_(crossingCost) {}

    Path mend() {
        for (int k = 0; k < count_; ++k)
            states_.push_back(stateOf(k));
        // A slide leaves no segment before the one that it mends with a fault.
        for (int k = 0; k < count_; ++k)
            if (states_[k].isFaulty && !mendSegment(k))
                return {};
        return inspectLine(obstacleMap_, connection_, toPolyline(line_.path), stretchedScrutiny).blocked ? Path{}
                                                                                                         : line_.path;
    }

private:
    struct State {
        bool isFaulty = false;
        int crossings = 0;
    };

    State stateOf(int k) const {
        if (!line_.isLongEnough(k))
            return {true};
        const Findings findings = inspectSegment(obstacleMap_, connection_, toPoint(line_.path[k]),
                                                 toPoint(line_.path[k + 1]), stretchedScrutiny);
        return {findings.blocked, findings.crossings()};
    }

    /// Where a segment may lie and leave those beside it long enough.
    Span rangeOf(int k, bool mindNext) const {
        const int across = line_.headings[k].across();
        Span range = line_.ranges[k] & Span{line_.placeOf(k), line_.placeOf(k)}.grown(reach_);
        const auto keepBeyond = [&](Coord from, int sign, Coord least) {
            range = range & (sign > 0 ? Span{from + least, farAway} : Span{-farAway, from - least});
        };
        if (k > 0)
            keepBeyond(line_.path[k - 1][across], line_.headings[k - 1].sign, usualClearance.segment);
        if (k + 1 < count_ && mindNext)
            keepBeyond(line_.path[k + 2][across], -line_.headings[k + 1].sign, usualClearance.segment);
        return range;
    }

    /// The stretches of a range in which nothing would lie along the segment, in order.
    std::vector<Span> freeTracks(int k, Span range) const {
        const Heading heading = line_.headings[k];
        const int across = heading.across();
        // A corner keeps its clearance along the segment too; an end stops at its border.
        const auto past = [&](bool isEnd) { return heading.sign * (isEnd ? -1 : usualClearance.line); };
        const Span extent = Span::between(line_.path[k][heading.axis] - past(k == 0),
                                          line_.path[k + 1][heading.axis] + past(k + 1 == count_));
        std::vector<Span> shut;
        const auto shutWalls = [&](const Box& box) {
            for (const Coord wall : {box[across].lo, box[across].hi})
                if (box[heading.axis].meets(extent))
                    shut.push_back(Span{wall, wall}.grown(usualClearance.node));
        };
        for (const NodeIndex container : connection_.interiors)
            shutWalls(obstacleMap_.interior(container).frame());
        const Box area = Box::oriented(heading.axis, extent, range.grown(usualClearance.node));
        obstacleMap_.forEachNear(connection_, area, [&](const Obstacle& item) {
            if (item.kind == Obstacle::Title || (item.kind == Obstacle::Node && !connection_.hasDoor(item.owner)))
                shut.push_back(item.box()[across].grown(usualClearance.node));
            else if (item.isTrack() && item.axis() == heading.axis)
                shut.push_back(item.box()[across].grown(usualClearance.line));
        });
        std::ranges::sort(shut, {}, &Span::lo);
        std::vector<Span> tracks;
        for (const Span span : shut) {
            if (const Span before = range & Span{-farAway, span.lo}; !before.empty())
                tracks.push_back(before);
            range.lo = std::max(range.lo, span.hi);
        }
        if (!range.empty())
            tracks.push_back(range);
        return tracks;
    }

    std::vector<Coord> placesFor(int k, Span range) const {
        std::vector<Coord> places;
        if (range.empty())
            return places;
        for (const Span track : freeTracks(k, range))
            places.push_back(track.inset(trackInset).clamp(line_.placeOf(k)));
        std::erase(places, line_.placeOf(k));
        const auto above = std::ranges::upper_bound(places, line_.placeOf(k)) - places.begin();
        return {places.begin() + std::max<std::ptrdiff_t>(above - tracksTried, 0),
                places.begin() + std::min(above + tracksTried, std::ssize(places))};
    }

    /// Makes the best slide, of the segment or of one beside it, that leaves it and those before it sound.
    bool mendSegment(int faulty) {
        struct Slide {
            std::pair<int, Cost> faultsAndCost;
            int segment = 0;
            Coord to = 0;
        };
        std::optional<Slide> best;
        for (int k = std::max(faulty - 1, 0); k <= faulty + 1 && k < count_; ++k) {
            const Coord from = line_.placeOf(k);
            for (const Coord to : placesFor(k, rangeOf(k, k < faulty || k + 2 == count_))) {
                line_.place(k, to);
                Slide slide{{0, std::abs(to - from)}, k, to};
                bool isSound = true;
                for (int near = std::max(k - 1, 0); isSound && near <= k + 1 && near < count_; ++near) {
                    const State state = stateOf(near);
                    isSound = !state.isFaulty || near > faulty;
                    slide.faultsAndCost.first += (state.isFaulty ? 1 : 0) - (states_[near].isFaulty ? 1 : 0);
                    slide.faultsAndCost.second +=
                        crossingCost_ * (state.crossings - (near == faulty ? 0 : states_[near].crossings));
                }
                if (isSound && (!best || slide.faultsAndCost < best->faultsAndCost))
                    best = slide;
                line_.place(k, from);
            }
        }
        if (!best)
            return false;
        line_.place(best->segment, best->to);
        for (int near = std::max(best->segment - 1, 0); near <= best->segment + 1 && near < count_; ++near)
            states_[near] = stateOf(near);
        return true;
    }

    const ObstacleMap& obstacleMap_;
    const Connection& connection_;
    Stretched line_;
    int count_;
    Coord reach_;
    Cost crossingCost_;
    std::vector<State> states_;
};

} // namespace

Path mended(const ObstacleMap& obstacleMap, const Connection& connection, Stretched line, Coord reach,
            Cost crossingCost) {
    return Mender(obstacleMap, connection, std::move(line), reach, crossingCost).mend();
}

} // namespace inlay::routing
