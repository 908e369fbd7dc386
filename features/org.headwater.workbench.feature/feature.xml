<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headwater.workbench.feature" label="Headwater Workbench" version="1.0.0.qualifier" provider-name="Headwater">
  <description>The editor, the diagram, forms, maps and results.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.headwater.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.headwater.ui" version="0.0.0"/>
  <plugin id="org.headwater.ui.diagram" version="0.0.0"/>
  <plugin id="org.headwater.ui.map" version="0.0.0"/>
</feature>
