<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.inlay.Inlay</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Inlay</name>
  <summary>Edit nested state and class diagrams</summary>
  <description>
    <p>
      Inlay is an editor for nested state and class diagrams. Fold or unfold any container in place, and its
      neighbours make room. Lines route themselves while you drag, and keep the bends you made. Automatic layout
      follows your sketch.
    </p>
    <p>
      It opens PlantUML, Mermaid, draw.io, SCXML, GraphML and DOT files, and draws SVG, PDF and PNG, also from the
      command line.
    </p>
  </description>
  <launchable type="desktop-id">inlay.desktop</launchable>
  <provides>
    <binary>inlay</binary>
    <mediatype>application/x-inlay</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
