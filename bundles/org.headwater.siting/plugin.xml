<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://headwater.org/siting" class="org.headwater.siting.model.siting.SitingPackage"
        genModel="model/siting.genmodel"/>
  </extension>
</plugin>
