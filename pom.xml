<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.waveplan</groupId>
  <artifactId>waveplan</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>Designs optical WDM networks. Build settings and versions are in cnf/pom.xml.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <modules>
    <module>cnf</module>
    <module>model</module>
    <module>api</module>
    <module>search</module>
    <module>search.topology</module>
    <module>search.blocking</module>
    <module>search.spectrum</module>
    <module>search.rwa</module>
    <module>search.backbone</module>
    <module>testkit</module>
    <module>engine</module>
    <module>evaluator.routing</module>
    <module>evaluator.blocking</module>
    <module>lp.ortools</module>
    <module>solver.ga.topology</module>
    <module>solver.tabu</module>
    <module>solver.anneal</module>
    <module>solver.exact</module>
    <module>solver.ga.converter</module>
    <module>solver.mplambdas</module>
    <module>rwa</module>
    <module>solver.groom</module>
    <module>solver.spectrum</module>
    <module>policy</module>
    <module>problem.rwa</module>
    <module>problem.topology</module>
    <module>problem.converters</module>
    <module>problem.backbone</module>
    <module>problem.groom</module>
    <module>problem.spectrum</module>
    <module>problem.dynamic</module>
    <module>io</module>
    <module>report</module>
    <module>study</module>
    <module>console</module>
    <module>kit</module>
    <module>launcher</module>
    <module>itest.framework</module>
    <module>itest</module>
    <module>bench</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <profiles>
    <profile>
      <id>format</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <!-- Once for the whole tree, so that the stand-alone examples are covered too. -->
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <inherited>false</inherited>
            <configuration>
              <java>
                <includes>
                  <include>*/src/**/*.java</include>
                  <include>examples/*/src/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
