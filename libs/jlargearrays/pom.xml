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

  <artifactId>JLargeArrays</artifactId>
  <version>1.7</version>
  <name>JLargeArrays</name>
  <url>https://gitlab.com/visnow.org/JLargeArrays</url>
  <licenses>
    <license>
      <name>BSD-2-Clause</name>
      <url>https://spdx.org/licenses/BSD-2-Clause.html</url>
    </license>
  </licenses>

  <properties>
    <upstream.groupId>org.visnow</upstream.groupId>
  </properties>
</project>
