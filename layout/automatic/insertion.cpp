#include "layout/automatic/insertion.h"

#include "compact/compaction.h"
#include "layout/automatic/criteria.h"
#include "layout/automatic/sketched_parts.h"
#include <inlay/collections.h>

namespace inlay::automatic {
namespace {

using compact::Drawing;
using compact::NodeBox;

/// The work of trying places, for all boxes together, of which about 40 million are done a second.
constexpr double mostInsertingWork = 2.5e7;
constexpr double mostWishedWork = 3e6;
/// Less than that of the boxes that were there.
constexpr int wishWeight = 18;
/// A user who adds one thing expects the others to stand still.
constexpr double wishedMovementCost = 0.03;
constexpr double mostTrials = 32;
constexpr std::size_t mostPartners = 5;
/// From a box to a spot beside it.
constexpr int spotMargin = 4;
/// In units of length: for a place from which a line cannot rise.
constexpr int fallingEstimate = 2000;

class BoxInserter {
public:
    BoxInserter(const CompoundGraph& graph, compact::Parts parts, const std::optional<Wish>& wish,
                const std::function<void()>& checkIn)
        : graph_(graph), parts_(std::move(parts)), wish_(wish), checkIn_(checkIn), linksAt_(graph.boxes.size()),
          isLeaf_(graph.boxes.size(), true) {
        for (int link = 0; link < std::ssize(graph.links); ++link)
            for (const int box : {graph.links[link].line.source, graph.links[link].line.target})
                linksAt_[box].push_back(link);
        for (const NodeBox& box : graph.boxes)
            if (box.parent != none)
                isLeaf_[box.parent] = false;
    }

    std::optional<Drawing> run() {
        std::vector<int> waiting;
        for (int box = 0; box < std::ssize(graph_.boxes); ++box)
            if (isLeaf_[box] && !isPlaced(box))
                waiting.push_back(box);
        std::optional<Drawing> drawing = completed(parts_, prices, checkIn_);
        if (!drawing)
            return std::nullopt;
        parts_.drawing = std::move(*drawing);
        const double affordable = (wish_ ? mostWishedWork : mostInsertingWork) /
                                  static_cast<double>(reroutingWork(parts_.drawing) * std::ssize(waiting) + 1);
        while (!waiting.empty()) {
            const auto next = std::ranges::max_element(waiting, {}, [&](int box) { return partnersOf(box).size(); });
            if (!insert(*next, static_cast<std::size_t>(std::clamp(affordable, 2.0, mostTrials))))
                return std::nullopt;
            waiting.erase(next);
        }
        if (std::optional<Drawing> other = wish_ ? std::nullopt : straightened(parts_.drawing, prices, checkIn_);
            other && costOf(*other) < costOf(parts_.drawing))
            parts_.drawing = std::move(*other);
        finish(parts_.drawing, checkIn_);
        return holdsFixedBoxes(parts_.drawing) ? std::optional(std::move(parts_.drawing)) : std::nullopt;
    }

private:
    static constexpr compact::Prices prices{static_cast<int>(weights::placement.bends),
                                            static_cast<int>(weights::compaction.crossings)};

    const NodeBox& boxAt(int box) const { return parts_.drawing.boxes[box]; }
    bool isPlaced(int box) const { return !boxAt(box).isVoid(); }
    GridPoint middleOf(int box) const {
        return {(boxAt(box).low[0] + boxAt(box).high[0]) / 2, (boxAt(box).low[1] + boxAt(box).high[1]) / 2};
    }
    int otherEnd(int link, int box) const {
        return graph_.links[link].line.source + graph_.links[link].line.target - box;
    }

    double costOf(const Drawing& drawing) const {
        const Criteria criteria = criteriaOf(graph_, drawing);
        const auto lines = static_cast<double>(graph_.links.size() + 1);
        return inlay::costOf(criteria, weights::siblings, lines) + inlay::costOf(criteria, weights::insertion, lines) +
               (wish_ ? criteria.movement * wishedMovementCost : 0);
    }

    /// The placed boxes that it has lines to.
    std::vector<int> partnersOf(int box) const {
        std::vector<int> partners;
        for (const int link : linksAt_[box])
            if (isPlaced(otherEnd(link, box)))
                partners.push_back(otherEnd(link, box));
        sortUnique(partners);
        return partners;
    }

    /// The box, and the enclosures around it that have no place either, from the inside out.
    std::vector<int> chainFrom(int box) const {
        std::vector<int> chain;
        for (; box != none && !isPlaced(box); box = graph_.boxes[box].parent)
            chain.push_back(box);
        return chain;
    }

    /// Beside each partner, in line with two of them, and beside the other subtypes on its trunks. One without any goes
    /// beside its siblings.
    std::vector<GridPoint> wantedSpots(int box, int host) const {
        if (wish_ && !wish_->beyond)
            return {
                {(wish_->corners[0][0] + wish_->corners[1][0]) / 2, (wish_->corners[0][1] + wish_->corners[1][1]) / 2}};
        std::vector<int> partners = partnersOf(box);
        partners.resize(std::min(partners.size(), mostPartners));
        std::vector<GridPoint> spots;
        const auto addBeside = [&](int other, int axis) {
            for (const int end : {0, 1})
                spots.emplace_back(middleOf(other))[axis] = boxAt(other).corner(end)[axis] + (2 * end - 1) * spotMargin;
        };
        const auto addAround = [&](int other) {
            for (const int axis : {0, 1})
                addBeside(other, axis);
        };
        for (const int partner : partners) {
            addAround(partner);
            for (const int other : partners)
                if (other != partner)
                    spots.push_back({middleOf(partner)[0], middleOf(other)[1]});
            for (const int link : linksAt_[partner])
                if (const int next = otherEnd(link, partner); isPlaced(next) && !boxAt(next).enclosure)
                    addAround(next);
        }
        for (int other = 0; other < std::ssize(graph_.boxes) && partners.empty(); ++other)
            if (isPlaced(other) && boxAt(other).parent == host)
                addAround(other);
        if (spots.empty() && host != none)
            spots.push_back(middleOf(host));
        return spots;
    }

    /// Free spots directly in the host. One that is taken by a child of it gives way to those beside that child.
    std::vector<GridPoint> freeSpots(const std::vector<GridPoint>& wanted, int host) const {
        std::set<GridPoint> spots;
        const auto addIfFree = [&](GridPoint spot) {
            for (int axis = 0; axis < 2 && host != none; ++axis)
                spot[axis] = std::min(std::max(spot[axis], boxAt(host).low[axis] + 1), boxAt(host).high[axis] - 1);
            const std::vector<NodeBox>& boxes = parts_.drawing.boxes;
            const auto taker = std::ranges::find_if(boxes, [&](const NodeBox& box) {
                return (box.parent == host || !box.enclosure) && !box.isVoid() && box.low[0] <= spot[0] &&
                       spot[0] < box.high[0] && box.low[1] <= spot[1] && spot[1] < box.high[1];
            });
            if (taker == boxes.end())
                spots.insert(spot);
            return taker == boxes.end() ? nullptr : &*taker;
        };
        for (const GridPoint spot : wanted) {
            const NodeBox* taker = addIfFree(spot);
            for (int side = 0; side < 4 && taker != nullptr; ++side) {
                GridPoint beside = spot;
                beside[side / 2] = side % 2 == 0 ? taker->low[side / 2] - 1 : taker->high[side / 2];
                addIfFree(beside);
            }
        }
        return {spots.begin(), spots.end()};
    }

    int estimateAt(int box, GridPoint spot) const {
        int cost = 0;
        for (const int link : linksAt_[box]) {
            const planarize::Line& line = graph_.links[link].line;
            const int other = otherEnd(link, box);
            if (!isPlaced(other))
                continue;
            cost += compact::distance(spot, middleOf(other));
            if (line.upward && (line.source == box ? spot[1] < boxAt(other).high[1] : spot[1] >= boxAt(other).low[1]))
                cost += fallingEstimate;
        }
        return cost;
    }

    /// Opens a row and a column just beyond the spot, and puts the chain there.
    compact::Parts withSpecks(const std::vector<int>& chain, GridPoint spot) const {
        compact::Parts parts = parts_;
        // With less, a speck would face its neighbours along both axes.
        const int speckMargin = graph_.nodeGap + spotMargin;
        const int width = speckMargin * (2 * static_cast<int>(chain.size()) + 1);
        const auto open = [&](GridPoint& point) {
            for (const int axis : {0, 1})
                point[axis] += point[axis] > spot[axis] ? width : 0;
        };
        for (NodeBox& box : parts.drawing.boxes) {
            open(box.low);
            open(box.high);
        }
        for (compact::Wire& wire : parts.drawing.wires)
            std::ranges::for_each(wire.points, open);
        int inset = 0;
        for (auto index = chain.rbegin(); index != chain.rend(); ++index) {
            inset += speckMargin;
            NodeBox& box = parts.drawing.boxes[*index] = graph_.boxes[*index];
            box.low = {spot[0] + inset, spot[1] + inset};
            box.high = {spot[0] + width - inset, spot[1] + width - inset};
            if (wish_)
                box.home = {wish_->corners[0], wish_->corners[1], wishWeight};
        }
        return parts;
    }

    /// Whether a box that reaches from one spot to another would lie on the side that is wished for.
    bool suitsWish(const Drawing& drawing, int box, const BoxCorners& corners) const {
        if (!wish_ || !wish_->beyond)
            return true;
        const auto [axis, end] = *wish_->beyond;
        const NodeBox& partner = drawing.boxes[otherEnd(linksAt_[box].front(), box)];
        return end == 0 ? corners[1][axis] <= partner.low[axis] : corners[0][axis] >= partner.high[axis];
    }

    bool insert(int box, std::size_t trials) {
        const std::vector<int> chain = chainFrom(box);
        const int host = graph_.boxes[chain.back()].parent;
        std::vector<GridPoint> spots = freeSpots(wantedSpots(box, host), host);
        std::erase_if(spots, [&](GridPoint spot) { return !suitsWish(parts_.drawing, box, {spot, spot}); });
        std::ranges::stable_sort(spots, {}, [&](GridPoint spot) { return estimateAt(box, spot); });
        spots.resize(std::min(spots.size(), trials));
        std::optional<Drawing> best;
        double least = std::numeric_limits<double>::max();
        for (const GridPoint spot : spots) {
            std::optional<Drawing> trial = completed(withSpecks(chain, spot), prices, checkIn_);
            if (!trial || !holdsFixedBoxes(*trial) ||
                !suitsWish(*trial, box, {trial->boxes[box].low, trial->boxes[box].high}))
                continue;
            if (const double cost = costOf(*trial); cost < least) {
                least = cost;
                best = std::move(trial);
            }
        }
        if (best)
            parts_.drawing = std::move(*best);
        return least < std::numeric_limits<double>::max();
    }

    const CompoundGraph& graph_;
    compact::Parts parts_;
    std::optional<Wish> wish_;
    const std::function<void()>& checkIn_;
    std::vector<std::vector<int>> linksAt_;
    std::vector<bool> isLeaf_;
};

} // namespace

std::optional<compact::Drawing> withAllInserted(const CompoundGraph& graph, compact::Parts sketched,
                                                const std::optional<Wish>& wish, const std::function<void()>& checkIn) {
    return BoxInserter(graph, std::move(sketched), wish, checkIn).run();
}

} // namespace inlay::automatic
