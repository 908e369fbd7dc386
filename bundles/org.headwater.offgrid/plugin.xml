<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://headwater.org/offgrid" class="org.headwater.offgrid.model.offgrid.OffgridPackage"
        genModel="model/offgrid.genmodel"/>
  </extension>
</plugin>
