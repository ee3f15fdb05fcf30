#include "editing/opening.h"

#include "editing/arranger.h"
#include "editing/emptied_bands.h"
#include "layout/automatic/growing.h"
#include "layout/automatic/placement.h"
#include <inlay/automatic_layout.h>
#include <inlay/error.h>

#include <chrono>

namespace inlay {

namespace {

using Clock = std::chrono::steady_clock;

/// More are no accident of a merge, and pushing them apart one by one would take long.
constexpr std::size_t mostCollisionsRepaired = 200;

double millisecondsSince(Clock::time_point start) {
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// As in "node 'a' and 2 more".
std::string firstOf(std::size_t count, const std::string& kind, const std::string& id) {
    return kind + " '" + id + "'" + (count > 1 ? " and " + std::to_string(count - 1) + " more" : "");
}

/// Returns whether it did: only a diagram in which nothing has a place is laid out.
bool layOutIfBlank(Diagram& diagram, const TextMetrics& metrics, const Progress& progress, OpenReport& report) {
    const std::vector<NodeIndex> nodes = diagram.nodes();
    if (nodes.empty() ||
        std::ranges::any_of(nodes, [&](NodeIndex node) { return diagram.node(node).placed.has_value(); }))
        return false;
    std::optional<Layout> layout;
    try {
        layout = layOut(diagram, metrics, {.progress = progress});
    } catch (const Error& error) {
        report.warnings.push_back(std::string(error.what()) + "; the nodes were placed on a grid instead");
        return false;
    }
    if (!layout)
        throw Cancelled();
    storeLayout(diagram, *layout);
    append(report.warnings, layout->warnings);
    return true;
}

/// Placing also grows their containers round them.
void warnOfProtruding(const Diagram& diagram, OpenReport& report) {
    std::vector<NodeIndex> nodes = diagram.nodes();
    std::erase_if(nodes, [&](NodeIndex index) {
        const Node& node = diagram.node(index);
        if (node.parent == none || !node.placed || sitsOnBorder(node.kind))
            return true;
        const Size frame = diagram.node(node.parent).size.value_or(Size{});
        return frame == Size{} || Rect::at({}, frame).grown(0.5).contains(*node.placed);
    });
    if (!nodes.empty())
        report.warnings.push_back("a container was enlarged to hold " +
                                  firstOf(nodes.size(), "node", diagram.node(nodes.front()).id));
}

void separateColliding(Transaction& transaction, OpenReport& report) {
    const Diagram& diagram = transaction.diagram();
    std::vector<NodeIndex> nodes = diagram.nodes();
    std::erase_if(nodes, [&](NodeIndex node) { return !diagram.node(node).collides; });
    if (nodes.empty())
        return;
    const bool repairs = nodes.size() <= mostCollisionsRepaired;
    std::erase_if(nodes, [&](NodeIndex node) {
        transaction.changeNode(node).collides = false;
        return repairs && !clearRoomFor(transaction, node);
    });
    transaction.finishStep();
    if (nodes.empty())
        return;
    report.warnings.push_back(firstOf(nodes.size(), "node", diagram.node(nodes.front()).id) + " lay on another node" +
                              (repairs ? ", so room was made" : "; laying out or tidying sets them apart"));
}

} // namespace

Diagram withAllPlaced(Diagram diagram, const TextMetrics& metrics, const Progress& progress, OpenReport& report) {
    diagram.validate();
    warnOfProtruding(diagram, report);
    const auto start = Clock::now();
    if (insertNewcomers(diagram, metrics, progress) || layOutIfBlank(diagram, metrics, progress, report) ||
        placeUnplaced(diagram, metrics))
        report.layoutMs = millisecondsSince(start);
    return diagram;
}

void showAndRepair(Transaction& transaction, OpenReport& report) {
    const auto start = Clock::now();
    const LiveScene::Settled settled = transaction.open(report.replacedRoutes);
    if (settled.routed > 0)
        report.routeMs = millisecondsSince(start);
    separateColliding(transaction, report);
    closeEmptiedBands(transaction);
    transaction.finishStep();
    transaction.takeChanges();

    const std::size_t rejected = settled.rejected.size();
    if (rejected == 0)
        return;
    const std::string lines = firstOf(rejected, "line", transaction.diagram().edge(settled.rejected.front()).id);
    report.warnings.push_back(
        rejected == 1 ? "the saved route of " + lines + " does not fit the drawing, so it was routed anew"
                      : "the saved routes of " + lines + " do not fit the drawing, so they were routed anew");
}

} // namespace inlay
