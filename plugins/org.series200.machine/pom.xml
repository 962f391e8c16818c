<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.series200</groupId>
    <artifactId>org.series200.plain</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain</relativePath>
  </parent>
  <artifactId>org.series200.machine</artifactId>
  <description>Op code table, processor, memory, devices and control panel.</description>

  <properties>
    <!-- Each try here runs whole programs. -->
    <fuzz>600</fuzz>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.series200</groupId>
      <artifactId>org.series200.media</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
