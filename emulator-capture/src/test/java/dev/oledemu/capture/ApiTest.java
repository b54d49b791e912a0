package dev.oledemu.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs rely on every line of the signature files. One that is gone or changed is a break, and a
 * new one is a promise that should be made on purpose.
 */
class ApiTest {
  private static final Path ROOT = Path.of(System.getProperty("oledemu.root"));

  @ParameterizedTest
  @ValueSource(strings = {"emulator-core", "emulator-capture"})
  void theExportedApiIsThatOfItsSignatureFile(String module) throws Exception {
    List<String> actual = signatures(ROOT.resolve(module).resolve("target/classes"));
    List<String> promised = Files.readAllLines(ROOT.resolve(module).resolve("api.txt"));
    Path current = Files.write(ROOT.resolve(module).resolve("target/api.txt"), actual);

    assertThat(promised.stream().filter(line -> !actual.contains(line)))
        .as("broken promises")
        .isEmpty();
    assertThat(actual.stream().filter(line -> !promised.contains(line)))
        .as("new API; if it is meant, copy %s over api.txt", current)
        .isEmpty();
  }

  private static List<String> signatures(Path classes) throws Exception {
    Set<String> lines = new TreeSet<>();
    ModuleDescriptor module = ModuleFinder.of(classes).findAll().iterator().next().descriptor();
    for (ModuleDescriptor.Exports exported : module.exports()) {
      try (Stream<Path> files = Files.list(classes.resolve(exported.source().replace('.', '/')))) {
        for (Path file : exported.isQualified() ? List.<Path>of() : files.toList()) {
          String name = file.getFileName().toString();
          if (name.endsWith(".class") && !name.contains("-")) {
            describe(Class.forName(exported.source() + "." + name.replace(".class", "")), lines);
          }
        }
      }
    }
    return List.copyOf(lines);
  }

  private static void describe(Class<?> type, Set<String> lines) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!Modifier.isPublic(outer.getModifiers())) {
        return;
      }
    }
    String name = plain(type.getName()) + ": ";
    lines.add(type.getName() + ": " + plain(type.toGenericString()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> lines.add(name + "is a " + plain(parent.getTypeName())));
    Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .forEach(
            member ->
                lines.add(
                    name + plain(member.toGenericString().replace(type.getName() + ".", ""))));
    Stream.of(type.getDeclaredFields())
        .filter(field -> Modifier.isPublic(field.getModifiers()))
        .forEach(
            field ->
                lines.add(name + plain(field.toGenericString().replace(type.getName() + ".", ""))));
  }

  /** Without packages, which each type's own line has, and what differs between compilers. */
  private static String plain(String signature) {
    return signature.replaceAll("\\b([a-z0-9]+\\.)+|\\b(public|final|sealed|non-sealed) ", "");
  }
}
