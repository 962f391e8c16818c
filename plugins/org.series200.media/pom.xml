<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.series200</groupId>
    <artifactId>org.series200.plain</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/plain</relativePath>
  </parent>
  <artifactId>org.series200.media</artifactId>
  <description>Characters, cards, reels, host files and run tape records.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
