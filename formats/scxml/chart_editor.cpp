#include "formats/scxml/chart_editor.h"

#include "formats/scxml/captions.h"
#include "formats/uml/scanner.h"

namespace inlay::formats::scxml {

namespace {

/// `event [guard] / action`
struct Caption {
    std::string events;
    std::string guard;
    std::string actions;
};

Caption parse(const std::string& text) {
    uml::Scanner scanner(text);
    Caption caption{scanner.takeUntil("[/")};
    caption.guard = trimmed(scanner.takeBetween("[", "]").value_or(""));
    if (scanner.take("/"))
        caption.actions = scanner.takeRest();
    return caption;
}

/// The element for an activity in a state with that tag.
std::string tagFor(const Caption& caption, std::string_view state) {
    if (isAnyOf(caption.events, {"entry", "exit"}) && caption.guard.empty() && !caption.actions.empty() &&
        state != "history")
        return "on" + caption.events;
    if ((caption.events.empty() && caption.guard.empty()) || caption.actions.empty() ||
        (state != "state" && state != "parallel"))
        return "activity";
    return caption.events == "do" ? "invoke" : "transition";
}

std::string eventName(const std::string& text) {
    Texts parts = split(trimmed(text), ".");
    for (std::string& part : parts)
        part = part == "*" && &part == &parts.back() ? part : xmlName(concat({"e", part})).substr(1);
    for (std::string& part : parts)
        if (part.starts_with('-'))
            part[0] = '_';
    return joined(parts, ".");
}

std::string numbersText(std::initializer_list<double> numbers, std::string_view separator) {
    Texts texts;
    for (const double number : numbers)
        texts.push_back(numberText(number));
    return joined(texts, separator);
}

} // namespace

std::string xmlName(const std::string& text) {
    std::string name;
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i]);
        const std::string letter = text.substr(i, lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4);
        // UTF-8 sorts as its characters do. These ranges are alphabets, kana and ideographs.
        const bool isLetter =
            lead < 0x80
                ? isWordLetter(text[i]) || text[i] == '-' || text[i] == '.'
                : (letter >= "\u00C0" && letter <= "\u0217" && letter != "×" && letter != "÷") ||
                      (letter >= "\u0391" && letter <= "\u0481") || (letter >= "\u3041" && letter <= "\u30FA") ||
                      (letter >= "\u4E00" && letter <= "\u9FA5") || (letter >= "\uAC00" && letter <= "\uD7A3");
        name += isLetter ? letter : "_";
        i += letter.size();
    }
    return name.empty() || contains("0123456789.-", name.substr(0, 1)) ? concat({"_", name}) : name;
}

ChartEditor::ChartEditor(std::string_view text) : XmlEditor(text) {
    const std::string root = document().root().name();
    prefix_ = root.substr(0, root.find(':') + 1);
}

void ChartEditor::declare(const std::string& prefix, const std::string& name) {
    const std::string attribute = "xmlns:" + prefix;
    if (!document().root().attribute(attribute.c_str()))
        setAttribute(document().root(), attribute, name);
}

void ChartEditor::setOwn(pugi::xml_node element, const std::string& name, const std::optional<std::string>& value) {
    const std::string attribute = "inlay:" + name;
    if (!value) {
        element.remove_attribute(attribute.c_str());
        return;
    }
    declare("inlay", "urn:inlay:scxml");
    setAttribute(element, attribute, *value);
}

void ChartEditor::learn(pugi::xml_node element) {
    const std::string_view tag = localName(element.name());
    if (tag == "invoke")
        knownInvokes_.try_emplace(activityCaption(element), actionOf(element));
    if (tag == "assign" || tag == "data")
        assigned_.insert(element.attribute(tag == "data" ? "id" : "location").value());
    if (isAction(element) && isAnyOf(localName(element.parent().name()), {"onentry", "onexit", "transition"})) {
        Action action = actionOf(element);
        knownActions_.try_emplace(describe(action), action);
    }
}

void ChartEditor::renameStates(const NewNames& ids) {
    std::vector<pugi::xml_node> nodes;
    document().root().find_node([&](pugi::xml_node node) {
        nodes.push_back(node);
        return false;
    });
    for (auto node = nodes.begin(); !ids.empty() && node != nodes.end(); ++node) {
        for (const pugi::xml_attribute attribute : node->attributes())
            setAttribute(*node, attribute.name(), withStatesRenamed(attribute.value(), ids));
        if (node->type() == pugi::node_pcdata || node->type() == pugi::node_cdata)
            *node = setText(*node, withStatesRenamed(node->value(), ids));
    }
    for (const pugi::xml_node node : nodes)
        learn(node);
}

std::vector<std::pair<std::string, Action>> ChartEditor::actionsFor(std::string_view text) const {
    std::vector<std::pair<std::string, Action>> actions;
    const std::vector<std::string_view> statements = statementsIn(text);
    std::string_view unknown;
    const auto parseUnknown = [&] {
        for (Action& action : parseActions(std::exchange(unknown, {})))
            actions.emplace_back(describe(action), action);
    };
    for (auto first = statements.begin(); first != statements.end(); ++first) {
        // The longest run of statements that the chart has as one action.
        std::optional<std::pair<std::string, Action>> found;
        for (auto start = first, last = first; last != statements.end(); ++last) {
            const std::string_view run(start->begin(), last->end());
            const auto known = knownActions_.lower_bound(run);
            if (known == knownActions_.end() || !known->first.starts_with(run))
                break;
            if (known->first == run) {
                found = *known;
                first = last;
            }
        }
        // One in the middle of a script stays there.
        if (const std::optional<Action> assign = found || !unknown.empty() ? std::nullopt : parseAssignment(*first);
            assign && assigned_.contains(assign->attributes[0].second))
            found = {std::string(*first), *assign};
        if (found) {
            parseUnknown();
            actions.push_back(std::move(*found));
        } else {
            unknown = {unknown.empty() ? first->begin() : unknown.begin(), first->end()};
        }
    }
    parseUnknown();
    return actions;
}

void ChartEditor::appendAction(pugi::xml_node parent, const Action& action) {
    pugi::xml_node element = append(parent, contains(action.name, ":") ? action.name : qualified(action.name));
    for (const auto& [name, value] : action.attributes)
        setAttribute(element, name, value);
    for (const Action& child : action.children) {
        if (child.name.empty())
            element.append_child(pugi::node_pcdata).set_value(child.text.c_str());
        else
            appendAction(element, child);
    }
}

/// An action whose text stays keeps its element.
void ChartEditor::setActions(pugi::xml_node owner, const std::string& text) {
    std::vector<std::pair<std::string, pugi::xml_node>> old;
    for (const pugi::xml_node child : owner.children())
        if (isAction(child))
            old.emplace_back(describe(actionOf(child)), child);
    bool isInOrder = true;
    for (const auto& [spelling, action] : actionsFor(text)) {
        const auto kept = std::ranges::find(old, spelling, &std::pair<std::string, pugi::xml_node>::first);
        isInOrder = isInOrder && kept != old.end() && kept == old.begin();
        if (kept == old.end()) {
            appendAction(owner, action);
            continue;
        }
        if (!isInOrder)
            move(kept->second, owner);
        old.erase(kept);
    }
    for (const auto& entry : old)
        remove(entry.second);
}

/// Where the standard's own parts would read differently.
void ChartEditor::keepSpelling(pugi::xml_node element, const std::string& caption) {
    setOwn(element, "label", std::nullopt);
    if (activityCaption(element) != caption)
        setOwn(element, "label", caption);
}

void ChartEditor::setCaption(pugi::xml_node transition, const std::string& caption) {
    if (caption == transitionCaption(transition))
        return;
    const Caption before = parse(transitionCaption(transition));
    const Caption after = parse(caption);
    const auto set = [&](const char* name, const std::string& value) {
        if (value.empty())
            transition.remove_attribute(name);
        else
            setAttribute(transition, name, value);
    };
    if (after.events != before.events) {
        Texts events = split(after.events, ",");
        std::transform(events.begin(), events.end(), events.begin(), eventName);
        set("event", joined(events, " "));
    }
    if (after.guard != before.guard)
        set("cond", after.guard);
    if (after.actions != before.actions)
        setActions(transition, after.actions);
    keepSpelling(transition, caption);
}

bool ChartEditor::changeActivity(pugi::xml_node element, const std::string& activity) {
    const Caption caption = parse(activity);
    const std::string_view tag = localName(element.name());
    if (tag != tagFor(caption, localName(element.parent().name())) || tag == "activity")
        return false;
    if (tag == "transition") {
        setCaption(element, activity);
    } else if (tag != "invoke") {
        setActions(element, caption.actions);
        keepSpelling(element, activity);
    } else if (element.first_attribute() == element.last_attribute() && !element.first_child() &&
               element.first_attribute() && !caption.actions.starts_with('<')) {
        setAttribute(element, element.first_attribute().name(), caption.actions);
    } else {
        return false;
    }
    return true;
}

void ChartEditor::addActivity(pugi::xml_node state, const std::string& activity) {
    const Caption caption = parse(activity);
    const std::string tag = tagFor(caption, localName(state.name()));
    if (tag != "invoke" && tag != "activity") {
        changeActivity(append(state, qualified(tag)), activity);
        return;
    }
    const auto known = knownInvokes_.find(activity);
    const std::vector<Action> actions =
        known != knownInvokes_.end() ? std::vector{known->second} : parseActions(caption.actions);
    if (tag == "invoke" && actions.size() == 1 && actions[0].name == "invoke")
        appendAction(state, actions[0]);
    else
        setOwn(append(state, "inlay:activity"), "label", activity);
}

pugi::xml_node ChartEditor::infoOf(pugi::xml_node element) {
    if (const pugi::xml_node info = childNamed(element, "editorinfo"))
        return info;
    declare("qt", "http://www.qt.io/2015/02/scxml-ext");
    return append(element, "qt:editorinfo");
}

Point ChartEditor::setGeometry(pugi::xml_node element, const std::string& attribute, const SceneNode& shown,
                               Point parentOrigin) {
    const pugi::xml_node info = infoOf(element);
    std::vector<double> old;
    for (const std::string& piece : split(info.attribute(attribute.c_str()).value(), ";"))
        old.push_back(std::clamp(numberOf(piece).value_or(0), -maxCoordinate, maxCoordinate));
    // The box around the origin. A symbol's is larger than we draw it, and stays so.
    Rect local = Rect::around({}, shown.rect.size());
    if (old.size() == 6)
        local = outlineOf(shown.kind) == Outline::Ellipse ? Rect{old[2], old[3], old[4], old[5]}
                                                          : Rect::at({old[2], old[3]}, shown.rect.size());
    const Point origin = shown.rect.centre() - local.centre();
    const Point offset = origin - parentOrigin;
    constexpr double rounding = 0.03;
    if (old.size() == 6 && distance(offset, {old[0], old[1]}) < rounding &&
        distance({local.w, local.h}, {old[4], old[5]}) < rounding)
        return parentOrigin + Point{old[0], old[1]};

    setAttribute(info, attribute, numbersText({offset.x, offset.y, local.x, local.y, local.w, local.h}, ";"));
    if (attribute == "geometry")
        setAttribute(info, "scenegeometry",
                     numbersText({origin.x, origin.y, origin.x + local.x, origin.y + local.y, local.w, local.h}, ";"));
    if (const pugi::xml_attribute other = attributeNamed(element, "xywh"); other && attribute == "geometry")
        setAttribute(element, other.name(), numbersText({shown.rect.x, shown.rect.y, shown.rect.w, shown.rect.h}, " "));
    return parentOrigin + snapped(offset);
}

void ChartEditor::setColour(pugi::xml_node element, const std::string& colour) {
    element.remove_attribute(attributeNamed(element, "rgb"));
    if (colour.empty())
        infoOf(element).remove_attribute("stateColor");
    else
        setAttribute(infoOf(element), "stateColor", colour);
}

} // namespace inlay::formats::scxml
