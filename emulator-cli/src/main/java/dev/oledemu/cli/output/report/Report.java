package dev.oledemu.cli.output.report;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Diagnosis;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.FindingsJson;
import dev.oledemu.cli.output.picture.Look;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Survey;
import dev.oledemu.cli.output.time.TimeSpan;
import dev.oledemu.cli.session.Session;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.zip.DeflaterOutputStream;

/**
 * One HTML file with everything in it. The data is deflated JSON in base 64, and the script puts it
 * on the page only as text, so nothing from the input can become markup.
 */
public final class Report {
  private static final long MAX_SPAN_NS = 600_000_000_000L;

  /** They share one scope, so a class comes after the one it extends, and main.js comes last. */
  private static final List<String> SCRIPTS =
      List.of(
          "format.js",
          "numbers.js",
          "dom.js",
          "data.js",
          "changes.js",
          "words.js",
          "entry.js",
          "ram-history.js",
          "recording.js",
          "pixel-canvas.js",
          "panel-view.js",
          "ram-view.js",
          "register-view.js",
          "origin.js",
          "stretch.js",
          "activity.js",
          "gestures.js",
          "timeline.js",
          "query.js",
          "scroller.js",
          "listing.js",
          "findings.js",
          "link.js",
          "player.js",
          "page.js",
          "keys.js",
          "main.js");

  private final Session session;
  private final Survey survey;
  private final TimeSpan span;
  private final Painter painter;

  public Report(Session session, Survey survey, TimeSpan span, Painter painter) throws IOException {
    span.requireAtMost(MAX_SPAN_NS, "a report");
    survey.requireFewFramesSince(span.fromNs(), "a report");
    this.session = session;
    this.survey = survey;
    this.span = span;
    this.painter = painter;
  }

  public void write(OutputStream out, DoubleConsumer progress) throws IOException {
    StringBuilder script = new StringBuilder("'use strict';\n");
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    String styles = resource("report.css");
    String page =
        resource("report.html")
            .replace("{{script-hash}}", hash(script.toString()))
            .replace("{{styles-hash}}", hash(styles))
            .replace("{{styles}}", styles)
            .replace("{{script}}", script);
    String[] halves = page.split("\\{\\{data}}", 2);
    out.write(halves[0].getBytes(StandardCharsets.UTF_8));
    OutputStream packed = new DeflaterOutputStream(Base64.getEncoder().wrap(new Unclosed(out)));
    OutputStreamWriter text = new OutputStreamWriter(new Limited(packed), StandardCharsets.UTF_8);
    try (JsonWriter json = new JsonWriter(new BufferedWriter(text))) {
      json.beginObject();
      writeSubject(json);
      writeDiagnosis(json);
      json.name("records").beginArray();
      Display display = session.newDisplay(true);
      span.follow(display, progress);
      new ReportRecorder(display, span, painter.look().source(), new Records(json)).record(session);
      json.endArray().endObject();
    }
    out.write(halves[1].getBytes(StandardCharsets.UTF_8));
  }

  private void writeSubject(JsonWriter json) throws IOException {
    Display display = survey.display();
    json.name("name").value(withoutFolders(session.name()));
    json.name("panel").value(withoutFolders(display.panel().name()));
    json.name("chip").value(display.panel().chip().toString());
    json.name("notes").beginArray();
    for (String note : session.capture().notes()) {
      json.value(Console.plain(note.replace(session.name() + ": ", "")));
    }
    json.endArray();
    json.name("bus").value(display.bus().id());
    json.name("placeUnit").value(session.capture().placeUnit());
    json.name("width").value(display.glass().width());
    json.name("height").value(display.glass().height());
    json.name("segments").value(display.ram().segments());
    json.name("pages").value(display.ram().pages());
    json.name("rows").value(display.ram().rows());
    json.name("columns").value(display.ram().columns());
    Geometry geometry = ChipSpec.of(display.panel().chip()).geometry();
    json.name("format").value(geometry.format().name());
    json.name("transposed").value(geometry.transposed());
    json.name("blueIsHighest").value(isBlueHighest(display.panel()));
    json.name("rotation").value(painter.rotation());
    json.name("grid").value(painter.look() != Look.PIXELS);
    json.name("fromNs").value(span.fromNs());
    json.name("toNs").value(span.toNs());
  }

  /** Drivers send red first, so glass that usually needs the colour remap has blue as colour C. */
  private static boolean isBlueHighest(Panel panel) {
    Display usual = Display.builder(panel).checks(false).running(true).build();
    return Boolean.TRUE.equals(usual.info().get("colourRemap"));
  }

  /** The findings, and the picture without and with their edits if those change it. */
  private void writeDiagnosis(JsonWriter json) throws IOException {
    Long untilNs = survey.chosenEndNs();
    Diagnosis diagnosis = session.newDiagnosis(untilNs).of(session.trafficToCheck(untilNs));
    FindingsJson.write(json.name("findings"), diagnosis.findings());
    if (!diagnosis.after().equals(diagnosis.before())) {
      json.name("before").value(dataUrl(diagnosis.before()));
      json.name("after").value(dataUrl(diagnosis.after()));
    }
  }

  private String dataUrl(Frame frame) {
    return "data:image/png;base64,"
        + Base64.getEncoder().encodeToString(frame.rotated(painter.rotation()).toPng());
  }

  /** A report is passed around, and the folders of its author are nobody's business. */
  private static String withoutFolders(String path) {
    return Console.plain(path.substring(path.lastIndexOf(File.separatorChar) + 1));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Lets the encoder write its padding, and the page go on after it. */
  private static final class Unclosed extends FilterOutputStream {
    Unclosed(OutputStream out) {
      super(out);
    }

    @Override
    public void close() {}
  }

  /** Refuses more data than a browser can unpack at once. */
  private static final class Limited extends FilterOutputStream {
    private static final long MAX_BYTES = 128_000_000;

    private long count;

    Limited(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      count += length;
      if (count > MAX_BYTES) {
        throw new IOException(
            "a report is limited to 128 MB of unpacked data; choose a part with --from and --to");
      }
      out.write(bytes, offset, length);
    }
  }
}
