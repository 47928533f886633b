<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fatarc-planar</artifactId>
  <name>Fatarc planar</name>
  <description>Regions, arrangements and Voronoi diagrams with curved borders</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
