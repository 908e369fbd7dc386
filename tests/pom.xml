<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headwater</groupId>
    <artifactId>headwater</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.headwater.catalogue.tests</module>
    <module>org.headwater.cli.tests</module>
    <module>org.headwater.diagram.tests</module>
    <module>org.headwater.finance.tests</module>
    <module>org.headwater.gis.tests</module>
    <module>org.headwater.hybrid.tests</module>
    <module>org.headwater.lifecycle.tests</module>
    <module>org.headwater.model.edit.tests</module>
    <module>org.headwater.model.tests</module>
    <module>org.headwater.offgrid.tests</module>
    <module>org.headwater.phes.tests</module>
    <module>org.headwater.physics.tests</module>
    <module>org.headwater.potential.tests</module>
    <module>org.headwater.resource.tests</module>
    <module>org.headwater.series.tests</module>
    <module>org.headwater.sirius.tests</module>
    <module>org.headwater.siting.tests</module>
    <module>org.headwater.testing</module>
    <module>org.headwater.ui.diagram.tests</module>
    <module>org.headwater.versions.tests</module>
    <module>org.headwater.wave.tests</module>
  </modules>
  
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- Tests find engines and readers as services, so they run with all of them installed. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.headwater.core.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
