#pragma once

#include "formats/plantuml/names.h"
#include "formats/plantuml/visibility.h"
#include "formats/uml/parser.h"

namespace inlay::formats::plantuml {

/// Reads the statements that all of PlantUML's diagrams have: notes, styling, titles and directions.
class Parser : public uml::Parser {
public:
    /// A dotted name makes containers of that kind.
    Parser(Lines lines, Input& input, NodeKind containerKind);

protected:
    /// A name, and the keyword that its form stands for: `[component]`, `(usecase)`, `:actor:` or `() interface`.
    struct Word {
        std::string text;
        std::string_view keyword;
        bool isBare = false;
    };
    /// `"Shown" as id`, `id as "Shown"`, `"Both"` or `both`, and what may follow that.
    struct Heading {
        std::string id;
        /// Empty if it is the id.
        std::optional<std::string> shown;
        std::string_view keyword;
        std::string generics;
        /// The angle brackets of what is shown are then text, and no generics.
        bool escapesAngles = false;
        Texts stereotypes;
        Texts tags;
        Look look;
    };
    /// An element, and maybe one of its members: `Class::member`.
    struct Reference {
        NodeIndex node = none;
        std::string member;
    };

    /// Each returns whether it understood the line.
    virtual bool readLine(uml::Scanner scanner) = 0;
    virtual bool readDeclaration(uml::Scanner scanner) = 0;
    /// Creates the element if there is none.
    virtual Reference mention(const Word& name) = 0;
    void conclude() override;

    /// With `greedily`, signs such as `-` may join its parts.
    Word takeWord(uml::Scanner& scanner, bool greedily = false) const;
    Heading takeHeading(uml::Scanner& scanner);
    void takeDecoration(uml::Scanner& scanner, Heading& heading);
    /// At the end of this line, or alone on the next.
    bool takeOpeningBrace(uml::Scanner& scanner);
    /// Gives a node its look, and lets `skinparam` and `hide` find it by its stereotypes and tags.
    void decorate(NodeIndex index, const Heading& heading);
    /// Like plainText(), and warns of what that drops.
    std::string textOf(std::string_view marked, Look& look);
    /// As uml::takeArrow(), with its way as it is on the page.
    std::optional<uml::Arrow> takeTurnedArrow(uml::Scanner& scanner) const;

    Names names;
    /// Whether names may have the short forms of component and use-case diagrams.
    bool hasShortForms = false;
    /// What a note without an owner is about.
    NodeIndex lastNode = none;
    EdgeIndex lastLine = none;

private:
    bool readStatement(uml::Scanner scanner) final;
    bool readNote(uml::Scanner scanner);
    bool readJson(uml::Scanner scanner);
    bool readStyling(uml::Scanner scanner);
    bool readSheetText(uml::Scanner scanner);
    void readSkin();
    void readSkinLine(const std::string& line);

    Visibility visibility_;
    std::vector<std::pair<NodeIndex, std::string>> stereotypes_;
    std::map<std::string, std::string> fillsByStereotype_;
};

Diagram readClasses(Lines lines, Input& input);
/// Component, deployment and use-case diagrams, which PlantUML takes for one kind.
Diagram readDescriptions(Lines lines, Input& input);
Diagram readStates(Lines lines, Input& input);

} // namespace inlay::formats::plantuml
