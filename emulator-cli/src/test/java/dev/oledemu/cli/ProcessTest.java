package dev.oledemu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Launched.Result;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line does when its surroundings fail it. */
class ProcessTest {
  private static final Path HELLO = Launched.ROOT.resolve("samples/hello.oledlog");

  @TempDir private Path folder;

  private static Result withOutputFailing(String reason, String command) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), failing, err, Terminal.NONE);
    String[] words =
        Stream.of(command.split(" "))
            .map(word -> word.equals("X") ? HELLO.toString() : word)
            .toArray(String[]::new);
    return new Result(Main.run(console, words), "", err.toString(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check X",
        "check X --format json",
        "info X",
        "verify X",
        "replay X",
        "replay X --play",
        "panels",
        "decode X",
        "convert X",
        "compare X",
        "help",
        "--version",
        "check --explain tearing"
      })
  void resultsThatCannotBeWrittenAreAFailureUnlessTheReaderHasSeenEnough(String command) {
    Result full = withOutputFailing("No space left on device", command);

    assertThat(full.status()).isEqualTo(2);
    assertThat(full.err())
        .isEqualToIgnoringNewLines(
            "oledemu: standard output cannot be written: No space left on device");
    assertThat(withOutputFailing("Broken pipe", command)).isEqualTo(new Result(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--frames out/frames", "--frames out", "-o out/a.gif"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anInterruptSaysNothingAndLeavesNothing(String output) throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path log =
        Files.writeString(
            folder.resolve("a.oledlog"), Files.readString(HELLO) + "cmd 26 00 00 07 07 00 FF 2F\n");
    Launched launched =
        new Launched(folder)
            .start(
                Stream.concat(
                        Stream.of("replay", log, "--to", "300s"), Stream.of(output.split(" ")))
                    .toArray());

    Result result = launched.interruptWhen(() -> hasWritten(out));

    assertThat(result).isEqualTo(new Result(128 + 15, "", ""));
    assertThat(out).isEmptyDirectory();
  }

  private static boolean hasWritten(Path out) throws IOException {
    try (Stream<Path> files =
        Files.find(out, 2, (file, facts) -> facts.isRegularFile() && facts.size() > 0)) {
      return files.findAny().isPresent();
    }
  }

  /** The shell makes the name, so that this test's own locale does not matter. */
  @ParameterizedTest
  @ValueSource(strings = {"check $name", "verify $name", "replay hello.oledlog -o $name.png"})
  @EnabledOnOs(OS.LINUX)
  void inTheCLocaleAnAccentIsExplainedAndTheLauncherSpellsIt(String command) throws Exception {
    Files.copy(HELLO, folder.resolve("hello.oledlog"));
    String script =
        "name=$(printf 'caf\\303\\251'); cp hello.oledlog $name; cp '%s' $name.png; export LC_ALL=C; java='%s/bin/java'; jar='%s'; "
            .formatted(
                HELLO.resolveSibling("hello.png"),
                System.getProperty("java.home"),
                System.getProperty("java.class.path"));

    Result bare =
        Launched.shell(folder, script + "\"$java\" -cp \"$jar\" dev.oledemu.cli.Main " + command);
    Result launched =
        Launched.shell(
            folder,
            script
                + ". '"
                + Launched.ROOT
                + "/emulator-cli/src/dist/lib/launch.sh'; launch "
                + command);

    assertThat(bare.status()).isEqualTo(2);
    assertThat(bare.out()).hasLineCount(1).contains("LC_ALL=C.UTF-8").doesNotContain("Exception");
    assertThat(launched.status()).as(launched.out()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "--speed 10000 --to 6000000s -o a.gif, changes of the picture",
    "--to 500s --scale 32 --frames a, changes of the picture",
    "--exposure 60s --fosc 100MHz -o a.png, scanned frames",
    "--exposure 1s --to 10s --fosc 100MHz -o a.gif, scanned frames"
  })
  void workThatWouldRunOnAndOnIsRefused(String options, String limit) throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("scroll.oledlog"),
            Files.readString(HELLO) + "cmd 29 00 00 07 07 01 2F\n");
    List<String> words = new ArrayList<>(List.of("replay", log.toString()));
    words.addAll(List.of(options.split(" ")));
    words.add(folder.resolve(words.remove(words.size() - 1)).toString());
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int status =
        Main.run(
            new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, Terminal.NONE),
            words.toArray(String[]::new));

    assertThat(status).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("limited to", limit).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("scroll.oledlog");
  }
}
