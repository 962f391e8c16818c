<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.series200</groupId>
    <artifactId>org.series200.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.series200.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <screenshots>false</screenshots>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The IDE's parts that no manifest requires. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.series200.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <!-- The default is the file system's order, which differs between machines. -->
          <runOrder>alphabetical</runOrder>
          <product>org.series200.ui.editor.workbench</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <forkedProcessTimeoutInSeconds>1500</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <checkout>${maven.multiModuleProjectDirectory}</checkout>
            <screenshots>${screenshots}</screenshots>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
