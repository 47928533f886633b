<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fatarc-intersection</artifactId>
  <name>Fatarc intersection</name>
  <description>Intersects surfaces with each other and with planes</description>
</project>
