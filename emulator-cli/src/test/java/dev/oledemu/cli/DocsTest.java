package dev.oledemu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Launched.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the users' manual, and follows its links. */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
  private static final Set<String> FOR_CONTRIBUTORS =
      Set.of("architecture.md", "contributing.md", "performance.md");
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(<!-- not run -->\\n)?```(sh|console|java)\\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  /** What the archive holds of the checkout. */
  private static final Pattern SHIPPED =
      Pattern.compile("README.md|LICENSE|bridges/README.md|(docs|examples|samples)(/.*)?");

  /** One line of a shell example, together with its here-document if it has one. */
  private static final Pattern COMMAND = Pattern.compile("(?m)^.*<<'EOF'\\n(?s:.*?)^EOF$|^.+");

  /** The imports that open a Java example, and the statements after them. */
  private static final Pattern SNIPPET = Pattern.compile("((?:import .*\\n)*)((?s:.*))");

  /** The one row of the README's table that may lead a user to the contributors' page. */
  private static final String PROJECT_ROW = "| The project |";

  private static final String JAVA =
      "'%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '.:%s'"
          .formatted(System.getProperty("java.home"), System.getProperty("java.class.path"));

  @TempDir private Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Launched.ROOT.resolve("docs"));
        Stream<Path> ofRun = Files.list(Launched.ROOT.resolve("docs/run"))) {
      return Stream.concat(
              Stream.of("README.md", "bridges/README.md").map(Launched.ROOT::resolve),
              Stream.concat(docs, ofRun).sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .map(Launched.ROOT::relativize)
          .toList();
    }
  }

  static Stream<Path> usersPages() throws IOException {
    return pages().stream()
        .filter(
            page ->
                !page.startsWith("bridges")
                    && !FOR_CONTRIBUTORS.contains(page.getFileName().toString()));
  }

  @ParameterizedTest
  @MethodSource("usersPages")
  void theExamplesRun(Path page) throws Exception {
    Files.writeString(
        folder.resolve("oledemu"), "#!/bin/sh\nexec " + JAVA + " dev.oledemu.cli.Main \"$@\"\n");
    assertThat(
            run("chmod +x oledemu; cp -r '%1$s/samples' '%1$s/examples' .".formatted(Launched.ROOT))
                .status())
        .isZero();
    Matcher block = BLOCK.matcher(Files.readString(Launched.ROOT.resolve(page)));
    while (block.find()) {
      String text = block.group(3);
      switch (block.group(1) == null ? block.group(2) : "") {
        case "sh" -> runCommands(text);
        case "console" -> {
          String[] parts = text.split("\n", 2);
          assertThat(run(parts[0].substring("$ ".length())).out()).isEqualTo(parts[1]);
        }
        case "java" -> runJava(text);
        default -> {}
      }
    }
  }

  /** Finding the driver's fault is no failure of an example. */
  private void runCommands(String text) throws Exception {
    List<String> commands =
        COMMAND.matcher(text.replace("\\\n", " ")).results().map(MatchResult::group).toList();
    for (String command : commands) {
      for (String tool : List.of("cc", "python3")) {
        if (command.startsWith(tool + " ") || command.contains("-- " + tool)) {
          Launched.needs(tool, "command -v " + tool);
        }
      }
      if (command.matches(".*oledemu run (?!.*-- ).*")) {
        String tool = command.contains(".py") ? "npm" : "c++";
        Launched.needs(tool, "command -v " + tool);
      }
      Result result = run(command);
      assertThat(result.status())
          .as(command + "\n" + result.out())
          .isLessThanOrEqualTo(command.contains("oledemu") ? 1 : 0);
    }
  }

  private void runJava(String text) throws Exception {
    Matcher named = Pattern.compile("public class (\\w+)").matcher(text);
    boolean isWhole = named.find();
    String name = isWhole ? named.group(1) : "Snippet";
    Path source = Files.writeString(folder.resolve(name + ".java"), isWhole ? text : asClass(text));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int compiled =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());

    assertThat(compiled).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    Result result = run(JAVA + " -ea " + name);
    assertThat(result.status()).as(text + result.out()).isZero();
  }

  /** Puts an example's statements into a main method. It gets no imports but those it shows. */
  private static String asClass(String snippet) {
    return SNIPPET
        .matcher(snippet)
        .replaceFirst(
            "$1class Snippet { public static void main(String[] args) throws java.io.IOException {$2}}");
  }

  private Result run(String command) throws Exception {
    return Launched.shell(folder, "PATH=$PWD:$PATH; export XDG_CACHE_HOME=$PWD/cache; " + command);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhereInTheArchive(Path page) throws IOException {
    Matcher link = LINK.matcher(Files.readString(Launched.ROOT.resolve(page)));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
      assertThat(target.toString()).as(link.group()).matches(SHIPPED);
      assertThat(Launched.ROOT.resolve(target)).exists();
      if (link.group(2) != null) {
        assertThat(anchorsOf(Launched.ROOT.resolve(target)))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  /** What a user needs to know belongs on the users' page for that topic. */
  @ParameterizedTest
  @MethodSource("usersPages")
  void noUserIsSentToTheContributorsPage(Path page) throws IOException {
    boolean isReadme = page.equals(Path.of("README.md"));

    assertThat(Files.readAllLines(Launched.ROOT.resolve(page)))
        .filteredOn(line -> !(isReadme && line.startsWith(PROJECT_ROW)))
        .noneMatch(line -> line.contains("contributing.md"));
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9 -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }
}
