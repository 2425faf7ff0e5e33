<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sonoteca</groupId>
    <artifactId>sonoteca</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sonoteca-harvest-endpoint</artifactId>
  <description>The OAI-PMH provider.</description>

  <dependencies>
    <dependency>
      <groupId>org.sonoteca</groupId>
      <artifactId>sonoteca-repository</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.gdcc</groupId>
      <artifactId>xoai-common</artifactId>
      <version>${xoai.version}</version>
    </dependency>
  </dependencies>
</project>
