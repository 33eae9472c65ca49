<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sojourn</groupId>
    <artifactId>sojourn-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sojourn-verification</artifactId>
  <description>The methods checked against each other, and the rules of the architecture.</description>

  <properties>
    <!-- These tests run much code briefly, so the optimising compiler is kept to the hottest of it. -->
    <argLine>-XX:+UseParallelGC -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=7000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=200000</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-app</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-testkit</artifactId>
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
    <dependency>
      <groupId>io.sojourn</groupId>
      <artifactId>sojourn-benchmarks</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
