<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>abrlab</groupId>
    <artifactId>abrlab-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rm-codec</artifactId>
  <description>Bytes: the cell header, HEC, RM cells, rate formats and AAL5.</description>
</project>
