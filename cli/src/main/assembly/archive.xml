<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <includeBaseDirectory>${archive.hasFolder}</includeBaseDirectory>

  <!-- Each library stays a jar of its own, so that those under the LGPL can be replaced. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>gfamily-cli.jar</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>

  <fileSets>
    <!-- For users to run. The program does not depend on it, so it is not on its class path. -->
    <fileSet>
      <directory>${project.parent.basedir}/examples/target</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>gfamily-examples-${project.version}.jar</include>
      </includes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/archive/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/archive</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.parent.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE.md</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/claims/*</include>
        <include>examples/data/*</include>
        <include>examples/definitions/*</include>
      </includes>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
</assembly>
