#pragma once

#include "formats/uml/parser.h"

namespace inlay::formats::plantuml {

/// Reads the statements that all of PlantUML's diagrams have: notes, styling and titles.
class Parser : public uml::Parser {
public:
    using uml::Parser::Parser;

protected:
    /// `"Shown" as id`, `id as "Shown"`, `"Both"` or `both`, and what may follow that.
    struct Heading {
        std::string id;
        /// Empty if it is the id.
        std::optional<std::string> shown;
        std::string generics;
        Texts stereotypes;
        std::string colour;
    };

    /// Each returns whether it understood the line.
    virtual bool readLine(uml::Scanner scanner) = 0;
    virtual bool readDeclaration(uml::Scanner scanner) = 0;
    /// Creates the element if there is none.
    virtual NodeIndex mention(const std::string& name) = 0;

    static std::string takeId(uml::Scanner& scanner);
    Heading takeHeading(uml::Scanner& scanner);
    void takeDecoration(uml::Scanner& scanner, Heading& heading);
    /// At the end of this line, or alone on the next.
    bool takeOpeningBrace(uml::Scanner& scanner);
    /// Lets `skinparam` colour the node by its stereotypes.
    void noteStereotypes(NodeIndex index, const Heading& heading);

    /// What a note without an owner is about.
    NodeIndex lastNode = none;
    EdgeIndex lastLine = none;

private:
    /// A `hide`, `show` or `remove`, which applies to the whole diagram.
    struct Hiding {
        std::string subject;
        bool hides = true;
        int line = 0;
    };

    bool readStatement(uml::Scanner scanner) final;
    void conclude() final;
    bool readNote(uml::Scanner scanner);
    bool skipStyling(uml::Scanner scanner);
    void readSkin();
    void readSkinLine(const std::string& line);
    void applyHidings();
    void hide(NodeIndex index, const std::string& part, int line);

    std::vector<Hiding> hidings_;
    std::vector<std::pair<NodeIndex, std::string>> stereotypes_;
    std::map<std::string, std::string> fillsByStereotype_;
};

Diagram readClasses(Lines lines, Warnings& warnings);
Diagram readStates(Lines lines, Warnings& warnings);

} // namespace inlay::formats::plantuml
