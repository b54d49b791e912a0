package dev.oledemu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the archive's Unix launcher with a stand-in for Java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path SOURCE =
      Path.of(System.getProperty("oledemu.root"), "emulator-cli/src/dist/bin/oledemu");

  private final Map<String, String> environment = new HashMap<>();
  @TempDir private Path folder;
  private Path launcher;
  private Path jar;

  @BeforeEach
  void unpack() throws IOException {
    launcher = script("my tools/bin/oledemu", Files.readString(SOURCE));
    jar = script("my tools/lib/oledemu.jar", "").toRealPath();
    script("my tools/lib/launch.sh", Files.readString(SOURCE.resolveSibling("../lib/launch.sh")));
    environment.put("PATH", System.getenv("PATH"));
  }

  @Test
  void passesEverythingOnThroughLinksAndBlanks() throws Exception {
    installJava("17.0.9");
    environment.put("JAVA_OPTS", "-Xmx1g -Da=b");
    Path inner = Files.createSymbolicLink(folder.resolve("in ner"), folder.relativize(launcher));
    Path outer = Files.createSymbolicLink(folder.resolve("outer"), inner);

    assertThat(run(outer, 0, "replay", "my *.sr", "").lines())
        .endsWith(
            "-Doledemu.terminals=",
            "-Xmx1g",
            "-Da=b",
            "-XX:+UseSerialGC",
            "-cp",
            jar.toString(),
            "dev.oledemu.cli.Main",
            "replay",
            "my *.sr",
            "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392", "11.0.2", "16-ea"})
  void refusesAnOldJava(String version) throws Exception {
    installJava(version);
    String refusal = "is Java " + version + "; oledemu needs Java 17 or later";

    assertThat(run(launcher, 2)).contains(refusal).hasLineCount(1);
    Files.delete(folder.resolve("my jdk/release"));
    assertThat(run(launcher, 2)).contains(refusal).hasLineCount(1);
  }

  @Test
  void saysWhenThereIsNoJava() throws Exception {
    environment.put("PATH", folder.toString());
    assertThat(run(launcher, 2)).startsWith("oledemu: there is no java on the PATH");

    environment.put("JAVA_HOME", folder.toString());
    assertThat(run(launcher, 2)).contains("which has no bin/java");
  }

  @Test
  void runsSilentlyWhereTheCacheCannotBeWritten() throws Exception {
    installJava("25");
    environment.put("XDG_CACHE_HOME", jar.toString());

    assertThat(run(launcher, 0).lines().filter(line -> !line.startsWith("-")))
        .containsExactly(jar.toString(), "dev.oledemu.cli.Main");
  }

  private void installJava(String version) throws IOException {
    script("my jdk/release", "IMPLEMENTOR=\"X\"\nJAVA_VERSION=\"" + version + "\"\n");
    script(
        "my jdk/bin/java",
        """
        #!/bin/sh
        if [ "$1" = -version ]; then echo 'openjdk version "%s"' >&2; else printf '%%s\\n' "$@"; fi
        """
            .formatted(version));
    environment.put("JAVA_HOME", folder.resolve("my jdk").toString());
  }

  private Path script(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private String run(Path script, int status, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of("/bin/sh", script.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}
