#include "compact/alignments.h"

#include "compact/level_trunks.h"

namespace inlay::compact {
namespace {

// What each unit of length costs.
/// For the step between two subtypes on one trunk.
constexpr int offRowCost = 2;
/// For the step between the middles of two boxes on a straight line, and between the tops of two that were level.
constexpr int offLineCost = 8;
constexpr int offLevelCost = 6;
/// For the step between a supertype and the middle of its subtypes.
constexpr int offTrunkCost = 15;
/// For each unit by which an arrow leads backward, and by which a row or any other relation is missed.
constexpr int backwardCost = 200;
constexpr int relationCost = 5000;
/// When finishing, a box that is in line with nothing becomes level with a sibling whose top is this near, at that cost
/// for the step.
constexpr int nearlyLevel = 60;
constexpr int strayCost = 80;
/// From then on, for the step between two that were level.
constexpr int keptLevelCost = 90;
/// The same for the middles of two that are joined.
constexpr int nearlyInLine = 60;
constexpr int strayMiddleCost = 70;
constexpr int roomBetweenFolds = 60;
/// For each unit that two boxes of a sketch lack of the places that the sides of their lifted wire ask for.
constexpr int shapeCost = 200;

class Aligner {
public:
    Aligner(const Drawing& drawing, const SideVariables& sides, Stage stage, DifferenceProgram& program)
        : drawing_(drawing), axis_(sides.axis), across_(1 - axis_), stage_(stage), lows_(sides.lows),
          highs_(sides.highs), program_(program) {}

    void run() {
        for (const Wire& wire : drawing_.wires)
            if (wire.points.empty())
                addSpring(wire);
        addRelations();
        addLines();
        addLooseBoxes();
        if (stage_ != Stage::Drafting && !drawing_.following)
            addRoomForFolds();
        if (axis_ == 0 && stage_ != Stage::Drafting)
            addLevelTrunks();
    }

private:
    void alignMiddles(int first, int second, int cost) {
        const auto extent = [&](int index) {
            const NodeBox& box = drawing_.boxes[index];
            return box.stretches(axis_) ? box.high[axis_] - box.low[axis_] : box.size[axis_];
        };
        program_.prefer(lows_[first], lows_[second], (extent(first) - extent(second)) / 2, cost);
    }

    void addSpring(const Wire& wire) {
        const int source = wire.ports[0].box;
        const int target = wire.ports[1].box;
        const NodeBox& from = drawing_.boxes[source];
        const NodeBox& to = drawing_.boxes[target];
        if (drawing_.following && (from.isVoid() || to.isVoid()))
            return;
        if (wire.upward && axis_ == 1 && !(from.home && to.home))
            program_.urge(highs_[target], lows_[source], from.halo + to.halo + 2 * drawing_.wireHalo, relationCost);
        alignMiddles(source, target, lengthCostIn(drawing_));
        if (from.home && to.home && !from.straddles && !to.straddles)
            addShape(wire);
    }

    /// A wire that leaves two sides which face each other is to be straight; one that turns once, to have room for
    /// that.
    void addShape(const Wire& wire) {
        const auto [first, second] = std::pair(wire.ports[0].side, wire.ports[1].side);
        if (!first || !second || first == second)
            return;
        if (first->axis == across_ && second->axis == across_)
            alignMiddles(wire.ports[0].box, wire.ports[1].box, shapeCost);
        for (const auto& [side, own, other] : {std::tuple(*first, wire.ports[0].box, wire.ports[1].box),
                                               {*second, wire.ports[1].box, wire.ports[0].box}})
            if (side.axis == axis_)
                program_.urge(highs_[side.end == 1 ? own : other], lows_[side.end == 1 ? other : own], 0, shapeCost);
    }

    /// How far a box that is in line with nothing goes to change that.
    int reachOf(const NodeBox& box, int usual) const {
        if (stage_ == Stage::Keeping || box.isVoid())
            return 0;
        return box.home ? std::min(usual, drawing_.following.value().straighteningReach) : usual;
    }

    void addRelations() {
        using enum BoxRelation::Kind;
        for (const BoxRelation& relation : drawing_.relations) {
            const auto [before, after] = relation.way.end == 1 ? std::pair(relation.first, relation.second)
                                                               : std::pair(relation.second, relation.first);
            const NodeBox& a = drawing_.boxes[before];
            const NodeBox& b = drawing_.boxes[after];
            if ((a.home && b.home) || a.isVoid() || b.isVoid())
                continue;
            if (relation.kind == Near)
                alignMiddles(before, after, 2 * wireCost);
            else if (relation.way.axis != axis_)
                continue;
            else if (relation.kind == Level)
                alignMiddles(before, after, relationCost);
            else if (relation.kind == Beyond)
                program_.urge(highs_[before], lows_[after], a.halo + b.halo, relationCost);
            else if (relation.isChosen)
                program_.urge(highs_[before], lows_[after], a.halo + b.halo, backwardCost / 2);
            else
                program_.urge(lows_[before], highs_[after], std::min(a.size[axis_], b.size[axis_]),
                              relation.kind == Onward ? backwardCost : backwardCost / 8);
        }
        for (const BoxRow& row : drawing_.rows) {
            for (std::size_t k = 1; !row.tiles && k < row.boxes.size(); ++k) {
                if (row.axis == axis_)
                    program_.urge(highs_[row.boxes[k - 1]], lows_[row.boxes[k]], 0, relationCost);
                else if (axis_ == 1)
                    program_.prefer(lows_[row.boxes[k - 1]], lows_[row.boxes[k]], 0, relationCost);
                else
                    alignMiddles(row.boxes[k - 1], row.boxes[k], relationCost);
            }
        }
    }

    /// Boxes on a straight line would like to share their middle, and subtypes on one trunk, or siblings that are
    /// level now, their top.
    void addLines() {
        std::map<std::pair<int, int>, int> lastOnTrunk;
        const int lines = drawing_.lineCount();
        // Labels come last.
        std::vector<bool> isInLine(drawing_.boxes.size() + lines - drawing_.wires.size());
        for (int line = 0; line < lines; ++line) {
            const Wire& wire = drawing_.wires[line];
            const auto [from, to] = drawing_.portsOf(line);
            const NodeBox& source = drawing_.boxes[from.box];
            const NodeBox& target = drawing_.boxes[to.box];
            const auto sharesMiddle = [&](int axis) {
                return std::abs(source.low[axis] + source.high[axis] - target.low[axis] - target.high[axis]) <= 2;
            };
            if (from.box != to.box && source.parent == target.parent && (sharesMiddle(0) || sharesMiddle(1)))
                isInLine[from.box] = isInLine[to.box] = true;
            if (wire.upward && axis_ == 1) {
                const std::pair key(wire.net, source.parent);
                const int top = lows_[from.box];
                program_.prefer(std::exchange(lastOnTrunk.emplace(key, top).first->second, top), top, 0, offRowCost);
            }
            const bool isStraight =
                wire.points.size() == 2 && (wire.onward == none || drawing_.wires[wire.onward].points.size() == 2);
            if (isStraight && axisOf(wire.points[0], wire.points[1]) == across_ && !from.inner && !to.inner &&
                !source.pin && !target.pin)
                alignMiddles(from.box, to.box, offLineCost);
        }
        if (axis_ == 1)
            addLevels(isInLine);
        if (stage_ != Stage::Drafting)
            addMiddles(isInLine);
    }

    /// A box that is in line with nothing, and level with no sibling, takes the middle of a sibling that it has a line
    /// to.
    void addMiddles(const std::vector<bool>& isInLine) {
        const std::vector<NodeBox>& boxes = drawing_.boxes;
        std::map<std::pair<int, int>, int> boxesAtTop;
        for (std::size_t index = 0; index < isInLine.size(); ++index)
            ++boxesAtTop[{boxes[index].parent, boxes[index].low[1]}];
        // For each stray box, twice the least step, and to whom.
        std::map<int, std::pair<int, int>> nearest;
        for (int line = 0, lines = drawing_.lineCount(); line < lines; ++line) {
            const auto [from, to] = drawing_.portsOf(line);
            const std::array ends = liftedToSiblings(boxes, {from.box, to.box}).value_or(std::array{none, none});
            for (int end = 0; end < 2 && ends[0] != none; ++end) {
                const NodeBox& box = boxes[ends[end]];
                const NodeBox& other = boxes[ends[1 - end]];
                if (box.pin || other.pin || isInLine[ends[end]] || boxesAtTop[{box.parent, box.low[1]}] > 1)
                    continue;
                const std::pair step(std::abs(box.low[axis_] + box.high[axis_] - other.low[axis_] - other.high[axis_]),
                                     ends[1 - end]);
                auto& least = nearest.emplace(ends[end], step).first->second;
                least = std::min(least, step);
            }
        }
        for (const auto& [box, step] : nearest)
            if (step.first <= 2 * reachOf(boxes[box], nearlyInLine))
                alignMiddles(box, step.second, strayMiddleCost);
    }

    /// When finishing, a box that is in line with nothing draws level with a sibling.
    void addLevels(const std::vector<bool>& isInLine) {
        std::vector<std::array<int, 3>> tops;
        for (int index = 0; index < std::ssize(isInLine); ++index)
            if (const NodeBox& box = drawing_.boxes[index]; !box.pin && !box.pointed && !box.isVoid())
                tops.push_back({box.parent, box.low[1], index});
        std::ranges::sort(tops);
        const auto stepAfter = [&](int k) {
            return k >= 0 && k + 1 < std::ssize(tops) && tops[k][0] == tops[k + 1][0] ? tops[k + 1][1] - tops[k][1]
                                                                                      : nearlyLevel + 1;
        };
        const auto level = [&](int k, int cost) { program_.prefer(lows_[tops[k][2]], lows_[tops[k + 1][2]], 0, cost); };
        for (int k = 0; k < std::ssize(tops); ++k) {
            if (stepAfter(k) == 0)
                level(k, stage_ == Stage::Drafting ? offLevelCost : keptLevelCost);
            int partner = stepAfter(k - 1) < stepAfter(k) ? k - 1 : k;
            if (stage_ == Stage::Drafting || stepAfter(partner) == 0)
                continue;
            if (const int other = 2 * k - 1 - partner; stage_ == Stage::Last && stepAfter(other) <= nearlyLevel)
                partner = other;
            if (stepAfter(partner) <= reachOf(drawing_.boxes[tops[k][2]], nearlyLevel))
                level(partner, isInLine[tops[k][2]] ? offLevelCost / 2 : strayCost);
        }
    }

    void addLevelTrunks() {
        for (const LevelTrunk& trunk : evenLevelTrunks(drawing_)) {
            if (std::ranges::any_of(trunk.wires, [&](int wire) {
                    return drawing_.wires[wire].points.size() == 2 || drawing_.wires[wire].hasHome();
                }))
                continue;
            const auto middleOf = [&](int wire) {
                const NodeBox& box = drawing_.boxes[drawing_.wires[wire].ports[0].box];
                return (box.low[0] + box.high[0]) / 2;
            };
            const int middle = (middleOf(trunk.outermost[0]) + middleOf(trunk.outermost[1])) / 2;
            const std::array<Port, 2>& ports = drawing_.wires[trunk.outermost[0]].ports;
            const NodeBox& supertype = drawing_.boxes[ports[1].box];
            program_.prefer(lows_[ports[0].box], lows_[ports[1].box],
                            middle - (supertype.high[0] - supertype.low[0]) / 2 - drawing_.boxes[ports[0].box].low[0],
                            offTrunkCost);
        }
    }

    /// Lines between the insides of two enclosures need no room between those, until they are folded: then their marks
    /// and labels do.
    void addRoomForFolds() {
        std::set<std::array<int, 2>> joined;
        for (int line = 0, lines = drawing_.lineCount(); line < lines; ++line)
            if (const auto [from, to] = drawing_.portsOf(line);
                const auto ends = liftedToSiblings(drawing_.boxes, {from.box, to.box}))
                joined.insert({*ends, {(*ends)[1], (*ends)[0]}});
        for (const auto& [before, after] : joined) {
            const NodeBox& a = drawing_.boxes[before];
            const NodeBox& b = drawing_.boxes[after];
            const bool face =
                a.high[axis_] < b.low[axis_] && a.low[across_] < b.high[across_] && b.low[across_] < a.high[across_];
            if (a.enclosure && b.enclosure && face)
                program_.urge(highs_[before], lows_[after], roomBetweenFolds, relationCost);
        }
    }

    /// What no line holds in its enclosure goes to the top, and to the middle.
    void addLooseBoxes() {
        std::vector<bool> isHeld(drawing_.boxes.size());
        for (const Wire& wire : drawing_.wires)
            isHeld[wire.ports[0].box] = isHeld[wire.ports[1].box] = true;
        for (int index = 0; index < std::ssize(drawing_.boxes); ++index) {
            const NodeBox& box = drawing_.boxes[index];
            if (isHeld[index] || box.parent == none || box.enclosure)
                continue;
            if (axis_ == 0)
                alignMiddles(box.parent, index, 1);
            else
                program_.pull(lows_[box.parent], lows_[index], 1);
        }
    }

    const Drawing& drawing_;
    int axis_;
    int across_;
    Stage stage_;
    const std::vector<int>& lows_;
    const std::vector<int>& highs_;
    DifferenceProgram& program_;
};

} // namespace

void addAlignments(const Drawing& drawing, const SideVariables& sides, Stage stage, DifferenceProgram& program) {
    Aligner(drawing, sides, stage, program).run();
}

} // namespace inlay::compact
