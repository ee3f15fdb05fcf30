#pragma once

#include "formats/scxml/chart.h"
#include "formats/xml_editor.h"
#include <inlay/scene.h>

namespace inlay::formats::scxml {

/// An XML name that is as near to the text as can be.
std::string xmlName(const std::string& text);

/// Writes captions and geometry into a chart's elements: the reverse of captions.h and geometry.h.
class ChartEditor : public XmlEditor {
public:
    explicit ChartEditor(std::string_view text);

    /// With the prefix that the file gives SCXML's elements.
    std::string qualified(std::string_view tag) const { return prefix_ + std::string(tag); }
    /// An attribute of ours; removed if there is no value.
    void setOwn(pugi::xml_node element, const std::string& name, const std::optional<std::string>& value);

    /// Changes only that of event, guard and action which differs. Returns whether actions were replaced.
    bool setCaption(pugi::xml_node transition, const std::string& old, const std::string& caption);
    void addActivity(pugi::xml_node state, const std::string& activity);

    /// As Qt Creator saves it, in `attribute` of the element's <qt:editorinfo>. Returns the origin for its children.
    Point setGeometry(pugi::xml_node element, const std::string& attribute, const SceneNode& shown, Point parentOrigin);
    void setColour(pugi::xml_node element, const std::string& colour);

private:
    void declare(const std::string& prefix, const std::string& name);
    pugi::xml_node infoOf(pugi::xml_node element);
    void addActions(pugi::xml_node owner, const std::string& actions);

    std::string prefix_;
};

} // namespace inlay::formats::scxml
