#pragma once

#include "formats/codec.h"
#include "formats/uml/arrow.h"
#include "formats/uml/scopes.h"

namespace inlay::formats::mermaid {

/// Resolves `#59;` and `<br>`, and drops formatting.
std::string plainText(std::string_view marked);

/// Reads the statements that Mermaid's class and state diagrams share: styling, titles and closing braces.
class Parser {
public:
    Parser(Lines lines, Warnings& reported) : statements(std::move(lines)), warnings(reported) {}
    Parser(const Parser&) = delete;
    Parser& operator=(const Parser&) = delete;
    virtual ~Parser() = default;

    Diagram read();

protected:
    /// Each returns whether it understood the line.
    virtual bool readLine(uml::Scanner scanner) = 0;
    virtual bool readDeclaration(uml::Scanner scanner) = 0;

    /// Takes a `:::name`, if there is one.
    void takeStyleClass(uml::Scanner& scanner, const std::string& id);
    /// For ids with commas between them.
    void assignStyleClass(const std::string& ids, const std::string& name);
    void omit(const std::string& what) { warnings.omit(statements.number(), what); }

    Draft draft;
    uml::Statements statements;
    uml::Scopes scopes{draft, statements};
    Warnings& warnings;

private:
    bool readStyling(uml::Scanner scanner);

    std::map<std::string, std::string> fillsByClass_;
    std::map<std::string, std::string> fillsById_;
    std::vector<std::pair<std::string, std::string>> classesById_;
};

Diagram readClasses(Lines lines, Warnings& warnings);
Diagram readStates(Lines lines, Warnings& warnings);

} // namespace inlay::formats::mermaid
