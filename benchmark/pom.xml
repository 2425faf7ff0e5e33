<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sonoteca</groupId>
    <artifactId>sonoteca</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sonoteca-benchmark</artifactId>
  <description>Measures Sonoteca beside its baselines. It is no part of the product.</description>

  <properties>
    <!-- The checks of the jar's libraries do not concern the benchmark, which is never shipped. -->
    <enforcer.skip>true</enforcer.skip>
    <mdep.analyze.skip>true</mdep.analyze.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sonoteca</groupId>
      <artifactId>sonoteca-media</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sonoteca</groupId>
      <artifactId>sonoteca-sparql-queries</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.gdcc</groupId>
      <artifactId>xoai-data-provider</artifactId>
      <version>${xoai.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.jena</groupId>
      <artifactId>jena-fuseki-main</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.jena</groupId>
      <artifactId>jena-cmds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-slf4j2-impl</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The script beside this file asks for the class path. -->
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
