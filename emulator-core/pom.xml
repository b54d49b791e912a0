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

  <profiles>
    <!-- The sources and the Javadoc of the exported packages. -Dquick leaves them out. -->
    <profile>
      <id>release</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <locale>en</locale>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <bottom>oledemu ${project.version}, under the Apache License 2.0</bottom>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Benchmarks: mvn -pl emulator-core -Dquick -Pjmh test-compile exec:exec -->
    <profile>
      <id>jmh</id>
      <properties>
        <jmh.args />
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-core</artifactId>
          <version>1.37</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <!-- Its own folder, so that the benchmarks never end up among the tests. -->
        <directory>${project.basedir}/target/jmh</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compileSourceRoots>${project.basedir}/src/jmh/java</compileSourceRoots>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>1.37</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath dev.oledemu.bench.Benchmarks ${jmh.args}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Mutation testing: mvn -pl emulator-core -Dquick -Ppit test-compile pitest:mutationCoverage -->
    <profile>
      <id>pit</id>
      <build>
        <directory>${project.basedir}/target/pit</directory>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <id>vectors</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>../test-vectors/src/test/java/dev/oledemu/vectors</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>dev.oledemu.hardware.bus.*</param>
                <param>dev.oledemu.hardware.chip.*</param>
                <param>dev.oledemu.hardware.drive.*</param>
                <param>dev.oledemu.hardware.scan.*</param>
              </targetClasses>
              <targetTests>
                <param>dev.oledemu.*Test</param>
              </targetTests>
              <!-- It reads class files, and runs none of them. -->
              <excludedTestClasses>dev.oledemu.ArchitectureTest</excludedTestClasses>
              <jvmArgs>
                <jvmArg>-Doledemu.root=${maven.multiModuleProjectDirectory}</jvmArg>
                <jvmArg>-Xmx2g</jvmArg>
              </jvmArgs>
              <threads>2</threads>
              <mutationThreshold>90</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- With -Ppit,pit-updates, it mutates the rules that judge updates, and what classifies those. -->
    <profile>
      <id>pit-updates</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses combine.self="override">
                <param>dev.oledemu.diagnosis.intent.Habits*</param>
                <param>dev.oledemu.diagnosis.intent.Shapes</param>
                <param>dev.oledemu.diagnosis.intent.Update</param>
                <param>dev.oledemu.diagnosis.rules.update.*</param>
                <param>dev.oledemu.diagnosis.rules.bus.CommandsAsData</param>
                <param>dev.oledemu.diagnosis.rules.bus.DataAsCommands</param>
                <param>dev.oledemu.diagnosis.rules.bus.LengthByte</param>
                <param>dev.oledemu.diagnosis.rules.motion.ClearFlicker</param>
                <param>dev.oledemu.diagnosis.rules.motion.Tearing</param>
                <param>dev.oledemu.diagnosis.rules.picture.DataLayout</param>
              </targetClasses>
              <targetTests combine.self="override">
                <param>dev.oledemu.diagnosis.rules.*.*Test</param>
              </targetTests>
              <mutationThreshold>85</mutationThreshold>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
