<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://headwater.org/wave" class="org.headwater.wave.model.wave.WavePackage"
        genModel="model/wave.genmodel"/>
  </extension>
</plugin>
