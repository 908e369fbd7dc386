<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.headwater.ui.palette" name="Palette" class="org.headwater.ui.diagram.PaletteView" category="org.headwater.ui.views" icon="icons/palette.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.headwater.ui.design">
      <view id="org.headwater.ui.palette" relative="org.eclipse.ui.views.ContentOutline" relationship="bottom" ratio="0.42" closeable="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
