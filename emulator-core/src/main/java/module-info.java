/** A cycle-accurate emulator of the SSD1306 and ten related OLED controllers. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.oledemu {
  requires java.desktop;
  requires static org.jspecify;

  exports dev.oledemu;
  exports dev.oledemu.model;
  exports dev.oledemu.testing;
  exports dev.oledemu.hardware.i2c to
      dev.oledemu.capture;
  exports dev.oledemu.hardware.catalog to
      dev.oledemu.capture;
  exports dev.oledemu.hardware.panel to
      dev.oledemu.capture;
  exports dev.oledemu.hardware.drive to
      dev.oledemu.capture,
      dev.oledemu.cli;
  exports dev.oledemu.log to
      dev.oledemu.capture;
  exports dev.oledemu.replay to
      dev.oledemu.capture;
  exports dev.oledemu.hardware.spec to
      dev.oledemu.capture,
      dev.oledemu.cli;
  exports dev.oledemu.hardware.state to
      dev.oledemu.capture;
  exports dev.oledemu.hardware.wire to
      dev.oledemu.capture;
  exports dev.oledemu.text to
      dev.oledemu.capture,
      dev.oledemu.cli;
}
