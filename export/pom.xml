<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tonewood</groupId>
    <artifactId>tonewood</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>export</artifactId>
  <description>Instruments as SoundFonts and SFZ, and bodies as Faust programs</description>

  <dependencies>
    <dependency>
      <groupId>dev.tonewood</groupId>
      <artifactId>commuted</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.tonewood</groupId>
      <artifactId>testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
