#include "formats/scxml/captions.h"

namespace inlay::formats::scxml {

namespace {

constexpr std::size_t longestActions = 48;
constexpr std::size_t longestGuard = 80;
constexpr const char* actionDetails = "details of actions";

std::string shortened(const std::string& text, std::size_t letters, pugi::xml_node where, Omissions& omissions) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (!continuesCharacter(text[i]) && letters-- == 0) {
            omissions.add(where, "the ends of long guards and actions");
            return oneLine(text.substr(0, i)) + "…";
        }
    }
    return text;
}

/// Hands out an element's attributes, and knows afterwards whether that was all there is to it.
class Parts {
public:
    explicit Parts(pugi::xml_node element) : element_(element) {}

    std::string firstOf(std::initializer_list<const char*> names) {
        for (const char* name : names) {
            if (const pugi::xml_attribute given = element_.attribute(name)) {
                ++taken_;
                return oneLine(given.value());
            }
        }
        return {};
    }
    std::string text() {
        std::vector<std::string> pieces;
        for (const pugi::xml_node child : element_.children()) {
            if (child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata) {
                ++taken_;
                pieces.push_back(oneLine(child.value()));
            }
        }
        return joined(pieces, " ");
    }
    bool allTaken() const {
        return taken_ == std::distance(element_.attributes_begin(), element_.attributes_end()) +
                             std::distance(element_.begin(), element_.end());
    }

private:
    pugi::xml_node element_;
    int taken_ = 0;
};

std::string describe(const std::string& name, Parts& parts) {
    if (name == "assign") {
        const std::string value = parts.firstOf({"expr"});
        return parts.firstOf({"location", "name"}) + " = " + (value.empty() ? parts.text() : value);
    }
    if (name == "script") {
        const std::string code = parts.text();
        const std::string shown = code.empty() ? parts.firstOf({"src"}) : code;
        return shown.empty() ? name : shown;
    }
    if (name == "if" || name == "foreach")
        return joined({name, parts.firstOf({"cond", "array"}), "…"}, " ");
    if (name == "send") {
        const std::string event = parts.firstOf({"event", "eventexpr"});
        const std::string delay = parts.firstOf({"delay", "delayexpr"});
        return joined({name, event, delay.empty() ? "" : "after " + delay}, " ");
    }
    return joined({name, parts.firstOf({"event", "sendid", "sendidexpr", "expr", "label"})}, " ");
}

} // namespace

std::string actionsCaption(pugi::xml_node owner, Omissions& omissions) {
    std::vector<std::string> actions;
    for (const pugi::xml_node action : owner.children()) {
        const std::string name(localName(action.name()));
        if (action.type() == pugi::node_comment)
            omissions.add(action, "comments");
        if (name == "editorinfo")
            omissions.add(action, "the editor's routes");
        if (action.type() != pugi::node_element || name == "editorinfo" ||
            (name == "target" && action.attribute("next")))
            continue;
        Parts parts(action);
        std::string text = describe(name, parts);
        text.erase(text.find_last_not_of("; ") + 1);
        actions.push_back(std::move(text));
        if (!parts.allTaken())
            omissions.add(action, actionDetails);
    }
    return shortened(joined(actions, "; "), longestActions, owner, omissions);
}

std::string transitionCaption(pugi::xml_node transition, Omissions& omissions) {
    if (const pugi::xml_attribute own = transition.attribute("inlay:label"))
        return own.value();
    const std::string events = joined(split(transition.attribute("event").value()), ", ");
    const std::string guard =
        shortened(oneLine(transition.attribute("cond").value()), longestGuard, transition, omissions);
    const std::string actions = actionsCaption(transition, omissions);
    return joined({events, guard.empty() ? "" : "[" + guard + "]", actions.empty() ? "" : "/ " + actions}, " ");
}

std::string invokeCaption(pugi::xml_node invoke, Omissions& omissions) {
    Parts parts(invoke);
    const std::string service = parts.firstOf({"src", "srcexpr", "id", "type", "typeexpr"});
    if (!parts.allTaken())
        omissions.add(invoke, actionDetails);
    return shortened(service.empty() ? "invoke" : service, longestActions, invoke, omissions);
}

} // namespace inlay::formats::scxml
