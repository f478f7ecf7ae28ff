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
  <artifactId>solver.spectrum</artifactId>
  <description>Solvers for spectrum planning.</description>

  <dependencies>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>search</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>search.spectrum</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.waveplan</groupId>
      <artifactId>lp.ortools</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
