<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.waveplan</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>bench</artifactId>
  <description>Micro-benchmarks on JMH. The studies beside them measure the solvers.</description>

  <dependencies>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>evaluator.routing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>lp.ortools</artifactId>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>search</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>search.topology</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>policy</artifactId>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>problem.dynamic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>search.blocking</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>io</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
