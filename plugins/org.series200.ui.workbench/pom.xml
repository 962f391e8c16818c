<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.series200</groupId>
    <artifactId>org.series200.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.series200.ui.workbench</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>What the editor, the debugger and the inspector share.</description>
</project>
