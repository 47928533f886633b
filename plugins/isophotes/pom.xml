<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fatarc-isophotes</artifactId>
  <name>Fatarc isophotes</name>
  <description>Finds isophotes, draft-angle lines and silhouettes</description>
</project>
