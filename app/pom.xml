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

  <artifactId>psml-app</artifactId>
  <description>The command line and the studio window.</description>

  <dependencies>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-ui-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-example-projects</artifactId>
    </dependency>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-ui-editor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-ui-viewport</artifactId>
    </dependency>
    <dependency>
      <groupId>org.psml</groupId>
      <artifactId>psml-ui-inspector</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The peer of the statics benchmark, which fetches the native code itself. -->
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>com.google.ortools</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
