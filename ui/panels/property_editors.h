#pragma once

#include "ui/panels/properties.h"

class QWidget;

namespace inlay::ui {

struct PropertyEditor {
    QWidget* widget = nullptr;
    std::function<void(const std::string&)> show;
};

/// A widget for that type of property. It calls `accept` when the user has settled on a value, and a slider calls
/// `preview` on the way there.
PropertyEditor makeEditor(const FormRow& property, const std::function<void(const std::string&)>& accept,
                          const std::function<void(const std::string&)>& preview);

} // namespace inlay::ui
