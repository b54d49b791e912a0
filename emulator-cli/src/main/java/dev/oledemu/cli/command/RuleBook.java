package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Wrapping;
import dev.oledemu.model.Rule;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules' entries in docs/findings.md, which the jar carries so that they are written once. */
final class RuleBook {
  private static final int WIDTH = 80;
  private static final String INDENT = "  ";
  private static final String EXAMPLE_START = "```diff\n";
  private static final String LEGEND = "Example (- marks the wrong lines, + the right ones):";

  private RuleBook() {}

  /** A rule's entry as text for a terminal: its symptom, its prose and its example. */
  static String entry(String id) throws IOException {
    Rule rule =
        Rule.withId(id.strip())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Text.unknown("rule", id, Stream.of(Rule.values()).map(Rule::id).toList())));
    String page = page();
    String heading = "\n### `" + rule.id() + "`\n";
    int start = page.indexOf(heading);
    String symptom = page.substring(page.lastIndexOf("\n## ", start) + 4).split("\n", 2)[0];
    String body = page.substring(start + heading.length()).split("\n#", 2)[0].strip();

    List<String> lines = new ArrayList<>(List.of(rule.id() + ": " + symptom));
    for (String block : body.split("\n\n", -1)) {
      lines.add("");
      (block.startsWith(EXAMPLE_START) ? example(block) : prose(block))
          .forEach(line -> lines.add(INDENT + line));
    }
    return lines.stream().map(line -> line + System.lineSeparator()).collect(Collectors.joining());
  }

  private static String page() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(RuleBook.class.getResourceAsStream("findings.md"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }

  /** The lines of a paragraph or a list, without their markup, and wrapped for the terminal. */
  private static List<String> prose(String block) {
    List<String> lines = new ArrayList<>();
    for (String item : block.split("\n(?=- )", -1)) {
      String plain =
          item.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
              .replaceAll("[`*]", "")
              .replaceAll("\\s+", " ");
      String indent = "";
      for (String line : Wrapping.lines(plain, WIDTH - 2 * INDENT.length())) {
        lines.add(indent + line);
        indent = plain.startsWith("- ") ? INDENT : "";
      }
    }
    return lines;
  }

  /** The lines of a fenced block under their legend. They are a log, so they are not wrapped. */
  private static List<String> example(String block) {
    Stream<String> log = block.lines().filter(line -> !line.startsWith("```"));
    return Stream.concat(Stream.of(LEGEND), log.map(line -> INDENT + line)).toList();
  }
}
