#pragma once

#include "ui/model/document_model.h"
#include "ui/painting/painter.h"

namespace inlay::ui {

/// Names the nodes from too far away for their own text, at a size that can be read. A closed node has its name while
/// that fits; an open container has a tag, which may cover what is in it.
class FarNames {
public:
    /// The painter maps the scene to pixels.
    void paint(QPainter& painter, const DocumentModel& model, const Scene& scene, const Rect& area);

private:
    struct Name {
        /// What it was set for.
        std::tuple<std::string, Size, bool, Theme> given;
        /// In pixels, from its own corner.
        DisplayList drawing;
        Size size;
        PaintCache cache;
    };

    Name& nameOf(const DocumentModel& model, NodeIndex index, Size room, bool isTag);

    std::unordered_map<NodeIndex, Name> names_;
};

} // namespace inlay::ui
