#include "formats/mermaid/mermaid.h"
#include "formats/mermaid/parser.h"

namespace inlay::formats {

namespace {

/// One diagram, without front matter, comments and its first line.
struct Block {
    /// The first word, such as `classDiagram`, in lower case.
    std::string kind;
    std::string title;
    int line = 1;
    Lines lines;

    bool isReadable() const { return kind == "classdiagram" || kind == "statediagram"; }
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
        if (inDirective || contains(raw, "%%{")) {
            inDirective = !contains(raw, "}%%");
        } else if (block.kind.empty() && text == "---") {
            inFrontMatter = !inFrontMatter;
        } else if (inFrontMatter) {
            if (text.starts_with("title:"))
                block.title = trimmed(text.substr(text.find(':') + 1), " \"'");
        } else if (!text.empty() && block.kind.empty()) {
            block.kind = lowered(text.substr(0, std::max<std::size_t>(1, text.find_first_of(" \t-;"))));
            block.line = number;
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
    if (word == "graph" || word == "flowchart")
        return "a flowchart";
    if (word == "sequencediagram" || word == "erdiagram")
        return word == "erdiagram" ? "an entity-relationship diagram" : "a sequence diagram";
    const bool isKnown =
        word.starts_with("c4") ||
        isAnyOf(word, {"gantt", "pie", "journey", "gitgraph", "mindmap", "timeline", "quadrantchart",
                       "requirementdiagram", "sankey", "xychart", "block", "packet", "architecture", "kanban"});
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
        throw Error("there is no Mermaid classDiagram or stateDiagram in this file");
    if (blocks.empty())
        throw LineError(first.line,
                        concat({"this is ", otherKind(first.kind), "; Inlay reads class and state diagrams"}));

    Texts titles;
    titles.reserve(blocks.size());
    for (const Block& block : blocks)
        titles.push_back(block.title);
    Block& block = blocks[input.choosePage(titles)];
    if (!block.title.empty())
        input.warnings.omit(block.line, "the title");
    return block.kind == "classdiagram" ? mermaid::readClasses(std::move(block.lines), input.warnings)
                                        : mermaid::readStates(std::move(block.lines), input.warnings);
}

} // namespace inlay::formats
