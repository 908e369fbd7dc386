<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://headwater.org/project" class="org.headwater.model.project.ProjectPackage"
        genModel="model/headwater.genmodel"/>
    <package uri="http://headwater.org/site" class="org.headwater.model.site.SitePackage"
        genModel="model/headwater.genmodel"/>
    <package uri="http://headwater.org/device" class="org.headwater.model.device.DevicePackage"
        genModel="model/headwater.genmodel"/>
    <package uri="http://headwater.org/system" class="org.headwater.model.system.SystemPackage"
        genModel="model/headwater.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="headwater" class="org.headwater.model.storage.ModelResourceFactory"/>
  </extension>
</plugin>
