#pragma once

#include "formats/xml.h"

/// Transitions and executable content as the texts of a state diagram. Nothing is left out of them but comments.
namespace inlay::formats::scxml {

/// `event [guard] / action`, of which any part may be missing.
std::string transitionCaption(pugi::xml_node transition);
/// For <onentry>, <onexit>, <invoke>, a transition without a target and <inlay:activity>. Empty if it does nothing.
std::string activityCaption(pugi::xml_node element);

} // namespace inlay::formats::scxml
