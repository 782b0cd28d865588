<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tonewood.libs</groupId>
    <artifactId>libs</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>commons-math3</artifactId>
  <version>3.6.1</version>
  <name>Apache Commons Math</name>
  <url>https://commons.apache.org/proper/commons-math/</url>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://spdx.org/licenses/Apache-2.0.html</url>
    </license>
  </licenses>

  <properties>
    <upstream.groupId>org.apache.commons</upstream.groupId>
  </properties>
</project>
