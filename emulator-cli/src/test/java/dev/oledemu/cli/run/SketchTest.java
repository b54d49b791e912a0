package dev.oledemu.cli.run;

import static dev.oledemu.cli.Launched.needs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Launched.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds sketches for this computer, and runs them. */
class SketchTest {
  private static final Path FOR_AVR = Drawn.RESOURCES.resolve("sketches");
  private static final Path NATIVE = Drawn.RESOURCES.resolve("native-sketches");
  private static final Path EXAMPLE = Launched.ROOT.resolve("examples/sketch");
  private static final String LOOP = "\nvoid loop() {}\n";

  @TempDir private Path folder;

  @BeforeAll
  static void needsCompiler() throws Exception {
    needs("a C++ compiler", "c++ --version");
  }

  /** Runs with a home of its own, so that no sketchbook of this computer is found. */
  private Result run(Object... args) throws Exception {
    List<Object> all = new ArrayList<>(List.of("run", "--for", "1s"));
    all.addAll(List.of(args));
    return new Launched(folder).with("HOME", folder.resolve("home").toString()).run(all.toArray());
  }

  private Result runFaults(int button) throws Exception {
    return run(
        "--board",
        "uno",
        "--libraries",
        FOR_AVR.resolve("libraries"),
        "--press",
        button + "@0s",
        "--style",
        "pixels",
        "-o",
        "shown.png",
        NATIVE.resolve("faults"));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text, StandardCharsets.ISO_8859_1);
  }

  private static List<String> printed(Result result) {
    return result.err().lines().filter(line -> !line.startsWith("oledemu: ")).toList();
  }

  /** The number of the line of a test sketch that holds some text. */
  private static int lineOf(String sketch, String text) throws IOException {
    List<String> lines = Files.readAllLines(NATIVE.resolve(sketch).resolve(sketch + ".ino"));
    return (int) lines.stream().takeWhile(line -> !line.contains(text)).count() + 1;
  }

  @Test
  void theExampleDrawsItsSunsetAndItsButtonWorks() throws Exception {
    Frame sunset =
        Drawn.of(
            128,
            64,
            (x, y) -> {
              boolean isSun =
                  y < 40 && Math.hypot(x - 64, y - 32) < 27 && !List.of(23, 28, 33, 38).contains(y);
              boolean isGlitter =
                  y > 40 && (y - 43) % 3 == 0 && x > y - 6 && x < 134 - y && (x + y * y) % 11 < 8;
              return isSun || y == 40 || isGlitter ? 0xFFFFFF : 0;
            });

    assertThat(
            Drawn.by(
                folder,
                List.of(
                    "--for",
                    "1s",
                    "--press",
                    "2@300ms",
                    "--press",
                    "2@600ms",
                    EXAMPLE.resolve("sketch.ino"))))
        .isEqualTo(sunset)
        .isEqualTo(Frame.readPng(EXAMPLE.resolve("sunset.png")));
    assertThat(Files.readString(folder.resolve("stderr")))
        .contains("assumed to be an esp32", "good night\r\ngood morning\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "wire; found 3C\\r\\nstatus 46",
        "hardware_spi; hardware spi4, with D/C# on pin 9, CS# on pin 10, RES# on pin 8",
        "banged_spi; bit-banged spi4, with SCLK on pin 4, SDIN on pin 7, D/C# on pin 14",
        "banged_i2c; bit-banged i2c at 3C, with SCL on pin 6, SDA on pin 5"
      })
  void theFirmwareTestsSketchesDrawTheSameWithNoWarning(String sketch, String said)
      throws Exception {
    List<Object> args =
        List.of(
            "--for",
            "1s",
            "--board",
            "uno",
            "--libraries",
            FOR_AVR.resolve("libraries"),
            FOR_AVR.resolve(sketch));

    assertThat(Drawn.by(folder, args)).isEqualTo(Drawn.PATTERN);
    assertThat(Files.readString(folder.resolve("stderr")))
        .contains(said.translateEscapes(), "libraries: Picture in ");
  }

  @Test
  void anEsp32HasItsOwnSpiArgumentsAndClocks() throws Exception {
    List<Object> args =
        List.of(
            "--for",
            "1s",
            "--libraries",
            FOR_AVR.resolve("libraries/Picture"),
            NATIVE.resolve("second_spi"));

    assertThat(Drawn.by(folder, args)).isEqualTo(Drawn.PATTERN);
    assertThat(Files.readString(folder.resolve("stderr")))
        .contains("D/C# on pin 16, CS# on pin 15, RES# on pin 17");
  }

  @Test
  void functionsMayBeUsedBeforeTheyAreDefined() throws Exception {
    String line = Integer.toString(lineOf("language", "__LINE__"));

    assertThat(printed(run(NATIVE.resolve("language/more.ino"))))
        .containsExactly("first", "second", "3", "6", "4.50", "6", "7", "esp32", "9", line, "8");
  }

  @Test
  void thePortableFunctionsGiveWhatArduinoDocuments() throws Exception {
    Result result = run("--press", "4@300ms", "--press", "2@700ms", NATIVE.resolve("portable_api"));

    assertThat(printed(result))
        .containsExactly(
            "joined Hello, 42!1.50 14 2 3 42",
            "edited HeLLLLo, 1 1 <ff",
            "numbers ffffffff 3 -7 200   3.14",
            "FF",
            "flash one 4660 5 3",
            "maths 50 9 3 2.50 258 0",
            "moved bcd",
            "eeprom 255 1.25",
            "printf \\u001B[2J \uFFFD \u00E9",
            "delay 25",
            "pulse 0 100",
            "interrupt 700 0",
            "unfinished");
    assertThat(result.err()).contains("unless an interrupt ends it", "unfinished\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "2; button == 2; it wrote past the end of 'logo' (10 bytes) at",
        "3; button == 3; it wrote past the end of 'label' (4 bytes) at",
        "4; button == 4; it read past the end of 'logo' (10 bytes) in OverWire.h:13, called from",
        "5; button == 5; it used index 4 of an array of 4 at",
        "6; button == 6; it used a null pointer or a board's register at",
        "7; int recurse; it ran out of stack, as endless recursion does at"
      })
  void aFaultIsNamedWithItsLineAndThePictureStillComes(int button, String code, String words)
      throws Exception {
    Result result = runFaults(button);

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains(words + " faults.ino:" + lineOf("faults", code));
    assertThat(printed(result)).isEmpty();
    assertThat(Frame.readPng(folder.resolve("shown.png"))).isEqualTo(Drawn.PATTERN);
  }

  /**
   * Real libraries have inline methods, which the sketch and the library's own file both compile.
   */
  @Test
  void theUsersLineIsNamedForAnOverrunInALibrarysOwnFile() throws Exception {
    write(
        "libraries/Sum/Sum.h",
        "struct Sum { int total = 0; void clear() { total = 0; } void add(const char *bytes, int count); int get() { return total; } };");
    write(
        "libraries/Sum/Sum.cpp",
        "#include \"Sum.h\"\nvoid Sum::add(const char *bytes, int count) { while (count--) total = get() + *bytes++; }");
    write(
        "adder.ino",
        "#include <Sum.h>\nSum sum;\nconst char icon[4] = {1};\nvoid setup() {\n  sum.clear(); sum.get();\n  sum.add(icon, 5);\n}"
            + LOOP);

    assertThat(run("--board", "uno", "adder.ino").err())
        .contains("past the end of 'icon' (4 bytes) in Sum.cpp:2, called from adder.ino:6;");
  }

  @Test
  void anEndlessLoopIsNamedAndTheRunEndsWell() throws Exception {
    Result result = runFaults(8);

    assertThat(result.status()).isZero();
    assertThat(result.err())
        .containsOnlyOnce("endless loop")
        .contains("it is in an endless loop at faults.ino:" + lineOf("faults", "button == 8"));
    assertThat(Frame.readPng(folder.resolve("shown.png"))).isEqualTo(Drawn.PATTERN);
  }

  @Test
  void whatNeverReachesTheWireIsNotedAndALeakEndsTheRun() throws Exception {
    assertThat(runFaults(9).err())
        .contains(
            "Wire's buffer holds 32 bytes",
            "call pinMode(12, OUTPUT)",
            "before SPI.begin()",
            "before Wire.begin()",
            "over 256 MB")
        .doesNotContain("pinMode(10");
    assertThat(Frame.readPng(folder.resolve("shown.png"))).isEqualTo(Drawn.PATTERN);
  }

  @Test
  void everyRunIsTheSameAndOnlyAChangeIsBuiltAgain() throws Exception {
    write("my files/stranger.ino", "not C++");
    write("my files/stranger.cpp", "not C++");
    write(
        "my files/Greeting.cpp",
        "#include \"Greeting.h\"\nconst char *greeting() { return WORDS; }");
    write("my files/Greeting.h", "#define WORDS \"hello\"\nconst char *greeting();");
    write(
        "my files/loose.ino",
        "\u00EF\u00BB\u00BF// caf\u00E9\r\n#include <wire.h>\r\n#include \"greeting.h\"\r\n"
            + "void setup() {\r\n  long unset[9];\r\n  Serial.println(greeting());\r\n"
            + "  Serial.println(random(1000000) + unset[8] + *new long + time(0));\r\n}"
            + LOOP);
    Result first = run("my files/loose.ino");
    Result second = run("my files/loose.ino");
    write("my files/Greeting.h", "#define WORDS \"howdy\"\nconst char *greeting();");
    Result third = run("my files/loose.ino");

    assertThat(printed(first)).hasSize(2).startsWith("hello").isEqualTo(printed(second));
    assertThat(second.err()).doesNotContain("building");
    assertThat(printed(third)).startsWith("howdy");
    try (Stream<Path> files = Files.list(folder.resolve("my files"))) {
      assertThat(files).hasSize(5);
    }
  }

  @Test
  void librariesAreFoundByTheirHeadersAndOnlyThoseForOneBoardSeeIt() throws Exception {
    String sees =
        "#ifdef ESP32\n#define %1$s \"board\"\n#else\n#define %1$s \"portable\"\n#endif\n";
    write("project/platformio.ini", "");
    write("project/Outer.h", "#error this stray copy is not the library's");
    write(
        "project/src/main.cpp",
        "#include <Wire.h>\n#include <Outer.h>\n#if 0\n#include <Unused.h>\n#endif\n#include <Special.h>\n"
            + sees.formatted("OWN")
            + "void setup() { Serial.println(OWN \" \" OUTER \" \" SPECIAL); Serial.println(outer()); }"
            + LOOP);
    write(
        "project/.pio/libdeps/esp32dev/Outer/src/Outer.h",
        sees.formatted("OUTER") + "int outer();");
    write(
        "project/.pio/libdeps/esp32dev/Outer/src/a/b.cpp",
        "#include <Inner.h>\nint outer() { return inner(); }");
    write("project/lib/Special/Special.h", sees.formatted("SPECIAL"));
    write("project/lib/Special/library.properties", "architectures=esp8266,esp32\n");
    write(
        "home/Arduino/libraries/Copy/Inner.h",
        "#error the library that is named after it is preferred");
    write("home/Arduino/libraries/Inner/Inner.h", "int inner();");
    write("home/Arduino/libraries/Inner/utility/inner.cpp", "int inner() { return 7; }");
    write("home/Arduino/libraries/Unused/Unused.h", "");
    write("home/Arduino/libraries/Unused/Unused.cpp", "not C++");
    write("home/Arduino/libraries/Wire/Wire.h", "#error this one is a board's");

    assertThat(printed(run("project/src/main.cpp"))).containsExactly("board portable board", "7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "void setup() { later(); oops(); } void later() {} | bad.ino:2: | mend the first error",
        "#include <Missing.h> | no library has Missing.h | --libraries",
        "#include <WiFi.h> | WiFi.h needs the real board | #ifndef OLEDEMU",
        "void setup() { PORTB = 1; } | PORTB needs the real board | .hex",
        "void absent(); void setup() { absent(); } | absent() | it cannot be linked",
        "int noSetUp; | setup() | needs both setup() and loop()"
      })
  void aSketchThatDoesNotBuildGetsAFewLines(String code, String cause, String step)
      throws Exception {
    write("bad.ino", "\n" + code + LOOP);
    Result result = run("--board", "uno", "bad.ino");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause, step);
    assertThat(result.err().lines())
        .hasSizeLessThan(5)
        .allMatch(line -> line.startsWith("oledemu: "));
  }

  @Test
  void tabsInAFolderOfAnotherNameAreJoinedOnlyIfTheFolderIsGiven() throws Exception {
    write("game/z.ino", "int lives = 3;\nvoid setup() { show(); }" + LOOP);
    write("game/src/Copied/Copied.h", "");
    write("game/a.ino", "#include <Copied.h>\nvoid show() { Serial.println(lives); }");

    assertThat(run("--board", "uno", "game/z.ino").err()).contains("give the folder instead");
    assertThat(printed(run("--board", "uno", "game"))).containsExactly("3");
  }

  @Test
  void withNoCompilerTheNextStepIsNamed() throws Exception {
    Result result = new Launched(folder).with("CXX", "no-such-compiler").run("run", EXAMPLE);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("cannot find no-such-compiler", "install g++");
  }
}
