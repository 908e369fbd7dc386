<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.headwater.ui.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.headwater.ui.application" name="Headwater">
      <property name="appName" value="Headwater"/>
      <property name="windowImages" value="icons/headwater16.png,icons/headwater48.png,icons/headwater128.png"/>
      <property name="cssTheme" value="org.headwater.ui.theme"/>
      <property name="preferenceCustomization" value="css/preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.headwater.ui.theme" label="Headwater" basestylesheeturi="css/workbench.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.headwater.ui.design" name="Headwater" class="org.headwater.ui.app.DesignPerspective" icon="icons/headwater16.png"/>
    <perspective id="org.headwater.ui.welcome" name="Headwater Welcome" class="org.headwater.ui.app.WelcomePerspective" icon="icons/headwater16.png"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.headwater.ui.editor" name="Headwater Model" class="org.headwater.ui.editor.ModelEditor" extensions="headwater" default="true"
        icon="icons/headwater16.png"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.headwater.ui.modelInput" class="org.headwater.ui.editor.ModelInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.headwater.ui.views" name="Headwater"/>
    <view id="org.headwater.ui.properties" name="Properties" class="org.headwater.ui.forms.PropertiesView" category="org.headwater.ui.views" icon="icons/properties.png"/>
    <view id="org.headwater.ui.results" name="Results" class="org.headwater.ui.results.ResultsView" category="org.headwater.ui.views" icon="icons/results.png"/>
    <view id="org.headwater.ui.problems" name="Problems" class="org.headwater.ui.views.ProblemsView" category="org.headwater.ui.views" icon="icons/problems.png"/>
    <view id="org.headwater.ui.history" name="History" class="org.headwater.ui.history.HistoryView" category="org.headwater.ui.views" icon="icons/history.png"/>
    <view id="org.headwater.ui.welcomeView" name="Welcome" class="org.headwater.ui.app.WelcomeView" category="org.headwater.ui.views" icon="icons/headwater16.png"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.headwater.ui.projectWizard" name="Headwater Project" class="org.headwater.ui.app.NewProjectWizard" icon="icons/headwater16.png"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.headwater.ui.editing">
      <and>
        <with variable="activeEditorId">
          <equals value="org.headwater.ui.editor"/>
        </with>
        <with variable="activeWorkbenchWindow.activePerspective">
          <not>
            <equals value="org.headwater.ui.welcome"/>
          </not>
        </with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.headwater.ui.category" name="Headwater"/>
    <command id="org.headwater.ui.newProject" name="New project…" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.open" name="Open…" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.exportReport" name="Export the report…" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.exportSvg" name="Export the picture as SVG…" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.exportPng" name="Export the picture as PNG…" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.rename" name="Rename" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.connect" name="Connect the selected" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.deleteElements" name="Delete" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.arrange" name="Arrange" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.zoomIn" name="Zoom in" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.zoomOut" name="Zoom out" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.fit" name="Show all" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.snap" name="Snap on or off" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.run" name="Run" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.runAll" name="Run all studies" categoryId="org.headwater.ui.category"/>
    <command id="org.headwater.ui.cancel" name="Cancel" categoryId="org.headwater.ui.category"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.headwater.ui.newProject" class="org.headwater.ui.app.FileHandler"/>
    <handler commandId="org.headwater.ui.open" class="org.headwater.ui.app.FileHandler"/>
    <handler commandId="org.headwater.ui.exportReport" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.exportSvg" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.exportPng" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.rename" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.connect" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.deleteElements" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.arrange" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.zoomIn" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.zoomOut" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.fit" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.snap" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.run" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.runAll" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.headwater.ui.cancel" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.close" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.headwater.ui.editor.EditorHandler">
      <activeWhen>
        <reference definitionId="org.headwater.ui.editing"/>
      </activeWhen>
    </handler>
  </extension>
  <!-- A scheme of our own, which only our product turns on, so that a host Eclipse keeps its keys. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.headwater.ui.keys" name="Headwater" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.headwater.ui.newProject" sequence="M1+N" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.open" sequence="M1+O" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.exportReport" sequence="M1+E" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.connect" sequence="M1+K" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.arrange" sequence="M1+L" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.zoomIn" sequence="M1+=" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.zoomOut" sequence="M1+-" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.fit" sequence="M1+0" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.run" sequence="F5" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.runAll" sequence="M2+F5" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.headwater.ui.cancel" sequence="M1+." schemeId="org.headwater.ui.keys"/>
    <key commandId="org.eclipse.ui.file.close" sequence="M1+W" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.eclipse.ui.window.nextView" sequence="F6" schemeId="org.headwater.ui.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.headwater.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=fileStart">
      <command commandId="org.headwater.ui.newProject"/>
      <command commandId="org.headwater.ui.open"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.headwater.ui.exportReport"/>
      <command commandId="org.headwater.ui.exportSvg"/>
      <command commandId="org.headwater.ui.exportPng"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=editEnd">
      <command commandId="org.headwater.ui.rename"/>
      <command commandId="org.headwater.ui.connect"/>
      <command commandId="org.headwater.ui.deleteElements"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.headwater.ui.diagramMenu" label="Diagram" mnemonic="D">
        <command commandId="org.headwater.ui.arrange"/>
        <command commandId="org.headwater.ui.snap"/>
        <separator name="zoom" visible="true"/>
        <command commandId="org.headwater.ui.zoomIn"/>
        <command commandId="org.headwater.ui.zoomOut"/>
        <command commandId="org.headwater.ui.fit"/>
      </menu>
      <menu id="org.headwater.ui.studyMenu" label="Study" mnemonic="S">
        <command commandId="org.headwater.ui.run"/>
        <command commandId="org.headwater.ui.runAll"/>
        <command commandId="org.headwater.ui.cancel"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
