/**
 * A cycle-accurate emulator of the Solomon Systech SSD1305, SSD1306, SSD1312, SSD1315 and SSD1331.
 */
@org.jspecify.annotations.NullMarked
module dev.oledemu {
  requires java.desktop;
  requires static org.jspecify;

  exports dev.oledemu;
  exports dev.oledemu.model;
  exports dev.oledemu.testing;
}
