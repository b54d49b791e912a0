package dev.oledemu.cli.command;

import dev.oledemu.cli.Launched;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A rule's entry in docs/findings.md, and the two logs that its example stands for. The top of that
 * page explains the notation.
 *
 * @param prose the text before the example
 * @param lines the example as it is written, with its marks and abbreviations
 */
record RuleExample(String prose, List<String> lines) {
  static final int WIDTH = 128;
  static final int HEIGHT = 64;

  private static final int PICTURE_BYTES = WIDTH * HEIGHT / 8;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
  private static final Pattern LOOP =
      Pattern.compile("(?m)^for n in (\\d+)\\.\\.(\\d+):\n((?: .*\n)+)");
  private static final Pattern PLACEHOLDER = Pattern.compile("<(\\d+) bytes of ([^>]+)>");

  /** Reads the rule's entry, and fails if it has none or that does not end with an example. */
  static RuleExample of(Rule rule) throws IOException {
    String page = Files.readString(Launched.ROOT.resolve("docs/findings.md")).replace("\r", "");
    Matcher entry =
        Pattern.compile("\n### `" + rule.id() + "`\n(.*?)(?=\n#|\\z)", Pattern.DOTALL)
            .matcher(page);
    if (!entry.find()) {
      throw new AssertionError("findings.md has no entry for " + rule.id());
    }
    Matcher parts = Pattern.compile("(?s)(.+?)\n```diff\n([^`]+)```\\s*").matcher(entry.group(1));
    if (!parts.matches()) {
      throw new AssertionError("The entry for " + rule.id() + " does not end with a diff block");
    }
    return new RuleExample(parts.group(1), parts.group(2).lines().toList());
  }

  /** Whether a pixel of "a picture" is lit. It shows a border, a disc and a triangle. */
  static boolean isLit(int x, int y) {
    boolean border = x == 0 || y == 0 || x == WIDTH - 1 || y == HEIGHT - 1;
    boolean disc = Math.hypot(x - 30, y - 26) < 19;
    boolean triangle = x < 118 && y < 57 && x + y > 124;
    return border || disc || triangle;
  }

  String wrongLog() {
    return logWithout("+");
  }

  String rightLog() {
    return logWithout("-");
  }

  private String logWithout(String mark) {
    String log =
        lines.stream()
            .filter(line -> !line.startsWith(mark))
            .map(line -> line.substring(2) + "\n")
            .collect(Collectors.joining());
    return withBytes(LOOP.matcher(log).replaceAll(RuleExample::unrolled));
  }

  private static String unrolled(MatchResult loop) {
    return IntStream.rangeClosed(Integer.parseInt(loop.group(1)), Integer.parseInt(loop.group(2)))
        .mapToObj(n -> loop.group(3).replace("{n}", Integer.toString(n)))
        .collect(Collectors.joining());
  }

  /** Spells out the placeholders. Each piece of a picture carries on where the last one ended. */
  private static String withBytes(String log) {
    StringBuilder expanded = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(log);
    int pictureOffset = 0;
    while (placeholder.find()) {
      int count = Integer.parseInt(placeholder.group(1));
      String content = placeholder.group(2);
      boolean isPicture = content.startsWith("a picture");
      int first = isPicture ? pictureOffset : 0;
      pictureOffset += isPicture ? count : 0;
      placeholder.appendReplacement(
          expanded,
          IntStream.range(first, first + count)
              .map(bytesOf(content))
              .mapToObj(value -> HEX.toHexDigits((byte) value))
              .collect(Collectors.joining(" ")));
    }
    return placeholder.appendTail(expanded).toString();
  }

  /** The byte at each index of a placeholder's content, which repeats without end. */
  private static IntUnaryOperator bytesOf(String content) {
    return switch (content) {
      case "a picture" -> index -> byteInPages(index % PICTURE_BYTES);
      case "a picture in rows" -> index -> byteInRows(index % PICTURE_BYTES);
      default -> {
        byte[] pattern = HEX.parseHex(content);
        yield index -> pattern[index % pattern.length];
      }
    };
  }

  /** Eight pixels of a column, with the top one in bit 0. */
  private static int byteInPages(int index) {
    return IntStream.range(0, 8)
        .map(bit -> isLit(index % WIDTH, index / WIDTH * 8 + bit) ? 1 << bit : 0)
        .sum();
  }

  /** Eight pixels of a row, with the left one in bit 7. */
  private static int byteInRows(int index) {
    return IntStream.range(0, 8)
        .map(bit -> isLit(index * 8 % WIDTH + bit, index * 8 / WIDTH) ? 0x80 >> bit : 0)
        .sum();
  }
}
