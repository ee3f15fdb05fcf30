#include "formats/scxml/captions.h"

#include "formats/scxml/actions.h"

namespace inlay::formats::scxml {

namespace {

std::string actionsCaption(pugi::xml_node owner) {
    Texts actions;
    for (const pugi::xml_node child : owner.children())
        if (isAction(child))
            actions.push_back(describe(actionOf(child)));
    return joined(actions, "; ");
}

} // namespace

std::string transitionCaption(pugi::xml_node transition) {
    if (const pugi::xml_attribute own = transition.attribute("inlay:label"))
        return own.value();
    const std::string events = joined(split(transition.attribute("event").value()), ", ");
    const std::string guard = compacted(transition.attribute("cond").value());
    const std::string actions = actionsCaption(transition);
    return joined({events, guard.empty() ? "" : "[" + guard + "]", actions.empty() ? "" : "/ " + actions}, " ");
}

std::string activityCaption(pugi::xml_node element) {
    const std::string_view tag = localName(element.name());
    if (element.attribute("inlay:label") || tag == "transition")
        return transitionCaption(element);
    if (tag == "invoke") {
        const Action invoke = actionOf(element);
        const bool isPlain = invoke.children.empty() && invoke.attributes.size() == 1;
        return concat({"do / ", isPlain ? compacted(invoke.attributes[0].second) : asXml(invoke)});
    }
    const std::string actions = actionsCaption(element);
    return actions.empty() ? "" : concat({tag == "onentry" ? "entry / " : "exit / ", actions});
}

} // namespace inlay::formats::scxml
