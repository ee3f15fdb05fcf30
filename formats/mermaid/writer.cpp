#include "formats/mermaid/mermaid.h"
#include "formats/mermaid/spelling.h"

namespace inlay::formats {

std::string writeMermaid(Output& output) {
    using enum kind_table::Notation;
    const Settings& settings = output.diagram.sheet.settings;
    noteLosses(output, {"caption", "legend"}, {}, {});
    const std::string title =
        settings.title.empty() ? "" : concat({"---\ntitle: \"", mermaid::marked(settings.title, "'"), "\"\n---\n"});
    switch (prevailingNotation(output.diagram)) {
    case States:
        return concat({title, "stateDiagram-v2\n", uml::writeStates(output, true)});
    case Classes:
        return concat({title, "classDiagram\n", mermaid::writeClasses(output)});
    case Entities:
        return concat({title, "erDiagram\n", mermaid::writeEntities(output)});
    default:
        const std::string direction = mermaid::wordForFlow(settings.flow);
        return concat(
            {title, "flowchart ", direction.empty() ? "TB" : direction, "\n", mermaid::writeFlowchart(output)});
    }
}

} // namespace inlay::formats
