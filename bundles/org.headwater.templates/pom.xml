<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headwater</groupId>
    <artifactId>headwater</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.headwater.templates</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>${checkout}/examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*/*</include>
        </includes>
        <excludes>
          <exclude>tidal/</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
