<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sojourn</groupId>
    <artifactId>sojourn-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>sojourn-api</artifactId>
  <description>Models, questions, results, the service interfaces and the dispatcher.</description>
</project>
