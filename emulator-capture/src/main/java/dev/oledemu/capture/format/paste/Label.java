package dev.oledemu.capture.format.paste;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a word in a serial print says about the numbers after it. */
enum Label {
  /** Numbers with no such word before them. */
  NONE(""),
  COMMAND("cmd cmds command commands comm arg args param params parameter parameters"),
  /** Picture data, or all of an I2C transfer after its address. */
  DATA("data dat"),
  ADDRESS("address addr adr slave dev device"),
  /** An I2C control byte, which many libraries send as a register's number. */
  CONTROL("control ctrl ctl reg register mem memaddr"),
  /** The level of D/C#. */
  DC("dc d/c a0 rs"),
  LENGTH("len length size count n"),
  /** A word that says only that bytes go out. */
  PLAIN(
      "i2c iic twi spi wire tx mosi w wr write writes writing wrote written send sending sent"
          + " transmit transfer to out byte bytes buf buffer payload val value hex ack ok oled"
          + " display lcd ssd ssd1305 ssd1306 ssd1309 ssd1312 ssd1315 ssd1322 ssd1327 ssd1331 ssd1351"
          + " sh1106 sh1107 debug dbg info - ->");

  private static final Map<String, Label> BY_WORD = new HashMap<>();

  static {
    for (Label label : values()) {
      for (String word : label.words.split(" ", -1)) {
        BY_WORD.put(word, label);
      }
    }
  }

  private final String words;

  Label(String words) {
    this.words = words;
  }

  /** The meaning of a word in lower case, or null if it has none here. */
  static @Nullable Label of(String word) {
    return BY_WORD.get(word);
  }

  /** Whether it tells the level of D/C#. */
  boolean isKind() {
    return this == COMMAND || this == DATA;
  }
}
