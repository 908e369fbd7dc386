<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headwater.core.feature" label="Headwater" version="1.0.0.qualifier" provider-name="Headwater">
  <description>Models, data readers, engines, reports and the command line. It needs no window system.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.headwater.catalogue" version="0.0.0"/>
  <plugin id="org.headwater.cli" version="0.0.0"/>
  <plugin id="org.headwater.diagram" version="0.0.0"/>
  <plugin id="org.headwater.drawing" version="0.0.0"/>
  <plugin id="org.headwater.finance" version="0.0.0"/>
  <plugin id="org.headwater.gis" version="0.0.0"/>
  <plugin id="org.headwater.hybrid" version="0.0.0"/>
  <plugin id="org.headwater.lifecycle" version="0.0.0"/>
  <plugin id="org.headwater.model" version="0.0.0"/>
  <plugin id="org.headwater.model.edit" version="0.0.0"/>
  <plugin id="org.headwater.offgrid" version="0.0.0"/>
  <plugin id="org.headwater.phes" version="0.0.0"/>
  <plugin id="org.headwater.physics" version="0.0.0"/>
  <plugin id="org.headwater.potential" version="0.0.0"/>
  <plugin id="org.headwater.report" version="0.0.0"/>
  <plugin id="org.headwater.resource" version="0.0.0"/>
  <plugin id="org.headwater.series" version="0.0.0"/>
  <plugin id="org.headwater.siting" version="0.0.0"/>
  <plugin id="org.headwater.solver" version="0.0.0"/>
  <plugin id="org.headwater.study" version="0.0.0"/>
  <plugin id="org.headwater.templates" version="0.0.0"/>
  <plugin id="org.headwater.terrain" version="0.0.0"/>
  <plugin id="org.headwater.versions" version="0.0.0"/>
  <plugin id="org.headwater.wave" version="0.0.0"/>
</feature>
