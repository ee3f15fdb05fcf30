#pragma once

#include "ui/model/document_model.h"

#include <QCoreApplication>

namespace inlay::ui {

/// What has a property: an element or, with no id, the diagram.
struct Owner {
    std::string id;
    bool isLine = false;

    bool operator==(const Owner&) const = default;
};

/// Something about the selection, or with nothing selected about the diagram, that the user can change.
struct FormRow {
    enum class Type : std::uint8_t { Line, Lines, Choice, Switch, Number, Slider, Colour };
    struct Choice {
        std::string value;
        QString label;
    };

    /// As edit::Set knows it.
    std::string name;
    Type type = Type::Line;
    QString label;
    /// Empty where the selected elements differ.
    std::string value;
    /// An example or an explanation.
    QString help;
    std::vector<Choice> choices;
    /// It is shown only on request.
    bool isDetail = false;
};

class Properties {
    Q_DECLARE_TR_FUNCTIONS(Properties)

public:
    static QString heading(const DocumentModel& model);
    static std::vector<FormRow> of(const DocumentModel& model);
    /// What the properties belong to.
    static std::vector<Owner> owners(const DocumentModel& model);
    static std::vector<Edit> edits(const std::vector<Owner>& owners, const std::string& name, const std::string& value);
};

} // namespace inlay::ui
