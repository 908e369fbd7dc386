<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headwater.sirius.feature" label="Headwater Viewpoint for Sirius" version="1.0.0.qualifier" provider-name="Headwater">
  <description>Diagrams of Headwater models for an Eclipse that has Sirius with AQL.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.headwater.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.headwater.sirius" version="0.0.0"/>
</feature>
