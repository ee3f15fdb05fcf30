#include "tests/ui/dialog_driver.h"
#include "ui/panels/code_editor.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QTest>

using namespace inlay;
using namespace inlay::test;
using Catch::Contains;

namespace {

constexpr const char* shop = "@startuml\r\n' the shop\r\nclass Order\r\nclass Invoice\r\nOrder --> Line\r\n@enduml";

class Typist : public DialogDriver {
public:
    void start(const std::string& name = "a.puml", const std::string& text = shop) {
        open(name, text);
        trigger("text");
        catchUp();
    }
    ui::CodeEditor& editor() { return widget<ui::CodeEditor>(); }
    void catchUp() { window.file().text().finish(); }
    /// The picture follows each letter.
    void typeAtEndOf(int line, const QString& letters) {
        editor().goToLine(line);
        editor().moveCursor(QTextCursor::EndOfLine);
        for (const QChar letter : letters) {
            if (letter == '\n')
                QTest::keyClick(&editor(), Qt::Key_Return);
            else
                QTest::keyClicks(&editor(), letter);
            catchUp();
        }
        QTest::keyClick(&editor(), Qt::Key_Escape);
    }
};

} // namespace

TEST_CASE_METHOD(Typist, "A name that is typed letter by letter renames one node in its place") {
    start();
    const Point before = centre("Invoice");
    typeAtEndOf(4, "Item");
    CHECK(diagram().nodes().size() == 3);
    CHECK(std::abs(centre("InvoiceItem").y - before.y) < 1);
    CHECK(std::abs(centre("InvoiceItem").x - before.x) < 30);
    CHECK(selected() == Ids{"InvoiceItem"});
    CHECK_THAT(faults(), Catch::Equals(Ids{}));
}

TEST_CASE_METHOD(Typist, "A direction that is typed moves nothing, and holds for the next layout") {
    start();
    const Rect before = rect("Line");
    typeAtEndOf(2, "\nleft to right direction");
    CHECK(rect("Line") == before);
    CHECK(diagram().sheet.settings.flow == FlowDirection::Right);
}

TEST_CASE_METHOD(Typist, "While the text is broken the picture stays, and the line is named") {
    start();
    const std::string before = saved();
    typeAtEndOf(5, "\n}");
    CHECK(saved() == before);
    CHECK_THAT(widget<QLabel>("problem").text().toStdString(), Contains("Line 6: this closes nothing"));
    trigger("save");
    CHECK_THAT(folder.read("a.puml"), Contains("Line\r\n}\r\n"));
}

TEST_CASE_METHOD(Typist, "Typing and the canvas share one history, which leads back to the first bytes") {
    start();
    typeAtEndOf(5, "\nLine --> Part");
    REQUIRE(model().apply({edit::Rename{"Order", "Basket"}}));
    REQUIRE(model().apply({edit::Move{{"Part"}, {40, 40}}}));
    typeAtEndOf(2, " of ours");
    const std::string last = "@startuml\r\n' the shop of ours\r\nclass Basket\r\nclass Invoice\r\nBasket --> "
                             "Line\r\nLine --> Part\r\n@enduml";
    const std::string picture = saved();
    CHECK(model().text() == last);
    const int steps = model().stepsDone();
    while (model().stepsDone() > 0) {
        trigger("undo");
        catchUp();
    }
    CHECK(model().text() == shop);
    CHECK(editor().code() == QString(shop).remove('\r'));
    CHECK(diagram().nodes().size() == 3);
    CHECK_FALSE(workspace.isWindowModified());
    model().goToStep(steps);
    catchUp();
    CHECK(saved() == picture);
    trigger("save");
    CHECK(folder.read("a.puml") == last);
}

TEST_CASE_METHOD(Typist, "What is cut from the text and pasted back returns to its place") {
    start();
    REQUIRE(model().apply({edit::Move{{"Invoice"}, {333, 222}}}));
    const Rect before = rect("Invoice");
    editor().goToLine(4);
    editor().moveCursor(QTextCursor::Down, QTextCursor::KeepAnchor);
    editor().cut();
    catchUp();
    REQUIRE(diagram().findNode("Invoice") == none);
    editor().goToLine(2);
    editor().paste();
    catchUp();
    CHECK(rect("Invoice") == before);
}

TEST_CASE_METHOD(Typist, "The selection shows its text, and Tab completes a name") {
    start();
    canvas.setFocus();
    model().select({.edges = {edgeIndex("Order->Line")}});
    CHECK(editor().caretLine() == 5);
    editor().setFocus();
    editor().moveCursor(QTextCursor::EndOfLine);
    editor().insertPlainText("\nLine --> I");
    QTest::keyClicks(&editor(), "n");
    QTest::keyClick(&editor(), Qt::Key_Tab);
    CHECK_THAT(model().text(), Contains("Line --> Invoice\r\n"));
}

TEST_CASE_METHOD(Typist,
                 "A text that has changed on disk is not written over unasked, nor one that was only arranged") {
    start();
    REQUIRE(model().apply({edit::Rename{"Order", "Basket"}}));
    folder.write("a.puml", "theirs");
    willPress(QMessageBox::Cancel);
    trigger("save");
    CHECK(folder.read("a.puml") == "theirs");
    trigger("undo");
    REQUIRE(model().apply({edit::Move{{"Line"}, {40, 0}}}));
    trigger("save");
    CHECK(folder.read("a.puml") == "theirs");
}

TEST_CASE_METHOD(Typist, "DOT and SCXML follow the typing too") {
    const auto [name, text, more] = GENERATE(table<std::string, std::string, QString>({
        {"a.dot", "graph {\na\n}", " -- b"},
        {"a.scxml", "<scxml>\n<state id=\"a\"/>\n</scxml>", "<state id=\"b\"/>"},
    }));
    start(name, text);
    typeAtEndOf(2, more);
    CHECK(diagram().findNode("b") != none);
    trigger("save");
    CHECK(formats::readFile(folder.path(name)).diagram.findNode("b") != none);
}

TEST_CASE_METHOD(Typist, "A chart keeps what Inlay does not show through edits from both sides") {
    start("a.scxml", "<scxml>\n<state id=\"a\"><!-- inner --></state>\n</scxml>");
    REQUIRE(model().apply({edit::Rename{"a", "b"}}));
    trigger("save");
    typeAtEndOf(editor().blockCount(), "<!-- outer -->");
    REQUIRE(model().apply({edit::Rename{"b", "c"}}));
    REQUIRE(model().apply({edit::Rename{"b", "d"}}));
    trigger("save");
    CHECK_THAT(folder.read("a.scxml"),
               Contains("id=\"d\"") && Contains("<!-- inner -->") && Contains("<!-- outer -->"));
}

TEST_CASE_METHOD(Typist, "A new diagram can start as text, and be drawn on the canvas") {
    willChoose("new");
    trigger("new-plantuml");
    REQUIRE(model().apply({edit::Add{"n", NodeKind::State, "Idle", "", {}}}));
    trigger("save");
    CHECK(folder.read("new.puml") == "@startuml\nstate Idle\n\n@enduml\n");
}
