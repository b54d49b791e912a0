package dev.oledemu.capture.bridge;

import dev.oledemu.Display;
import dev.oledemu.capture.pins.LogicPass;
import dev.oledemu.capture.wave.Routing;
import dev.oledemu.edit.Fork;
import dev.oledemu.log.Conditions;
import dev.oledemu.log.LogHeader;
import dev.oledemu.log.LogWriter;
import dev.oledemu.model.Bus;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The wires as one connection reads them, from the start of the backlog on, into a log. */
final class Take implements Closeable {
  final Connection connection;
  final Deadline deadline;
  private final Writer file;
  private final LogWriter log;
  private final Routing routing;
  private final LogicPass pass;
  private long levels;

  /** Also drives {@code display}, if there is one. */
  Take(Connection connection, Hookup hookup, Path logFile, @Nullable Display display, long dueNs)
      throws IOException {
    this.connection = connection;
    Bus bus = connection.bus();
    Integer address = bus == Bus.I2C ? hookup.address() : null;
    file = Files.newBufferedWriter(logFile);
    log =
        new LogWriter(file, new LogHeader(null, null, bus, null, address, false, Conditions.NONE));
    deadline = new Deadline(display == null ? log : new Fork(log, display.traffic()), dueNs);
    routing = new Routing(connection.decoding().wiring().lines());
    pass = LogicPass.live(connection.decoding(), deadline, hookup.options());
  }

  void catchUp(Backlog backlog) {
    backlog.scanSoFar(routing, 0, pass);
    levels = backlog.levels();
  }

  void change(long timeNs, long after) {
    if (((levels ^ after) & routing.used()) != 0) {
      levels = after;
      pass.change(timeNs, routing.route(after), 0);
    }
  }

  void idle(long timeNs) {
    pass.idle(timeNs);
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
