package dev.oledemu.log;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.util.List;

/** Plays the statements that put words on the bus, each word as soon as it is scanned. */
final class WordParser {
  private static final long NONE = Long.MAX_VALUE;

  private static final List<BusFault> MISSABLE =
      List.of(BusFault.CS_HIGH, BusFault.CS_EARLY, BusFault.SPI_MODE, BusFault.EXTRA_CLOCK);

  private final LogScanner scanner;
  private final LogHeader header;
  private final Bus bus;
  private final LogClock clock;
  private final Traffic traffic;

  private int lastDisplayAddress = I2c.ADDRESS_LOW;
  private long unreportedPeriodNs = NONE;
  private long shortestPeriodNs = NONE;

  /** The {@code +TIME} that ended the statement with no word after it, or 0. */
  private long trailingNs;

  WordParser(LogScanner scanner, LogHeader header, LogClock clock, Traffic traffic) {
    this.scanner = scanner;
    this.header = header;
    this.bus = header.bus();
    this.clock = clock;
    this.traffic = traffic;
  }

  /** Changes the clock. Its period is reported only once a word is timed by it. */
  void setClock(long hz) {
    clock.setHz(hz);
    unreportedPeriodNs = LogClock.NS_PER_SECOND / hz;
  }

  void play(Keyword keyword) throws IOException {
    switch (keyword) {
      case I2C -> transfer();
      case SPI3 -> nineBitWords();
      case READ -> reads();
      case MISSED -> missed();
      default -> words(keyword == Keyword.DATA);
    }
    clock.clearPace();
  }

  private void words(boolean data) throws IOException {
    boolean more = nextWord();
    if (bus == Bus.I2C) {
      Integer address = header.address();
      traffic.i2cStart(land(), address != null ? address : lastDisplayAddress);
      traffic.i2cWrite(land(), I2c.streamOf(data));
      bytesUntilStop(more);
      return;
    }
    int bits = data ? bus.wordBits() : 8;
    for (; more; more = nextWord()) {
      int word = word(bits);
      traffic.write(land(), data, word);
    }
  }

  private void transfer() throws IOException {
    requireBus(Bus.I2C);
    int address = nextWord() ? scanner.tokenAsHex(2) : -1;
    if (address < 0 || address > 0x7F) {
      throw scanner.error("'i2c' starts with a 7-bit address in hex, as in 'i2c 3C 00 AF'");
    }
    traffic.i2cStart(land(), address);
    boolean more = nextWord();
    if (more && I2c.isDisplay(address)) {
      lastDisplayAddress = address;
    }
    bytesUntilStop(more);
  }

  private void bytesUntilStop(boolean any) throws IOException {
    for (boolean more = any; more; more = nextWord()) {
      int value = word(8);
      traffic.i2cWrite(land(), value);
    }
    traffic.i2cStop(clock.pause(trailingNs));
  }

  private void nineBitWords() throws IOException {
    requireBus(Bus.SPI3);
    while (nextWord()) {
      int word = word(9);
      traffic.write(land(), word > 0xFF, word & 0xFF);
    }
  }

  private void missed() throws IOException {
    String cause = scanner.nextToken() ? scanner.token() : "";
    String kind = scanner.nextToken() ? scanner.token() : "";
    boolean data = kind.equalsIgnoreCase("data");
    BusFault fault =
        MISSABLE.stream()
            .filter(each -> each.id().equalsIgnoreCase(cause))
            .findFirst()
            .orElse(null);
    if (bus == Bus.I2C) {
      throw scanner.error("'missed' is for SPI and parallel buses; I2C has no CS#");
    }
    if (fault == null || !(data || kind.equalsIgnoreCase("cmd"))) {
      throw scanner.error(
          "the form is 'missed cs-high cmd AE' or 'missed cs-high data FF', with one of "
              + String.join(", ", MISSABLE.stream().map(BusFault::id).toList()));
    }
    while (nextWord()) {
      int word = word(data ? bus.wordBits() : 8);
      traffic.missed(clock.word(), fault, data, word);
    }
  }

  private void reads() throws IOException {
    String source = scanner.nextToken() ? scanner.token() : "";
    boolean data = source.equalsIgnoreCase("data");
    if (!(data || source.equalsIgnoreCase("status")) || !nextWord()) {
      throw scanner.error("the forms of 'read' are 'read data xx 55' and 'read status 40'");
    }
    do {
      String token = scanner.token();
      boolean any = token.equalsIgnoreCase("xx") || token.equalsIgnoreCase("xxxx");
      int expected = any ? Traffic.ANY_VALUE : word(data ? bus.wordBits() : 8);
      traffic.read(land(), data, expected);
    } while (nextWord());
  }

  /** Moves to the next word, past any {@code +TIME}. */
  private boolean nextWord() throws IOException {
    trailingNs = 0;
    while (scanner.nextToken()) {
      if (!scanner.tokenStartsWith('+')) {
        return true;
      }
      try {
        trailingNs = Units.parseTimeNs(scanner.token().substring(1));
      } catch (IllegalArgumentException e) {
        throw scanner.error(Excerpt.quoted(scanner.token()) + " is not a word's time such as +2us");
      }
      clock.setPace(trailingNs);
    }
    return false;
  }

  private int word(int bits) throws BadInputException {
    int word = scanner.tokenAsHex(bits == 8 ? 2 : bits <= 16 ? 4 : 5);
    if (word >>> bits == 0) {
      return word;
    }
    String token = Excerpt.quoted(scanner.token());
    throw scanner.error(
        scanner.tokenAsHex(7) < 0
            ? token + " is not a word in hex, such as AE; a comment starts with #"
            : token + " is wider than " + bits + " bits; put a blank between words");
  }

  private long land() {
    if (unreportedPeriodNs < shortestPeriodNs && !clock.isPaced()) {
      shortestPeriodNs = unreportedPeriodNs;
      traffic.measured(BusTiming.CYCLE, shortestPeriodNs, 0);
    }
    return clock.word();
  }

  private void requireBus(Bus needed) throws BadInputException {
    if (bus != needed) {
      throw scanner.error(
          "'%s' does not fit the bus %s; use 'cmd' and 'data', or 'bus %s'"
              .formatted(needed, bus, needed));
    }
  }
}
