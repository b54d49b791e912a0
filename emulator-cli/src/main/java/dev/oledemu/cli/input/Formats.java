package dev.oledemu.cli.input;

import dev.oledemu.cli.input.decoded.DecodedFormats;
import dev.oledemu.cli.input.logic.LogicFormats;
import dev.oledemu.log.Excerpt;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Every input format, and the choice among them. A plain log never loads this class. */
final class Formats {
  private Formats() {}

  static List<String> ids() {
    return all().map(Format::id).toList();
  }

  static Format withId(String id, Source source) throws BadInputException {
    return all()
        .filter(format -> format.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    source.name(),
                    "%s is not an input format; use one of %s"
                        .formatted(Excerpt.quoted(id), String.join(", ", ids()))));
  }

  /** Finds the format of a file that is not plainly a log. */
  static Format recognise(Source source) throws IOException {
    for (Format format : captures()) {
      if (format.recognises(source)) {
        return format;
      }
    }
    ForeignFiles.refuse(source);
    String name = source.name().toLowerCase(Locale.ROOT);
    Format log = new LogFormat();
    if (name.endsWith(".oledlog") || name.endsWith(".oledlog.gz") || log.recognises(source)) {
      return log;
    }
    for (Format format : DecodedFormats.bareBytes()) {
      if (format.recognises(source)) {
        return format;
      }
    }
    throw new BadInputException(
        source.name(),
        TextInput.head(source).isEmpty()
            ? "not a capture, and not the size of a frame; if it is raw bytes for the display, use"
                + " --input-format binary-commands, binary-data or binary-i2c"
            : "not a log, a capture or hex bytes in a known form; see docs/formats.md, or name"
                + " the format with --input-format");
  }

  /** Decoded exports come first, since a logic CSV is any table with a time and some columns. */
  private static List<Format> captures() {
    return Stream.concat(DecodedFormats.exports().stream(), LogicFormats.all().stream()).toList();
  }

  private static Stream<Format> all() {
    return Stream.of(List.<Format>of(new LogFormat()), captures(), DecodedFormats.bareBytes())
        .flatMap(List::stream);
  }
}
