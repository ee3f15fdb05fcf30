#include <inlay/document.h>

#include <iostream>

using namespace inlay;

/// A program with fonts measures its text with them.
struct Monospace : TextMetrics {
    double width(std::string_view line, const Font& font) const override { return 0.6 * font.size * line.size(); }
    double lineHeight(const Font& font) const override { return 1.25 * font.size; }
};

int main() {
    Diagram diagram;
    for (const char* name : {"Idle", "Busy", "Done"})
        diagram.add(Node{.id = name, .name = name, .kind = NodeKind::State});
    for (NodeIndex from = 0; from < 3; ++from)
        diagram.add(Edge{.id = std::to_string(from), .source = {from}, .target = {(from + 1) % 3}});

    const Monospace metrics;
    Document document(diagram, metrics);           // lays out what has no position
    document.apply(edit::Move{{"Done"}, {0, 90}}); // neighbours yield, and lines are routed anew

    for (const SceneNode& node : document.scene().nodes)
        std::cout << "node at " << node.rect.x << ',' << node.rect.y << '\n';
    for (const SceneEdge& edge : document.scene().edges)
        for (const Point& point : edge.route.points)
            std::cout << point.x << ',' << point.y << (&point == &edge.route.points.back() ? '\n' : ' ');
}
