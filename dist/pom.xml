<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fatarc</groupId>
    <artifactId>fatarc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fatarc-dist</artifactId>
  <packaging>pom</packaging>
  <name>Fatarc distribution</name>
  <description>The zip, and with -Pimage an application with its own Java</description>

  <properties>
    <image.options/>
  </properties>

  <!-- The host, and every module of plugins/pom.xml. -->
  <dependencies>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-host</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-implicitization</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-intersection</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-isophotes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-pictures</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-planar</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fatarc</groupId>
      <artifactId>fatarc-roots</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>fatarc-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <goals>
              <goal>single</goal>
            </goals>
            <phase>package</phase>
            <configuration>
              <descriptors>
                <descriptor>src/zip.xml</descriptor>
              </descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <image.options>--win-console</image.options>
      </properties>
    </profile>
    <profile>
      <id>image</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>run</goal>
                </goals>
                <phase>package</phase>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/image"/>
                    <unzip src="${project.build.directory}/${project.build.finalName}.zip" dest="${project.build.directory}/image/input">
                      <patternset excludes="*/bin/** */lib/start.*"/>
                      <cutdirsmapper dirs="1"/>
                    </unzip>
                    <exec executable="${java.home}/bin/jpackage" dir="${project.build.directory}/image" failonerror="true">
                      <arg line="--type app-image --name fatarc --input input --main-jar lib/fatarc-host.jar ${image.options}"/>
                      <!-- Scripts and plugins may use all of Java SE. -->
                      <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.unsupported,jdk.zipfs"/>
                      <arg line="--java-options -XX:VMOptionsFile=$APPDIR/lib/java.options --java-options -XX:+UseParallelGC"/>
                    </exec>
                    <delete dir="${project.build.directory}/image/input"/>
                    <!-- As with -jar: the manifest opens what JOGL needs, and the plugins stay off the class path. -->
                    <replaceregexp match="app\.classpath=(.*fatarc-host\.jar\s+)(app\..*\s+)*" replace="app.mainjar=\1">
                      <fileset dir="${project.build.directory}/image" includes="**/fatarc.cfg"/>
                    </replaceregexp>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
