<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.series200</groupId>
    <artifactId>org.series200.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.series200.ui.editor</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Easycoder projects, their builder and the editor.</description>

  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <excludes>
          <exclude>*/bin/**</exclude>
          <exclude>*/.project</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../../docs</directory>
        <targetPath>docs</targetPath>
        <includes>
          <include>tutorial.md</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
