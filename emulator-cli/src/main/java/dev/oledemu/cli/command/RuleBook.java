package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Wrapping;
import dev.oledemu.model.Rule;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** The rules' entries in docs/findings.md, which the jar carries so that they are written once. */
final class RuleBook {
  private static final int WIDTH = 80;

  private RuleBook() {}

  static String entry(String id) throws IOException {
    Rule rule =
        Rule.withId(id.strip())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Text.unknown("rule", id, Stream.of(Rule.values()).map(Rule::id).toList())));
    String page;
    try (InputStream in =
        Objects.requireNonNull(RuleBook.class.getResourceAsStream("findings.md"))) {
      page = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
    String heading = "\n### `" + rule.id() + "`\n";
    int start = page.indexOf(heading);
    String symptom = page.substring(page.lastIndexOf("\n## ", start) + 4).split("\n", 2)[0];
    StringBuilder text = new StringBuilder("%s: %s%n".formatted(rule.id(), symptom));
    String body = page.substring(start + heading.length()).split("\n#", 2)[0].strip();
    for (String paragraph : body.split("\n\n|\n(?=- )", -1)) {
      String plain =
          paragraph
              .replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
              .replaceAll("[`*]", "")
              .replaceAll("\\s+", " ");
      String indent = "  ";
      for (String line : Wrapping.lines(plain, WIDTH - 4)) {
        text.append(indent).append(line).append(System.lineSeparator());
        indent = plain.startsWith("- ") ? "    " : indent;
      }
    }
    return text.toString();
  }
}
