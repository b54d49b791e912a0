<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.oledemu</groupId>
    <artifactId>oledemu</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>test-vectors</artifactId>
  <description>Golden vectors as plain files, and the suite that runs them.</description>

  <dependencies>
    <dependency>
      <groupId>dev.oledemu</groupId>
      <artifactId>emulator-core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
