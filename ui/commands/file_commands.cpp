#include "ui/commands/file_commands.h"

#include "formats/formats.h"
#include "ui/names.h"
#include "ui/notation/qt_types.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMessageBox>

namespace inlay::ui {

namespace {

using formats::Format;

QString endingOf(Format format) {
    return toQt(formats::extensionOf(format));
}

/// The text may hold the user's names, so it is never taken for markup.
int tell(QWidget& window, QMessageBox::Icon icon, const QString& text,
         QMessageBox::StandardButtons buttons = QMessageBox::Ok) {
    QMessageBox box(icon, QCoreApplication::applicationName(), {}, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    return box.exec();
}

} // namespace

void FileCommands::addTo(QMenu& menu, Actions& actions) {
    actions.add(menu, {"new", tr("&New"), {QKeySequence::New}, [this] {
                           if (confirmClose())
                               file_.start({});
                       }});
    actions.add(menu, {"open", tr("&Open…"), {QKeySequence::Open}, [this] { chooseAndOpen(); }});
    QMenu* examples = actions.addMenu(menu, "examples", tr("Open E&xample"));
    for (const auto& [name, text] : {std::pair("media-player", tr("Statechart: Media Player")),
                                     {"library", tr("Class Diagram: Library")},
                                     {"heating-control", tr("ADORA: Heating Control")}})
        actions.add(*examples, {name, text, {}, [this, example = QString(name)] {
                                    if (confirmClose())
                                        openExample(example);
                                }});
    menu.addSeparator();
    actions.add(menu, {"save", tr("&Save"), {QKeySequence::Save}, [this] { save(); }});
    actions.add(menu, {"save-as", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { saveAs(); }});
    actions.add(menu, {"export", tr("&Export…"), {Qt::CTRL | Qt::Key_E}, [this] { chooseAndExport(); }});
    menu.addSeparator();
    actions.add(menu,
                {"close", tr("&Close"), {Qt::CTRL | Qt::Key_W, Qt::CTRL | Qt::Key_Q}, [this] { window_.close(); }});
}

bool FileCommands::attempt(const QString& failure, const std::function<void()>& step) {
    try {
        step();
        return true;
    } catch (const std::exception& error) {
        tell(window_, QMessageBox::Critical, failure + "\n\n" + QString::fromUtf8(error.what()));
        return false;
    }
}

bool FileCommands::open(const QString& path) {
    return attempt(tr("The file could not be opened."), [&] { Q_EMIT opened(file_.open(path)); });
}

bool FileCommands::openExample(const QString& name) {
    QFile resource(":/examples/" + name + endingOf(Format::Inlay));
    const QByteArray bytes = resource.open(QIODevice::ReadOnly) ? resource.readAll() : QByteArray();
    return attempt(tr("The example could not be opened."), [&] {
        file_.start(formats::readBytes(bytes.toStdString(), resource.fileName().toStdString()).diagram);
    });
}

void FileCommands::chooseAndOpen() {
    if (!confirmClose())
        return;
    QStringList patterns;
    for (const Format format : allValues<Format>())
        if (formats::canRead(format))
            patterns << "*" + endingOf(format);
    const QString path = QFileDialog::getOpenFileName(&window_, tr("Open"), QFileInfo(file_.path()).path(),
                                                      tr("Diagrams (%1);;All files (*)").arg(patterns.join(' ')));
    if (!path.isEmpty())
        open(path);
}

bool FileCommands::confirmClose() {
    if (!file_.isModified())
        return true;
    const int answer = tell(window_, QMessageBox::Question, tr("Save the changes to %1?").arg(file_.displayName()),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    return file_.canSaveInPlace() ? saveTo(file_.path()) : saveAs();
}

bool FileCommands::saveAs() {
    const QString path = chooseOutput(tr("Save As"), {{tr("Inlay diagram"), endingOf(Format::Inlay)}});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    return attempt(tr("The diagram could not be saved."), [&] {
        file_.saveAs(path);
        Q_EMIT written(tr("Saved %1").arg(path));
    });
}

void FileCommands::chooseAndExport() {
    const QString path = chooseOutput(tr("Export"), {{tr("SVG picture"), endingOf(Format::Svg)},
                                                     {tr("PDF document"), endingOf(Format::Pdf)},
                                                     {tr("PNG image"), endingOf(Format::Png)},
                                                     {tr("Plain geometry"), endingOf(Format::Scene)}});
    if (path.isEmpty())
        return;
    const auto options = formats::formatOfName(path.toStdString()) == Format::Png ? askPngOptions() : PictureOptions{};
    if (!options)
        return;
    attempt(tr("The diagram could not be exported."), [&, chosen = *options] {
        file_.exportTo(path, chosen);
        Q_EMIT written(tr("Exported %1").arg(path));
    });
}

QString FileCommands::chooseOutput(const QString& title,
                                   const std::vector<std::pair<QString, QString>>& namesAndEndings) {
    QStringList filters;
    for (const auto& [name, ending] : namesAndEndings)
        filters << QStringLiteral("%1 (*%2)").arg(name, ending);
    QFileDialog dialog(&window_, title, file_.suggestedPath(namesAndEndings.front().second));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QString path = dialog.selectedFiles().value(0);
    for (const auto& [name, ending] : namesAndEndings)
        if (path.endsWith(ending, Qt::CaseInsensitive))
            return path;
    path += namesAndEndings.at(std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))).second;
    // The dialog has only asked about the name without its ending.
    const bool mayWrite =
        !QFileInfo::exists(path) || tell(window_, QMessageBox::Question, tr("%1 exists. Replace it?").arg(path),
                                         QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
    return mayWrite ? path : QString();
}

std::optional<PictureOptions> FileCommands::askPngOptions() {
    QDialog dialog(&window_);
    dialog.setWindowTitle(tr("Export PNG"));
    auto* scale = new QDoubleSpinBox;
    scale->setRange(0.1, 10);
    scale->setDecimals(1);
    scale->setValue(2);
    scale->setButtonSymbols(QAbstractSpinBox::NoButtons);
    auto* transparent = new QCheckBox(tr("&Transparent background"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->setSpacing(12);
    form->addRow(tr("&Scale"), scale);
    form->addRow(transparent);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return PictureOptions{scale->value(), transparent->isChecked()};
}

} // namespace inlay::ui
