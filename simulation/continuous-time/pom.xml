<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sojourn</groupId>
    <artifactId>sojourn-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sojourn-continuous-time</artifactId>
  <description>The event engine, and the queues and networks that run on it.</description>

  <dependencies>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-experiment</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
