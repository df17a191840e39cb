<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>struct</groupId>
    <artifactId>struct-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>struct-ide</artifactId>
  <name>Struct tools</name>

  <dependencies>
    <dependency>
      <groupId>struct</groupId>
      <artifactId>struct-dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
