#pragma once

#include "formats/uml/parser.h"

namespace inlay::formats::mermaid {

/// Resolves `#59;` and `<br>`, and drops formatting.
std::string plainText(std::string_view marked);

/// Reads the statements that Mermaid's class and state diagrams share: styling and titles.
class Parser : public uml::Parser {
public:
    using uml::Parser::Parser;

protected:
    /// Each returns whether it understood the line.
    virtual bool readLine(uml::Scanner scanner) = 0;
    virtual bool readDeclaration(uml::Scanner scanner) = 0;

    /// Takes a `:::name`, if there is one.
    void takeStyleClass(uml::Scanner& scanner, const std::string& id);
    /// For ids with commas between them.
    void assignStyleClass(const std::string& ids, const std::string& name);

private:
    bool readStatement(uml::Scanner scanner) final;
    void conclude() final;
    bool readStyling(uml::Scanner scanner);

    std::map<std::string, std::string> fillsByClass_;
    std::map<std::string, std::string> fillsById_;
    std::vector<std::pair<std::string, std::string>> classesById_;
    Expansion classUses_;
};

Diagram readClasses(Lines lines, Warnings& warnings);
Diagram readStates(Lines lines, Warnings& warnings);

} // namespace inlay::formats::mermaid
