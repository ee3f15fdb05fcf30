// Fails if drawings get worse than recorded.tsv says they were. INLAY_RECORD=1 writes that file anew.

#include "tests/quality/generated.h"
#include "tests/support/fixed_metrics.h"
#include <inlay/checks.h>
#include <inlay/document.h>

#include <catch2/catch.hpp>

#include <fstream>

using namespace inlay;
using namespace inlay::test;

namespace {

constexpr double tolerated = 1.03;
constexpr int diagramsPerSet = 8;

/// By set, step and figure.
using Totals = std::map<std::string, double>;

/// The arrows labelled "onward" that lead backward, if the drawing is read downward or to the right, whichever is
/// better.
int backwardArrows(const Document& document) {
    std::array<int, 2> backward{};
    for (const EdgeIndex index : document.diagram().edges()) {
        const Edge& edge = document.diagram().edge(index);
        if (edge.labels.empty() || edge.labels[0].text != "onward")
            continue;
        const auto& nodes = document.scene().nodes;
        for (const int axis : {0, 1})
            backward[axis] += nodes[edge.target.node].rect.high(axis) <= nodes[edge.source.node].rect.low(axis) ? 1 : 0;
    }
    return std::min(backward[0], backward[1]);
}

void count(Totals& totals, const std::string& step, const Document& document) {
    CAPTURE(step);
    CHECK(findFaults(document.diagram(), document.scene()).empty());
    const Figures figures = measure(document.scene());
    totals[step + "/crossings"] += figures.crossings;
    totals[step + "/backward"] += backwardArrows(document);
    totals[step + "/bends"] += figures.bends;
    totals[step + "/length"] += std::round(figures.length);
    totals[step + "/area"] += std::round(figures.area);
}

Totals measured() {
    const FixedMetrics metrics;
    Totals totals;
    for (int seed = 0; seed < diagramsPerSet; ++seed) {
        for (const int containers : {0, 2 + seed / 2}) {
            const std::string set = containers == 0 ? "flat" : "nested";
            for (const Diagram& diagram : {generatedClasses(seed, 15 + 5 * seed, containers),
                                           generatedStates(seed, 10 + 3 * seed, containers)}) {
                const Document laidOut(diagram, metrics);
                count(totals, set + "/layout", laidOut);
                Document rough(shaken(laidOut.diagram(), seed), metrics);
                count(totals, set + "/route", rough);
                rough.apply(edit::Tidy{});
                count(totals, set + "/tidy", rough);
            }
        }
    }
    return totals;
}

} // namespace

TEST_CASE("layout, routing and tidying are no worse than recorded") {
    const Totals totals = measured();
    if (std::getenv("INLAY_RECORD") != nullptr) { // NOLINT(concurrency-mt-unsafe): no thread sets it
        std::ofstream file(INLAY_RECORDED);
        for (const auto& [name, total] : totals)
            file << name << '\t' << static_cast<long>(total) << '\n';
    }
    Totals recorded;
    std::ifstream file(INLAY_RECORDED);
    for (std::string name; file >> name;)
        file >> recorded[name];
    REQUIRE(recorded.size() == totals.size());
    for (const auto& entry : totals) {
        CAPTURE(entry.first);
        CHECK(entry.second <= tolerated * recorded[entry.first]);
    }
}
