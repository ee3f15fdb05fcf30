#pragma once

#include "formats/codec.h"
#include "formats/uml/arrow.h"
#include "formats/uml/scopes.h"

namespace inlay::formats::uml {

/// Makes a diagram of statements, one a line, which braces nest.
class Parser {
public:
    Parser(Lines lines, Input& input) : statements(std::move(lines)), warnings(input.warnings), source_(input.source) {}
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
    /// Notes that the statement names the node, and returns that.
    NodeIndex named(NodeIndex index) { return named_.emplace_back(index); }
    /// Notes that the statement is about lines, if it has more than one name, and returns true.
    bool isRelation() { return isRelation_ = true; }

    Draft draft;
    Statements statements;
    Scopes scopes{draft, statements};
    Warnings& warnings;

private:
    void readAndMap();

    SourceMap& source_;
    std::vector<NodeIndex> named_;
    bool isRelation_ = false;
    /// The statements whose blocks are open.
    std::vector<std::size_t> openers_;
};

} // namespace inlay::formats::uml
