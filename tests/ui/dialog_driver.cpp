#include "tests/ui/dialog_driver.h"

#include "ui/painting/qt_types.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>

namespace inlay::test {

DialogDriver::DialogDriver() {
    timer_.callOnTimeout([this] { answer(); });
    timer_.start(1);
}

void DialogDriver::open(const std::string& name, const std::string& text) {
    window.files().open(ui::toQt(folder.write(name, text)));
}

void DialogDriver::willChoose(const std::string& name) {
    will([path = ui::toQt(folder.path(name))](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void DialogDriver::willPress(QMessageBox::StandardButton button) {
    will([button](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(button)->click(); });
}

bool DialogDriver::warns(const char* part) {
    const QLabel& banner = *workspace.current()->findChild<QLabel*>("bannerText");
    return banner.isVisible() && banner.text().contains(part);
}

void DialogDriver::answer() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->objectName() == "waiting")
        return;
    if (const auto* box = qobject_cast<QMessageBox*>(dialog))
        messages += box->text().toStdString();
    if (answers_.empty())
        return dialog->reject();
    const auto next = std::move(answers_.front());
    answers_.pop_front();
    next(*dialog);
}

} // namespace inlay::test
