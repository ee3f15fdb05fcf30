#include "notation/node_drawing.h"

#include "core/silhouette.h"
#include "notation/ornaments.h"
#include "notation/palette.h"

#include <numbers>

namespace inlay {

namespace {

constexpr double foldIconSize = 14;
constexpr double dashLength = 6;
constexpr double dashGap = 4;

double cornerRadius(NodeKind kind) {
    using enum kind_table::Notation;
    const kind_table::NodeRow& row = kind_table::rowOf(kind);
    return row.notation == States && !isSymbol(kind) ? 10 : row.notation == Any ? 4 : 3;
}

Rect shrunk(const Rect& box, double factor) {
    return Rect::around(box.centre(), {box.w * factor, box.h * factor});
}

bool hasRoomForName(const SceneNode& shown) {
    return outlineOf(shown.kind) != Outline::Rectangle && shown.rect.w >= 56 && shown.rect.h >= 36;
}

class NodeArtist {
public:
    NodeArtist(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics)
        : node_(diagram.node(index)), shown_(shown), box_(shown.rect), metrics_(metrics),
          palette_(paletteOf(diagram.sheet.settings.theme)),
          colours_(shown.open ? containerColours(node_, diagram.depth(index), diagram.sheet.settings.theme)
                              : leafColours(node_, diagram.sheet.settings.theme)),
          text_(textOf(diagram, index, shown, metrics)),
          isRegion_(kind_table::rowOf(node_.kind).shape == NodeShape::DashedCard ||
                    (node_.parent != none && diagram.node(node_.parent).kind == NodeKind::Parallel &&
                     (node_.kind == NodeKind::State || node_.kind == NodeKind::Parallel))) {}

    DisplayList draw(const std::optional<TextLine>& caption) {
        drawing_.category = "node";
        drawing_.id = node_.id;
        drawing_.classes =
            std::string(wordFor(node_.kind)) + (shown_.open ? " open" : "") + (shown_.folded ? " folded" : "");
        drawing_.link = node_.link;
        if (text_.lines.empty())
            drawing_.tooltip = node_.name;
        for (const std::string& activity : node_.activities)
            if (paintedText(activity, node_.abbreviates) != activity)
                drawing_.tooltip.append(drawing_.tooltip.empty() ? "" : "; ").append(activity);
        if (shown_.tile)
            drawTile(*shown_.tile);
        else
            drawShape(shown_.shownShape());
        if (shown_.folded || shown_.unseen > 0)
            drawCount();
        for (const TextLine& line : text_.lines)
            drawing_.texts.push_back({line, inkFor(line.role)});
        if (caption && text_.lines.empty())
            drawing_.texts.push_back({*caption, inkFor(caption->role)});
        return std::move(drawing_);
    }

private:
    void add(Primitive shape) { drawing_.shapes.push_back(std::move(shape)); }

    Colour inkFor(TextRole role) const {
        if (role == TextRole::Name || !node_.textColour.empty())
            return colours_.title;
        return role == TextRole::Member && !shown_.open ? mixed(palette_.ink, palette_.mutedInk, 0.4)
                                                        : palette_.mutedInk;
    }

    void drawShape(NodeShape shape) {
        using enum NodeShape;
        switch (shape) {
        case Card:
        case DashedCard:
            return drawCard(box_);
        case Stack:
            return drawStack();
        case Folder:
            return drawFolder();
        case Rounded:
        case Component:
        case Frame:
            drawCard(box_);
            return drawOrnaments(shape);
        case Text:
            return;
        case Square:
            return add({outline(), palette_.surface, colours_.stroke, 1.4});
        case Bar:
            return add({.path = roundedRectangle(box_, 2), .fill = colours_.solid});
        case Dot:
            return add({.path = outline(), .fill = colours_.solid});
        case Rhombus:
            return isSymbol(node_.kind) ? add({outline(), colours_.header, colours_.stroke}) : drawRaised(outline());
        case Bullseye:
            add({outline(), palette_.surface, colours_.solid, 1.4});
            return add(text_.lines.empty() ? Primitive{.path = ellipse(shrunk(box_, 0.62)), .fill = colours_.solid}
                                           : Primitive{ellipse(box_.grown(-4)), colours_.fill, colours_.solid});
        case History:
        case DeepHistory:
            add({outline(), colours_.fill, colours_.stroke});
            return drawLetter(shape == History ? "H" : "H*");
        case Ring:
        case CrossedRing:
            add({outline(), palette_.surface, colours_.solid, 1.4});
            if (shape == CrossedRing)
                drawCross(shrunk(box_, 1 / std::numbers::sqrt2));
            return;
        default:
            if (kind_table::rowOf(shape).figure == 0)
                drawRaised(outline());
            drawOrnaments(shape);
            drawDividers(box_.x, box_.right() - kind_table::rowOf(shape).depth);
        }
    }

    Contour outline() const { return silhouetteOf(shown_.shownShape(), box_); }

    Primitive bordered(Contour path, Colour fill) const {
        Primitive border{std::move(path), fill, colours_.stroke};
        border.restyle(isRegion_ && !node_.dash ? Dash::Dashed : node_.dash, node_.isThick);
        return border;
    }

    void drawOrnaments(NodeShape shape) {
        const auto [faces, strokes] = ornamentsOf(shape, box_, shown_.open, shown_.title);
        const double width = kind_table::rowOf(shape).figure > 0 ? 1.5 : 1;
        if (!faces.empty())
            add({faces, colours_.header, colours_.stroke, width});
        if (!strokes.empty())
            add({strokes, {}, colours_.stroke, width});
    }

    void drawDividers(double left, double right) {
        for (const double y : text_.dividers)
            add({.path = pathThrough({{left, y}, {right, y}}),
                 .stroke = mixed(colours_.fill, colours_.stroke, 0.6),
                 .width = 1,
                 .isDetail = true});
    }

    void drawShadow(const Contour& path) {
        if (!shown_.open && !isRegion_ && palette_.shadow.paints())
            add({.path = path.moved({0, 2}), .fill = palette_.shadow, .isDetail = true});
    }

    void drawRaised(const Contour& path) {
        drawShadow(path);
        add(bordered(path, shown_.folded ? colours_.header : colours_.fill));
    }

    void drawCard(const Rect& box) {
        const double usual = shown_.shownShape() == NodeShape::Rounded ? roundedRadius : cornerRadius(node_.kind);
        const double radius = std::min({usual, box.w / 3, box.h / 3});
        Primitive border = bordered(roundedRectangle(box, radius), shown_.folded ? colours_.header : colours_.fill);
        drawShadow(border.path);
        if (!text_.dividers.empty()) {
            add({.path = border.path, .fill = mixed(palette_.surface, colours_.fill, 0.3)});
            add({.path = headerBand(box, text_.dividers.front(), radius), .fill = colours_.header, .isDetail = true});
            drawDividers(box.x, box.right());
            border.fill = {};
        }
        add(std::move(border));
    }

    void drawTile(const SceneTile& tile) {
        Primitive dashed{.stroke = colours_.stroke};
        dashed.dash = dashLength;
        dashed.gap = dashGap;
        const Contour area = roundedRectangle(box_, 0);
        if (shown_.folded || tile.isFramed || !node_.colour.empty())
            add({.path = area, .fill = shown_.folded ? colours_.header : colours_.fill});
        if (tile.isFramed)
            add({area, {}, translucent(colours_.stroke, 0.35), 1});
        if (tile.previous == none)
            return;
        const int across = 1 - tile.axis;
        Point from = box_.corner();
        Point to = from;
        from[across] -= tile.overhang[0];
        to[across] = box_.high(across) + tile.overhang[1];
        dashed.path = pathThrough({from, to});
        add(std::move(dashed));
    }

    static Contour headerBand(const Rect& box, double bottom, double radius) {
        Contour path = pathThrough({{box.x, bottom}});
        path.turn({box.x, box.y + radius}, box.corner(), {box.x + radius, box.y});
        path.turn({box.right() - radius, box.y}, {box.right(), box.y}, {box.right(), box.y + radius});
        path.lineTo({box.right(), bottom});
        path.lineTo({box.x, bottom});
        return path;
    }

    void drawStack() {
        const double offset = std::min({kind_table::rowOf(NodeShape::Stack).depth, box_.w / 4, box_.h / 4});
        const Rect front{box_.x, box_.y + offset, box_.w - offset, box_.h - offset};
        for (const double step : {offset, offset / 2})
            add({roundedRectangle(front.moved({step, -step}), 3), colours_.fill, colours_.stroke, 1});
        drawCard(front);
    }

    void drawFolder() {
        const double width = tabOf(shown_).value().w;
        const double top = tabOf(shown_).value().y;
        const double foot = box_.y + std::min(3.0, box_.h);
        add({polygon({{box_.x, foot}, {box_.x, top}, {box_.x + width * 0.88, top}, {box_.x + width, box_.y}}),
             colours_.header, colours_.stroke});
        drawCard(box_);
    }

    /// Of the nodes inside that are not shown.
    void drawCount() {
        constexpr Font font{9.5, true};
        std::string count = shown_.unseen == 0 ? "…" : std::to_string(shown_.unseen);
        if (shown_.open)
            count.insert(count.begin(), '+');
        const Rect icon = foldIconBox(shown_);
        const Size text = extent({font, {count}}, metrics_);
        const double width = std::max(icon.w, text.w + 6);
        const Rect badge{icon.right() + 1 - width, icon.y, width, icon.h};
        add({.path = roundedRectangle(badge, icon.h / 2), .fill = translucent(colours_.stroke, 0.2)});
        if (const Rect box = Rect::around(badge.centre(), text); box_.contains(box))
            drawing_.texts.push_back({{count, font, box, TextRole::Stereotype, true}, colours_.title});
    }

    void drawLetter(const std::string& letter) {
        const Font font{std::round(std::clamp(std::min(box_.w, box_.h) * 0.46, 1.0, 20.0)), true};
        if (const Rect box = Rect::around(box_.centre(), extent({font, {letter}}, metrics_)); box_.contains(box))
            drawing_.texts.push_back({{letter, font, box, TextRole::Name, true}, colours_.solid});
    }

    void drawCross(const Rect& box) {
        Contour cross = pathThrough({box.corner(), {box.right(), box.bottom()}});
        cross.add(pathThrough({{box.right(), box.y}, {box.x, box.bottom()}}));
        add({cross, {}, colours_.solid});
    }

    const Node& node_;
    const SceneNode& shown_;
    Rect box_;
    const TextMetrics& metrics_;
    const Palette& palette_;
    NodeColours colours_;
    NodeText text_;
    bool isRegion_;
    DisplayList drawing_;
};

} // namespace

DisplayList drawNode(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics,
                     const std::optional<TextLine>& caption) {
    return NodeArtist(diagram, index, shown, metrics).draw(caption);
}

DisplayList drawSpecimen(Node node, const Rect& rect, Theme theme, const TextMetrics& metrics) {
    const SceneNode shown{.visible = true, .kind = node.kind, .rect = rect, .shape = node.shape};
    node.id = "specimen";
    node.parent = none;
    Diagram diagram;
    diagram.sheet.settings.theme = theme;
    const NodeIndex index = diagram.add(std::move(node));
    return drawNode(diagram, index, shown, metrics);
}

NodeText textOf(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const TextMetrics& metrics) {
    const Node& node = diagram.node(index);
    const bool withMembers = diagram.sheet.view.shows(Aspect::Members);
    if (shown.open) {
        const NodeFace face = withMembers ? NodeFace::TitleWithMembers : NodeFace::Title;
        return shown.title ? arrangeText(node, face, *shown.title, metrics) : NodeText{};
    }
    if (shown.folded)
        return arrangeText(node, NodeFace::Folded, shown.rect, metrics);
    const bool isHollow = kind_table::rowOf(node.kind).is(kind_table::hollow);
    if (isSymbol(node.kind) && !(isHollow && hasRoomForName(shown)))
        return {};
    return arrangeText(node, withMembers ? NodeFace::LeafWithMembers : NodeFace::Leaf, shown.rect, metrics);
}

std::optional<Rect> rowOf(const Diagram& diagram, NodeIndex index, const SceneNode& shown, const std::string& member,
                          const TextMetrics& metrics) {
    if (const auto found = findMember(diagram.node(index), member))
        for (const MemberRow& row : textOf(diagram, index, shown, metrics).rows)
            if (std::pair(row.list, row.index) == *found)
                return row.box;
    return std::nullopt;
}

std::optional<Rect> tabOf(const SceneNode& shown) {
    constexpr Size tab{48, 7};
    if (shown.shownShape() != NodeShape::Folder)
        return std::nullopt;
    return Rect{shown.rect.x, shown.rect.y - tab.h, std::min(tab.w, shown.rect.w / 2), tab.h};
}

Rect foldIconBox(const SceneNode& shown) {
    const Rect& box = shown.rect;
    const double stack = kind_table::rowOf(shown.shownShape()).depth;
    const double size = std::min({foldIconSize, box.w / 2, box.h / 2});
    const double margin = size / 2;
    return {box.right() - stack - margin - size,
            box.y + stack + margin + kind_table::rowOf(shown.shownShape()).margin.h, size, size};
}

std::vector<Primitive> foldIcon(const SceneNode& shown, const Colour& fill, const Colour& ink) {
    const Rect box = foldIconBox(shown);
    const Point c = box.centre();
    const double arm = box.w / 4;
    Contour sign = pathThrough({{c.x - arm, c.y}, {c.x + arm, c.y}});
    if (shown.folded || shown.unseen > 0)
        sign.add(pathThrough({{c.x, c.y - arm}, {c.x, c.y + arm}}));
    return {{.path = roundedRectangle(box, box.w / 3.5), .fill = fill}, {sign, {}, ink, 1.6}};
}

} // namespace inlay
