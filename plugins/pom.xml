<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fatarc-plugins</artifactId>
  <packaging>pom</packaging>
  <name>Fatarc plugins</name>
  <description>The parent of the bundled plugins. Each module becomes one PF4J jar.</description>

  <modules>
    <module>formats</module>
    <module>implicitization</module>
    <module>intersection</module>
    <module>isophotes</module>
    <module>pictures</module>
    <module>planar</module>
    <module>roots</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Commons CSV's classes carry these annotations, and the compiler warns where it cannot read them. -->
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.9.3</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Lists the @Extension classes in META-INF/extensions.idx. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.pf4j</groupId>
              <artifactId>pf4j</artifactId>
              <version>${pf4j.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <!-- The oldest release of the API that it runs on. -->
              <Plugin-Requires>${project.version}</Plugin-Requires>
              <Plugin-Description>${project.description}</Plugin-Description>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
