#include "notation/node_text.h"

#include <numbers>

namespace inlay {

namespace {

using kind_table::NodeShape;
using kind_table::rowOf;

constexpr double nameWrapWidth = 200;
constexpr double memberWrapWidth = 340;
constexpr Size namePadding{14, 8};
constexpr Size memberPadding{10, 6};
constexpr double visibilityWidth = 12;
constexpr double memberLeading = 2;
constexpr Font stereotypeFont{11};

struct Compartment {
    MemberList list = MemberList::Attributes;
    std::vector<Member> members;
};

/// What a node says, before it has a box.
struct Content {
    std::string stereotype;
    std::string name;
    Font nameFont;
    std::vector<Compartment> compartments;
};

bool hasShape(NodeKind kind, NodeShape shape) {
    return rowOf(kind).shape == shape;
}

bool isTitle(NodeFace face) {
    return face == NodeFace::Title || face == NodeFace::TitleWithMembers;
}

std::string stereotypeOf(const Node& node) {
    const std::string word(node.stereotype.empty() ? rowOf(node.kind).stereotype : node.stereotype);
    return word.empty() ? word : "«" + word + "»";
}

Font nameFontOf(const Node& node, NodeFace face) {
    if (hasShape(node.kind, NodeShape::Note))
        return {12};
    if (hasShape(node.kind, NodeShape::DashedCard))
        return {12, true, true};
    return {13, rowOf(node.kind).is(kind_table::boldName) || isTitle(face) || face == NodeFace::Folded,
            node.isAbstract};
}

Content contentOf(const Node& node, NodeFace face) {
    Content content{stereotypeOf(node), node.name, nameFontOf(node, face), {}};
    if (!node.generics.empty())
        content.name += "<" + node.generics + ">";
    if (isTitle(face))
        std::replace(content.name.begin(), content.name.end(), '\n', ' ');
    const bool hasRoom = outlineOf(node.kind) == Outline::Rectangle && !hasShape(node.kind, NodeShape::Actor);
    if (hasRoom && (face == NodeFace::LeafWithMembers || face == NodeFace::TitleWithMembers))
        for (const MemberList list : {MemberList::Attributes, MemberList::Operations, MemberList::Activities})
            if (std::vector<Member> members = membersIn(node, list); !members.empty())
                content.compartments.push_back({list, std::move(members)});
    if (node.abbreviates && !content.compartments.empty() && !node.activities.empty())
        for (Member& activity : content.compartments.back().members)
            activity.text = paintedText(activity.text, true);
    return content;
}

Font fontOf(const Member& member, double factor) {
    Font font = scaled(memberFont, factor);
    font.italic = member.isAbstract;
    return font;
}

double indentOf(const std::vector<Member>& members) {
    const bool isMarked =
        std::any_of(members.begin(), members.end(), [](const Member& m) { return m.visibility != 0; });
    return isMarked ? visibilityWidth : 0;
}

/// How much larger than its text an outline must be.
double outlineFactor(NodeKind kind) {
    const Outline outline = outlineOf(kind);
    if (outline == Outline::Rectangle)
        return 1;
    return outline == Outline::Ellipse ? std::numbers::sqrt2 : 2;
}

/// The room at the top and at the right that the notation keeps for itself.
Size reservedRoom(NodeKind kind, NodeFace face) {
    const Size room{face == NodeFace::Folded ? foldIconRoom - 6 : 0,
                    hasShape(kind, NodeShape::Actor) ? actorHeight : 0};
    return {room.w + stackOffsetOf(kind), room.h + stackOffsetOf(kind)};
}

Size paddingOf(NodeKind kind) {
    return hasShape(kind, NodeShape::Actor) || outlineOf(kind) != Outline::Rectangle ? Size{2, 2} : namePadding;
}

/// Writes lines one below the other.
class Column {
public:
    Column(const Rect& box, const TextMetrics& metrics) : box_(box), y_(box.y), metrics_(metrics) {}

    void write(const TextBlock& block, TextRole role, bool centred, double indent = 0, bool underlined = false) {
        const double height = metrics_.lineHeight(block.font);
        for (const std::string& line : block.lines) {
            const double width = metrics_.width(line, block.font);
            const double x = centred ? box_.centre().x - width / 2 : box_.x + indent;
            if (!line.empty())
                text_.lines.push_back({line, block.font, {x, y_, width, height}, role, centred, underlined});
            y_ += height;
        }
    }

    /// A list's members must be written in their order.
    void writeMember(MemberList list, const Member& member, const TextBlock& block, double indent) {
        const double top = y_;
        if (member.visibility != 0 && indent < box_.w) {
            write({{block.font.size}, {std::string(1, member.visibility)}}, TextRole::Visibility, false);
            y_ = top;
        }
        write(block, TextRole::Member, false, indent, member.isStatic);
        const int index = !text_.rows.empty() && text_.rows.back().list == list ? text_.rows.back().index + 1 : 0;
        text_.rows.push_back({list, index, {box_.x, top, box_.w, y_ - top + memberLeading}});
    }

    /// Puts an ellipsis after the last line, if there is room for it.
    void trailOff() {
        if (text_.lines.empty())
            return;
        const TextLine& last = text_.lines.back();
        const Font font{last.font.size};
        const Rect box{last.box.right() + 4, last.box.y, metrics_.width("…", font), last.box.h};
        if (box.right() <= box_.right())
            text_.lines.push_back({"…", font, box, TextRole::Member});
    }

    void skip(double height) { y_ += height; }
    void divide() { text_.dividers.push_back(y_); }
    double roomLeft() const { return box_.bottom() - y_; }
    NodeText take() { return std::move(text_); }

private:
    Rect box_;
    double y_;
    const TextMetrics& metrics_;
    NodeText text_;
};

struct NameBlock {
    TextBlock stereotype;
    TextBlock name;
    double height = 0;
};

NameBlock fittedHeading(const Content& content, Size room, const TextMetrics& metrics) {
    NameBlock heading;
    const double stereotypeHeight = metrics.lineHeight(stereotypeFont);
    if (room.h + 0.02 >= stereotypeHeight + (content.name.empty() ? 0 : metrics.lineHeight(content.nameFont)))
        heading.stereotype = fitted(content.stereotype, {room.w, stereotypeHeight}, stereotypeFont, metrics);
    heading.height = extent(heading.stereotype, metrics).h;
    heading.name = fitted(content.name, {room.w, room.h - heading.height}, content.nameFont, metrics);
    heading.height += extent(heading.name, metrics).h;
    return heading;
}

Rect inset(const Rect& box, Size padding) {
    return Rect::around(box.centre(), {std::max(0.0, box.w - 2 * padding.w), std::max(0.0, box.h - 2 * padding.h)});
}

/// What a node with no room for compartments shows of them: the first member, and that there is more.
TextBlock glimpseOf(const Content& content, Size room, const TextMetrics& metrics) {
    const Font font = scaled(memberFont, 0.85);
    if (content.compartments.empty() || room.h < metrics.lineHeight(font))
        return {font, {}};
    const std::vector<Member>& members = content.compartments.front().members;
    const bool isAll = content.compartments.size() == 1 && members.size() == 1;
    return {font, {elided(members.front().text + (isAll ? "" : " …"), room.w, font, metrics)}};
}

NodeText arrangeHeading(const Content& content, NodeKind kind, const Rect& box, const TextMetrics& metrics) {
    // Padding gives way before the text does.
    Rect room = inset(box, paddingOf(kind));
    NameBlock heading = fittedHeading(content, room.size(), metrics);
    const bool isWhole =
        heading.name.font == content.nameFont &&
        (content.stereotype.empty() || hasShape(kind, NodeShape::Note) || !heading.stereotype.lines.empty());
    if (!isWhole || !content.compartments.empty()) {
        room = inset(box, {std::min(paddingOf(kind).w, box.w > 50 ? 5.0 : 2.0), 1});
        heading = fittedHeading(content, room.size(), metrics);
    }
    Column column(room, metrics);
    const TextBlock glimpse = glimpseOf(content, {room.w, room.h - heading.height}, metrics);
    column.skip((room.h - heading.height - extent(glimpse, metrics).h) / 2);
    column.write(heading.stereotype, TextRole::Stereotype, !hasShape(kind, NodeShape::Note));
    column.write(heading.name, TextRole::Name, !hasShape(kind, NodeShape::Note));
    column.write(glimpse, TextRole::Member, true);
    return column.take();
}

Size compartmentsSize(const Content& content, double width, double factor, const TextMetrics& metrics) {
    Size size;
    for (const auto& [list, members] : content.compartments) {
        const double indent = indentOf(members);
        size.h += 2 * memberPadding.h - memberLeading;
        for (const Member& member : members) {
            const Size text =
                extent(wrappedWithin(member.text, width - indent, fontOf(member, factor), metrics), metrics);
            size = {std::max(size.w, indent + text.w), size.h + text.h + memberLeading};
        }
    }
    return size;
}

NodeText arrangeCompartments(const Content& content, const Rect& box, const TextMetrics& metrics) {
    const Rect room = inset(box, {std::min(memberPadding.w, box.w / 10), 0});
    const NameBlock heading = fittedHeading(content, {room.w, box.h - 2 * namePadding.h}, metrics);
    Column column(room, metrics);
    column.skip(namePadding.h);
    column.write(heading.stereotype, TextRole::Stereotype, true);
    column.write(heading.name, TextRole::Name, true);
    column.skip(namePadding.h);

    const auto fitsAt = [&](double factor) {
        return compartmentsSize(content, room.w, factor, metrics).h <= column.roomLeft() + 0.02;
    };
    const double factor = fitsAt(1) ? 1 : 0.85;
    const bool wraps = fitsAt(factor);
    const Font plain = scaled(memberFont, factor);
    const double pitch = metrics.lineHeight(plain) + memberLeading;
    for (const auto& [list, members] : content.compartments) {
        if (!wraps && column.roomLeft() < memberPadding.h + pitch)
            break;
        const double indent = indentOf(members);
        column.divide();
        column.skip(memberPadding.h);
        for (const Member& member : members) {
            const bool isLast = &member == &content.compartments.back().members.back();
            const double nextNeeds = &member == &members.back() ? pitch + 2 * memberPadding.h : pitch;
            if (!wraps && !isLast && column.roomLeft() < pitch + nextNeeds) {
                column.write({plain, {elided("…", room.w, plain, metrics)}}, TextRole::Member, false);
                return column.take();
            }
            const Font font = fontOf(member, factor);
            TextBlock block =
                wraps ? wrappedWithin(member.text, room.w - indent, font, metrics) : TextBlock{font, {member.text}};
            for (std::string& line : block.lines)
                line = elided(line, room.w - indent, font, metrics);
            column.writeMember(list, member, block, indent);
            column.skip(memberLeading);
        }
        column.skip(memberPadding.h - memberLeading);
    }
    return column.take();
}

std::string titleLine(const Content& content) {
    return content.stereotype.empty() ? content.name : content.stereotype + " " + content.name;
}

NodeText arrangeTitle(const Content& content, const Rect& box, const TextMetrics& metrics) {
    Column column(box, metrics);
    const Size line{box.w, std::min(box.h, metrics.lineHeight(content.nameFont))};
    column.write(fitted(titleLine(content), line, content.nameFont, metrics), TextRole::Name, false);
    for (const auto& [list, members] : content.compartments) {
        const double indent = indentOf(members);
        for (const Member& member : members) {
            const Font font = fontOf(member, 1);
            if (column.roomLeft() + 0.02 < metrics.lineHeight(font) + memberLeading) {
                column.trailOff();
                return column.take();
            }
            column.skip(memberLeading);
            column.writeMember(list, member, {font, {elided(member.text, box.w - indent, font, metrics)}}, indent);
        }
    }
    return column.take();
}

Size titleSize(const Content& content, const TextMetrics& metrics) {
    const std::string name = titleLine(content);
    Size size = name.empty() ? Size{} : extent({content.nameFont, {name}}, metrics);
    for (const auto& [list, members] : content.compartments) {
        const double indent = indentOf(members);
        for (const Member& member : members) {
            const Size text = extent({fontOf(member, 1), {member.text}}, metrics);
            size = {std::max(size.w, indent + text.w), size.h + text.h + memberLeading};
        }
    }
    return size;
}

} // namespace

std::string paintedText(const std::string& text, bool abbreviates) {
    constexpr std::size_t longestTrigger = 100;
    constexpr std::size_t longestActions = 50;
    if (!abbreviates)
        return text;
    const std::size_t slash = text.starts_with('/') ? 0 : std::min(text.find(" / "), text.size());
    return abbreviated(text.substr(0, slash), longestTrigger) + abbreviated(text.substr(slash), longestActions);
}

Size textSize(const Node& node, NodeFace face, const TextMetrics& metrics) {
    const Content content = contentOf(node, face);
    if (isTitle(face))
        return titleSize(content, metrics);
    if (content.name.empty() && content.stereotype.empty() && content.compartments.empty())
        return {};

    const double wrapWidth =
        hasShape(node.kind, NodeShape::Actor) ? nameWrapWidth / 2 : nameWrapWidth / outlineFactor(node.kind);
    Size size = extent(wrapped(content.name, wrapWidth, Breaks::Words, content.nameFont, metrics), metrics);
    if (size.w > memberWrapWidth)
        size = extent(wrappedWithin(content.name, memberWrapWidth, content.nameFont, metrics), metrics);
    if (!content.stereotype.empty())
        size = {std::max(size.w, metrics.width(content.stereotype, stereotypeFont)),
                size.h + metrics.lineHeight(stereotypeFont)};
    const Size padding = paddingOf(node.kind);
    const Size members = compartmentsSize(content, memberWrapWidth, 1, metrics);
    const Size reserved = reservedRoom(node.kind, face);
    const double factor = outlineFactor(node.kind);
    return {std::max(size.w + 2 * padding.w, members.w + 2 * memberPadding.w) * factor + reserved.w,
            (size.h + 2 * padding.h + members.h) * factor + reserved.h};
}

NodeText arrangeText(const Node& node, NodeFace face, const Rect& box, const TextMetrics& metrics) {
    const Content content = contentOf(node, face);
    if (isTitle(face))
        return arrangeTitle(content, box, metrics);

    Size reserved = reservedRoom(node.kind, face);
    reserved = {std::min(reserved.w, box.w / 2), std::min(reserved.h, box.h * 0.7)};
    const Rect free{box.x, box.y + reserved.h, box.w - reserved.w, box.h - reserved.h};
    const double factor = outlineFactor(node.kind);
    const Rect room = Rect::around(free.centre(), {free.w / factor, free.h / factor});
    const double leastForMembers = 2 * namePadding.h + memberPadding.h + 2 * metrics.lineHeight(memberFont);
    if (content.compartments.empty() || room.h < leastForMembers)
        return arrangeHeading(content, node.kind, room, metrics);
    return arrangeCompartments(content, room, metrics);
}

std::vector<TextLine> arrangeLabel(const std::string& text, const Rect& box, const TextMetrics& metrics) {
    const TextBlock block = fitted(text, box.size(), labelFont, metrics);
    Column column(box, metrics);
    column.skip((box.h - extent(block, metrics).h) / 2);
    column.write(block, TextRole::Name, true);
    return column.take().lines;
}

} // namespace inlay
