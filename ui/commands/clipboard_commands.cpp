#include "ui/commands/clipboard_commands.h"

#include "editing/excerpt.h"
#include "ui/files/output.h"
#include "ui/painting/qt_types.h"
#include "ui/panels/dialogs.h"
#include <inlay/error.h>
#include <inlay/font_metrics.h>

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace inlay::ui {

namespace {

constexpr const char* nativeType = "application/x-inlay";
constexpr const char* svgType = "image/svg+xml";
constexpr const char* pngType = "image/png";
constexpr const char* qtImageType = "application/x-qt-image";

/// Draws its pictures only when a program asks for one.
class Copy final : public QMimeData {
public:
    Copy(const Diagram& part, Diagram whole, Scene shown) : whole_(std::move(whole)), shown_(std::move(shown)) {
        setData(nativeType, QByteArray::fromStdString(formats::write(part, {}, formats::Format::Inlay).bytes));
    }

    QStringList formats() const override { return {nativeType, svgType, pngType, qtImageType}; }

private:
    QVariant retrieveData(const QString& type, QMetaType wanted) const override {
        const auto draw = [&](PictureFormat format, double scale) {
            return QByteArray::fromStdString(renderPicture(whole_, shown_, format, {scale}, FontMetrics()));
        };
        try {
            if (type == svgType)
                return draw(PictureFormat::Svg, 1);
            if (type == pngType)
                return draw(PictureFormat::Png, 2);
            if (type == qtImageType)
                return QImage::fromData(draw(PictureFormat::Png, 2));
        } catch (const Error&) {
            // The clipboard has no way to say that a picture is too large.
            return {};
        }
        return QMimeData::retrieveData(type, wanted);
    }

    Diagram whole_;
    Scene shown_;
};

} // namespace

void ClipboardCommands::addTo(QMenu& menu, Actions& actions) {
    const auto hasNodes = [this] { return !model_.selection().nodes.empty(); };
    const auto cut = [this] {
        copy();
        std::vector<Edit> edits;
        for (const std::string& id : model_.idsOf(model_.outermostSelected()))
            edits.emplace_back(edit::Remove{id});
        model_.apply(edits);
    };
    actions.addForCanvas(menu, {"cut", tr("Cu&t"), {QKeySequence::Cut}, cut, hasNodes});
    actions.addForCanvas(menu, {"copy", tr("&Copy"), {QKeySequence::Copy}, [this] { copy(); }, hasNodes});
    actions.addForCanvas(menu, {"paste", tr("&Paste"), {QKeySequence::Paste}, [this] { paste(); }});
    actions.addForCanvas(menu,
                         {"duplicate", tr("Dup&licate"), {Qt::CTRL | Qt::Key_D}, [this] { duplicate(); }, hasNodes});
}

Diagram ClipboardCommands::selectedPart() const {
    return excerpt(model_.diagram(), model_.scene(), model_.outermostSelected());
}

void ClipboardCommands::copy() const {
    QGuiApplication::clipboard()->setMimeData(new Copy(selectedPart(), model_.diagram(), model_.selectedScene()));
}

void ClipboardCommands::paste() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data == nullptr || !(data->hasFormat(nativeType) || data->hasText())) {
        Q_EMIT model_.refused(tr("The clipboard holds no diagram"));
        return;
    }
    canvas_.finishAnimation();
    const std::optional<Point> pointed = canvas_.pointerPlace();
    const QByteArray bytes = data->hasFormat(nativeType) ? data->data(nativeType) : data->text().toUtf8();
    const auto readAndPlace = [bytes, &metrics = model_.metrics()](const Progress& progress) {
        formats::ReadResult read = formats::readBytes(bytes.toStdString(), tr("clipboard").toStdString());
        const Document placed(std::move(read.diagram), metrics, progress);
        read.diagram = excerpt(placed.diagram(), placed.scene(), placed.diagram().children(none));
        return read;
    };
    try {
        std::optional<formats::ReadResult> read = awaited(work_, canvas_, tr("Pasting"), readAndPlace);
        if (!read)
            return;
        NodeIndex parent = pointed ? canvas_.hitAt(*pointed).node : none;
        if (parent != none && !model_.scene().nodes[parent].open)
            parent = model_.scene().nodes[parent].parent;
        const Point by = pointed.value_or(canvas_.visibleArea().centre()) - extentOf(read->diagram).centre();
        insert(std::move(read->diagram), parent, {std::round(by.x), std::round(by.y)});
        if (!read->warnings.empty())
            Q_EMIT model_.warned(read->warnings);
    } catch (const Error& error) {
        Q_EMIT model_.refused(toQt(error.what()));
    }
}

void ClipboardCommands::duplicate() {
    Diagram part = selectedPart();
    const Rect box = extentOf(part);
    const double gap = model_.diagram().sheet.settings.nodeGap;
    const Point by = box.w > 2.5 * box.h ? Point{0, box.h + gap} : Point{box.w + gap, 0};
    insert(std::move(part), model_.diagram().node(model_.outermostSelected().front()).parent, by);
}

void ClipboardCommands::insert(Diagram part, NodeIndex parent, Point by) {
    const std::vector<NodeIndex> before = model_.diagram().children(parent);
    std::vector<Edit> edits;
    // What is added must be seen.
    for (const Aspect hidden : model_.diagram().sheet.view.hidden)
        if (std::ranges::any_of(part.nodes(), [&](NodeIndex n) { return aspectOf(part.node(n).kind) == hidden; }))
            edits.emplace_back(edit::ShowAspect{hidden, true});
    edits.emplace_back(edit::Insert{std::move(part), parent == none ? "" : model_.diagram().node(parent).id, by});
    if (!model_.apply(edits))
        return;
    Selection added;
    std::ranges::set_difference(model_.diagram().children(parent), before, std::back_inserter(added.nodes));
    if (added.nodes.empty())
        return;
    Rect area = model_.scene().nodes[added.nodes.front()].rect;
    for (const NodeIndex node : added.nodes)
        area = area.united(model_.scene().nodes[node].rect);
    model_.select(std::move(added));
    canvas_.reveal(area);
}

} // namespace inlay::ui
