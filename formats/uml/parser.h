#pragma once

#include "formats/uml/arrow.h"
#include "formats/uml/scopes.h"

namespace inlay::formats::uml {

/// Makes a diagram of statements, one a line, which braces nest.
class Parser {
public:
    Parser(Lines lines, Warnings& reported) : statements(std::move(lines)), warnings(reported) {}
    Parser(const Parser&) = delete;
    Parser& operator=(const Parser&) = delete;
    virtual ~Parser() = default;

    Diagram read();

protected:
    /// Returns whether it understood the statement. It may take the lines that follow, too.
    virtual bool readStatement(Scanner scanner) = 0;
    /// Applies the statements that concern the whole diagram, wherever they stand.
    virtual void conclude() = 0;
    /// What opens a scope.
    virtual std::string_view opening() const { return "{"; }

    void omit(const std::string& what) { warnings.omit(statements.number(), what); }

    Draft draft;
    Statements statements;
    Scopes scopes{draft, statements};
    Warnings& warnings;
};

} // namespace inlay::formats::uml
