<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-inlay">
    <comment>Inlay diagram</comment>
    <sub-class-of type="application/json"/>
    <icon name="inlay"/>
    <glob pattern="*.inlay"/>
    <magic priority="60">
      <match type="string" offset="0" value="{">
        <match type="string" offset="1:16" value="&quot;inlay&quot;:"/>
      </match>
    </magic>
  </mime-type>
  <!-- Formats that Inlay opens and that the shared database does not know. -->
  <mime-type type="application/scxml+xml">
    <comment>SCXML statechart</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.scxml"/>
  </mime-type>
  <mime-type type="text/x-plantuml">
    <comment>PlantUML diagram</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.puml"/>
    <glob pattern="*.plantuml"/>
  </mime-type>
  <mime-type type="text/vnd.mermaid">
    <comment>Mermaid diagram</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mmd"/>
    <glob pattern="*.mermaid"/>
  </mime-type>
  <mime-type type="application/vnd.jgraph.mxfile">
    <comment>draw.io diagram</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.drawio"/>
  </mime-type>
  <mime-type type="application/graphml+xml">
    <comment>GraphML graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.graphml"/>
  </mime-type>
</mime-info>
