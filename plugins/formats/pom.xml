<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fatarc-formats</artifactId>
  <name>Fatarc formats</name>
  <description>Reads G2, BPT, BezierView, OBJ, STL, PLY and OFF; writes G2, OBJ, STL and PLY</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
