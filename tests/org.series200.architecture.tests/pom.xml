<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.series200</groupId>
    <artifactId>org.series200.plain</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain</relativePath>
  </parent>
  <artifactId>org.series200.architecture.tests</artifactId>
  <description>Holds the layers, over the compiled classes of every plug-in.</description>

  <dependencies>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Has the front ends, and so everything beneath them, compiled first. -->
    <dependency>
      <groupId>org.series200</groupId>
      <artifactId>org.series200.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.series200</groupId>
      <artifactId>org.series200.ui.editor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.series200</groupId>
      <artifactId>org.series200.ui.debug</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.series200</groupId>
      <artifactId>org.series200.ui.tape</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <properties>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
  </properties>
</project>
