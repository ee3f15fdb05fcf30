#pragma once

#include "formats/text.h"

namespace inlay::formats::dot {

struct LabelText {
    std::string text;
    bool isHtml = false;
};

/// The lines that a label shows, in its compartments: a record's fields, or what rules and dashes divide.
std::vector<Texts> sectionsOf(const LabelText& label, const std::string& ownerName, bool isRecord);
std::string textOf(const LabelText& label, const std::string& ownerName);
/// The first line of the field, or of the table's cell, that has that port; empty if there is none.
std::string fieldAt(const LabelText& label, const std::string& port);

} // namespace inlay::formats::dot
