<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-plugins</artifactId>
    <version>0.1.0</version>
    <relativePath>../../plugins/pom.xml</relativePath>
  </parent>

  <!-- Built like the bundled plugins, but not one of their modules, so the user installs it. -->
  <artifactId>reflection-lines</artifactId>
  <name>Fatarc example: reflection lines</name>
  <description>Finds where surfaces mirror straight lamps</description>

  <dependencies>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>reflection-lines</finalName>
  </build>
</project>
