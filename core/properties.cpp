// The tables. A new property is a member of its owner in <inlay/elements.h>, and a row here.

#include "core/properties.h"

namespace inlay {

namespace {

template <class Owner, class Enum>
Owner ownerOf(Enum Owner::*);

/// For a member that is an enumeration, or an optional one.
template <auto Member, class Owner = decltype(ownerOf(Member))>
field::Word<Owner> word() {
    using Stored = std::remove_reference_t<decltype(std::declval<Owner&>().*Member)>;
    using Enum = typename decltype(std::optional(Stored{}))::value_type;
    const auto get = [](const Owner& owner) {
        const std::optional<Enum> value = owner.*Member;
        return value ? static_cast<int>(*value) : none;
    };
    const auto set = [](Owner& owner, int value) {
        owner.*Member = value == none ? Stored{} : static_cast<Enum>(value);
    };
    return {get, set, Words<Enum>::all, Words<Enum>::titles, !std::is_enum_v<Stored>};
}

template <unsigned Trait>
bool has(const Node& node) {
    return kind_table::rowOf(node.kind).is(Trait);
}

template <int End>
bool isNavigable(const Edge& edge) {
    return kind_table::rowOf(edge.kind).navigable[End];
}

bool hasRoles(const Edge& edge) {
    return isNavigable<1>(edge) || edge.kind == EdgeKind::Line;
}

template <class Owner>
bool never(const Owner& /*owner*/) {
    return false;
}

bool hasBorder(const Node& node) {
    return !isSymbol(node.kind);
}

constexpr bool content = true;

template <class Owner>
Property<Owner> detail(Property<Owner> property) {
    property.isDetail = true;
    return property;
}

constexpr std::string_view phraseHelp = "A word or phrase of its text, one a line";

} // namespace

// clang-format off
template <>
std::span<const Property<Node>> propertiesOf() {
    using enum Impact;
    using namespace kind_table;
    static const std::vector<Property<Node>> table{
        {.name = "name", .title = "Name", .field = &Node::name, .isContent = content, .isInHead = true},
        {.name = "kind", .title = "Kind", .field = word<&Node::kind>(), .isContent = content, .isInHead = true},
        {"locked", "Locked against layout", &Node::locked, Paint, !content, {}, never},
        {"stereotype", "Stereotype", &Node::stereotype, Geometry, content, {},
         [](const Node& node) { return !isSymbol(node.kind) && node.kind != NodeKind::Note; }},
        {"generics", "Generics", &Node::generics, Geometry, content, "K, V", has<classifier>},
        {"abstract", "Abstract", &Node::isAbstract, Geometry, content, {}, has<classifier>},
        {"colour", "Colour", field::Colour<Node>{&Node::colour}, Paint, content},
        {"attributes", "Attributes", &Node::attributes, Geometry, content, "- name: Type\n+ {static} count: int",
         has<withMembers>},
        {"operations", "Operations", &Node::operations, Geometry, content, "+ find(key): Value\n# {abstract} draw()",
         has<withMembers>},
        {"activities", "Activities", &Node::activities, Geometry, content, "entry / action\nevent [guard] / action",
         has<withActivities>},
        {"abbreviate", "Shorten long activities", &Node::abbreviates, Geometry, !content, {},
         [](const Node& node) { return !node.activities.empty(); }},
        {"flow", "Arrows in it lead", word<&Node::flow>(), Paint, !content, "For the next layout",
         [](const Node& node) { return canContain(node.kind); }},
        {"shape", "Shape", word<&Node::shape>(), Geometry, content, {},
         [](const Node& node) { return canContain(node.kind) || node.kind == NodeKind::Note; }},
        detail<Node>({"dash", "Border", word<&Node::dash>(), Paint, content, {}, hasBorder}),
        detail<Node>({"thick", "Thick border", &Node::isThick, Paint, content, {}, hasBorder}),
        detail<Node>({"border-colour", "Border colour", field::Colour<Node>{&Node::borderColour}, Paint, content}),
        detail<Node>({"text-colour", "Text colour", field::Colour<Node>{&Node::textColour}, Paint, content}),
        detail<Node>({"bold", "In bold", &Node::bold, Geometry, content, phraseHelp, hasBorder}),
        detail<Node>({"italic", "In italics", &Node::italic, Geometry, content, phraseHelp, hasBorder}),
        detail<Node>({"link", "Link", &Node::link, Paint, content, "https://…"}),
    };
    return table;
}

template <>
std::span<const Property<Edge>> propertiesOf() {
    using enum Impact;
    using enum LabelPlace;
    static const std::vector<Property<Edge>> table{
        {.name = "label", .title = "Label", .field = field::Labels{Center}, .isContent = content, .isInHead = true},
        {.name = "kind", .title = "Kind", .field = word<&Edge::kind>(), .isContent = content, .isInHead = true},
        {"source-arrow", "Arrow at the source", &Edge::sourceArrow, Geometry, content, {}, isNavigable<0>},
        {"target-arrow", "Arrow at the target", &Edge::targetArrow, Geometry, content, {}, isNavigable<1>},
        {"colour", "Colour", field::Colour<Edge>{&Edge::colour}, Paint, content},
        {"trunk", "Merge with like lines", &Edge::trunk, Geometry, !content, {},
         [](const Edge& edge) { return !isInheritance(edge.kind) && edge.kind != EdgeKind::Connector; }},
        {"style", "Style", word<&Edge::style>()},
        {"abbreviate", "Shorten a long label", &Edge::abbreviates, Geometry, !content, {},
         [](const Edge& edge) { return edge.kind == EdgeKind::Transition && !edge.labels.empty(); }},
        {"flow", "Leads", word<&Edge::flow>(), Paint, !content, "For the next layout",
         [](const Edge& edge) { return edge.kind != EdgeKind::Connector; }},
        {"source-labels", "Labels at the source", field::Labels{Source}, Geometry, content, "role\n0..*", hasRoles},
        {"target-labels", "Labels at the target", field::Labels{Target}, Geometry, content, "role\n0..*", hasRoles},
        {"source-head", "Head at the source", word<&Edge::sourceHead>(), Geometry, content, {}, hasRoles},
        {"target-head", "Head at the target", word<&Edge::targetHead>(), Geometry, content, {}, hasRoles},
        detail<Edge>({"dash", "Stroke", word<&Edge::dash>(), Paint, content}),
        detail<Edge>({"thick", "Thick", &Edge::isThick, Paint, content}),
        detail<Edge>({"text-colour", "Text colour", field::Colour<Edge>{&Edge::textColour}, Paint, content}),
        detail<Edge>({"bold", "In bold", &Edge::bold, Geometry, content, phraseHelp}),
        detail<Edge>({"italic", "In italics", &Edge::italic, Geometry, content, phraseHelp}),
        detail<Edge>({"link", "Link", &Edge::link, Paint, content, "https://…"}),
        detail<Edge>({"source-qualifier", "Source qualifier", &Edge::sourceQualifier, Geometry, content, "key: Type",
                      isNavigable<1>}),
        detail<Edge>({"target-qualifier", "Target qualifier", &Edge::targetQualifier, Geometry, content, "key: Type",
                      isNavigable<1>}),
        detail<Edge>({"source-member", "From member", &Edge::sourceMember, Geometry, content, "Its name"}),
        detail<Edge>({"target-member", "To member", &Edge::targetMember, Geometry, content, "Its name"}),
    };
    return table;
}

template <>
std::span<const Property<Settings>> propertiesOf() {
    using enum Impact;
    static const std::vector<Property<Settings>> table{
        {"style", "Lines", word<&Settings::style>()},
        {"crossing-cost", "Crossing cost", &Settings::crossingCost, Routes, !content,
         "The detour that a line takes to avoid one crossing", nullptr, {0, 10'000}},
        {"bend-cost", "Bend cost", &Settings::bendCost, Routes, !content,
         "The detour that a line takes to avoid one bend", nullptr, {1, 10'000}},
        {"node-gap", "Node gap", &Settings::nodeGap, Geometry, !content, "The room that neighbours keep", nullptr,
         {0, 1'000}},
        {"line-gap", "Line gap", &Settings::lineGap, Routes, !content, "The room between parallel lines", nullptr,
         {4, 100}},
        {.name = "corners", .title = "Corners", .field = &Settings::roundedCorners, .impact = Paint,
         .words = {"sharp", "rounded"}, .key = "rounded-corners"},
        {"hops", "Hop over crossings", &Settings::hops, Paint},
        {"merge", "Folds merge", word<&Settings::merge>()},
        {"theme", "Theme", word<&Settings::theme>(), Paint},
        {"direction", "Supertypes", word<&Settings::direction>(), Paint},
        {"hierarchy", "Lay out by", word<&Settings::hierarchy>(), Paint},
        {"trunks", "Join subtypes in a trunk", &Settings::trunks, Paint},
        {"fidelity", "Tidy keeps", &Settings::fidelity, Paint, !content,
         "From 0, the fewest bends, to 1, the drawing as it is", nullptr, {0, 1}},
        {"flow", "Arrows lead", word<&Settings::flow>(), Paint},
        {"ratio", "Page ratio", &Settings::ratio, Paint, !content,
         "The width over the height that layout aims for; 0 for any that suits a page", nullptr, {0, 20}},
        {"title", "Title", &Settings::title, Paint, content},
        detail<Settings>({"caption", "Caption", &Settings::caption, Paint, content}),
        detail<Settings>({"legend", "Legend", &Settings::legend, Paint, content}),
    };
    return table;
}
// clang-format on

} // namespace inlay
