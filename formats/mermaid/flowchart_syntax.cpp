#include "formats/mermaid/flowchart_syntax.h"

namespace inlay::formats::mermaid {

using uml::Scanner;

namespace {

/// A bracket that is still open after so many lines was no bracket.
constexpr std::size_t mostLinesJoined = 60;

Head headOfSign(char sign) {
    return sign == '>' || sign == '<' ? Head::Dart : sign == 'o' ? Head::Dot : sign == 'x' ? Head::Cross : Head::None;
}

/// The length of a whole link such as `-->`, `===` or `.-x` at the start of the text, without a head at its left; or 0.
std::size_t shaftLength(std::string_view text, FlowLink& link) {
    const auto endOfRun = [&](std::size_t from, char sign) {
        return std::min(text.find_first_not_of(sign, from), text.size());
    };
    const std::size_t dots = text.starts_with("-.") ? 1 : 0;
    std::size_t length = 0;
    const bool isDotted = text.substr(dots).starts_with('.');
    if (isDotted && text.substr(endOfRun(dots, '.')).starts_with('-'))
        length = endOfRun(dots, '.') + 1;
    else if (text.starts_with("--") || text.starts_with("=="))
        length = endOfRun(0, text[0]);
    const Head head = length < text.size() && text[length] != '<' ? headOfSign(text[length]) : Head::None;
    if (length == 0 || (!isDotted && length == 2 && head == Head::None))
        return 0;
    link.isDotted = isDotted;
    link.isThick = text[0] == '=';
    link.heads[1] = head;
    return length + (head == Head::None ? 0 : 1);
}

/// Likewise of one with text in it, such as `-- text -->`.
std::size_t labelledLength(std::string_view text, FlowLink& link) {
    if (!text.starts_with("--") && !text.starts_with("==") && !text.starts_with("-."))
        return 0;
    const std::string_view closing = text[1] == '.' ? ".-" : text.substr(0, 2);
    Scanner scanner(text.substr(2));
    scanner.takeQuoted();
    std::size_t at = text.find(closing, text.size() - scanner.rest().size());
    while (at != std::string_view::npos && closing == ".-" && at > 2 && text[at - 1] == '.')
        --at;
    const std::size_t rest = at == std::string_view::npos ? 0 : shaftLength(text.substr(at), link);
    link.text = rest == 0 ? "" : trimmed(text.substr(2, at - 2));
    return rest == 0 ? 0 : at + rest;
}

/// Follows a statement to where it may end.
struct Nesting {
    int depth = 0;
    bool isQuoted = false;

    void pass(char letter) {
        isQuoted = isQuoted != (letter == '"');
        if (!isQuoted)
            depth = std::max(0, depth + (contains("[({", {&letter, 1}) ? 1 : contains("])}", {&letter, 1}) ? -1 : 0));
    }
    bool isOpen() const { return depth > 0 || isQuoted; }
};

bool isStyling(std::string_view statement) {
    return !Scanner(statement)
                .takeAnyWords({"style", "classDef", "linkStyle", "accTitle", "accDescr", "click"})
                .empty();
}

/// How many lines from this one on belong together.
std::size_t linesTogether(std::span<const NumberedLine> lines) {
    Nesting nesting;
    for (std::size_t k = 0; k < std::min(lines.size(), mostLinesJoined) && !isStyling(lines[0].text); ++k) {
        const std::string& text = lines[k].text;
        for (const char letter : text)
            nesting.pass(letter);
        const bool endsInLink = std::ranges::any_of(WordList{"-->", "---", "==>", ".->"},
                                                    [&](std::string_view link) { return text.ends_with(link); });
        Scanner next(k + 1 < lines.size() ? std::string_view(lines[k + 1].text) : "");
        if (!nesting.isOpen() && !endsInLink && !(next.rest().find_first_of("-=~") == 0 && takeLink(next)))
            return k + 1;
    }
    return 1;
}

} // namespace

std::span<const FlowShape> flowShapes() {
    using enum NodeShape;
    static const std::vector<FlowShape> table{
        {DoubleCircle, {"(((", ")))"}, "dbl-circ double-circle doublecircle"},
        {Circle, {"((", "))"}, "circle circ"},
        {Stadium, {"([", "])"}, "stadium pill terminal"},
        {Oval, {"(-", "-)"}, "ellipse"},
        {Rounded, {"(", ")"}, "rounded event"},
        {Subroutine,
         {"[[", "]]"},
         "fr-rect framed-rectangle subproc subprocess subroutine lin-rect lin-proc lined-process "
         "lined-rectangle shaded-process"},
        {Cylinder, {"[(", ")]"}, "cyl cylinder database db lin-cyl disk lined-cylinder datastore data-store"},
        {LeanRight, {"[/", "/]"}, "lean-r in-out lean-right"},
        {Trapezoid, {"[/", "\\]"}, "trap-b priority trapezoid trapezoid-bottom"},
        {LeanLeft, {"[\\", "\\]"}, "lean-l lean-left out-in"},
        {InvertedTrapezoid, {"[\\", "/]"}, "trap-t inv-trapezoid manual trapezoid-top"},
        {Card, {"[", "]"}, "rect proc process rectangle squareRect"},
        {Hexagon, {"{{", "}}"}, "hex hexagon prepare"},
        {Rhombus, {"{", "}"}, "diam decision diamond question"},
        {Flag, {">", "]"}, "odd"},
        {Queue, {}, "h-cyl das horizontal-cylinder"},
        {Document,
         {},
         "doc document docs documents st-doc stacked-document lin-doc lined-document tag-doc tagged-document"},
        {Delay, {}, "delay half-rounded-rectangle"},
        {NotchedCard, {}, "notch-rect card notched-rectangle"},
        {ManualInput, {}, "sl-rect manual-input sloped-rectangle"},
        {Triangle, {}, "tri extract triangle"},
        {InvertedTriangle, {}, "flip-tri flipped-triangle manual-file"},
        {Stack, {}, "st-rect processes procs stacked-rectangle"},
        {Cloud, {}, "cloud"},
        {Text, {}, "text"},
        {Dot, {}, "sm-circ small-circle start", NodeKind::Initial},
        {Bullseye, {}, "fr-circ framed-circle stop", NodeKind::Final},
        {Dot, {}, "f-circ filled-circle junction", NodeKind::Junction},
        {Bar, {}, "fork join", NodeKind::Fork}};
    return table;
}

const FlowShape* flowShapeNamed(std::string_view name) {
    const auto found = std::ranges::find_if(flowShapes(), [&](const FlowShape& shape) {
        return contains(concat({" ", shape.names, " "}), concat({" ", name, " "}));
    });
    return found == flowShapes().end() ? nullptr : &*found;
}

std::string takeNodeId(Scanner& scanner) {
    scanner.atEnd();
    const std::string_view text = scanner.rest();
    std::size_t end = 0;
    for (; end < text.size(); ++end) {
        const std::string_view pair = text.substr(end, 2);
        const bool joins = (text[end] == '-' || text[end] == '=' || text[end] == ':') && end > 0 && pair.size() == 2 &&
                           !isAnyOf(pair, {"--", "->", "-.", "==", "::", ": "});
        const bool startsLink = pair == ".-" || pair == ".." || (text[end] == '&' && end == 0);
        if (startsLink || !(joins || isWordLetter(text[end]) || contains("!#$%&'*+.`?\\/", text.substr(end, 1))))
            break;
    }
    scanner.skip(end);
    return std::string(text.substr(0, end));
}

std::optional<std::string> takeTextUpTo(Scanner& scanner, std::string_view closing) {
    const std::string_view text = scanner.rest();
    bool isQuoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        isQuoted = isQuoted != (text[at] == '"');
        if (!isQuoted && text.substr(at).starts_with(closing)) {
            scanner.skip(at + closing.size());
            return trimmed(text.substr(0, at));
        }
        if (!isQuoted && text[at] == closing.back())
            break;
    }
    return std::nullopt;
}

std::optional<FlowLink> takeLink(Scanner& scanner) {
    Scanner ahead = scanner;
    FlowLink link;
    if (link.id = takeNodeId(ahead); link.id.empty() || !ahead.take("@") || ahead.sees("{")) {
        link.id.clear();
        ahead = scanner;
    }
    ahead.atEnd();
    std::string_view text = ahead.rest();
    if (text.find_first_of("xo<") == 0) {
        link.heads[0] = headOfSign(text[0]);
        text.remove_prefix(1);
    }
    link.isInvisible = text.starts_with("~~~");
    std::size_t length =
        link.isInvisible ? std::min(text.find_first_not_of('~'), text.size()) : shaftLength(text, link);
    if (length == 0)
        length = labelledLength(text, link);
    if (length == 0)
        return std::nullopt;
    ahead = Scanner(text.substr(length));
    if (ahead.take("|")) {
        const std::optional<std::string> piped = takeTextUpTo(ahead, "|");
        if (!piped)
            return std::nullopt;
        link.text = *piped;
    }
    scanner = ahead;
    return link;
}

Lines statementsOf(const Lines& lines) {
    Lines statements;
    for (std::span rest(lines); !rest.empty();) {
        const std::size_t count = linesTogether(rest);
        std::string whole;
        for (const NumberedLine& line : rest.first(count))
            whole.append(whole.empty() ? "" : "\n").append(line.text);
        Nesting nesting;
        std::size_t start = 0;
        bool isInEntity = false;
        bool isPiped = false;
        for (std::size_t at = 0; at <= whole.size(); ++at) {
            const char letter = at < whole.size() ? whole[at] : ';';
            nesting.pass(letter);
            isPiped = isPiped != (letter == '|' && !nesting.isOpen());
            if (at == whole.size() || (letter == ';' && !nesting.isOpen() && !isPiped &&
                                       (!isInEntity || isStyling(std::string_view(whole).substr(start))))) {
                if (std::string text = trimmed(whole.substr(start, at - start)); !text.empty())
                    statements.push_back({std::move(text), rest.front().number});
                start = at + 1;
            }
            isInEntity = letter == '#' || letter == '&' || (isInEntity && isWordLetter(letter));
        }
        rest = rest.subspan(count);
    }
    return statements;
}

} // namespace inlay::formats::mermaid
