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

  <artifactId>antlr4-runtime</artifactId>
  <version>4.11.1</version>
  <name>ANTLR 4 Runtime</name>
  <url>https://www.antlr.org/</url>
  <licenses>
    <license>
      <name>BSD-3-Clause</name>
      <url>https://spdx.org/licenses/BSD-3-Clause.html</url>
    </license>
  </licenses>

  <properties>
    <upstream.groupId>org.antlr</upstream.groupId>
  </properties>
</project>
