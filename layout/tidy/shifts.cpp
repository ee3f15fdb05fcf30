#include "layout/tidy/aligning.h"
#include "solvers/difference_program.h"

namespace inlay::tidy {

namespace {

constexpr double margin = 20;
/// Beyond the node gap, for the lines that may pass between two nodes.
constexpr double roomForLines = 20;
/// What the two ends of a straight line keep of their common stretch.
constexpr double leastFacing = 20;

int hundredths(double value) {
    return static_cast<int>(std::lround(value * 100));
}

/// Variable 0 stands still.
int variableOf(const Siblings& siblings, int item) {
    return item == none || siblings.items[item].weight == 0 ? 0 : item + 1;
}

DifferenceProgram separationsOf(const Siblings& siblings, int axis) {
    DifferenceProgram program;
    const int count = static_cast<int>(siblings.items.size());
    for (int variable = 0; variable <= count; ++variable)
        program.addVariable();
    const auto keepGap = [&](int low, int high, double present, double wanted) {
        program.require(variableOf(siblings, low), variableOf(siblings, high),
                        hundredths(std::min(0.0, wanted - present)));
    };
    for (int a = 0; a < count; ++a) {
        const Rect& rect = siblings.items[a].rect;
        program.prefer(0, a + 1, 0, std::max(1, siblings.items[a].weight));
        if (siblings.items[a].weight == 0)
            continue;
        program.confine(0, a + 1, -hundredths(longestShift), hundredths(longestShift));
        if (siblings.frame) {
            keepGap(none, a, rect.low(axis), margin);
            keepGap(a, none, (*siblings.frame)[axis] - rect.high(axis), margin);
        }
        for (int b = 0; b < count; ++b) {
            const Rect& other = siblings.items[b].rect;
            const double wanted = siblings.items[b].isTitle ? margin / 2 : siblings.nodeGap + roomForLines;
            const double gap = rect.gap(other, axis);
            const double beside = rect.gap(other, 1 - axis);
            if (a == b || gap > 2 * longestShift + wanted || beside >= std::min(siblings.nodeGap, gap + 0.5))
                continue;
            const bool first = rect.centre()[axis] < other.centre()[axis];
            keepGap(first ? a : b, first ? b : a, gap, wanted);
        }
    }
    for (const Siblings::Link& link : siblings.links) {
        const auto& [a, b] = link.ends;
        const bool first = a.centre()[axis] < b.centre()[axis];
        if (a.gap(b, axis) > 0 && a.gap(b, 1 - axis) < 0) {
            keepGap(link.items[first ? 0 : 1], link.items[first ? 1 : 0], a.gap(b, axis), link.label[axis] + margin);
        } else if (link.straight) {
            keepGap(link.items[0], link.items[1], b.high(axis) - a.low(axis), leastFacing);
            keepGap(link.items[1], link.items[0], a.high(axis) - b.low(axis), leastFacing);
        }
    }
    return program;
}

} // namespace

std::vector<double> shiftsFor(const Siblings& siblings, int axis, std::vector<Alignment> alignments) {
    std::vector<double> shifts(siblings.items.size());
    const DifferenceProgram separations = separationsOf(siblings, axis);
    while (!std::all_of(alignments.begin(), alignments.end(),
                        [](const Alignment& alignment) { return alignment.isMet(); })) {
        DifferenceProgram program = separations;
        for (const Alignment& alignment : alignments)
            program.prefer(variableOf(siblings, alignment.low), variableOf(siblings, alignment.high),
                           hundredths(alignment.difference), alignment.weight);
        // Standing still keeps every constraint.
        const std::vector<int> values = program.solve().value();
        const auto isRefused = [&](const Alignment& alignment) {
            const int granted =
                values[variableOf(siblings, alignment.high)] - values[variableOf(siblings, alignment.low)];
            return std::abs(granted - hundredths(alignment.difference)) > 1;
        };
        // Moving part of the way would gain nothing. What is neat already is given up only for something better.
        if (std::erase_if(alignments,
                          [&](const Alignment& alignment) { return !alignment.isMet() && isRefused(alignment); }) > 0)
            continue;
        for (int item = 0; item < std::ssize(shifts); ++item)
            shifts[item] = values[variableOf(siblings, item)] / 100.0;
        break;
    }
    return shifts;
}

} // namespace inlay::tidy
