package dev.oledemu.capture.pins;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.text.Excerpt;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What people, modules and analysers call the pins. */
public final class PinNames {
  /** The value in {@code --pins} for a pin that is not there. */
  public static final String NONE = "none";

  private static final String[] DATA_LINE_PREFIXES = {"d", "db", "dat", "data"};

  private static final int DATA_LINES = Pin.D17.bit() - Pin.D0.bit() + 1;

  private PinNames() {}

  /** The key of a pin in {@code --pins}. */
  static String key(Pin pin, Bus bus) {
    if (bus != Bus.I2C && (pin == Pin.SCL || pin == Pin.SDA)) {
      return pin == Pin.SCL ? "clk" : "mosi";
    }
    return pin.name().toLowerCase(Locale.ROOT);
  }

  /** The pin of a key in {@code --pins}. */
  static Pin ofKey(String key) {
    Pin pin = key.equalsIgnoreCase("data") ? Pin.SDA : exactly(key);
    if (pin == null) {
      throw new IllegalArgumentException(
          Excerpt.quoted(key)
              + " is not a pin; use scl, sda, clk, mosi, dc, cs, res, e, rw, wr, rd or d0 to d17");
    }
    return pin;
  }

  /** Such as "res" for "RST". */
  public static String usualKey(String key) {
    return key(ofKey(key), Bus.I2C);
  }

  /** The pin that a whole name stands for, such as {@code D/C#} or {@code nCS}. */
  static @Nullable Pin exactly(String name) {
    return ofWord(String.join("", words(name)));
  }

  /** The pins that a name mentions, such as {@code oled_rst_n} or {@code E(RD#)}. */
  static Set<Pin> mentionedIn(String name) {
    Set<Pin> pins = EnumSet.noneOf(Pin.class);
    Pin whole = exactly(name);
    if (whole != null) {
      return EnumSet.of(whole);
    }
    List<String> words = words(name);
    for (int i = 0; i < words.size(); i++) {
      Pin pair = i + 1 < words.size() ? ofWord(words.get(i) + words.get(i + 1)) : null;
      Pin pin = pair != null ? pair : ofWord(words.get(i));
      if (pin != null) {
        pins.add(pin);
      }
    }
    if (pins.contains(Pin.SCL) || pins.contains(Pin.SDA)) {
      pins.retainAll(EnumSet.of(Pin.SCL, Pin.SDA));
    }
    return pins;
  }

  /** Whether a name says that its channel belongs to the display. */
  static boolean mentionsDisplay(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.contains("oled")
        || lower.contains("lcd")
        || lower.contains("disp")
        || lower.contains("ssd1");
  }

  /** Whether a reset line's name is the chip's own for it, or mentions the display. */
  static boolean isDisplayReset(String name) {
    String own = name.substring(name.lastIndexOf('.') + 1);
    return mentionsDisplay(own)
        || words(own).stream().anyMatch(word -> word.matches("n?res[nbx]?"));
  }

  /** Splits at punctuation, and where a capital follows a small letter. */
  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char previous = ' ';
    for (int i = 0; i <= name.length(); i++) {
      char c = i < name.length() ? name.charAt(i) : ' ';
      boolean hump = Character.isUpperCase(c) && Character.isLowerCase(previous);
      if ((hump || !Character.isLetterOrDigit(c)) && !word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (Character.isLetterOrDigit(c)) {
        word.append(Character.toLowerCase(c));
      }
      previous = c;
    }
    return words;
  }

  private static @Nullable Pin ofWord(String word) {
    return switch (word) {
      case "scl", "sck", "sclk", "clk", "clock", "scl0", "scl1", "sck0", "sck1" -> Pin.SCL;
      case "sda", "mosi", "sdin", "sdi", "din", "si", "copi", "pico", "sda0", "sda1" -> Pin.SDA;
      case "dc", "dcn", "dcx", "dnc", "cd", "rs", "a0" -> Pin.DC;
      case "cs", "ncs", "csn", "csb", "csx", "ss", "nss", "ssn", "ssel", "chipselect" -> Pin.CS;
      case "res", "nres", "resn", "resb", "resx", "reset", "nreset", "resetn" -> Pin.RES;
      case "rst", "nrst", "rstn", "rstb" -> Pin.RES;
      case "e", "en", "enable" -> Pin.E;
      case "rw", "rwn", "rnw" -> Pin.RW;
      case "wr", "nwr", "wrn", "wrb", "wrx", "we", "nwe" -> Pin.WR;
      case "rd", "nrd", "rdn", "rdb", "rdx", "oe", "noe" -> Pin.RD;
      default -> dataLine(word);
    };
  }

  private static @Nullable Pin dataLine(String word) {
    for (String prefix : DATA_LINE_PREFIXES) {
      for (int bit = 0; word.startsWith(prefix) && bit < DATA_LINES; bit++) {
        if (word.substring(prefix.length()).equals(Integer.toString(bit))) {
          return Pin.dataLine(bit);
        }
      }
    }
    return null;
  }
}
