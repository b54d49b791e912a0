/** Reads logs, logic-analyser captures, decoded exports and source code for the emulator. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module named below is compiled after this one.
module dev.oledemu.capture {
  requires transitive dev.oledemu;
  requires com.google.gson;
  requires de.siegmar.fastcsv;
  requires static org.jspecify;

  exports dev.oledemu.capture;
  exports dev.oledemu.capture.bridge to
      dev.oledemu.cli;
}
