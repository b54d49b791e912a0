package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A driver that turns its picture by a quarter gives the chip the turned width and height. */
public final class SwappedSize extends Check implements Check.OnUpdate {
  public SwappedSize(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    int width = bench.glassWidth();
    int height = bench.panel.wiring().height();
    if (update.width() != height
        || width == height
        || update.cells() != bench.glassCells()
        || !update.addressing().byWindow()
        || update.mode() == AddressMode.SEG_PAGE) {
      return;
    }
    int turnedPages = bench.geometry().pageOf(width - 1);
    Optional<Sent> rows =
        bench.remedies.commandsBefore(update).stream()
            .filter(sent -> sent.sets(PAGE_END) && sent.bytes().get(2) == turnedPages)
            .findFirst();
    if (rows.isEmpty()) {
      return;
    }
    boolean first = findings.count(Rule.SWAPPED_SIZE, 0) == 0;
    Optional<Sent> multiplex =
        bench.setter(MULTIPLEX).filter(sent -> sent.bytes().get(1) == width - 1);
    boolean mirrors =
        bench.habits().transposes() && bench.isUsual(SEGMENT_REMAP) == bench.isUsual(COM_REVERSE);
    List<Change> changes = new ArrayList<>();
    if (first) {
      multiplex.ifPresent(sent -> changes.add(sent.with(MULTIPLEX, height - 1)));
      changes.addAll(
          mirrors
              ? bench.remedies.set(SEGMENT_REMAP, 1 - bench.registers().get(SEGMENT_REMAP))
              : List.of());
    }
    changes.addAll(
        bench.remedies.window(
            update,
            new Area(
                bench.glass().left(),
                bench.glass().right(),
                update.window().top(),
                update.window().bottom())));
    changes.add(rows.get().with(PAGE_END, bench.glassPages() - 1));
    findings.add(
        new Suspicion(
                Rule.SWAPPED_SIZE,
                Severity.ERROR,
                rows.get().site(),
                "The turned size "
                    + height
                    + " x "
                    + width
                    + " is used for the "
                    + multiplex
                        .map(sent -> "multiplex ratio (" + sent.hex() + ") and the ")
                        .orElse("")
                    + "window ("
                    + rows.get().hex()
                    + "), but the chip has only 64 rows, however the picture is turned."
                    + (mirrors ? " The column remap that makes it a turn is missing too." : ""),
                "The picture is broken up, and part of the glass is not used.")
            .fix(
                "Keep the size "
                    + width
                    + " x "
                    + height
                    + ", and turn the picture in the addressing or the buffer.",
                changes));
  }
}
