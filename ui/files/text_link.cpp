#include "ui/files/text_link.h"

#include "core/versions/reconciling.h"
#include "formats/patching/agreement.h"
#include "formats/text.h"
#include "ui/painting/qt_types.h"

#include <QRegularExpression>
#include <QScopedValueRollback>

namespace inlay::ui {

namespace {

constexpr std::size_t cutsRemembered = 8;

struct Reading {
    /// Empty unless the text was typed.
    std::optional<Diagram> diagram;
    /// With the slots of the picture.
    formats::SourceMap map;
    std::vector<std::string> warnings;
};

/// For the languages whose readers keep no statements: each node is where its id first stands in quotes, or as a word.
void mapByIds(const formats::SourceText& source, const Diagram& diagram, formats::SourceMap& map) {
    const formats::Lines lines = formats::linesOf(source.text);
    for (const NodeIndex node : diagram.nodes()) {
        const std::string& id = diagram.node(node).id;
        const auto found = std::ranges::find_if(lines, [&](const formats::NumberedLine& line) {
            return source.format == formats::Format::Scxml
                       ? formats::contains(line.text, formats::concat({"id=\"", id, "\""}))
                       : std::ranges::count(formats::split(line.text, " \t\";,[]{}->"), id) > 0;
        });
        if (found != lines.end())
            map.statements.push_back(
                {.first = found->number, .last = found->number, .end = found->number, .subject = node});
    }
}

Reading readLike(const formats::SourceText& source, bool isTyped, const Diagram& shown,
                 const std::vector<std::shared_ptr<const Diagram>>& earlier, const TextMetrics& metrics,
                 const Progress& progress) {
    Reading reading;
    formats::ReadResult read = source.read(&reading.map);
    reading.warnings = std::move(read.warnings);
    if (!formats::canWriteBack(source.format))
        mapByIds(source, read.diagram, reading.map);
    if (!isTyped) {
        const std::optional<Match> agreed = formats::patching::agreement(read.diagram, shown);
        const Match pairs = agreed ? *agreed : match(read.diagram, shown);
        reading.map.renumber(pairs.oldNodes, pairs.oldEdges);
        return reading;
    }
    const auto known = [&](const Diagram& diagram) {
        return std::ranges::count_if(
            read.diagram.nodes(), [&](NodeIndex node) { return diagram.findNode(read.diagram.node(node).id) != none; });
    };
    const Diagram* sketch = &shown;
    for (auto each = earlier.rbegin(); each != earlier.rend(); ++each)
        if (known(**each) > known(*sketch))
            sketch = each->get();
    const Diagram drawn = reconciled(read.diagram, *sketch, match(read.diagram, *sketch));
    const Diagram& next = reading.diagram.emplace(
        Document(inEarlierSlots(drawn, shown, match(drawn, shown)), metrics, progress).diagram());
    Match places;
    for (const NodeIndex node : drawn.nodes())
        places.oldNodes.push_back(next.findNode(drawn.node(node).id));
    for (const EdgeIndex line : drawn.edges())
        places.oldEdges.push_back(next.findEdge(drawn.edge(line).id));
    reading.map.renumber(places.oldNodes, places.oldEdges);
    return reading;
}

} // namespace

TextLink::TextLink(DocumentModel& model, const Origin& origin) : model_(model), origin_(origin) {
    connect(&model_, &DocumentModel::settled, this, &TextLink::writeBack);
    connect(&model_, &DocumentModel::textChanged, this, [this](bool isAhead) {
        isTyped_ = isAhead && !isTaking_;
        readAgain();
    });
    connect(&model_, &DocumentModel::replaced, this, [this] {
        agreedRevisions_.clear();
        beforeCuts_.clear();
    });
}

formats::SourceText TextLink::source() const {
    return {model_.text(), origin_.source.value_or(formats::Format::Inlay), origin_.path.toStdString(), origin_.page};
}

void TextLink::take(const std::function<void()>& change) {
    const QScopedValueRollback taking(isTaking_, true);
    change();
    agreed_ = origin_.source ? model_.diagram() : Diagram();
    agreedRevision_ = model_.document().contentRevision();
    agreedRevisions_.insert(agreedRevision_);
    refusal_.clear();
}

void TextLink::writeBack() {
    const std::uint64_t revision = model_.document().contentRevision();
    if (isTaking_)
        return;
    if (!origin_.source || agreedRevisions_.contains(revision)) {
        if (revision != agreedRevision_ || !refusal_.isEmpty())
            take([] {});
        if (model_.document().revision() != readRevision_) {
            beforeCuts_.clear();
            // Its picture would lack this edit.
            if (reader_.isRunning())
                readAgain();
        }
        return;
    }
    try {
        const std::string text =
            origin_.isText()
                ? formats::writeBack(source(), agreed_, model_.diagram())
                : formats::write(model_.diagram(), model_.scene(), formats::Format::Scxml, model_.basis()).bytes;
        beforeCuts_.clear();
        take([&] { model_.amendText(text); });
        Q_EMIT writtenBack();
    } catch (const Error& error) {
        reader_.cancel();
        refusal_ = QString::fromUtf8(error.what()).replace(origin_.path, origin_.displayName());
    }
}

void TextLink::readAgain() {
    if (!origin_.source)
        return reader_.cancel();
    readRevision_ = model_.document().revision();
    auto job = [this, isTyped = isTyped_, source = source(), shown = model_.diagram(), earlier = beforeCuts_,
                &metrics = model_.metrics()](const Progress& progress) -> BackgroundWork::Delivery {
        return
            [this, reading = std::make_shared<Reading>(readLike(source, isTyped, shown, earlier, metrics, progress))] {
                if (const std::optional<Diagram>& next = reading->diagram) {
                    if (next->nodes().size() < model_.diagram().nodes().size())
                        beforeCuts_.push_back(std::make_shared<Diagram>(model_.diagram()));
                    if (beforeCuts_.size() > cutsRemembered)
                        beforeCuts_.erase(beforeCuts_.begin());
                    take([&] { model_.follow(*next); });
                    readRevision_ = model_.document().revision();
                }
                map_ = std::move(reading->map);
                noteProblems(reading->warnings, false);
            };
    };
    reader_.start({}, std::move(job), [this](const QString& reason) {
        map_ = {};
        noteProblems({reason.toStdString()}, true);
    });
}

void TextLink::noteProblems(const std::vector<std::string>& messages, bool areErrors) {
    static const QRegularExpression form(R"(^(?::(\d+))?: (.*)$)", QRegularExpression::DotMatchesEverythingOption);
    problems_.clear();
    for (const std::string& message : messages) {
        const QString text = toQt(message);
        const QRegularExpressionMatch parts =
            form.match(text.startsWith(origin_.path) ? text.mid(origin_.path.size()) : text);
        problems_.push_back({parts.captured(1).toInt(), parts.hasMatch() ? parts.captured(2) : text, areErrors});
    }
    Q_EMIT read();
}

End TextLink::elementAt(int line) const {
    return reader_.isRunning() ? End{} : map_.elementAt(line);
}

int TextLink::lineOf(End element) const {
    const formats::Statement* statement = reader_.isRunning() ? nullptr : map_.statementOf(element);
    return statement != nullptr ? statement->first : 0;
}

} // namespace inlay::ui
