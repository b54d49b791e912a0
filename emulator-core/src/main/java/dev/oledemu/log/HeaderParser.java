package dev.oledemu.log;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a log's header statements, and refuses those that contradict it or come late. */
final class HeaderParser {
  private final LogScanner scanner;
  private final Map<Keyword, LogHeader.Name> stated = new EnumMap<>(Keyword.class);
  private @Nullable Bus settledBus;
  private Conditions conditions = Conditions.NONE;

  HeaderParser(LogScanner scanner) {
    this.scanner = scanner;
  }

  /** Reads the rest of a header statement. */
  void read(Keyword keyword) throws IOException {
    String value = checked(keyword, scanner.rest());
    String word = keyword.word;
    LogHeader.Name earlier = stated.get(keyword);
    if (earlier != null) {
      if (!earlier.text().equalsIgnoreCase(value)) {
        throw scanner.error(
            "'" + word + "' contradicts line " + earlier.line() + "; a log describes one display");
      }
    } else if (settledBus == null) {
      stated.put(keyword, new LogHeader.Name(value, scanner.line()));
    } else if (keyword != Keyword.OLEDLOG
        && !(keyword == Keyword.BUS && settledBus.id().equalsIgnoreCase(value))) {
      throw scanner.error("'" + word + "' is a header statement; move it above the first traffic");
    }
  }

  /** Ends the header at the first statement with words, or at the end of the log. */
  LogHeader finish(@Nullable Keyword firstTraffic, @Nullable Bus busOverride) {
    Bus bus = busOverride != null ? busOverride : bus(firstTraffic);
    settledBus = bus;
    LogHeader.Name address = stated.get(Keyword.ADDRESS);
    return new LogHeader(
        stated.get(Keyword.CHIP),
        stated.get(Keyword.PANEL),
        bus,
        says(Keyword.VCC, "external"),
        address == null ? null : LogScanner.hex(address.text(), 2),
        says(Keyword.START, "running"),
        conditions);
  }

  private Bus bus(@Nullable Keyword firstTraffic) {
    LogHeader.Name bus = stated.get(Keyword.BUS);
    if (bus != null) {
      return Bus.withId(bus.text()).orElseThrow();
    }
    if (firstTraffic == Keyword.I2C) {
      return Bus.I2C;
    }
    return firstTraffic == Keyword.SPI3 ? Bus.SPI3 : Bus.SPI4;
  }

  private @Nullable Boolean says(Keyword keyword, String value) {
    LogHeader.Name name = stated.get(keyword);
    return name == null ? null : name.text().equalsIgnoreCase(value);
  }

  private String checked(Keyword keyword, String value) throws BadInputException {
    switch (keyword) {
      case OLEDLOG -> {
        if (!value.equals("1")) {
          throw scanner.error(
              "this oledemu reads log version 1, not " + Excerpt.quoted(value) + "; update it");
        }
      }
      case BUS ->
          requireOneOf(value, Arrays.stream(Bus.values()).map(Bus::id).toArray(String[]::new));
      case VCC -> requireOneOf(value, "external", "pump");
      case START -> requireOneOf(value, "running", "power-on");
      case FOSC, ON_DELAY, RAM -> conditions = conditions.or(condition(keyword, value));
      case ADDRESS -> {
        int address = LogScanner.hex(value, 2);
        if (!I2c.isDisplay(address)) {
          throw scanner.error(
              "the 7-bit address is 3C or 3D (78 or 7A shifted right), not "
                  + Excerpt.quoted(value));
        }
        return Integer.toHexString(address);
      }
      default -> {
        if (value.isEmpty()) {
          throw scanner.error("a name is missing, as in 'chip ssd1306' or 'panel ssd1306-128x64'");
        }
      }
    }
    return value;
  }

  private Conditions condition(Keyword keyword, String value) throws BadInputException {
    if (keyword == Keyword.RAM) {
      requireOneOf(value, "zero", "noise");
      return Conditions.ofRam(value.equalsIgnoreCase("noise"));
    }
    try {
      return keyword == Keyword.FOSC
          ? Conditions.ofFosc(Units.parseHz(value))
          : Conditions.ofOnDelay(Duration.ofNanos(Units.parseTimeNs(value)));
    } catch (IllegalArgumentException e) {
      throw scanner.error(String.valueOf(e.getMessage()));
    }
  }

  private void requireOneOf(String value, String... choices) throws BadInputException {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(value)) {
        return;
      }
    }
    throw scanner.error(Excerpt.quoted(value) + " is not one of " + String.join(", ", choices));
  }
}
