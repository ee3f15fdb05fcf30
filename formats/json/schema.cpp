#include "formats/json/schema.h"

#include "core/properties.h"
#include "formats/json/writer.h"
#include "formats/text.h"

namespace inlay::formats {

namespace {

/// All but the properties.
constexpr std::string_view schemaFrame = R"json({
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "Inlay diagram, format version 1",
  "description": "See native-format.md. Any object may have further fields, which Inlay keeps.",
  "type": "object",
  "required": ["inlay", "nodes"],
  "properties": {
    "inlay": {"description": "The format's version.", "const": 1},
    "settings": {"$ref": "#/$defs/settings"},
    "mode": {"enum": ["adapt", "manual", "tidy"], "default": "adapt"},
    "hidden": {"$ref": "#/$defs/aspects"},
    "edited-view": {
      "description": "The view that was last edited, if that is not the present one.",
      "$ref": "#/$defs/view"
    },
    "wider-view": {"description": "A view that was edited before that, and shows more.", "$ref": "#/$defs/view"},
    "views": {"type": "object", "additionalProperties": {"$ref": "#/$defs/view"}},
    "hints": {"type": "array", "items": {"$ref": "#/$defs/hint"}},
    "nodes": {"type": "array", "items": {"$ref": "#/$defs/node"}, "maxItems": 100000},
    "edges": {"type": "array", "items": {"$ref": "#/$defs/edge"}, "maxItems": 100000}
  },
  "$defs": {
    "id": {"type": "string", "minLength": 1},
    "length": {"type": "number", "minimum": 0, "maximum": 2000000},
    "fraction": {"type": "number", "minimum": 0, "maximum": 1},
    "point": {"type": "array", "prefixItems": [{"type": "number"}, {"type": "number"}], "minItems": 2, "maxItems": 2},
    "size": {
      "type": "array",
      "prefixItems": [{"$ref": "#/$defs/length"}, {"$ref": "#/$defs/length"}],
      "minItems": 2,
      "maxItems": 2
    },
    "box": {
      "type": "array",
      "prefixItems": [{"type": "number"}, {"type": "number"}, {"$ref": "#/$defs/length"}, {"$ref": "#/$defs/length"}],
      "minItems": 4,
      "maxItems": 4
    },
    "colour": {"type": "string", "pattern": "^(#[0-9a-fA-F]{6})?$"},
    "style": {"enum": ["rectilinear", "polyline", "spline", "octilinear"]},
    "aspects": {"type": "array", "items": {"enum": ["structure", "behaviour", "user", "members", "notes", "labels"]}},
    "view": {
      "type": "object",
      "properties": {
        "hidden": {"$ref": "#/$defs/aspects"},
        "folded": {"type": "array", "items": {"$ref": "#/$defs/id"}},
        "omitted": {"type": "array", "items": {"$ref": "#/$defs/id"}}
      }
    },
    "hint": {
      "description": "For automatic layout. It holds between each node and the next.",
      "type": "object",
      "required": ["kind", "nodes"],
      "properties": {
        "kind": {"enum": ["same-row", "together", "left-of", "above", "invisible-line", "same-column"]},
        "nodes": {"type": "array", "items": {"$ref": "#/$defs/id"}, "minItems": 2}
      }
    },
    "settings": {
      "type": "object",
      "properties": {
@settings
      }
    },
    "member": {
      "type": ["string", "object"],
      "properties": {
        "visibility": {"enum": ["+", "-", "#", "~"]},
        "text": {"type": "string"},
        "static": {"type": "boolean"},
        "abstract": {"type": "boolean"}
      }
    },
    "node": {
      "type": "object",
      "required": ["id"],
      "properties": {
        "id": {"$ref": "#/$defs/id"},
@node,
        "parent": {"$ref": "#/$defs/id"},
        "folded": {"type": "boolean"},
        "omitted": {"description": "The present view leaves it out.", "type": "boolean"},
        "overlaps": {"description": "It lies on an earlier sibling on purpose.", "type": "boolean"},
        "size": {"description": "In full; without it, the size follows the text.", "$ref": "#/$defs/size"},
        "placed": {"description": "As last arranged, from its container's corner.", "$ref": "#/$defs/box"},
        "closed-size": {"description": "A container's, while it shows nothing inside.", "$ref": "#/$defs/size"},
        "tiles": {"description": "A region that abuts others goes on doing so in every view.", "type": "boolean"},
        "view-frame": {"description": "Like size, in a view that folds or hides something.", "$ref": "#/$defs/size"},
        "view-place": {"description": "Like placed, in such a view.", "$ref": "#/$defs/box"},
        "view-shift": {"$ref": "#/$defs/point"}
      }
    },
    "end": {"type": ["string", "object"], "required": ["line"], "properties": {"line": {"$ref": "#/$defs/id"}}},
    "label": {
      "type": ["string", "object"],
      "properties": {
        "text": {"type": "string"},
        "at": {"enum": ["source", "center", "target"], "default": "center"},
        "size": {"$ref": "#/$defs/size"},
        "dragged": {"$ref": "#/$defs/point"}
      }
    },
    "pin": {
      "type": "object",
      "required": ["kind", "node"],
      "properties": {
        "kind": {"enum": ["vertical", "horizontal", "bend"]},
        "node": {"$ref": "#/$defs/id"},
        "at": {
          "type": "array",
          "prefixItems": [{"$ref": "#/$defs/fraction"}, {"$ref": "#/$defs/fraction"}],
          "minItems": 2,
          "maxItems": 2
        },
        "beyond": {"$ref": "#/$defs/point"},
        "between": {"type": "boolean"}
      }
    },
    "anchor": {
      "type": "object",
      "required": ["side"],
      "properties": {
        "node": {"$ref": "#/$defs/id"},
        "side": {"enum": ["top", "right", "bottom", "left"]},
        "at": {"$ref": "#/$defs/fraction"}
      }
    },
    "route": {
      "description": "From the corner of the lowest container that holds both ends.",
      "type": "object",
      "properties": {
        "style": {"$ref": "#/$defs/style"},
        "points": {"type": "array", "items": {"$ref": "#/$defs/point"}},
        "skeleton": {"type": "array", "items": {"$ref": "#/$defs/point"}},
        "labels": {"type": "array", "items": {"$ref": "#/$defs/box"}},
        "forced": {"type": "boolean"}
      }
    },
    "edge": {
      "type": "object",
      "required": ["id", "source", "target"],
      "properties": {
        "id": {"$ref": "#/$defs/id"},
        "source": {"$ref": "#/$defs/end"},
        "target": {"$ref": "#/$defs/end"},
@edge,
        "labels": {"type": "array", "items": {"$ref": "#/$defs/label"}},
        "pins": {"type": "array", "items": {"$ref": "#/$defs/pin"}},
        "source-anchor": {"$ref": "#/$defs/anchor"},
        "target-anchor": {"$ref": "#/$defs/anchor"},
        "wider-route": {"$ref": "#/$defs/route"},
        "view-route": {"$ref": "#/$defs/route"},
        "route": {"$ref": "#/$defs/route"}
      }
    }
  }
}
)json";

template <class Owner>
void describe(JsonWriter& out, const Property<Owner>& property) {
    const Owner usual;
    std::visit(Overloaded{[&](bool Owner::*member) {
                              out.key("type").value("boolean");
                              out.key("default").value(usual.*member);
                          },
                          [&](double Owner::*member) {
                              out.key("type").value("number");
                              out.key("minimum").value(property.range[0]);
                              out.key("maximum").value(property.range[1]);
                              out.key("default").value(usual.*member);
                          },
                          [&](std::string Owner::*) { out.key("type").value("string"); },
                          [&](field::Colour<Owner>) { out.key("$ref").value("#/$defs/colour"); },
                          [&](field::Word<Owner> word) {
                              out.key("enum").value(std::vector(word.words.begin(), word.words.end()));
                              out.field("default", property.textOf(usual));
                          },
                          [&](auto list) {
                              out.key("type").value("array");
                              out.key("items").verbatim(std::is_same_v<decltype(list), Texts Owner::*>
                                                            ? R"({"type": "string"})"
                                                            : R"({"$ref": "#/$defs/member"})");
                          }},
               property.field);
}

template <class Owner>
std::string schemaRows() {
    Texts rows;
    for (const Property<Owner>& property : propertiesOf<Owner>()) {
        if (std::holds_alternative<field::Labels>(property.field))
            continue;
        JsonWriter out;
        out.object(JsonWriter::Wrapping::Inline, [&] { describe(out, property); });
        rows.push_back(concat({"        \"", property.fileKey(), "\": ", trimmed(out.finish())}));
    }
    return joined(rows, ",\n");
}

} // namespace

std::string nativeSchema() {
    return replaced(replaced(replaced(schemaFrame, "@settings", schemaRows<Settings>()), "@node", schemaRows<Node>()),
                    "@edge", schemaRows<Edge>());
}

} // namespace inlay::formats
