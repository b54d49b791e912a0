package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One annotation of sigrok's I2C or SPI decoder, which DSView runs too.
 *
 * @param values its address, byte or words
 */
public record Annotation(Place place, Kind kind, List<Integer> values) {
  private static final Pattern I2C_BYTE =
      Pattern.compile("(address|data) (read|write):? *(\\S*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern BUS_NAME = Pattern.compile("(?:\\d:)?(?:i.{1,2}c|spi)(?:[- ]\\d+)?");
  private static final Set<String> I2C_ROUTINE = Set.of("ack", "nack", "read", "write");

  /**
   * Where an annotation is.
   *
   * @param start its first sample, or {@link #UNKNOWN}
   * @param end its last sample, which is the first if the export has only that
   */
  public record Place(long line, String decoder, long start, long end) {
    static final long UNKNOWN = -1;
  }

  /** What an annotation says. */
  public enum Kind {
    START,
    STOP,
    ADDRESS_WRITE,
    ADDRESS_READ,
    DATA_WRITE,
    DATA_READ,
    MOSI_WORD,
    MISO_WORD,
    MOSI_TRANSFER,
    MISO_TRANSFER,
    /** SPI words from sigrok-cli, which does not name their row. */
    UNNAMED,
    BIT,
    /** Says nothing that the others do not: an acknowledge, a direction, an empty transfer. */
    ROUTINE,
    /** From an I2C or SPI decoder, but mangled, or a warning. */
    DAMAGED,
    /** From another decoder, or no annotation at all. */
    FOREIGN;

    boolean isI2c() {
      return compareTo(DATA_READ) <= 0;
    }

    boolean isSpi() {
      return !isI2c() && compareTo(UNNAMED) <= 0;
    }
  }

  /** Takes the annotations of a pass. */
  public interface Handler {
    void accept(Annotation annotation) throws BadInputException;
  }

  /** One pass over a file's annotations, each decoder's in order of time. */
  public interface Feeder {
    void feed(Handler handler) throws IOException;
  }

  /**
   * Reads an annotation's text.
   *
   * @param row the name of its row, or empty
   * @param number gives the value of a word, or -1 if it is none
   */
  public static Annotation of(Place place, String row, String text, ToIntFunction<String> number) {
    String lowerRow = row.toLowerCase(Locale.ROOT);
    if (lowerRow.endsWith("bits") || lowerRow.endsWith("bit")) {
      return bare(place, Kind.BIT);
    }
    Kind spiRow = spiRow(lowerRow);
    if (spiRow != null) {
      return words(place, spiRow, text, number);
    }
    String decoder = place.decoder.toLowerCase(Locale.ROOT);
    if (row.isEmpty() && (text.equals("0") || text.equals("1")) && isBus(decoder)) {
      return bare(place, Kind.BIT);
    }
    if (row.isEmpty() && decoder.startsWith("spi") && isBus(decoder)) {
      return words(place, Kind.UNNAMED, text, number);
    }
    Matcher parts = I2C_BYTE.matcher(text);
    if (parts.matches()) {
      return i2cByte(place, parts, number.applyAsInt(parts.group(3)));
    }
    boolean ours = isBus(decoder) || lowerRow.equals("address/data");
    return bare(place, ours ? valueless(text.toLowerCase(Locale.ROOT)) : Kind.FOREIGN);
  }

  /** A word as sigrok prints it: two or more hex digits. */
  public static int hex(String word) {
    return word.length() < 2 ? -1 : Radix.digits(word, 16);
  }

  public static Annotation bare(Place place, Kind kind) {
    return new Annotation(place, kind, List.of());
  }

  Annotation as(Kind other) {
    return new Annotation(place, other, values);
  }

  private static boolean isBus(String decoder) {
    return BUS_NAME.matcher(decoder).matches();
  }

  private static @Nullable Kind spiRow(String row) {
    return switch (row) {
      case "mosi data" -> Kind.MOSI_WORD;
      case "miso data" -> Kind.MISO_WORD;
      case "mosi transfer", "mosi transfers" -> Kind.MOSI_TRANSFER;
      case "miso transfer", "miso transfers" -> Kind.MISO_TRANSFER;
      default -> null;
    };
  }

  private static Annotation i2cByte(Place place, Matcher parts, int value) {
    if (value < 0 || value > 0xFF) {
      return bare(place, Kind.DAMAGED);
    }
    Kind kind = Kind.valueOf((parts.group(1) + "_" + parts.group(2)).toUpperCase(Locale.ROOT));
    return new Annotation(place, kind, List.of(value));
  }

  private static Kind valueless(String text) {
    return switch (text) {
      case "start", "start repeat" -> Kind.START;
      case "stop" -> Kind.STOP;
      default -> I2C_ROUTINE.contains(text) ? Kind.ROUTINE : Kind.DAMAGED;
    };
  }

  private static Annotation words(
      Place place, Kind kind, String text, ToIntFunction<String> number) {
    if (text.isEmpty()) {
      boolean needsWord = kind == Kind.MOSI_WORD || kind == Kind.MISO_WORD;
      return bare(place, needsWord ? Kind.DAMAGED : Kind.ROUTINE);
    }
    List<Integer> values =
        text.indexOf(' ') < 0
            ? List.of(number.applyAsInt(text))
            : BLANKS.splitAsStream(text).map(number::applyAsInt).toList();
    return values.contains(-1) ? bare(place, Kind.DAMAGED) : new Annotation(place, kind, values);
  }
}
