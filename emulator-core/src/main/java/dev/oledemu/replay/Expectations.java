package dev.oledemu.replay;

import dev.oledemu.Difference;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.Glass;
import dev.oledemu.Ram;
import dev.oledemu.log.Expectation;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tests a log's {@code expect} statements and reads against a display, and keeps the failures. */
public final class Expectations implements Consumer<Expectation> {
  private static final double LIGHT_TOLERANCE = 0.01;
  private static final int MAX_FAILURES = 100;

  private final Display display;
  private final Path folder;
  private final List<String> failures = new ArrayList<>();
  private long tested;

  /** Pictures are looked for in {@code folder}. The display must have its checks on. */
  public Expectations(Display display, Path folder) {
    this.display = display;
    this.folder = folder;
  }

  @Override
  public void accept(Expectation expectation) {
    tested++;
    String failure;
    if (expectation instanceof Expectation.Ram ram) {
      failure = ram(ram);
    } else if (expectation instanceof Expectation.Picture picture) {
      failure = picture(picture);
    } else if (expectation instanceof Expectation.Light light) {
      failure = light(light);
    } else {
      failure = info((Expectation.Info) expectation);
    }
    if (failure != null && failures.size() < MAX_FAILURES) {
      failures.add("line " + expectation.line() + ": " + failure);
    }
  }

  /** How many {@code expect} statements there were. */
  public long tested() {
    return tested;
  }

  /** The statements and the reads that did not hold. */
  public List<String> failures() {
    List<String> all = new ArrayList<>(failures);
    for (Finding finding : display.findings()) {
      if (finding.rule() == Rule.READ_MISMATCH) {
        all.add("line " + finding.place() + ": " + finding.message());
      }
    }
    return all;
  }

  private @Nullable String ram(Expectation.Ram expected) {
    Ram ram = display.ram();
    int count = expected.cells().size();
    if (expected.page() >= ram.pages() || expected.segment() > ram.segments() - count) {
      return "RAM has only " + ram.pages() + " pages of " + ram.segments() + " segments";
    }
    List<Integer> actual = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      actual.add(ram.cell(expected.page(), expected.segment() + i));
    }
    return actual.equals(expected.cells())
        ? null
        : "RAM holds " + Text.hex(actual) + ", not " + Text.hex(expected.cells());
  }

  private @Nullable String picture(Expectation.Picture expected) {
    Path file = Choices.existingFile(folder, expected.file());
    if (file == null) {
      return "there is no picture " + expected.file() + " beside the log";
    }
    try {
      Difference difference = Difference.between(Frame.readPng(file), display.frame());
      return difference.isEmpty() ? null : expected.file() + ": " + difference.summary();
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  private @Nullable String light(Expectation.Light expected) {
    Glass glass = display.glass();
    if (expected.x() >= glass.width() || expected.y() >= glass.height()) {
      return "the glass has only " + glass.width() + " x " + glass.height() + " pixels";
    }
    double actual = glass.light(expected.x(), expected.y());
    return Math.abs(actual - expected.share()) <= LIGHT_TOLERANCE
        ? null
        : "the light is " + Text.decimal(actual, 3) + ", not " + expected.share();
  }

  private @Nullable String info(Expectation.Info expected) {
    for (Map.Entry<String, Object> entry : display.info().entrySet()) {
      if (entry.getKey().equalsIgnoreCase(expected.key())) {
        return matches(entry.getValue(), expected.value())
            ? null
            : entry.getKey() + " is " + entry.getValue() + ", not " + expected.value();
      }
    }
    return "this chip's info has no key '" + expected.key() + "'";
  }

  private static boolean matches(Object actual, String expected) {
    if (!(actual instanceof Number) || !expected.matches("\\d{1,19}(\\.\\d{1,19})?")) {
      return actual.toString().equalsIgnoreCase(expected);
    }
    BigDecimal wanted = new BigDecimal(expected);
    BigDecimal halfOfLastPlace = BigDecimal.valueOf(5, wanted.scale() + 1);
    return new BigDecimal(actual.toString()).subtract(wanted).abs().compareTo(halfOfLastPlace) <= 0;
  }
}
