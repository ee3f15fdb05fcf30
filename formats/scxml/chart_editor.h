#pragma once

#include "core/references.h"
#include "formats/scxml/actions.h"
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

    /// Wherever `In()` or a completion event names them, also in what the diagram does not show. Call it before
    /// writing any caption: it also learns the chart's actions, so that a copy of one is written as that was.
    void renameStates(const NewNames& ids);
    /// Changes only that of event, guard and actions which differs.
    void setCaption(pugi::xml_node transition, const std::string& caption);
    void addActivity(pugi::xml_node state, const std::string& activity);
    /// Returns false, and changes nothing, if that needs another kind of element.
    bool changeActivity(pugi::xml_node element, const std::string& activity);

    /// As Qt Creator saves it, in `attribute` of the element's <qt:editorinfo>. Returns the origin for its children.
    Point setGeometry(pugi::xml_node element, const std::string& attribute, const SceneNode& shown, Point parentOrigin);
    void setColour(pugi::xml_node element, const std::string& colour);

private:
    void declare(const std::string& prefix, const std::string& name);
    pugi::xml_node infoOf(pugi::xml_node element);
    void learn(pugi::xml_node element);
    /// With the text of each.
    std::vector<std::pair<std::string, Action>> actionsFor(std::string_view text) const;
    void setActions(pugi::xml_node owner, const std::string& text);
    void appendAction(pugi::xml_node parent, const Action& action);
    void keepSpelling(pugi::xml_node element, const std::string& caption);

    std::string prefix_;
    /// By their texts.
    std::map<std::string, Action, std::less<>> knownActions_;
    std::map<std::string, Action, std::less<>> knownInvokes_;
    std::set<std::string, std::less<>> assigned_;
};

} // namespace inlay::formats::scxml
