#pragma once

#include "notation/node_text.h"

#include <QFont>
#include <QString>

namespace inlay::ui {

/// Qt's fonts come in whole pixels and ours in halves, so text is set this much too large and scaled down.
inline constexpr double fontOversize = 2;

/// The font, `fontOversize` times as large.
QFont oversizedFont(const Font& font);
/// One line as it is measured and drawn: control characters become spaces, and broken UTF-8 becomes U+FFFD.
QString printable(std::string_view line);
double baselineOf(const TextLine& line);

} // namespace inlay::ui
