<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sojourn</groupId>
    <artifactId>sojourn-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sojourn-textbook</artifactId>
  <description>The worked examples of five textbooks, as models and Java.</description>

  <properties>
    <!-- Each example runs once and briefly, so the optimising compiler costs more than it saves. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-approximate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-continuous-time</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-discrete-time</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-inventory</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-optimization</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
