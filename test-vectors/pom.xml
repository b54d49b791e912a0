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

  <properties>
    <!-- This module is only tests, so there is nothing to package or install. -->
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.oledemu</groupId>
      <artifactId>emulator-core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Drivers that we did not write, which run unmodified against the library. -->
    <dependency>
      <groupId>com.diozero</groupId>
      <artifactId>diozero-core</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.kurbatov</groupId>
      <artifactId>firmata4j</artifactId>
      <version>2.3.8</version>
      <scope>test</scope>
      <exclusions>
        <!-- Its serial port library, which no test needs. -->
        <exclusion>
          <groupId>org.scream3r</groupId>
          <artifactId>jssc</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Without a binding, firmata4j's logger prints a warning. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.25</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
