package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.CopiedText;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.sigrok.Annotation.Kind;
import dev.oledemu.capture.format.sigrok.Annotation.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of sigrok-cli ({@code 110-145 i2c-1: Data write: AE}) and of PulseView ({@code 110-145
 * SPI: MOSI data: AE}), in order of time.
 *
 * <p>PulseView writes one row after another. To merge them without holding any, the file is read at
 * several places at once: one for each kind of annotation.
 */
final class AnnotationLines implements Annotation.Feeder {
  private static final Pattern LINE =
      Pattern.compile(
          "(?:(\\d{1,15})-(\\d{1,15})\\s++)?([^:]{1,40}):(?: ++|$)"
              + "(?:(?!(?i:address|data) (?i:read|write))([^:]{1,40}):(?: ++|$))?(.*)");
  private static final Pattern REMNANT =
      Pattern.compile(
          "(?i)(?:write|read): ?\\p{XDigit}{2}\\b|(?:data|address) write|mosi data|spi-\\d");

  private final Input input;
  private final List<Part> parts;

  /** Kinds of annotation that are read together, and the lines between which they lie. */
  private record Part(Set<Kind> kinds, long firstLine, long lastLine) {
    static final Part WHOLE_FILE = new Part(EnumSet.allOf(Kind.class), 1, Long.MAX_VALUE);
  }

  AnnotationLines(Input input) throws IOException {
    this.input = input;
    Order order = new Order();
    merge(List.of(Part.WHOLE_FILE), order::see);
    parts = order.needsMerging() ? List.copyOf(order.parts.values()) : List.of(Part.WHOLE_FILE);
  }

  static Annotation parse(long number, String line) {
    Matcher fields = LINE.matcher(CopiedText.plain(line).replace("\"", ""));
    Place nowhere = new Place(number, "", Place.UNKNOWN, Place.UNKNOWN);
    if (fields.matches()) {
      Place place =
          new Place(number, fields.group(3), sample(fields.group(1)), sample(fields.group(2)));
      String row = Objects.requireNonNullElse(fields.group(4), "");
      Annotation annotation = Annotation.of(place, row, fields.group(5).strip(), Annotation::hex);
      if (annotation.kind() != Kind.FOREIGN || place.start() != Place.UNKNOWN) {
        return annotation;
      }
    }
    if (line.isBlank() || line.startsWith("#")) {
      return Annotation.bare(nowhere, Kind.ROUTINE);
    }
    return Annotation.bare(nowhere, REMNANT.matcher(line).find() ? Kind.DAMAGED : Kind.FOREIGN);
  }

  @Override
  public void feed(Annotation.Handler handler) throws IOException {
    merge(parts, handler);
  }

  private static long sample(@Nullable String digits) {
    return digits == null ? Place.UNKNOWN : Long.parseLong(digits);
  }

  private void merge(List<Part> rows, Annotation.Handler handler) throws IOException {
    List<TextInput> opened = new ArrayList<>();
    try {
      Queue<Cursor> cursors =
          new PriorityQueue<>(
              Comparator.comparingLong((Cursor cursor) -> cursor.next.place().start())
                  .thenComparingLong(cursor -> cursor.next.place().line()));
      for (Part row : rows) {
        // Only one of the readers reports its progress.
        TextInput text = opened.isEmpty() ? input.text() : TextInput.open(input.source(), x -> {});
        opened.add(text);
        advance(text, row, cursors);
      }
      for (Cursor cursor = cursors.poll(); cursor != null; cursor = cursors.poll()) {
        handler.accept(cursor.next);
        advance(cursor.text, cursor.row, cursors);
      }
    } finally {
      for (TextInput text : opened) {
        text.close();
      }
    }
  }

  private void advance(TextInput text, Part row, Queue<Cursor> cursors) throws IOException {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (text.line() > row.lastLine) {
        return;
      }
      if (text.line() < row.firstLine) {
        continue;
      }
      Annotation annotation = parse(text.line(), line);
      if (text.isUnterminated() && annotation.kind() == Kind.DAMAGED) {
        input.noteCutOff(text.line());
      } else if (row.kinds.contains(annotation.kind())) {
        cursors.add(new Cursor(text, row, annotation));
        return;
      }
    }
  }

  private record Cursor(TextInput text, Part row, Annotation next) {}

  /** Rows can be merged only if each is in order, which two captures in one file are not. */
  private static final class Order {
    private final Map<Kind, Long> latestOfKind = new EnumMap<>(Kind.class);
    private final Map<Kind, Part> parts = new EnumMap<>(Kind.class);
    private long latest;
    private boolean goesBack;
    private boolean rowsInOrder = true;

    void see(Annotation annotation) {
      long line = annotation.place().line();
      // Bits and acknowledges are most of a file, and rows that have names need neither.
      if (annotation.kind() != Kind.BIT && annotation.kind() != Kind.ROUTINE) {
        parts.merge(
            annotation.kind(),
            new Part(Set.of(annotation.kind()), line, line),
            (part, next) -> new Part(part.kinds, part.firstLine, line));
      }
      if (annotation.kind().isI2c() || annotation.kind().isSpi()) {
        long start = annotation.place().start();
        goesBack |= start < latest;
        rowsInOrder &=
            annotation.kind() != Kind.UNNAMED
                && start >= latestOfKind.getOrDefault(annotation.kind(), 0L);
        latest = start;
        latestOfKind.put(annotation.kind(), start);
      }
    }

    boolean needsMerging() {
      return goesBack && rowsInOrder;
    }
  }
}
