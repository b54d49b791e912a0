package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.run.SketchCache.Product;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The system's C++ compiler, with the options that make it most like a board's. */
final class SketchCompiler {
  private static final String NEED =
      "a sketch needs a C++ compiler; install g++ or clang++, or name yours in the variable CXX";

  /**
   * Sketches rely on wrapping sums and on loose casts. With no optimising, their empty loops stay
   * too.
   */
  private static final String ALWAYS =
      "-g1 -w -pipe -fpermissive -Wno-narrowing -fwrapv -fno-strict-aliasing -ffunction-sections -fdata-sections -U_FORTIFY_SOURCE";

  /**
   * Options that not every compiler has. Of each row, the first that works is taken. Without
   * -no-pie, older sanitizers fail to start where addresses are very random.
   */
  private static final List<List<String>> WISHES =
      List.of(
          List.of("-fno-pie -no-pie"),
          List.of("-Wl,--gc-sections", "-Wl,-dead_strip"),
          List.of("-ftrivial-auto-var-init=zero", "-ftrivial-auto-var-init=pattern"),
          List.of("-fno-unreachable-traps", "-fno-strict-return"));

  /**
   * Of undefined behaviour, only a bad index is checked. The rest is common, and harmless on a
   * board.
   */
  private static final List<String> SANITIZERS =
      Stream.of("array-bounds", "bounds")
          .map(
              bounds ->
                  "-DOLEDEMU_SANITIZED -fsanitize=address,"
                      + bounds
                      + " -fno-sanitize-address-use-after-scope")
          .toList();

  private static final String SANITIZER_SETTINGS =
      "log_path=sanitizer:allow_addr2line=1:verify_asan_link_order=0:detect_leaks=0:detect_odr_violation=0"
          + ":detect_stack_use_after_return=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0"
          + ":malloc_fill_byte=0:max_malloc_fill_size=16777216:quarantine_size_mb=16"
          + ":allocator_may_return_null=1:hard_rss_limit_mb=2048";

  private static final String PROBE =
      "#ifdef OLEDEMU_SANITIZED\n#include <sanitizer/asan_interface.h>\n#endif\nint main() {}\n";

  private final SketchCache cache;
  private final Console console;
  private final List<String> command;
  private final String version;

  SketchCompiler(SketchCache cache, Console console) throws IOException {
    this.cache = cache;
    this.console = console;
    String chosen = System.getenv().getOrDefault("CXX", "").strip();
    command = new ArrayList<>(words(chosen.isEmpty() ? "c++" : chosen));
    if (command.get(0).contains("/")) {
      command.set(0, Path.of(command.get(0)).toAbsolutePath().toString());
    }
    version = Tools.output(cache.scratch(), NEED, List.of(command.get(0), "--version"));
    command.addAll(words(ALWAYS));
    for (List<String> wish : WISHES) {
      adopt(wish);
    }
    if (!adopt(SANITIZERS)) {
      console.note(
          command.get(0) + " has no address sanitizer that works here, so overruns go unnoticed");
    }
  }

  /** Their reports go to the working folder, and the stand-in puts them into plain words. */
  static void configureSanitizers(ProcessBuilder builder) {
    builder.environment().put("ASAN_OPTIONS", SANITIZER_SETTINGS);
    builder.environment().put("UBSAN_OPTIONS", "log_path=sanitizer");
  }

  Product compile(Path source, List<String> options) throws IOException {
    String language = source.toString().endsWith(".c") ? "-x c -std=gnu11" : "-x c++ -std=gnu++17";
    List<String> arguments = join(options, words(language), List.of("-c", source.toString()));
    return cache.product(recipe(arguments), target -> runAndListInputs(arguments, target));
  }

  /** Compiles a sketch's tabs as one file. Including them keeps their names and line numbers. */
  Product compileTabs(List<Path> tabs, List<String> options) throws IOException {
    List<String> arguments = join(options, words("-x c++ -std=gnu++17 -E /dev/null"));
    tabs.forEach(tab -> arguments.addAll(List.of("-include", tab.toString())));
    return cache.product(
        recipe(arguments),
        target -> {
          Path joined = Path.of(target + ".ii");
          List<String> inputs = runAndListInputs(arguments, joined);
          String text = Files.readString(joined, StandardCharsets.ISO_8859_1);
          Files.writeString(joined, SketchPrototypes.addTo(text), StandardCharsets.ISO_8859_1);
          run(join(options, List.of("-std=gnu++17", "-c", joined.toString())), target);
          return inputs;
        });
  }

  Path link(List<Product> objects) throws IOException {
    List<String> arguments = objects.stream().map(object -> object.file().toString()).toList();
    SketchCache.Maker linker =
        target -> {
          run(arguments, target);
          return List.of();
        };
    return cache.product(recipe(arguments), linker).file();
  }

  /** Adds the first of some choices of options that works, and returns whether one did. */
  private boolean adopt(List<String> choices) throws IOException {
    SketchCache.Maker prober =
        target -> {
          String working = "";
          for (int i = 0; i < choices.size() && working.isEmpty(); i++) {
            working = works(choices.get(i)) ? choices.get(i) : "";
          }
          Files.writeString(target, working);
          return List.of();
        };
    Path answer = cache.product(recipe(choices), prober).file();
    String options = Files.readString(answer);
    if (options.isEmpty()) {
      // What is missing may have been installed by the next run.
      answer.toFile().delete();
      return false;
    }
    return command.addAll(words(options));
  }

  private boolean works(String options) throws IOException {
    Path source = Files.writeString(cache.scratch().resolve("probe.cpp"), PROBE);
    String program = cache.scratch().resolve("probe").toString();
    return attempt(join(command, words(options), List.of(source.toString(), "-o", program)))
            .succeeded()
        && attempt(List.of(program)).succeeded();
  }

  /** The compiler lists the files that it read as a rule for make. */
  private List<String> runAndListInputs(List<String> arguments, Path target) throws IOException {
    Path rule = Path.of(target + ".d");
    run(join(arguments, List.of("-MD", "-MT", "target", "-MF", rule.toString())), target);
    String text = new String(Files.readAllBytes(rule), StandardCharsets.UTF_8).replace("\\\n", " ");
    return Arrays.stream(text.strip().split("(?<!\\\\)\\s+", -1))
        .map(word -> word.replace("\\ ", " ").replace("\\#", "#").replace("$$", "$"))
        .filter(word -> word.startsWith("/") && !word.equals("/dev/null"))
        .toList();
  }

  private void run(List<String> arguments, Path target) throws IOException {
    console.note("building with " + command.get(0) + "; later runs build only what has changed");
    Tools.Result result = attempt(join(command, arguments, List.of("-o", target.toString())));
    if (!result.succeeded()) {
      throw new SketchErrors(result.output());
    }
  }

  private Tools.Result attempt(List<String> words) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words).directory(cache.scratch().toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("TMPDIR", cache.scratch().toString());
    // __DATE__ and __TIME__ are the same in every build.
    builder.environment().put("SOURCE_DATE_EPOCH", "1735732800");
    configureSanitizers(builder);
    return Tools.run(builder, NEED);
  }

  private String recipe(List<String> arguments) {
    return version + command + arguments;
  }

  static List<String> words(String text) {
    return List.of(text.split("\\s+", -1));
  }

  @SafeVarargs
  private static List<String> join(List<String>... parts) {
    List<String> all = new ArrayList<>();
    for (List<String> part : parts) {
      all.addAll(part);
    }
    return all;
  }
}
