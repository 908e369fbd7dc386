<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://headwater.org/lifecycle" class="org.headwater.lifecycle.model.lifecycle.LifecyclePackage"
        genModel="model/lifecycle.genmodel"/>
  </extension>
</plugin>
