#include "notation/node_text.h"

#include "core/silhouette.h"
#include "notation/emphasised_metrics.h"
#include "notation/node_content.h"

#include <numeric>

namespace inlay {

namespace {

using kind_table::rowOf;

constexpr double nameWrapWidth = 200;
constexpr double memberWrapWidth = 340;
constexpr Size namePadding{14, 8};
constexpr Size memberPadding{10, 6};
constexpr double memberLeading = 2;
constexpr Font stereotypeFont{11};

/// A table's last column keeps at least this much, however wide the others are.
constexpr double leastWrapWidth = 220;

Font fontOf(const Member& member, double factor) {
    Font font = scaled(memberFont, factor);
    font.italic = member.isAbstract || member.isDivider;
    return font;
}

/// The room at the top and at the right that the notation keeps for itself.
Size reservedRoom(NodeShape shape, NodeFace face) {
    const kind_table::ShapeRow& row = rowOf(shape);
    return {(face == NodeFace::Folded ? foldIconRoom - 6 : 0) + row.depth, row.figure + row.depth};
}

Size paddingOf(NodeShape shape) {
    const kind_table::ShapeRow& row = rowOf(shape);
    return row.figure > 0 || row.factor > 1 || shape == NodeShape::Text ? Size{2, 2} : namePadding;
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

    void writeMember(const Compartment& compartment, const ContentRow& row, const TextBlock& block) {
        const double top = y_;
        const Member& member = row.member;
        if (member.visibility != 0 && compartment.indent < box_.w)
            write({{block.font.size}, {std::string(1, member.visibility)}}, TextRole::Visibility, false);
        double x = compartment.indent - std::accumulate(compartment.columns.begin(), compartment.columns.end(), 0.0);
        for (std::size_t k = 0; k < row.cells.size(); x += compartment.columns[k++]) {
            y_ = top;
            write({block.font, {elided(row.cells[k], box_.w - x, block.font, metrics_)}},
                  k == 0 ? TextRole::Member : TextRole::Stereotype, false, x);
        }
        y_ = top;
        write(block, member.isDivider || !row.cells.empty() ? TextRole::Stereotype : TextRole::Member, false,
              member.isDivider ? 0 : compartment.indent, member.isStatic);
        y_ = std::max(y_, row.cells.empty() ? top : top + metrics_.lineHeight(block.font));
        text_.rows.push_back({compartment.list, row.index, {box_.x, top, box_.w, y_ - top + memberLeading}});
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

NameBlock fittedHeading(const NodeContent& content, Size room, const TextMetrics& metrics) {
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
TextBlock glimpseOf(const NodeContent& content, Size room, const TextMetrics& metrics) {
    const Font font = scaled(memberFont, 0.85);
    if (content.compartments.empty() || room.h < metrics.lineHeight(font))
        return {font, {}};
    const std::vector<ContentRow>& rows = content.compartments.front().rows;
    const bool isAll = content.compartments.size() == 1 && rows.size() == 1 && rows[0].cells.empty();
    return {font,
            {elided((rows[0].cells.empty() ? rows[0].member.text : rows[0].cells[0]) + (isAll ? "" : " …"), room.w,
                    font, metrics)}};
}

NodeText arrangeHeading(const NodeContent& content, const Rect& box, const TextMetrics& metrics) {
    const bool isProse = content.shape == NodeShape::Note;
    // Padding gives way before the text does.
    Rect room = inset(box, paddingOf(content.shape));
    NameBlock heading = fittedHeading(content, room.size(), metrics);
    const bool isWhole = heading.name.font == content.nameFont &&
                         (content.stereotype.empty() || isProse || !heading.stereotype.lines.empty());
    if (!isWhole || !content.compartments.empty()) {
        room = inset(box, {std::min(paddingOf(content.shape).w, box.w > 50 ? 5.0 : 2.0), 1});
        heading = fittedHeading(content, room.size(), metrics);
    }
    Column column(room, metrics);
    const TextBlock glimpse = glimpseOf(content, {room.w, room.h - heading.height}, metrics);
    column.skip((room.h - heading.height - extent(glimpse, metrics).h) / 2);
    column.write(heading.stereotype, TextRole::Stereotype, !isProse);
    column.write(heading.name, TextRole::Name, !isProse);
    column.write(glimpse, TextRole::Member, true);
    return column.take();
}

/// Without a width, at the one that reads well.
Size compartmentsSize(const NodeContent& content, std::optional<double> width, double factor,
                      const TextMetrics& metrics) {
    Size size;
    for (const auto& [list, rows, columns, indent] : content.compartments) {
        const double room = width ? *width - indent : std::max(memberWrapWidth - indent, leastWrapWidth);
        size.h += 2 * memberPadding.h - memberLeading;
        for (const auto& [member, index, cells] : rows) {
            const Font font = fontOf(member, factor);
            const Size text = extent(wrappedWithin(member.text, room, font, metrics), metrics);
            size = {std::max(size.w, indent + text.w),
                    size.h + std::max(text.h, cells.empty() ? 0 : metrics.lineHeight(font)) + memberLeading};
        }
    }
    return size;
}

NodeText arrangeCompartments(const NodeContent& content, const Rect& box, const TextMetrics& metrics) {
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
    for (const Compartment& compartment : content.compartments) {
        if (!wraps && column.roomLeft() < memberPadding.h + pitch)
            break;
        const double indent = compartment.indent;
        column.divide();
        column.skip(memberPadding.h);
        for (const ContentRow& row : compartment.rows) {
            const Member& member = row.member;
            const bool isLast = &row == &content.compartments.back().rows.back();
            const double nextNeeds = &row == &compartment.rows.back() ? pitch + 2 * memberPadding.h : pitch;
            if (!wraps && !isLast && column.roomLeft() < pitch + nextNeeds) {
                column.write({plain, {elided("…", room.w, plain, metrics)}}, TextRole::Member, false);
                return column.take();
            }
            const Font font = fontOf(member, factor);
            TextBlock block =
                wraps ? wrappedWithin(member.text, room.w - indent, font, metrics) : TextBlock{font, {member.text}};
            for (std::string& line : block.lines)
                line = elided(line, room.w - indent, font, metrics);
            column.writeMember(compartment, row, block);
            column.skip(memberLeading);
        }
        column.skip(memberPadding.h - memberLeading);
    }
    return column.take();
}

std::string titleLine(const NodeContent& content) {
    return content.stereotype.empty() ? content.name : content.stereotype + " " + content.name;
}

NodeText arrangeTitle(const NodeContent& content, const Rect& box, const TextMetrics& metrics) {
    Column column(box, metrics);
    const Size line{box.w, std::min(box.h, metrics.lineHeight(content.nameFont))};
    column.write(fitted(titleLine(content), line, content.nameFont, metrics), TextRole::Name, false);
    for (const Compartment& compartment : content.compartments) {
        for (const ContentRow& row : compartment.rows) {
            const Font font = fontOf(row.member, 1);
            if (column.roomLeft() + 0.02 < metrics.lineHeight(font) + memberLeading) {
                column.trailOff();
                return column.take();
            }
            column.skip(memberLeading);
            column.writeMember(compartment, row,
                               {font, {elided(row.member.text, box.w - compartment.indent, font, metrics)}});
        }
    }
    return column.take();
}

Size titleSize(const NodeContent& content, const TextMetrics& metrics) {
    const std::string name = titleLine(content);
    Size size = name.empty() ? Size{} : extent({content.nameFont, {name}}, metrics);
    for (const auto& [list, rows, columns, indent] : content.compartments) {
        for (const auto& [member, index, cells] : rows) {
            const Size text = extent({fontOf(member, 1), {member.text}}, metrics);
            size = {std::max(size.w, indent + text.w), size.h + text.h + memberLeading};
        }
    }
    return size;
}

/// The part of its box in which a shape has its text.
Rect textRoom(NodeShape shape, NodeFace face, const Rect& box) {
    const kind_table::ShapeRow& row = rowOf(shape);
    if (shape == NodeShape::Lollipop)
        return Rect::spanning({box.x, figureBox(shape, box).bottom()}, {box.right(), box.bottom()});
    Size reserved = reservedRoom(shape, face);
    reserved = {std::min(reserved.w, box.w / 2), std::min(reserved.h, box.h * 0.7)};
    const Rect free{box.x, box.y + reserved.h, box.w - reserved.w, box.h - reserved.h};
    const Rect room = inset(Rect::around(free.centre(), {free.w / row.factor, free.h / row.factor}),
                            {std::min(row.margin.w, box.w / 8), std::min(row.margin.h, box.h / 5)});
    // Toward a triangle's base, and below a cylinder's cap.
    const double drop = shape == NodeShape::Triangle           ? box.bottom() - room.bottom()
                        : shape == NodeShape::InvertedTriangle ? box.y - room.y
                        : shape == NodeShape::Cylinder         ? capDepth / 2
                                                               : 0;
    return room.moved({0, drop});
}

NodeText arrangeContent(const NodeContent& content, NodeFace face, const Rect& box, const TextMetrics& metrics) {
    if (isTitle(face))
        return arrangeTitle(content, box, metrics);
    const Rect room = textRoom(content.shape, face, box);
    const double leastForMembers = 2 * namePadding.h + memberPadding.h + 2 * metrics.lineHeight(memberFont);
    if (content.compartments.empty() || room.h < leastForMembers)
        return arrangeHeading(content, room, metrics);
    return arrangeCompartments(content, room, metrics);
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

Size textSize(const Node& node, NodeFace face, const TextMetrics& plain) {
    const EmphasisedMetrics metrics(node, plain);
    const NodeContent content = contentOf(node, face, metrics);
    if (isTitle(face))
        return titleSize(content, metrics);
    if (content.name.empty() && content.stereotype.empty() && content.compartments.empty())
        return {};

    const kind_table::ShapeRow& shape = rowOf(content.shape);
    const double wrapWidth = nameWrapWidth / (shape.figure > 0 || shape.is(kind_table::regular) ? 2 : shape.factor);
    Size size = extent(wrapped(content.name, wrapWidth, Breaks::Words, content.nameFont, metrics), metrics);
    if (size.w > memberWrapWidth)
        size = extent(wrappedWithin(content.name, memberWrapWidth, content.nameFont, metrics), metrics);
    if (!content.stereotype.empty())
        size = {std::max(size.w, metrics.width(content.stereotype, stereotypeFont)),
                size.h + metrics.lineHeight(stereotypeFont)};
    const Size padding = paddingOf(content.shape);
    const Size members = compartmentsSize(content, {}, 1, metrics);
    const Size reserved = reservedRoom(content.shape, face);
    size = {std::max(size.w + 2 * padding.w, members.w + 2 * memberPadding.w) + 2 * shape.margin.w,
            size.h + 2 * padding.h + members.h + 2 * shape.margin.h};
    if (shape.is(kind_table::regular))
        size.w = size.h = std::max({size.w, size.h, std::hypot(size.w, size.h) / shape.factor});
    // A lollipop has as much room above it as its name takes below.
    const double rows = content.shape == NodeShape::Lollipop ? 2 : shape.factor;
    return {size.w * shape.factor + reserved.w, size.h * rows + reserved.h};
}

NodeText arrangeText(const Node& node, NodeFace face, const Rect& box, const TextMetrics& plain) {
    const EmphasisedMetrics metrics(node, plain);
    NodeText text = arrangeContent(contentOf(node, face, metrics), face, box, metrics);
    for (TextLine& line : text.lines)
        line.spans = metrics.spansIn(line.text);
    return text;
}

std::vector<TextLine> arrangeLabel(const Edge& edge, const std::string& text, const Rect& box,
                                   const TextMetrics& plain) {
    const EmphasisedMetrics metrics(edge, plain);
    const TextBlock block = fitted(text, box.size(), labelFont, metrics);
    Column column(box, metrics);
    column.skip((box.h - extent(block, metrics).h) / 2);
    column.write(block, TextRole::Name, true);
    std::vector<TextLine> lines = column.take().lines;
    for (TextLine& line : lines)
        line.spans = metrics.spansIn(line.text);
    return lines;
}

} // namespace inlay
