<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.tonewood</groupId>
  <artifactId>api-check</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Fails if the release's exported Java has changed. Run by .ci/check-api.</description>

  <properties>
    <current>${project.basedir}/../..</current>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <configurationFile><path>${released}/dsp/target/dsp-0.1.0.jar</path></configurationFile>
            <configurationFile><path>${released}/body/target/body-0.1.0.jar</path></configurationFile>
            <configurationFile><path>${released}/commuted/target/commuted-0.1.0.jar</path></configurationFile>
          </oldVersions>
          <newVersions>
            <configurationFile><path>${current}/dsp/target/dsp-0.1.0.jar</path></configurationFile>
            <configurationFile><path>${current}/body/target/body-0.1.0.jar</path></configurationFile>
            <configurationFile><path>${current}/commuted/target/commuted-0.1.0.jar</path></configurationFile>
          </newVersions>
          <parameter>
            <!-- The packages that the release exports to everyone. -->
            <includes>
              <include>dev.tonewood.dsp</include>
              <include>dev.tonewood.dsp.audio</include>
              <include>dev.tonewood.dsp.bank</include>
              <include>dev.tonewood.dsp.modal</include>
              <include>dev.tonewood.body</include>
              <include>dev.tonewood.commuted</include>
              <include>dev.tonewood.commuted.render</include>
              <include>dev.tonewood.commuted.sound</include>
            </includes>
            <includeExclusively>true</includeExclusively>
            <skipPomModules>false</skipPomModules>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <onlyModified>true</onlyModified>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
