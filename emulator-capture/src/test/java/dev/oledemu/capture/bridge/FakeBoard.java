package dev.oledemu.capture.bridge;

import dev.oledemu.Display;
import dev.oledemu.capture.Capture;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what a simulator would, and keeps the words that it meant, such as "cAE" and "dFF". */
final class FakeBoard implements Protocol.Host {
  static final String SET_UP = "AED580A83FD300408D142000A1C8DA1281CFD9F1DB40A4A6AF";

  private static final long WAIT_EVERY_NS = 10_000_000;

  final List<String> meant = new ArrayList<>();
  final List<String> told = new ArrayList<>();
  final Recorder recorder;
  int spiMode;
  long nowNs;

  /** Of a square wave on pin 6. */
  long pwmHalfPeriodNs = Long.MAX_VALUE / 2;

  private long pwmEdges;
  private final Protocol protocol;
  private final Path log;
  private long waitedNs;

  FakeBoard(Path folder, Map<String, String> pins, long dueNs) throws IOException {
    this(folder, new Hookup(null, pins, 0x3C), dueNs);
  }

  FakeBoard(Path folder, Hookup hookup, long dueNs) throws IOException {
    log = folder.resolve("a.oledlog");
    recorder = new Recorder(hookup, log, dueNs, FakeBoard::displayFor);
    protocol = new Protocol(recorder, this);
    protocol.hear("bridge 1");
  }

  FakeBoard(Path folder) throws IOException {
    this(folder, Map.of(), Recorder.NEVER);
  }

  private static Display displayFor(Path log) throws IOException {
    try (Capture capture = Capture.open(log)) {
      return capture.display().build();
    }
  }

  String say(String message, long lastsNs) throws IOException {
    String answer = protocol.hear(nowNs + " " + message);
    pause(lastsNs);
    return answer;
  }

  void pause(long durationNs) throws IOException {
    nowNs += durationNs;
    while ((pwmEdges + 1) * pwmHalfPeriodNs <= nowNs) {
      protocol.hear(++pwmEdges * pwmHalfPeriodNs + " pin 6 " + (1 - pwmEdges % 2));
    }
    if (nowNs - waitedNs >= WAIT_EVERY_NS) {
      waitedNs = nowNs;
      protocol.hear(nowNs + " wait?");
    }
  }

  void pin(int pin, int level) throws IOException {
    say("pin " + pin + " " + level, 1000);
  }

  /** RES# is on pin 8. */
  void reset() throws IOException {
    pin(8, 0);
    pause(10_000);
    pin(8, 1);
  }

  /** At 4 MHz, with D/C# on pin 9 and CS# on pin 10. */
  void spi(boolean data, String hex) throws IOException {
    pin(9, data ? 1 : 0);
    pin(10, 0);
    say("spi 4000000 " + spiMode + " " + hex, hex.length() * 1000L + 500);
    pin(10, 1);
    mean(data, hex);
  }

  /** With the clock on pin 4, the data on 7, D/C# on 14 and no CS#. */
  void bang(boolean data, String hex) throws IOException {
    pin(4, 0);
    pin(14, data ? 1 : 0);
    for (byte value : HexFormat.of().parseHex(hex)) {
      for (int bit = 7; bit >= 0; bit--) {
        pin(7, value >> bit & 1);
        pin(4, 1);
        pin(4, 0);
      }
    }
    mean(data, hex);
  }

  /** One transfer at 400 kHz. */
  void i2c(String hex) throws IOException {
    say("start 400000", 2500);
    say("i2c " + hex, hex.length() / 2 * 22_500L);
    say("stop", 2500);
  }

  /** Ends the run, and says where the display is. */
  Optional<String> finish() throws IOException {
    return recorder
        .finish(false)
        .map(recorded -> recorded.notes().get(0).replace("the display is on ", ""));
  }

  /** The words that the log gives a display. */
  List<String> recorded() throws IOException {
    List<String> words = new ArrayList<>();
    try (Capture capture = Capture.open(log)) {
      Display display = capture.display().build();
      display.monitor().onWord((timeNs, data, word) -> words.add(word(data, word)));
      capture.playOn(display);
    }
    return words;
  }

  /** The ids of the warnings and errors. */
  List<String> faults() throws IOException {
    try (Capture capture = Capture.open(log)) {
      return capture.diagnose().findings().stream()
          .filter(finding -> finding.severity() != Severity.NOTE)
          .map(finding -> finding.rule().id())
          .toList();
    }
  }

  private void mean(boolean data, String hex) {
    for (byte value : HexFormat.of().parseHex(hex)) {
      meant.add(word(data, value & 0xFF));
    }
  }

  private static String word(boolean data, int value) {
    return (data ? "d" : "c") + HexFormat.of().withUpperCase().toHexDigits((byte) value);
  }

  @Override
  public void note(String text) {
    told.add(text);
  }

  @Override
  public void fail(String text) {
    told.add(text);
  }

  @Override
  public boolean mayGoOn() {
    return true;
  }
}
