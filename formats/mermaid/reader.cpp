#include "formats/mermaid/mermaid.h"
#include "formats/mermaid/parser.h"

namespace inlay::formats {

namespace {

/// One diagram, without front matter, comments and its first word.
struct Block {
    /// The first word, such as `classDiagram`, in lower case.
    std::string kind;
    std::string title;
    bool nestsNamespaces = true;
    int line = 1;
    Lines lines;

    bool isUml() const { return kind == "classdiagram" || kind == "statediagram"; }
    bool isFlowchart() const { return kind == "flowchart" || kind == "graph"; }
    bool isReadable() const { return isUml() || isFlowchart() || kind == "erdiagram"; }
};

Block blockOf(const Lines& lines) {
    Block block;
    bool inFrontMatter = false;
    bool inDirective = false;
    for (const auto& [raw, number] : lines) {
        const std::size_t comment = raw.find("%%");
        const bool isQuoted = comment != std::string::npos &&
                              std::count(raw.begin(), raw.begin() + static_cast<long>(comment), '"') % 2 != 0;
        const std::string text = trimmed(raw.substr(0, isQuoted ? raw.size() : comment));
        if (contains(raw, "hierarchicalNamespaces") && contains(raw, "false"))
            block.nestsNamespaces = false;
        if (inDirective || contains(raw, "%%{")) {
            inDirective = !contains(raw, "}%%");
        } else if (block.kind.empty() && text == "---") {
            inFrontMatter = !inFrontMatter;
        } else if (inFrontMatter) {
            if (raw.starts_with("title:"))
                block.title = trimmed(raw.substr(raw.find(':') + 1), " \"'");
        } else if (!text.empty() && block.kind.empty()) {
            block.kind = lowered(text.substr(0, std::max<std::size_t>(1, text.find_first_of(" \t-;"))));
            block.line = number;
            if (block.isFlowchart())
                block.lines.push_back({text.substr(std::min(text.find_first_of(" \t;"), text.size())), number});
        } else if (!text.empty()) {
            block.lines.push_back({text, number});
        }
    }
    return block;
}

/// Those in ```mermaid, ~~~mermaid and :::mermaid fences.
std::vector<Block> fencedBlocks(const Lines& lines) {
    std::vector<Block> blocks;
    std::string fence;
    bool isMermaid = false;
    Lines inside;
    for (const NumberedLine& line : lines) {
        const std::string& text = line.text;
        if (fence.empty() && (text.starts_with("```") || text.starts_with("~~~") || text.starts_with(":::"))) {
            const std::string marks = text.substr(0, text.find_first_not_of(text[0]));
            const std::string language = lowered(trimmed(text.substr(marks.size()), " {}"));
            isMermaid = language.starts_with("mermaid");
            if (isMermaid || (text[0] != ':' && !contains(language, "`")))
                fence = marks;
        } else if (!fence.empty() && text.starts_with(fence) && trimmed(text, fence).empty()) {
            if (isMermaid)
                blocks.push_back(blockOf(inside));
            inside.clear();
            fence.clear();
        } else if (!fence.empty()) {
            inside.push_back(line);
        }
    }
    if (!fence.empty() && isMermaid)
        blocks.push_back(blockOf(inside));
    return blocks;
}

/// What to call the kinds of diagram that we do not read; empty for a word that is none of Mermaid's.
std::string otherKind(const std::string& word) {
    if (word == "sequencediagram")
        return "a sequence diagram";
    const bool isKnown =
        word.starts_with("c4") || isAnyOf(word, {"gantt", "pie", "journey", "gitgraph", "mindmap", "timeline",
                                                 "quadrantchart", "requirementdiagram", "sankey", "xychart", "block",
                                                 "packet", "architecture", "kanban", "radar", "treemap", "zenuml"});
    return isKnown ? concat({"a ", word, " diagram"}) : "";
}

} // namespace

bool looksLikeMermaid(std::string_view text) {
    const Lines lines = linesOf(text);
    const Block whole = blockOf(lines);
    return whole.isReadable() || !otherKind(whole.kind).empty() || !fencedBlocks(lines).empty();
}

Diagram readMermaid(Input& input) {
    const Lines lines = linesOf(replaced(input.text, noBreakSpace, " "));
    std::vector<Block> blocks = fencedBlocks(lines);
    if (blocks.empty())
        blocks.push_back(blockOf(lines));
    const Block first = blocks.front();
    std::erase_if(blocks, [](const Block& block) { return !block.isReadable(); });
    if (blocks.empty() && otherKind(first.kind).empty())
        throw Error("there is no Mermaid diagram in this file");
    if (blocks.empty())
        throw unreadKind(first.line, otherKind(first.kind));
    // Saved arrangements and scripts count on the page numbers of class and state diagrams.
    std::stable_partition(blocks.begin(), blocks.end(), [](const Block& block) { return block.isUml(); });

    Texts titles;
    titles.reserve(blocks.size());
    for (const Block& block : blocks)
        titles.push_back(block.title);
    Block& block = blocks[input.choosePage(titles)];
    input.source.start = block.line;
    Diagram diagram = block.isFlowchart()         ? mermaid::readFlowchart(block.lines, input)
                      : block.kind == "erdiagram" ? mermaid::readEntities(std::move(block.lines), input)
                      : block.kind == "classdiagram"
                          ? mermaid::readClasses(std::move(block.lines), input, block.nestsNamespaces)
                          : mermaid::readStates(std::move(block.lines), input);
    if (!block.title.empty())
        diagram.sheet.settings.title = mermaid::plainText(block.title);
    return diagram;
}

} // namespace inlay::formats
