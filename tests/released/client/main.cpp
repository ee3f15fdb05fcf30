// Written against the nine headers of version 0.1.0, and never changed.

#include <core/checks.h>
#include <core/diagram.h>
#include <core/figures.h>
#include <core/scene.h>
#include <core/text_metrics.h>
#include <editing/document.h>
#include <editing/edit.h>
#include <formats/formats.h>
#include <layout/automatic/automatic_layout.h>

#include <iostream>

using namespace inlay;

namespace {

struct Monospace : TextMetrics {
    double width(std::string_view line, const Font& font) const override { return 0.6 * font.size * line.size(); }
    double lineHeight(const Font& font) const override { return 1.25 * font.size; }
};

void run() {
    const Monospace metrics;
    formats::ReadResult read =
        formats::readBytes("@startuml\npackage p {\nclass A\nclass B\n}\nA <|-- B\n@enduml", "a.puml");
    Diagram diagram = read.diagram;
    const NodeIndex added = diagram.add(Node{"c", "C", NodeKind::Interface});
    diagram.add(
        Edge{"uses", {diagram.findNode("B")}, {added}, EdgeKind::Dependency, {Label{"uses", LabelPlace::Center}}});
    diagram.sheet.settings = Settings{LineStyle::Rectilinear, 300, 50, 40};
    diagram.validate();
    storeLayout(diagram, layOut(diagram, metrics, {{}, [](double) { return true; }, 1}).value());

    Document document(diagram, metrics);
    Document copy(document.diagram(), metrics);
    copy.apply({edit::Move{{"c"}, {200, 0}}, edit::Set{"attributes", "- x: int", "A"}, edit::Tidy{}});
    const SceneChanges changes = document.adopt(copy.diagram());
    document.preview({edit::Resize{"c", {150, 60}}});
    document.commitPreview();
    document.apply(edit::Fold{"p"});
    document.undo();
    try {
        document.apply(edit::Remove{"nothing"});
    } catch (const std::runtime_error& error) {
        std::cout << error.what() << '\n';
    }
    const Edit last = edit::Set{};
    std::cout << "faults " << findFaults(document.diagram(), document.scene()).size() << ", crossings "
              << measure(document.scene()).crossings << ", changed " << !changes.empty() << ", width "
              << document.scene().nodes[added].rect.w << ", edit " << last.index() << ", kind "
              << static_cast<int>(parseWord<NodeKind>("actor").value()) << ' ' << Words<NodeKind>::all[2] << ' '
              << wordFor(read.format) << '\n'
              << formats::write(document.diagram(), document.scene(), formats::Format::Mermaid).bytes;
}

} // namespace

int main() {
    try {
        run();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
