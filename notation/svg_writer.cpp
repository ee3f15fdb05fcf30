#include <inlay/svg.h>

#include "core/links.h"
#include "notation/picture.h"
#include "notation/printable.h"

#include <charconv>

namespace inlay {

namespace {

std::string number(double value) {
    std::array<char, 32> digits{};
    // Adding zero turns a negative zero into a plain one.
    const auto written = std::to_chars(digits.begin(), digits.end(), snapped(value) + 0.0, std::chars_format::fixed);
    return {digits.begin(), written.ptr};
}

std::string escaped(std::string_view text) {
    std::string markup;
    for (const char letter : printable(text)) {
        const std::size_t special = std::string_view("<>&\"").find(letter);
        if (special == std::string_view::npos)
            markup += letter;
        else
            markup += std::array{"&lt;", "&gt;", "&amp;", "&quot;"}[special];
    }
    return markup;
}

std::string hex(unsigned char byte) {
    constexpr std::string_view digits = "0123456789abcdef";
    return {digits[byte / 16U], digits[byte % 16U]};
}

/// Different ids give different XML names.
std::string xmlName(std::string_view id) {
    std::string name;
    for (const char c : id) {
        if ((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '-')
            name += c;
        else
            name.append(".").append(hex(c));
    }
    return name;
}

std::string attribute(const std::string& name, const std::string& value) {
    return " " + name + "=\"" + value + "\"";
}

std::string attribute(const std::string& name, double value) {
    return attribute(name, number(value));
}

std::string colour(const std::string& name, const Colour& value) {
    if (!value.paints())
        return attribute(name, "none");
    return attribute(name, std::string("#").append(hex(value.red)).append(hex(value.green)).append(hex(value.blue))) +
           (value.alpha < 255 ? attribute(name + "-opacity", value.alpha / 255.0) : "");
}

std::string pathData(const Contour& path) {
    std::string data;
    Point start;
    for (std::size_t i = 0; i < path.steps.size(); ++i) {
        const auto [verb, to] = path.steps[i];
        constexpr std::string_view commands = "MLC ";
        data += commands[static_cast<std::size_t>(verb)] + number(to.x) + " " + number(to.y);
        const bool endsFigure = i + 1 == path.steps.size() || path.steps[i + 1].verb == Contour::Verb::Move;
        if (verb == Contour::Verb::Move)
            start = to;
        else if (endsFigure && start == to)
            data += 'Z';
    }
    return data;
}

void writeShape(std::string& svg, const Primitive& shape) {
    if (shape.path.empty())
        return;
    svg += "  <path" + attribute("d", pathData(shape.path)) + colour("fill", shape.fill);
    if (shape.stroke.paints())
        svg += colour("stroke", shape.stroke) + attribute("stroke-width", shape.width);
    if (shape.dash > 0)
        svg += attribute("stroke-dasharray", number(shape.dash) + " " + number(shape.gap));
    svg += "/>\n";
}

void writeText(std::string& svg, const TextRun& text) {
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
    std::string content = escaped(line.text);
    if (content.starts_with(' ') || content.find("  ") != std::string::npos || !line.spans.empty())
        svg += attribute("xml:space", "preserve");
    if (!line.spans.empty())
        content.clear();
    for (const TextSpan& span : line.spans)
        content.append("<tspan")
            .append(span.bold ? attribute("font-weight", "bold") : "")
            .append(span.italic ? attribute("font-style", "italic") : "")
            .append(">")
            .append(escaped(line.text.substr(span.from, span.to - span.from)))
            .append("</tspan>");
    svg += ">" + content + "</text>\n";
}

void writeGroup(std::string& svg, const DisplayList& drawing) {
    const std::string category(drawing.category);
    const bool isLinked = isSafeLink(drawing.link);
    if (isLinked)
        svg.append("<a")
            .append(attribute("href", escaped(drawing.link)))
            .append(attribute("target", "_top"))
            .append(">\n");
    svg += "<g" + attribute("id", category + "-" + xmlName(drawing.id)) +
           attribute("class", category + " " + drawing.classes) + ">\n";
    if (!drawing.tooltip.empty())
        svg += "  <title>" + escaped(drawing.tooltip) + "</title>\n";
    for (const Primitive& shape : drawing.shapes)
        writeShape(svg, shape);
    for (const TextRun& text : drawing.texts)
        writeText(svg, text);
    svg += isLinked ? "</g>\n</a>\n" : "</g>\n";
}

} // namespace

std::string writeSvg(const Diagram& diagram, const Scene& scene, const TextMetrics& metrics,
                     const SvgOptions& options) {
    const double scale = options.scale;
    requireScale(scale);
    const auto [drawings, page, background] = pictureOf(diagram, scene, options.transparent, metrics);
    std::string svg = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"";
    svg += attribute("width", page.w * scale) + attribute("height", page.h * scale) +
           attribute("viewBox", number(page.x) + " " + number(page.y) + " " + number(page.w) + " " + number(page.h)) +
           attribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif") +
           attribute("text-rendering", "geometricPrecision") + attribute("stroke-linejoin", "round") + ">\n";
    if (background.paints())
        svg += "<rect class=\"background\"" + attribute("x", page.x) + attribute("y", page.y) +
               attribute("width", page.w) + attribute("height", page.h) + colour("fill", background) + "/>\n";
    for (const DisplayList& drawing : drawings)
        writeGroup(svg, drawing);
    return svg + "</svg>\n";
}

} // namespace inlay
