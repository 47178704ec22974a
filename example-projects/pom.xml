<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.psml</groupId>
    <artifactId>psml-studio</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>psml-example-projects</artifactId>
  <description>The example models, one folder each.</description>

  <dependencies>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/psml/examples/projects</targetPath>
        <excludes>
          <exclude>pom.xml</exclude>
          <exclude>src/**</exclude>
          <exclude>target/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
