#pragma once

#include "formats/uml/parser.h"

namespace inlay::formats::mermaid {

/// Resolves `#59;` and `<br>`, and drops formatting. The look gets its emphasis and its first link.
std::string plainText(std::string_view marked, Look& look);
std::string plainText(std::string_view marked);
/// Likewise where Mermaid takes the text for Markdown.
std::string plainMarkdown(std::string_view marked, Look& look);
/// For `LR` and the like.
std::optional<FlowDirection> flowNamed(std::string_view word);

/// Reads the statements that Mermaid's diagrams share: styling, links, directions and titles.
class Parser : public uml::Parser {
public:
    using uml::Parser::Parser;

protected:
    /// Each returns whether it understood the line.
    virtual bool readLine(uml::Scanner scanner) = 0;
    virtual bool readDeclaration(uml::Scanner scanner) = 0;
    void conclude() override;

    /// Takes a `:::name`, if there is one.
    void takeStyleClass(uml::Scanner& scanner, const std::string& id);
    /// What follows `class`: ids and then names, with commas between each.
    void readStyleClasses(uml::Scanner& scanner);
    /// Of CSS properties, with commas between them.
    Look lookOf(const std::string& style);
    /// Sets a node's name, or adds to a list of its texts.
    std::string markdownOf(NodeIndex index, std::string_view marked);

private:
    bool readStatement(uml::Scanner scanner) final;
    bool readStyling(uml::Scanner scanner);
    void readLink(uml::Scanner& scanner);
    void assignStyleClass(const std::string& ids, const std::string& name);

    std::map<std::string, Look> looksByClass_;
    std::vector<std::pair<std::string, Look>> looksById_;
    std::vector<std::pair<std::string, std::string>> classesById_;
    Expansion classUses_;
};

/// Unless `nests`, a dotted namespace is one package.
Diagram readClasses(Lines lines, Input& input, bool nests);
Diagram readStates(Lines lines, Input& input);
Diagram readEntities(Lines lines, Input& input);
/// The first line is what follows `flowchart` or `graph`.
Diagram readFlowchart(const Lines& lines, Input& input);

} // namespace inlay::formats::mermaid
