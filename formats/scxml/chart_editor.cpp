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

void ChartEditor::addActions(pugi::xml_node owner, const std::string& actions) {
    const Texts words = split(actions);
    if (words.size() == 2 && isAnyOf(words[0], {"raise", "send"}) && eventName(words[1]) == words[1] &&
        !contains(words[1], "*"))
        setAttribute(append(owner, qualified(words[0])), "event", words[1]);
    else if (!words.empty())
        append(owner, qualified("script")).text().set(actions.c_str());
}

bool ChartEditor::setCaption(pugi::xml_node transition, const std::string& old, const std::string& caption) {
    if (caption == old)
        return false;
    const Caption before = parse(old);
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
    const auto isAction = [](pugi::xml_node child) {
        return child.type() == pugi::node_element && localName(child.name()) != "editorinfo";
    };
    const bool replaces = after.actions != before.actions && transition.find_child(isAction);
    if (after.actions != before.actions) {
        while (const pugi::xml_node action = transition.find_child(isAction))
            remove(action);
        addActions(transition, after.actions);
    }
    setOwn(transition, "label", std::nullopt);
    Warnings unheard;
    Omissions omissions(document(), unheard);
    if (transitionCaption(transition, omissions) != caption)
        setOwn(transition, "label", caption);
    return replaces;
}

void ChartEditor::addActivity(pugi::xml_node state, const std::string& activity) {
    const Caption caption = parse(activity);
    const std::string_view tag = localName(state.name());
    if (isAnyOf(caption.events, {"entry", "exit"}) && caption.guard.empty() && !caption.actions.empty() &&
        tag != "history") {
        const pugi::xml_node handler = append(state, qualified("on" + caption.events));
        addActions(handler, caption.actions);
        Warnings unheard;
        Omissions omissions(document(), unheard);
        if (concat({caption.events, " / ", actionsCaption(handler, omissions)}) != activity)
            setOwn(handler, "label", activity);
    } else if (!caption.events.empty() && caption.events != "do" && !caption.actions.empty() &&
               (tag == "state" || tag == "parallel")) {
        setCaption(append(state, qualified("transition")), {}, activity);
    } else {
        setOwn(append(state, "inlay:activity"), "label", activity);
    }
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
