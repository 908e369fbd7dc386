<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headwater</groupId>
    <artifactId>headwater</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.headwater.solver</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <ortools.version>9.15.6755</ortools.version>
  </properties>

  <build>
    <plugins>
      <!-- Only the HiGHS library is taken out of OR-Tools, for every system, so that the update site stays portable. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
              <markersDirectory>${project.basedir}/lib/.unpacked</markersDirectory>
              <includes>*/libhighs.so.1,*/libhighs.1.dylib,*/highs.dll</includes>
              <artifactItems>
                <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-linux-x86-64</artifactId><version>${ortools.version}</version></artifactItem>
                <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-win32-x86-64</artifactId><version>${ortools.version}</version></artifactItem>
                <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-x86-64</artifactId><version>${ortools.version}</version></artifactItem>
                <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-aarch64</artifactId><version>${ortools.version}</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
