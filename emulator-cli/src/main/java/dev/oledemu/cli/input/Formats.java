package dev.oledemu.cli.input;

import dev.oledemu.log.Excerpt;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every input format, and the choice among them. A plain log never loads this class. */
final class Formats {
  private Formats() {}

  static List<String> ids() {
    return all().stream().map(Format::id).toList();
  }

  static Format withId(String id, Source source) throws BadInputException {
    for (Format format : all()) {
      if (format.id().equalsIgnoreCase(id)) {
        return format;
      }
    }
    throw new BadInputException(
        source.name(),
        Excerpt.quoted(id) + " is not an input format; use one of " + String.join(", ", ids()));
  }

  static Format recognise(Source source) throws IOException {
    for (Format format : all()) {
      if (format.recognises(source)) {
        return format;
      }
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".oledlog") || name.endsWith(".oledlog.gz")) {
      return new LogFormat();
    }
    throw new BadInputException(source.name(), "not a log or a capture in a known format");
  }

  private static List<Format> all() {
    List<Format> all = new ArrayList<>();
    all.add(new LogFormat());
    return all;
  }
}
