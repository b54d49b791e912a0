/**
 * A cycle-accurate emulator of the SSD1305, SSD1306, SSD1309, SSD1312, SSD1315, SSD1331 and SH1106.
 */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.oledemu {
  requires java.desktop;
  requires static org.jspecify;

  exports dev.oledemu;
  exports dev.oledemu.model;
  exports dev.oledemu.testing;
  exports dev.oledemu.edit to
      dev.oledemu.capture;
  exports dev.oledemu.i2c to
      dev.oledemu.capture;
  exports dev.oledemu.intent to
      dev.oledemu.capture;
  exports dev.oledemu.log to
      dev.oledemu.capture;
  exports dev.oledemu.replay to
      dev.oledemu.capture;
  exports dev.oledemu.spec to
      dev.oledemu.capture;
  exports dev.oledemu.state to
      dev.oledemu.capture;
  exports dev.oledemu.wire to
      dev.oledemu.capture;
  exports dev.oledemu.text to
      dev.oledemu.capture,
      dev.oledemu.cli;
}
