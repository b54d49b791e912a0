package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Display;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.PendingOutput;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.text.Text;
import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the traffic. Nothing is printed until the whole input has been read without fault. */
@Command(
    name = "decode",
    description = "Lists the commands with their meaning.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class DecodeCommand implements Callable<Integer> {
  private static final int BYTES_WIDTH = 24;

  enum Form {
    TEXT,
    JSON,
    BYTES
  }

  @FunctionalInterface
  private interface EntryWriter {
    void write(ListingEntry entry) throws IOException;
  }

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A log or a capture, or - for standard input.")
  private String file = "-";

  @Option(
      names = "--format",
      paramLabel = "text|json|bytes",
      description =
          "Default: text. 'bytes' prints NANOSECONDS C|D HH for each byte that reaches the chip.")
  private Form format = Form.TEXT;

  @Mixin private SharedOptions options = new SharedOptions();

  public DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (Session session =
            format == Form.BYTES
                ? Session.openWords(file, options, console)
                : Session.open(file, options, console);
        PendingOutput pending = new PendingOutput()) {
      Display display = session.newDisplay(false);
      if (format == Form.BYTES) {
        ByteLines lines = new ByteLines(pending);
        display.monitor().onWord(lines);
        session.play(display.traffic());
        lines.flush();
      } else {
        writeListing(
            session,
            display,
            new BufferedWriter(new OutputStreamWriter(pending, StandardCharsets.UTF_8)));
      }
      pending.sendTo(console);
    }
    return ExitStatus.FINE;
  }

  private void writeListing(Session session, Display display, Writer out) throws IOException {
    if (format == Form.JSON) {
      Json.object(
          out,
          json -> {
            Json.subject(json, session, display);
            json.name("entries").beginArray();
            list(session, display, entry -> writeJson(json, entry));
            json.endArray();
          });
    } else {
      out.write(row("time (ms)", session.capture().placeUnit(), "bytes", "meaning"));
      list(session, display, entry -> out.write(text(entry)));
      out.flush();
    }
  }

  private static void list(Session session, Display display, EntryWriter writer)
      throws IOException {
    Flushable listing =
        display
            .monitor()
            .onListing(
                entry -> {
                  try {
                    writer.write(entry);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    session.play(display.traffic());
    listing.flush();
  }

  private static String text(ListingEntry entry) {
    String bytes = Text.hex(entry.words());
    if (entry.kind() == ListingEntry.Kind.DATA && entry.wordCount() > 6) {
      bytes = Text.hex(entry.words().subList(0, 4)) + " ...";
    }
    return row(
        BigDecimal.valueOf(entry.timeNs(), 6).toPlainString(),
        Long.toString(entry.place()),
        bytes,
        entry.name() + (entry.meaning().isEmpty() ? "" : ": " + entry.meaning()));
  }

  private static String row(String time, String place, String bytes, String meaning) {
    return pad(14 - time.length())
        + time
        + pad(10 - place.length())
        + place
        + "  "
        + bytes
        + pad(BYTES_WIDTH - bytes.length())
        + meaning
        + "\n";
  }

  private static String pad(int width) {
    return " ".repeat(Math.max(1, width));
  }

  private static void writeJson(JsonWriter json, ListingEntry entry) throws IOException {
    json.beginObject();
    json.name("kind").value(entry.kind().name().toLowerCase(Locale.ROOT));
    json.name("timeNs").value(entry.timeNs());
    json.name("endNs").value(entry.endNs());
    json.name("place").value(entry.place());
    json.name("count").value(entry.wordCount());
    json.name("bytes").value(Text.hex(entry.words()));
    json.name("name").value(entry.name());
    json.name("meaning").value(entry.meaning());
    json.endObject();
  }
}
