#include "formats/patching/write_back.h"

#include "core/properties.h"
#include "core/versions/differences.h"
#include "formats/decoding.h"
#include "formats/files.h"
#include "formats/patching/agreement.h"
#include "formats/patching/patches.h"
#include "formats/reading.h"

#include <filesystem>

namespace inlay::formats {

namespace {

using namespace patching;

/// Takes the model from one state to another in small steps, and has the text follow each.
class Follower {
public:
    Follower(SourceText text, const Diagram& before, const Diagram& after) : text_(std::move(text)), after_(after) {
        Diagram model = before;
        model.reserveSlots(after.nodeSlots(), after.edgeSlots());
        text_.read();
        if (!accept(text_.text, model))
            throw inFile(text_.path, Error("the text does not say what the picture shows"));
    }

    std::string run() {
        for (const NodeIndex node : after_.subtree(none))
            if (!model().hasNode(node))
                addNode(node);
        for (const NodeIndex node : after_.nodes())
            changeNode(node);
        for (const NodeIndex node : model().subtree(none))
            if (isDissolved(node))
                dissolve(node);
        for (const NodeIndex node : after_.subtree(none))
            moveNode(node);
        // Connectors last, since they may end on the others.
        for (const bool isConnector : {false, true})
            for (const EdgeIndex line : after_.edges())
                if ((after_.edge(line).kind == EdgeKind::Connector) == isConnector)
                    writeLine(line);
        removeWhatIsGone([&](End element) {
            return element.node != none ? !after_.hasNode(element.node) : !after_.hasEdge(element.edge);
        });
        for (const Property<Settings>& property : propertiesOf<Settings>()) {
            if (property.isContent && !property.isEqual(model().sheet.settings, after_.sheet.settings)) {
                Diagram next = model();
                property.copy(after_.sheet.settings, next.sheet.settings);
                step(next, changingSheet(source(), next), {});
            }
        }
        return text_.text;
    }

private:
    const Source& source() const { return source_.value(); }
    const Diagram& model() const { return source().model(); }

    bool keepsAnyLook(const Diagram& read, const Diagram& next, const Match& pairs) const {
        const auto nodeKeeps = [&](NodeIndex node) {
            return model().hasNode(node) &&
                   keepsLook(read.node(pairs.newNodes[node]), model().node(node), next.node(node));
        };
        const auto lineKeeps = [&](EdgeIndex line) {
            return model().hasEdge(line) &&
                   keepsLook(read.edge(pairs.newEdges[line]), model().edge(line), next.edge(line));
        };
        return std::ranges::any_of(next.nodes(), nodeKeeps) || std::ranges::any_of(next.edges(), lineKeeps);
    }

    /// Takes the text if it says `next`. Otherwise `read` gets what it does say, if it can be read.
    bool accept(const std::string& text, const Diagram& next, std::optional<Diagram>* read = nullptr) {
        SourceText tried = text_;
        tried.text = text;
        SourceMap map;
        Diagram diagram;
        try {
            diagram = tried.read(&map).diagram;
        } catch (const Error&) {
            return false;
        }
        const std::optional<Match> pairs = agreement(diagram, next);
        // A statement that is not understood says nothing, and so would pass.
        const auto misread = std::ranges::count(map.statements, false, &Statement::isUnderstood);
        if (!pairs || (source_ && keepsAnyLook(diagram, next, *pairs)) ||
            (source_ && misread > std::ranges::count(source().statements(), false, &Statement::isUnderstood))) {
            if (read != nullptr)
                *read = std::move(diagram);
            return false;
        }
        map.renumber(pairs->oldNodes, pairs->oldEdges);
        Diagram agreed = withIdsOf(diagram, next, *pairs);
        // The ways of arrows are spelled relative to the text's own direction.
        agreed.sheet.settings.flow = diagram.sheet.settings.flow;
        source_.emplace(text, std::move(map), std::move(agreed));
        text_ = std::move(tried);
        return true;
    }

    void step(const Diagram& next, const Patches& patches, End element) {
        const Statement* derived = nullptr;
        // First those that need no more declarations than there are.
        for (const bool repairs : {false, true}) {
            for (const Patch& patch : patches) {
                const auto touched = std::ranges::find_if(source().statements(), [&](const Statement& each) {
                    return patch.lines.contains(each.first) && !source().isLiteral(each);
                });
                if (touched != source().statements().end()) {
                    derived = &*touched;
                    continue;
                }
                std::optional<Diagram> read;
                if ((!repairs || !patch.erased.empty()) && accept(source().patched(patch), next, &read))
                    return;
                if (repairs && !patch.erased.empty() &&
                    accept(source().patched(repaired(source(), next, patch, read ? &*read : nullptr)), next))
                    return;
            }
        }
        // Actors alone would pass for a sequence diagram.
        if (source().isPlantUml() && !patches.empty() && derived == nullptr) {
            Patch marked = patches.front();
            Texts& first = marked.insertions[source().map().start + 1];
            first.insert(first.begin(), "top to bottom direction");
            if (accept(source().patched(marked), next))
                return;
        }
        if (!accept(text_.text, next))
            refuse(derived, element);
    }

    /// What a macro or an included file makes is theirs to change.
    void requireLiteral(End element) const {
        if (const Statement* own = source().map().statementOf(element); own != nullptr && !source().isLiteral(*own))
            refuse(own, element);
    }

    [[noreturn]] void refuse(const Statement* derived, End element) const {
        const Statement* own = element == End{} ? nullptr : source().map().statementOf(element);
        if (derived != nullptr)
            throw inFile(
                text_.path,
                LineError(derived->first, "this comes from a macro or an included file, which Inlay does not change"));
        throw inFile(text_.path, LineError(own != nullptr ? own->first : source().map().start,
                                           concat({"Inlay knows no way to write this edit in this ",
                                                   source().isPlantUml() ? "PlantUML" : "Mermaid", " diagram"})));
    }

    /// Its id is for the text to say.
    template <class Element>
    static Element unnamed(Element element) {
        element.id = "#new";
        return element;
    }

    void addNode(NodeIndex node) {
        Diagram next = model();
        next.exchange(node, unnamed(after_.node(node)));
        std::vector<NodeIndex> children = after_.subtree(node);
        std::erase_if(children, [&](NodeIndex child) { return !model().hasNode(child); });
        step(next, addingNode(source(), next, node, !after_.children(node).empty(), children),
             {after_.node(node).parent});
    }

    void changeNode(NodeIndex node) {
        const Node& wanted = after_.node(node);
        const auto change = [&](const auto& edit) {
            Node changed = model().node(node);
            edit(changed);
            if (agree(changed, model().node(node)))
                return;
            Diagram next = model();
            next.node(node) = std::move(changed);
            step(next, changingNode(source(), next, node), {node});
        };
        const auto changeList = [&](auto list) {
            const auto& target = wanted.*list;
            for (std::size_t at = 0; at < std::max(target.size(), (model().node(node).*list).size());) {
                auto items = model().node(node).*list;
                const auto place = items.begin() + static_cast<std::ptrdiff_t>(at);
                const bool isSame = at < items.size() && at < target.size() && items[at] == target[at];
                if (!isSame && items.size() > target.size())
                    items.erase(place);
                else if (!isSame && items.size() < target.size())
                    items.insert(place, target[at++]);
                else
                    *place = target[at++];
                change([&](Node& changed) { changed.*list = items; });
            }
        };
        if (agree(model().node(node), wanted))
            return;
        requireLiteral({node});
        if (model().node(node).kind == wanted.kind)
            change([&](Node& changed) { changed.name = wanted.name; });
        changeList(&Node::attributes);
        changeList(&Node::operations);
        changeList(&Node::activities);
        change([&](Node& changed) {
            for (const Property<Node>& property : propertiesOf<Node>())
                property.copy(wanted, changed);
        });
    }

    bool isDissolved(NodeIndex node) const {
        const std::vector<NodeIndex>& children = model().children(node);
        return !after_.hasNode(node) && !children.empty() && !source().statementsAbout(node).empty() &&
               std::ranges::all_of(children, [&](NodeIndex child) {
                   return after_.hasNode(child) && after_.node(child).parent == model().node(node).parent;
               });
    }

    static void setParent(Diagram& diagram, NodeIndex node, NodeIndex parent) {
        Node moved = diagram.node(node);
        moved.parent = parent;
        diagram.exchange(node, std::move(moved));
    }

    void dissolve(NodeIndex container) {
        removeWhatIsGone(
            [&](End element) { return std::ranges::count(model().edgesAt({container}), element.edge) > 0; });
        Diagram next = model();
        for (const NodeIndex child : model().children(container))
            setParent(next, child, model().node(container).parent);
        next.exchange(container, std::optional<Node>());
        step(next, dissolving(source(), container), {container});
    }

    void moveNode(NodeIndex node) {
        if (model().node(node).parent == after_.node(node).parent)
            return;
        requireLiteral({node});
        Diagram next = model();
        setParent(next, node, after_.node(node).parent);
        step(next, movingNode(source(), next, node), {node});
    }

    void writeLine(EdgeIndex line) {
        const Edge& wanted = after_.edge(line);
        const bool isNew = !model().hasEdge(line);
        if (!isNew && model().edge(line).source == wanted.source && model().edge(line).target == wanted.target &&
            agree(model().edge(line), wanted))
            return;
        requireLiteral({none, line});
        Diagram next = model();
        next.exchange(line, unnamed(wanted));
        step(next, isNew ? addingLine(source(), next, line) : changingLine(source(), next, line),
             isNew ? wanted.source : End{none, line});
    }

    void removeWhatIsGone(const std::function<bool(End)>& isGone) {
        Diagram next = model();
        End first;
        for (const bool isConnector : {true, false}) {
            for (const EdgeIndex line : next.edges()) {
                const Edge& edge = next.edge(line);
                if ((edge.kind == EdgeKind::Connector) == isConnector &&
                    (isGone({none, line}) || isGone(edge.source) || isGone(edge.target))) {
                    next.exchange(line, std::optional<Edge>());
                    first = {none, line};
                }
            }
        }
        const std::vector<NodeIndex> nodes = next.subtree(none);
        for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
            if (isGone({*node})) {
                next.exchange(*node, std::optional<Node>());
                first = {*node};
            }
        }
        if (first != End{})
            step(next, removing(source(), next), first);
    }

    SourceText text_;
    const Diagram& after_;
    std::optional<Source> source_;
};

} // namespace

ReadResult SourceText::read(SourceMap* source) const {
    return readPage(text, path, path, {format, page}, source);
}

bool canWriteBack(Format format) {
    return format == Format::PlantUml || format == Format::Mermaid;
}

std::string writeBack(const SourceText& source, const Diagram& before, const Diagram& after) {
    if (!canWriteBack(source.format))
        throw inFile(source.path, Error(concat({"the model of a ", extensionOf(source.format),
                                                " file is changed in its text only"})));
    return Follower(source, before, after).run();
}

Diagram arrangementFor(const SourceText& source, const Diagram& diagram) {
    try {
        const Diagram read = source.read().diagram;
        const std::optional<Match> pairs = agreement(read, diagram);
        return pairs ? withIdsOf(read, diagram, *pairs) : diagram;
    } catch (const Error&) {
        // A text may be saved while it is broken.
        return diagram;
    }
}

std::string saveText(const SourceText& source) {
    std::error_code unreachable;
    const std::string old = std::filesystem::exists(source.path, unreachable) ? readWhole(source.path) : "";
    std::string bytes;
    try {
        bytes = encodeLike(source.text, old);
    } catch (const Error& error) {
        throw inFile(source.path, error);
    }
    writeAtomically(source.path, bytes);
    return bytes;
}

} // namespace inlay::formats
