<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.oledemu</groupId>
    <artifactId>oledemu</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>emulator-core</artifactId>
  <description>The emulator as a library. It needs only the JDK.</description>

  <dependencies>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
