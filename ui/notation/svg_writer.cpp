#include "ui/notation/svg_writer.h"

#include "ui/notation/typeface.h"

#include <charconv>

namespace inlay::ui {

namespace {

std::string number(double value) {
    std::array<char, 32> digits{};
    // Adding zero turns a negative zero into a plain one.
    const auto written = std::to_chars(digits.begin(), digits.end(), snapped(value) + 0.0, std::chars_format::fixed);
    return {digits.begin(), written.ptr};
}

std::string escaped(std::string_view text) {
    return printable(text).toHtmlEscaped().toStdString();
}

/// Different ids give different XML names.
std::string xmlName(std::string_view id) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string name;
    for (const char c : id) {
        const auto byte = static_cast<unsigned char>(c);
        if ((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '-')
            name += c;
        else
            name += {'.', hex[byte / 16U], hex[byte % 16U]};
    }
    return name;
}

std::string attribute(const std::string& name, const std::string& value) {
    return " " + name + "=\"" + value + "\"";
}

std::string attribute(const std::string& name, double value) {
    return attribute(name, number(value));
}

std::string colour(const std::string& name, const QColor& value) {
    if (!value.isValid())
        return attribute(name, "none");
    return attribute(name, value.name().toStdString()) +
           (value.alpha() < 255 ? attribute(name + "-opacity", value.alphaF()) : "");
}

std::string pathData(const QPainterPath& path) {
    std::string data;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element step = path.elementAt(i);
        constexpr std::string_view commands = "MLC ";
        data += commands[step.type] + number(step.x) + " " + number(step.y);
        const bool endsFigure = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
        if (step.isMoveTo())
            start = step;
        else if (endsFigure && start == QPointF(step))
            data += 'Z';
    }
    return data;
}

void writeShape(std::string& svg, const Shape& shape) {
    if (shape.path.isEmpty())
        return;
    svg += "  <path" + attribute("d", pathData(shape.path)) + colour("fill", shape.fill);
    if (shape.stroke.isValid())
        svg += colour("stroke", shape.stroke) + attribute("stroke-width", shape.width);
    if (shape.dash > 0)
        svg += attribute("stroke-dasharray", number(shape.dash) + " " + number(shape.gap));
    svg += "/>\n";
}

void writeText(std::string& svg, const Text& text) {
    const TextLine& line = text.line;
    svg += "  <text" + attribute("x", line.centred ? line.box.centre().x : line.box.x) +
           attribute("y", baselineOf(line)) + attribute("font-size", line.font.size) + colour("fill", text.colour);
    if (line.centred)
        svg += attribute("text-anchor", "middle");
    if (line.font.bold)
        svg += attribute("font-weight", "bold");
    if (line.font.italic)
        svg += attribute("font-style", "italic");
    if (line.underlined)
        svg += attribute("text-decoration", "underline");
    const std::string content = escaped(line.text);
    if (content.starts_with(' ') || content.find("  ") != std::string::npos)
        svg += attribute("xml:space", "preserve");
    svg += ">" + content + "</text>\n";
}

void writeGroup(std::string& svg, const Drawing& drawing) {
    const std::string category(drawing.category);
    svg += "<g" + attribute("id", category + "-" + xmlName(drawing.id)) +
           attribute("class", category + " " + drawing.classes) + ">\n";
    if (!drawing.tooltip.empty())
        svg += "  <title>" + escaped(drawing.tooltip) + "</title>\n";
    for (const Shape& shape : drawing.shapes)
        writeShape(svg, shape);
    for (const Text& text : drawing.texts)
        writeText(svg, text);
    svg += "</g>\n";
}

} // namespace

std::string writeSvg(const std::vector<Drawing>& drawings, const Rect& page, double scale, const QColor& background) {
    std::string svg = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"";
    svg += attribute("width", page.w * scale) + attribute("height", page.h * scale) +
           attribute("viewBox", number(page.x) + " " + number(page.y) + " " + number(page.w) + " " + number(page.h)) +
           attribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif") +
           attribute("text-rendering", "geometricPrecision") + attribute("stroke-linejoin", "round") + ">\n";
    if (background.isValid())
        svg += "<rect class=\"background\"" + attribute("x", page.x) + attribute("y", page.y) +
               attribute("width", page.w) + attribute("height", page.h) + colour("fill", background) + "/>\n";
    for (const Drawing& drawing : drawings)
        writeGroup(svg, drawing);
    return svg + "</svg>\n";
}

} // namespace inlay::ui
