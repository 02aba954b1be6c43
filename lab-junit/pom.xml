<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>abrlab</groupId>
    <artifactId>abrlab-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lab-junit</artifactId>
  <description>Scenarios as JUnit tests, in this JVM or in containers.</description>

  <dependencies>
    <dependency>
      <groupId>abrlab</groupId>
      <artifactId>lab</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
