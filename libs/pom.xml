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

  <groupId>dev.tonewood.libs</groupId>
  <artifactId>libs</artifactId>
  <packaging>pom</packaging>
  <description>
    Libraries that have no module descriptor, each unchanged but for one that is added here.
    Without it, jlink refuses an embedder's program.
  </description>

  <modules>
    <module>commons-math3</module>
    <module>jlargearrays</module>
    <module>jtransforms</module>
    <module>antlr4-runtime</module>
    <module>tomlj</module>
  </modules>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <profiles>
    <profile>
      <id>library</id>
      <activation>
        <file>
          <exists>src/main/java/module-info.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>generate-resources</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>${upstream.groupId}</groupId>
                      <artifactId>${project.artifactId}</artifactId>
                      <version>${project.version}</version>
                    </artifactItem>
                  </artifactItems>
                  <excludes>META-INF/MANIFEST.MF</excludes>
                  <outputDirectory>${project.build.outputDirectory}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <!-- It would take the unpacked classes for stale ones of its own. -->
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
