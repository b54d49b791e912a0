package dev.oledemu.hardware.catalog;

import dev.oledemu.model.Bus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A popular display library, known by its set-up. Its users have no table of bytes to edit, so they
 * need advice in its own terms. The facts are in {@code libraries.txt}, whose head gives the
 * format.
 */
public final class Library {
  static final List<Library> ALL = load();

  /** One cure line, with its groups written out and the text for {@code {bus}} by bus id. */
  record Cure(List<String> panels, Map<String, String> buses, String text) {}

  final List<String> setups = new ArrayList<>();
  final List<Cure> cures = new ArrayList<>();
  private final String name;

  private Library(String name) {
    this.name = name;
  }

  /**
   * The library that begins with these bytes. It is empty if none does, or more than one.
   *
   * @param firstCommandBytes the first that reached the chip with D/C# low; 48 are enough
   */
  public static Optional<Library> recognise(List<Integer> firstCommandBytes) {
    List<Library> found = new ArrayList<>();
    for (Library library : ALL) {
      for (String setup : library.setups) {
        if (startsWith(firstCommandBytes, setup)) {
          found.add(library);
          break;
        }
      }
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The name that its users know, such as {@code U8g2}. */
  public String name() {
    return name;
  }

  /** A sentence that tells this library's user how to drive a built-in panel, if a way is known. */
  public Optional<String> cure(String panelName, Bus bus) {
    PanelSpec panel = Panels.named(panelName).orElse(null);
    for (Cure cure : cures) {
      String busText = cure.buses().get(bus.id());
      if (panel != null && busText != null && cure.panels().contains(panel.name())) {
        return Optional.of(
            cure.text()
                .replace("{bus}", busText)
                .replace("{chip}", panel.chip().id())
                .replace("{width}", Integer.toString(panel.wiring().width()))
                .replace("{height}", Integer.toString(panel.wiring().height())));
      }
    }
    return Optional.empty();
  }

  private static boolean startsWith(List<Integer> bytes, String setup) {
    String digits = setup.replace(" ", "");
    boolean same = digits.length() <= 2 * bytes.size();
    for (int i = 0; same && i < digits.length(); i++) {
      int sent = i % 2 == 0 ? bytes.get(i / 2) >> 4 : bytes.get(i / 2) & 0x0F;
      same = digits.charAt(i) == '?' || Character.digit(digits.charAt(i), 16) == sent;
    }
    return same;
  }

  /** Reads the file without streams or regular expressions, which would slow the start. */
  private static List<Library> load() {
    List<Library> all = new ArrayList<>();
    Map<String, String> groups = new HashMap<>();
    Map<String, String> buses = Map.of();
    for (String line : file().split("\n", -1)) {
      String rest = tail(line);
      switch (head(line)) {
        case "", "#" -> {}
        case "group" -> groups.put(head(rest), tail(rest));
        case "library" -> {
          all.add(new Library(rest));
          buses = Map.of();
        }
        case "setup" -> all.get(all.size() - 1).setups.add(rest);
        case "buses" -> {
          buses = new HashMap<>();
          for (String bus : rest.split(";", -1)) {
            buses.put(head(bus), tail(bus));
          }
        }
        case "cure" -> {
          List<String> panels = new ArrayList<>();
          for (String item : head(rest).split(",", -1)) {
            panels.addAll(List.of(groups.getOrDefault(item, item).split(",", -1)));
          }
          all.get(all.size() - 1).cures.add(new Cure(panels, buses, tail(rest)));
        }
        default -> throw new IllegalStateException("libraries.txt has an unknown line: " + line);
      }
    }
    return List.copyOf(all);
  }

  private static String file() {
    try (InputStream in =
        Objects.requireNonNull(Library.class.getResourceAsStream("libraries.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first word. */
  private static String head(String text) {
    return text.strip().split(" ", 2)[0];
  }

  /** What follows the first word. */
  private static String tail(String text) {
    return text.strip().substring(head(text).length()).strip();
  }
}
