<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>consumers</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>simulation</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-continuous-time</artifactId>
    </dependency>
  </dependencies>
</project>
