#pragma once

#include "formats/scxml/omissions.h"

/// Executable content as the short texts of a state diagram.
namespace inlay::formats::scxml {

/// `event [guard] / action`, of which any part may be missing.
std::string transitionCaption(pugi::xml_node transition, Omissions& omissions);
/// The actions in an <onentry> or <onexit>, with semicolons between them.
std::string actionsCaption(pugi::xml_node owner, Omissions& omissions);
std::string invokeCaption(pugi::xml_node invoke, Omissions& omissions);

} // namespace inlay::formats::scxml
