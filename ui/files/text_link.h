#pragma once

#include "formats/patching/write_back.h"
#include "ui/files/origin.h"
#include "ui/model/background_work.h"
#include "ui/model/document_model.h"

namespace inlay::ui {

/// Keeps a diagram and the text that it is kept as in step: the picture follows typing, and edits patch the text.
class TextLink : public QObject {
    Q_OBJECT

public:
    struct Problem {
        /// From 1; 0 if it has none.
        int line = 0;
        QString cause;
        bool isError = false;
    };

    /// Both must outlive it.
    TextLink(DocumentModel& model, const Origin& origin);

    formats::SourceText source() const;
    /// Makes a change of the model that leaves it saying what the text says, and so is not written back.
    void take(const std::function<void()>& change);
    /// Why the text cannot say what the diagram now does; empty if it does.
    const QString& refusal() const { return refusal_; }
    /// Returns when the picture has caught up with the text.
    void finish() { reader_.wait(); }

    /// Of the text as it was last read. The error of a broken one comes first.
    const std::vector<Problem>& problems() const { return problems_; }
    /// Empty if the line is about none.
    End elementAt(int line) const;
    /// 0 if it has none.
    int lineOf(End element) const;

Q_SIGNALS:
    /// The text has been read again.
    void read();
    void writtenBack();

private:
    void writeBack();
    void readAgain();
    void noteProblems(const std::vector<std::string>& messages, bool areErrors);

    DocumentModel& model_;
    const Origin& origin_;
    /// The diagram as it last said what the text does, and the content revisions of which that has been true.
    Diagram agreed_;
    std::uint64_t agreedRevision_ = 0;
    std::set<std::uint64_t> agreedRevisions_;
    /// The document's, when the reading under way began.
    std::uint64_t readRevision_ = 0;
    bool isTaking_ = false;
    /// The text last changed by typing, and not by an edit, an undo or a reload, which bring their own picture.
    bool isTyped_ = false;
    QString refusal_;
    /// As it was before each of the latest removals by typing, since what was cut may be pasted back.
    std::vector<std::shared_ptr<const Diagram>> beforeCuts_;
    formats::SourceMap map_;
    std::vector<Problem> problems_;
    BackgroundWork reader_;
};

} // namespace inlay::ui
