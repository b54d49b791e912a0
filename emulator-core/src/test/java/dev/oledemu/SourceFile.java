package dev.oledemu;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Chip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file of main source from any module, and searches for chip knowledge in it. */
record SourceFile(String path, String text) {
  private static final String STRING = "\"(?:\\\\.|[^\"\\\\\\n])*+\"";
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile("//.*|/\\*[\\s\\S]*?\\*/|'(?:\\\\.|[^'\\\\])'|" + STRING);
  private static final String CHIP =
      Arrays.stream(Chip.values()).map(Chip::name).collect(Collectors.joining("|", "(?i:", ")"));

  /** The control bytes and addresses of I2C, which messages name. */
  private static final Set<String> OF_I2C = Set.of("00", "40", "C0", "3C", "3D");

  private static final List<SourceFile> ALL = new ArrayList<>();

  static List<SourceFile> all() throws IOException {
    if (ALL.isEmpty()) {
      try (Stream<Path> modules = Files.list(Path.of(System.getProperty("oledemu.root")))) {
        for (Path main :
            modules
                .map(module -> module.resolve("src/main/java"))
                .filter(Files::isDirectory)
                .toList()) {
          try (Stream<Path> files = Files.walk(main)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
              ALL.add(
                  new SourceFile(
                      main.relativize(file).toString().replace('\\', '/'), Files.readString(file)));
            }
          }
        }
      }
    }
    return ALL;
  }

  String name() {
    return path.replaceAll(".*/|\\.java", "");
  }

  boolean isIn(String folder) {
    return path.contains("/" + folder + "/");
  }

  /** A chip's constant or class, and its name in a string that is compared or looked up. */
  List<String> chipsNamed() {
    List<String> found = new ArrayList<>(matches("\\b" + CHIP + "\\b"));
    String name = "\"" + CHIP + "[^\"]*\"";
    found.addAll(
        find(
            "(?:(?:equals\\w*|With|contains|withId|valueOf|named)\\(\\s*|case\\s+)"
                + name
                + "|"
                + name
                + "\\s*\\.equals",
            withStrings()));
    return found;
  }

  /**
   * The numbers that are the opcode of a command with parameters, or of one of a set-up. Bit masks
   * are none.
   */
  List<String> opcodes() {
    return matches("\\b0[xX]\\p{XDigit}{2}\\b").stream()
        .filter(
            number -> {
              int value = Integer.decode(number);
              boolean isMask = Integer.bitCount(value + Integer.lowestOneBit(value)) <= 1;
              return !isMask
                  && commands(value)
                      .anyMatch(each -> each.length() > 1 || Purpose.of(each) == Purpose.SET_UP);
            })
        .toList();
  }

  /** The words of its strings that are some chip's opcode in hex. */
  List<String> opcodesInText() {
    return find(
            "(?<![\\w%$])[0-9A-F]{2}(?=h?\\b)(?! us)",
            String.join(" ", find(STRING, withStrings())))
        .stream()
        .filter(
            word ->
                !OF_I2C.contains(word)
                    && commands(Integer.parseInt(word, 16)).anyMatch(each -> !each.hasWideOpcode()))
        .toList();
  }

  /** What a pattern finds in the code, outside comments and strings. */
  List<String> matches(String pattern) {
    return find(pattern, COMMENT_OR_LITERAL.matcher(text).replaceAll(" "));
  }

  private String withStrings() {
    return COMMENT_OR_LITERAL
        .matcher(text)
        .replaceAll(
            found ->
                found.group().startsWith("\"") ? Matcher.quoteReplacement(found.group()) : " ");
  }

  private static Stream<Command> commands(int opcode) {
    return Arrays.stream(Chip.values())
        .map(chip -> ChipSpec.of(chip).command(opcode))
        .filter(Objects::nonNull);
  }

  private static List<String> find(String pattern, String in) {
    return Pattern.compile(pattern).matcher(in).results().map(MatchResult::group).toList();
  }
}
