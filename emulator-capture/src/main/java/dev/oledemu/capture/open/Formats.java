package dev.oledemu.capture.open;

import dev.oledemu.capture.bytes.ByteKind;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.csv.CsvFormat;
import dev.oledemu.capture.format.dsview.DecoderCsvFormat;
import dev.oledemu.capture.format.dsview.DsViewFormat;
import dev.oledemu.capture.format.esphome.EspHomeFormat;
import dev.oledemu.capture.format.linux.FtraceFormat;
import dev.oledemu.capture.format.linux.ScriptFormat;
import dev.oledemu.capture.format.paste.BinaryFormat;
import dev.oledemu.capture.format.paste.PastedHexFormat;
import dev.oledemu.capture.format.saleae.AnalyzerI2cFormat;
import dev.oledemu.capture.format.saleae.AnalyzerSpiFormat;
import dev.oledemu.capture.format.saleae.DataTableFormat;
import dev.oledemu.capture.format.saleae.SaleaeFormat;
import dev.oledemu.capture.format.saleae.SearchResultsFormat;
import dev.oledemu.capture.format.saleae.TerminalFormat;
import dev.oledemu.capture.format.sigrok.SigrokFormat;
import dev.oledemu.capture.format.sigrok.SigrokTextFormat;
import dev.oledemu.capture.format.source.SourceFormat;
import dev.oledemu.capture.format.vcd.VcdFormat;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every input format, and the choice among them. */
final class Formats {
  private Formats() {}

  /** ZIP files, which their first bytes give away. */
  private static Stream<Format> archives() {
    return Stream.of(new SigrokFormat(), new SaleaeFormat(), new DsViewFormat());
  }

  /** Text with a header or keywords. A logic CSV is any table with a time, so it comes last. */
  private static Stream<Format> exports() {
    return Stream.of(
        new AnalyzerI2cFormat(),
        new AnalyzerSpiFormat(),
        new DataTableFormat(),
        new SearchResultsFormat(),
        new TerminalFormat(),
        new DecoderCsvFormat(),
        new SigrokTextFormat(),
        new EspHomeFormat(),
        new FtraceFormat(),
        new ScriptFormat(),
        new VcdFormat(),
        new CsvFormat());
  }

  /** Bytes with little to recognise them by, which are tried after everything else. */
  private static Stream<Format> bareBytes() {
    return Stream.concat(
        Stream.concat(
            Stream.of(new SourceFormat()), Stream.of(ByteKind.values()).map(PastedHexFormat::new)),
        Stream.of(ByteKind.values()).map(BinaryFormat::new));
  }

  private static Stream<Format> all() {
    return Stream.of(Stream.<Format>of(new LogFormat()), archives(), exports(), bareBytes())
        .flatMap(formats -> formats);
  }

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

  /** The two commonest inputs, archives and plain logs, are not read as anything else first. */
  static Format recognise(Source source) throws IOException {
    Format format = firstOf(archives(), source);
    if (format == null && PastedHexFormat.isPrintThatOpensLikeALog(source)) {
      return new PastedHexFormat(ByteKind.AUTO);
    }
    if (format == null) {
      format = LogFormat.isPlainlyLog(source) ? new LogFormat() : firstOf(exports(), source);
    }
    return format != null ? format : recogniseHeadless(source);
  }

  private static Format recogniseHeadless(Source source) throws IOException {
    ForeignFiles.refuse(source);
    String name = source.name().toLowerCase(Locale.ROOT);
    Format log = new LogFormat();
    if (name.endsWith(".oledlog") || name.endsWith(".oledlog.gz") || log.recognises(source)) {
      return log;
    }
    Format format =
        PastedHexFormat.isLists(source)
            ? new PastedHexFormat(ByteKind.AUTO)
            : firstOf(bareBytes(), source);
    if (format != null) {
      return format;
    }
    throw new BadInputException(
        source.name(),
        TextInput.head(source).isEmpty()
            ? "not a capture, and not the size of a frame; if it is raw bytes for the display, use"
                + " --input-format binary-commands, binary-data or binary-i2c"
            : "not a log, a capture or hex bytes in a known form; see docs/formats.md, or name"
                + " the format with --input-format");
  }

  private static @Nullable Format firstOf(Stream<Format> formats, Source source)
      throws IOException {
    for (Format format : formats.toList()) {
      if (format.recognises(source)) {
        return format;
      }
    }
    return null;
  }
}
