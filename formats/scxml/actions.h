#pragma once

#include "formats/xml.h"

/// SCXML's executable content as one line of text that says all of it, and back.
namespace inlay::formats::scxml {

/// An element, apart from its document and without comments; or, without a name, text.
struct Action {
    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<Action> children;
    std::string text;

    bool operator==(const Action&) const = default;
};

/// Not a comment, nor what an editor or a draft of the standard keeps in a transition.
bool isAction(pugi::xml_node node);
/// Names lose the prefix that the file gives to SCXML's elements.
Action actionOf(pugi::xml_node element);

/// A short form such as `raise done` or `if ready { start() }` where that says all, else the element's XML.
std::string describe(const Action& action);
std::string asXml(const Action& action);
/// With runs of blanks as one, but in strings.
std::string compacted(std::string_view expression);

/// The pieces between the semicolons that stand in no string, comment, bracket or element.
std::vector<std::string_view> statementsIn(std::string_view text);
/// The reverse of describe(), for any number of actions. What is none of the forms is a script.
std::vector<Action> parseActions(std::string_view text);
/// The <assign> that a statement such as `n = 0` may be.
std::optional<Action> parseAssignment(std::string_view statement);

} // namespace inlay::formats::scxml
