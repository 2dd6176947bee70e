<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gfamily</groupId>
    <artifactId>gfamily</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gfamily-examples</artifactId>
  <description>Three programs on the public API.</description>

  <properties>
    <!-- The module has no public API, and Javadoc fails where it finds none. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gfamily</groupId>
      <artifactId>gfamily-estimation</artifactId>
    </dependency>
  </dependencies>
</project>
