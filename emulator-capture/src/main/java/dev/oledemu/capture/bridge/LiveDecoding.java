package dev.oledemu.capture.bridge;

import dev.oledemu.Display;
import dev.oledemu.capture.pins.LogicPass;
import dev.oledemu.capture.wave.Routing;
import dev.oledemu.log.Conditions;
import dev.oledemu.log.Fork;
import dev.oledemu.log.LogHeader;
import dev.oledemu.log.LogWriter;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wires as one connection reads them, from the start of the backlog on, into a log. */
final class LiveDecoding implements Closeable {
  private static final long RES = Pin.RES.mask();

  final Connection connection;
  final Deadline deadline;
  private final Writer file;
  private final LogWriter log;
  private final Routing routing;
  private final LogicPass pass;
  private final boolean resetIsGuessed;
  private final boolean hasReset;
  private final boolean takesWholeBytes;
  private long levels;
  private boolean doubtsReset;

  /** Also drives {@code display}, if there is one. */
  LiveDecoding(
      Connection connection,
      List<String> names,
      Hookup hookup,
      Path logFile,
      @Nullable Display display,
      long dueNs)
      throws IOException {
    this.connection = connection;
    Bus bus = connection.bus();
    Integer address = bus == Bus.I2C ? hookup.address() : null;
    file = Files.newBufferedWriter(logFile);
    log =
        new LogWriter(file, new LogHeader(null, null, bus, null, address, false, Conditions.NONE));
    deadline = new Deadline(display == null ? log : new Fork(log, display.traffic()), dueNs);
    resetIsGuessed = !hookup.pins().containsKey("res");
    hasReset = (connection.decoding().wiring().connected() & RES) != 0;
    routing = new Routing(connection.decoding().wiring().lines());
    pass = LogicPass.live(connection.decoding(), deadline, hookup.options());
    takesWholeBytes = bus == Bus.SPI4 && connection.isOnSpiController(names) && !pass.hasBusFault();
  }

  void catchUp(Backlog backlog) throws IOException {
    levels = backlog.first();
    pass.begin(routing.route(levels));
    backlog.replay(this::change);
  }

  /**
   * Takes new levels. A pin that only switches an LED on looks like RES#, so a guessed RES# counts
   * only until the first word.
   */
  void change(long timeNs, long after) {
    if (((levels ^ after) & routing.used()) != 0) {
      levels = after;
      long pins = routing.route(after);
      boolean isLate = resetIsGuessed && deadline.hasPassedWords();
      doubtsReset |= isLate && hasReset && (pins & RES) == 0;
      pass.change(timeNs, isLate ? pins | RES : pins, 0);
    }
  }

  /** See {@link SpiController.Shortcut}. */
  boolean follow(long lastNs, long timeNs, int value) {
    return takesWholeBytes && deadline.follow(lastNs, timeNs, value);
  }

  /** Whether the line that was taken for RES# has fallen after the first word, and been ignored. */
  boolean doubtsReset() {
    return doubtsReset;
  }

  boolean isInReset() {
    return pass.isInReset();
  }

  /** A reset is told with its start once it is over, so time waits for that, but not for ever. */
  void idle(long timeNs) {
    if (!isInReset()) {
      deadline.idle(timeNs);
    } else if (deadline.hasLostPatienceAt(timeNs)) {
      end(timeNs);
      deadline.cutOff();
    }
  }

  void end(long timeNs) {
    pass.end(timeNs);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      log.close();
    }
  }
}
