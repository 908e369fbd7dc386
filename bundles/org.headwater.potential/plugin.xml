<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://headwater.org/potential" class="org.headwater.potential.model.potential.PotentialPackage"
        genModel="model/potential.genmodel"/>
  </extension>
</plugin>
