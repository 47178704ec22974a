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

  <artifactId>psml-ui-viewport</artifactId>
  <description>The 3D view.</description>

  <properties>
    <!-- JavaFX refuses software OpenGL unless forced. The tests of the preview need it for 3D. -->
    <test.options>-Dprism.forceGPU=true</test.options>
  </properties>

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
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fxyz3d</groupId>
      <artifactId>fxyz3d</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-javafx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-feather-pack</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
