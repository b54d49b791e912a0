package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Display;
import dev.oledemu.capture.Capture;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.PendingOutput;
import dev.oledemu.cli.io.Window;
import dev.oledemu.cli.io.Wrapping;
import dev.oledemu.cli.output.listing.Listing;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.cli.session.Values;
import dev.oledemu.model.Finding;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.text.Text;
import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the traffic. Nothing is printed until the whole input has been read without fault. */
@Command(
    name = "decode",
    header = "Lists the commands with their meaning.",
    description = "Repeated updates are folded, and findings stand where they arise.",
    footer = {
      "  oledemu decode boot.sr --from 1s --to 1.2s",
      "  oledemu decode boot.sr --format bytes"
    })
public final class DecodeCommand implements Callable<Integer> {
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

  @Option(
      names = "--from",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description = "Lists from this time on.")
  private long fromNs;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description = "Lists up to this time.")
  private long toNs = Capture.END;

  @Option(names = "--all", description = "Lists repeated updates too, rather than folding them.")
  private boolean all;

  @Mixin private SharedOptions options = new SharedOptions();

  public DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (fromNs > toNs) {
      throw new IllegalArgumentException("--from must be before --to");
    }
    options.mentionUnusedRotation(console);
    try (Session session =
            format == Form.BYTES
                ? Session.openWords(file, options, console)
                : Session.open(file, options, console);
        PendingOutput pending = new PendingOutput()) {
      Display display = session.newDisplay(false);
      if (format == Form.BYTES) {
        ByteLines lines = new ByteLines(pending);
        display
            .monitor()
            .onWord(
                (timeNs, data, word) -> {
                  if (isListed(timeNs, timeNs)) {
                    lines.word(timeNs, data, word);
                  }
                });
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
            Json.subject(json, session);
            json.name("entries").beginArray();
            list(session, display, entry -> writeJson(json, entry));
            json.endArray();
          });
      return;
    }
    // The whole input is judged, since a part of right traffic can look wrong.
    List<Finding> findings =
        session.diagnose(console).findings().stream()
            .filter(finding -> !finding.harmless() && isListed(finding.timeNs(), finding.timeNs()))
            .toList();
    Listing listing =
        new Listing(
            out,
            Window.of(console.terminal()).columns().orElse(Wrapping.UNLIMITED),
            session.capture().placeUnit(),
            findings,
            !all);
    list(session, display, listing::add);
    listing.finish();
    out.flush();
  }

  private void list(Session session, Display display, EntryWriter writer) throws IOException {
    Flushable listing =
        display
            .monitor()
            .onBusListing(
                entry -> {
                  try {
                    if (isListed(entry.timeNs(), entry.endNs())) {
                      writer.write(entry);
                    }
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    session.trafficToCheck(options.atNs()).play(display.traffic());
    listing.flush();
  }

  private boolean isListed(long startNs, long endNs) {
    return endNs >= fromNs && startNs <= toNs;
  }

  private static void writeJson(JsonWriter json, ListingEntry entry) throws IOException {
    if (Listing.isPlainControl(entry)) {
      return;
    }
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
