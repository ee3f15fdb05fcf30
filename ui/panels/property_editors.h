#pragma once

#include "ui/panels/properties.h"

class QWidget;

namespace inlay::ui {

struct PropertyEditor {
    QWidget* widget = nullptr;
    std::function<void(const std::string&)> show;
};

/// A widget for that type of property. It calls `accept` when the user has settled on a value.
PropertyEditor makeEditor(const FormRow& property, const std::function<void(const std::string&)>& accept);

} // namespace inlay::ui
