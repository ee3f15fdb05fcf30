#include "ui/files/loading.h"

#include "core/versions/differences.h"
#include "formats/arrangement.h"
#include "formats/problems.h"
#include "ui/painting/qt_types.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <numeric>

namespace inlay::ui {

namespace {

QString translated(const char* text) {
    return QCoreApplication::translate("Loaded", text);
}

struct FileContent {
    Origin origin;
    formats::ReadResult read;
    bool isFolded = false;
};

FileContent readContent(const QString& path, int page) {
    const std::string name = path.toStdString();
    // First, so that a change that comes between the two reads is noticed.
    const DiskState disk{digestOfFile(name), digestOfFile(formats::arrangementPath(name, page))};
    formats::ReadResult read = formats::readFile(name, {.page = page});
    const bool isText = formats::isTextSource(read.format);
    Origin origin{.path = QFileInfo(path).absoluteFilePath(),
                  .page = page,
                  .pages = std::move(read.pages),
                  .original = std::move(isText ? read.text : read.original),
                  .disk = {disk.file, isText ? disk.arrangement : QByteArray()}};
    origin.importedFrom = read.format == formats::Format::Inlay ? QString() : origin.path;
    if (isText || read.format == formats::Format::Scxml)
        origin.source = read.format;
    return {std::move(origin), std::move(read)};
}

QStringList warningsOf(const FileContent& content, const QString& path) {
    const auto& [origin, read, isFolded] = content;
    const QString folder = path.chopped(origin.displayName().size());
    QStringList warnings;
    // The folder would take most of the room that a warning has.
    for (const std::string& warning : read.warnings)
        warnings << toQt(warning).replace(folder + origin.displayName(), origin.displayName());
    if (origin.pages.size() > 1)
        warnings << translated("This is page %1 of %2. File > Page shows the others.")
                        .arg(origin.page)
                        .arg(origin.pages.size());
    if (isFolded)
        warnings << translated(
            "This large diagram is shown folded. The keys 1 to 5 choose the depth, and 0 unfolds it all.");
    return warnings;
}

/// Folds a drawing that is too large to read as a whole, to the deepest level that can be read, or else the first that
/// shows anything. Returns whether it did.
bool foldUntilReadable(Document& document) {
    constexpr Size usualCanvas{1000, 760};
    constexpr double leastZoom = 0.4;
    constexpr std::ptrdiff_t fewNodes = 3;
    constexpr std::ptrdiff_t manyNodes = 60;
    const auto shownNodes = [&] { return std::ranges::count(document.scene().nodes, true, &SceneNode::visible); };
    const auto isReadable = [&] {
        const Rect all = bounds(document.scene());
        return shownNodes() < manyNodes || (all.w * leastZoom <= usualCanvas.w && all.h * leastZoom <= usualCanvas.h);
    };

    const Diagram& diagram = document.diagram();
    int depth = 0;
    for (const NodeIndex node : diagram.nodes())
        depth = std::max(depth, diagram.depth(node));
    std::vector<std::ptrdiff_t> nodesAbove(depth + 1);
    for (const NodeIndex node : diagram.nodes())
        ++nodesAbove[diagram.depth(node)];
    std::partial_sum(nodesAbove.begin(), nodesAbove.end(), nodesAbove.begin());
    for (; depth > 0 && nodesAbove[depth - 1] > fewNodes && !isReadable(); --depth)
        document.apply(edit::ShowDepth{depth});
    return document.canUndo();
}

Document opened(FileContent& content, const TextMetrics& metrics, const Progress& progress) {
    try {
        Document document(content.read.diagram, metrics, progress);
        append(content.read.warnings, document.openReport().warnings);
        const Diagram& diagram = document.diagram();
        const bool hasSavedView = content.read.format == formats::Format::Inlay || content.read.isArranged ||
                                  diagram.sheet.view != View{} || diagram.mode == Mode::Manual;
        if (hasSavedView || !foldUntilReadable(document))
            return document;
        content.isFolded = true;
        // Without the history: this is how it opened.
        return {diagram, metrics, progress};
    } catch (const Error& error) {
        throw formats::inFile(content.origin.path.toStdString(), error);
    }
}

/// Both have the same elements, though not in the same slots.
bool lookAlike(const Document& a, const Document& b) {
    const auto nodeIsSame = [&](NodeIndex index) {
        const SceneNode& other = b.scene().nodes[b.diagram().findNode(a.diagram().node(index).id)];
        return a.scene().nodes[index].visible == other.visible && a.scene().nodes[index].rect == other.rect;
    };
    const auto lineIsSame = [&](EdgeIndex index) {
        return a.scene().edges[index].route == b.scene().edges[b.diagram().findEdge(a.diagram().edge(index).id)].route;
    };
    return std::ranges::all_of(a.diagram().nodes(), nodeIsSame) && std::ranges::all_of(a.diagram().edges(), lineIsSame);
}

QString stepNameFor(const std::vector<Difference>& changes) {
    using enum Difference::Kind;
    QStringList counts;
    for (const auto& [kind, text] : {std::pair(Added, "%1 added"),
                                     {Removed, "%1 removed"},
                                     {Renamed, "%1 renamed"},
                                     {Moved, "%1 moved"},
                                     {Changed, "%1 changed"}})
        if (const auto count = std::ranges::count(changes, kind, &Difference::kind); count > 0)
            counts << translated(text).arg(count);
    return counts.isEmpty() ? translated("Reload") : translated("Reload (%1)").arg(counts.join(", "));
}

} // namespace

Loaded loadFile(const QString& path, int page, const TextMetrics& metrics, const Progress& progress) {
    FileContent content = readContent(path, page);
    Document document = opened(content, metrics, progress);
    const QStringList warnings = warningsOf(content, path);
    return {std::move(content.origin), std::move(document), warnings,
            formats::isTextSource(content.read.format) ? NodeKind::Class : NodeKind::State};
}

Reloaded reloadFile(const Origin& origin, const Diagram& shown, bool keepsArrangement, const TextMetrics& metrics,
                    const Progress& progress) {
    FileContent content = readContent(
        origin.path, origin.isText() ? formats::pageLike(shown, origin.path.toStdString(), origin.page) : origin.page);
    const Diagram& version = content.read.diagram;
    const std::vector<Difference> changes = differences(version, shown, match(version, shown));
    keepsArrangement = keepsArrangement && content.origin.isText();
    // A changed text without an arrangement is laid out afresh, which is not worth waiting for just to see it differ.
    std::optional<Document> onDisk;
    if (!keepsArrangement || content.read.isArranged || changes.empty())
        onDisk = opened(content, metrics, progress);

    Document copy(shown, metrics, progress);
    copy.apply({edit::Reconcile{keepsArrangement ? version : onDisk.value().diagram(), keepsArrangement}}, progress);
    if (!keepsArrangement)
        copy.setMode(version.mode);
    const bool isModified = keepsArrangement && !(onDisk && lookAlike(copy, *onDisk));
    // What opening the saved arrangement had to mend is not what is shown.
    if (keepsArrangement && onDisk)
        content.read.warnings.resize(content.read.warnings.size() - onDisk->openReport().warnings.size());
    content.isFolded = false;
    const QStringList warnings = warningsOf(content, origin.path);
    return {{.origin = std::move(content.origin),
             .document = std::move(copy),
             .warnings = warnings,
             .isModified = isModified},
            stepNameFor(changes)};
}

} // namespace inlay::ui
