#include "app/script.h"

#include "app/streams.h"
#include "core/validation.h"
#include "formats/decoding.h"
#include "formats/json/document.h"
#include "formats/text.h"

namespace inlay::app {

namespace {

using formats::Json;
/// One line of a script.
using Op = const Json&;

template <class Value>
Value valueOr(Op op, std::string_view name, Value value) {
    op.read(name, value);
    return value;
}

std::string text(Op op, std::string_view name) {
    return op.at(name).text();
}

std::string textOrEmpty(Op op, std::string_view name) {
    return valueOr<std::string>(op, name, {});
}

/// One text, or a list of them.
std::vector<std::string> texts(const Json& given) {
    const std::vector<Json> items = given.type() == Json::Type::List ? given.items() : std::vector{given};
    limits::textLength.require(items.size(), "the list");
    std::vector<std::string> found;
    found.reserve(items.size());
    for (const Json& item : items)
        found.push_back(item.text());
    return found;
}

std::vector<std::string> nodes(Op op) {
    const auto several = op.find("nodes");
    return texts(several ? *several : op.at("node"));
}

std::vector<std::string> nodesIfAny(Op op) {
    return op.find("node") || op.find("nodes") ? nodes(op) : std::vector<std::string>{};
}

Point point(Op op, std::string_view x, std::string_view y) {
    const Point given{op.at(x).number(), op.at(y).number()};
    requireCoordinate(given, "the edit");
    return given;
}

Point offset(Op op) {
    return point(op, "dx", "dy");
}

Size size(Op op) {
    const Size given{op.at("w").number(), op.at("h").number()};
    requireSize(given, "the edit");
    return given;
}

double fraction(Op op) {
    const double at = op.at("at").number();
    if (at < 0 || at > 1)
        op.fail("'at' must be from 0 to 1");
    return at;
}

int lineEnd(const Json& given) {
    return static_cast<int>(given.choice(std::to_array<std::string_view>({"source", "target"})));
}

/// A node's or a line's id, or as in files `{"line": id}` for a line that has the same id as a node.
struct Element {
    std::string id;
    bool isLine = false;
};

Element element(const Json& given) {
    return given.type() == Json::Type::Object ? Element{text(given, "line"), true} : Element{given.text()};
}

Action remove(Op op) {
    const Element removed = element(op.at("id"));
    return edit::Remove{removed.id, removed.isLine};
}

Action rename(Op op) {
    const Element renamed = element(op.at("id"));
    return edit::Rename{renamed.id, text(op, "name"), renamed.isLine};
}

Action connect(Op op) {
    const Element target = element(op.at("target"));
    edit::Connect edit{text(op, "id"), text(op, "source"), target.id};
    edit.targetIsLine = target.isLine;
    op.read("kind", edit.kind);
    op.read("label", edit.label);
    return edit;
}

Action release(Op op) {
    edit::Release edit{text(op, "edge")};
    op.read("pin", edit.pin);
    if (const auto end = op.find("end"))
        edit.end = lineEnd(*end);
    return edit;
}

Action set(Op op) {
    const std::string value = formats::joined(texts(op.at("value")), "\n");
    limits::textLength.require(value.size(), "the value");
    const auto id = op.find("id");
    const Element owner = id ? element(*id) : Element{};
    return edit::Set{text(op, "name"), value, owner.id, owner.isLine};
}

Action moveEach(Op op) {
    edit::MoveEach edit;
    for (const Json move : op.at("moves").items())
        edit.offsets.emplace_back(text(move, "node"), offset(move));
    return edit;
}

Action align(Op op) {
    const std::size_t side =
        op.at("side").choice(std::to_array<std::string_view>({"left", "center", "right", "top", "middle", "bottom"}));
    return edit::Align{nodes(op), static_cast<int>(side / 3), static_cast<double>(side % 3) / 2};
}

Action distribute(Op op) {
    const std::size_t axis = op.at("axis").choice(std::to_array<std::string_view>({"horizontal", "vertical"}));
    return edit::Distribute{nodes(op), static_cast<int>(axis)};
}

Action mode(Op op) {
    return op.at("value").word<Mode>();
}

struct Syntax {
    std::string_view op;
    Action (*parse)(Op);
};

// clang-format off
constexpr auto syntaxes = std::to_array<Syntax>({
    {"add", [](Op op) -> Action {
        return edit::Add{text(op, "id"), valueOr(op, "kind", NodeKind::Box), textOrEmpty(op, "name"),
                         textOrEmpty(op, "parent"), point(op, "x", "y")}; }},
    {"connect", connect},
    {"reconnect", [](Op op) -> Action {
        return edit::Reconnect{text(op, "edge"), lineEnd(op.at("end")), text(op, "node")}; }},
    {"group", [](Op op) -> Action {
        return edit::Group{text(op, "id"), valueOr(op, "kind", NodeKind::Box), textOrEmpty(op, "name"), nodes(op)}; }},
    {"ungroup", [](Op op) -> Action { return edit::Ungroup{text(op, "node")}; }},
    {"reverse", [](Op op) -> Action { return edit::Reverse{text(op, "edge")}; }},
    {"remove", remove},
    {"rename", rename},
    {"move", [](Op op) -> Action { return edit::Move{nodes(op), offset(op)}; }},
    {"move-each", moveEach},
    {"align", align},
    {"distribute", distribute},
    {"resize", [](Op op) -> Action { return edit::Resize{text(op, "node"), size(op)}; }},
    {"fit", [](Op op) -> Action { return edit::Fit{nodes(op)}; }},
    {"lock", [](Op op) -> Action { return edit::Lock{text(op, "node"), valueOr(op, "value", true)}; }},
    {"reparent", [](Op op) -> Action {
        return edit::Reparent{text(op, "node"), textOrEmpty(op, "parent"), point(op, "x", "y")}; }},
    {"fold", [](Op op) -> Action { return edit::Fold{text(op, "node"), true}; }},
    {"unfold", [](Op op) -> Action { return edit::Fold{text(op, "node"), false}; }},
    {"focus", [](Op op) -> Action { return edit::Focus{nodes(op)}; }},
    {"around", [](Op op) -> Action { return edit::Around{nodes(op), valueOr(op, "steps", 1)}; }},
    {"depth", [](Op op) -> Action { return edit::ShowDepth{op.at("value").integer()}; }},
    {"aspect", [](Op op) -> Action {
        return edit::ShowAspect{op.at("name").word<Aspect>(), op.at("visible").truth()}; }},
    {"view", [](Op op) -> Action { return edit::ShowNamedView{text(op, "name")}; }},
    {"name-view", [](Op op) -> Action { return edit::NameView{text(op, "name"), valueOr(op, "keep", true)}; }},
    {"bend", [](Op op) -> Action { return edit::Bend{text(op, "edge"), op.at("segment").integer(), offset(op)}; }},
    {"anchor", [](Op op) -> Action {
        return edit::AnchorEnd{text(op, "edge"), lineEnd(op.at("end")), op.at("side").word<Side>(), fraction(op)}; }},
    {"split", [](Op op) -> Action {
        return edit::Split{text(op, "edge"), op.at("segment").integer(), fraction(op), offset(op)}; }},
    {"alternative", [](Op op) -> Action { return edit::Alternative{text(op, "edge")}; }},
    {"label", [](Op op) -> Action { return edit::MoveLabel{text(op, "edge"), op.at("index").integer(), offset(op)}; }},
    {"set", set},
    {"release", release},
    {"mode", mode},
    {"route", [](Op) -> Action { return edit::RouteAll{}; }},
    {"layout", [](Op op) -> Action { return edit::LayOut{nodesIfAny(op)}; }},
    {"hint", [](Op op) -> Action { return edit::AddHint{{op.at("kind").word<HintKind>(), texts(op.at("nodes"))}}; }},
    {"drop-hints", [](Op op) -> Action { return edit::DropHints{nodesIfAny(op)}; }},
    {"tidy", [](Op op) -> Action { return edit::Tidy{nodesIfAny(op), valueOr(op, "compact", false)}; }},
    {"undo", [](Op) -> Action { return Undo{}; }},
    {"redo", [](Op) -> Action { return Redo{}; }},
    {"save", [](Op op) -> Action { return Save{text(op, "path"), outputFormat(text(op, "path"), {})}; }},
});
// clang-format on

Step parseStep(std::string_view line, int number, formats::Warnings& warnings) {
    const formats::JsonDocument document(line, number);
    const Json op = document.root();
    const std::string name = text(op, "op");
    const auto* syntax = std::find_if(syntaxes.begin(), syntaxes.end(), [&](Syntax known) { return known.op == name; });
    if (syntax == syntaxes.end())
        op.fail("there is no op '" + name + "'");

    Step step{number, syntax->op};
    op.blaming([&] { step.action = syntax->parse(op); });
    for (const auto& fields : {document.unreadFields(), document.overriddenFields()})
        for (const Json field : fields)
            warnings.add(number, formats::concat({"the field '", field.key(), "' of '", name, "' is ignored"}));
    return step;
}

} // namespace

Script parseScript(std::string_view bytes, const std::string& name) {
    try {
        formats::Warnings warnings;
        Script script;
        for (const auto& [line, number] : formats::linesOf(formats::decodeText(bytes, warnings)))
            script.steps.push_back(parseStep(line, number, warnings));
        script.warnings = warnings.messages(name);
        return script;
    } catch (const Error& error) {
        throw formats::inFile(name, error);
    }
}

} // namespace inlay::app
