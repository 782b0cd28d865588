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

  <artifactId>tomlj</artifactId>
  <version>1.1.1</version>
  <name>TomlJ</name>
  <url>https://github.com/tomlj/tomlj</url>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://spdx.org/licenses/Apache-2.0.html</url>
    </license>
  </licenses>

  <properties>
    <upstream.groupId>org.tomlj</upstream.groupId>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tonewood.libs</groupId>
      <artifactId>antlr4-runtime</artifactId>
    </dependency>
  </dependencies>
</project>
