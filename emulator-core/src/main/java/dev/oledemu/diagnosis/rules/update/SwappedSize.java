package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Shape;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A driver that turns its picture by a quarter gives the chip the turned width and height. */
public record SwappedSize(
    PanelState panel, Updates updates, SetUpChanges setUp, AddressChanges changes)
    implements Check.OnUpdate {
  @Override
  public void judge(Update update, Mistakes found) {
    if (update.shape() == Shape.FRAME_IN_OTHER_WINDOW
        && update.width() == panel.wiring().height()) {
      int lastTurnedPage = panel.geometry().pageOf(panel.width() - 1);
      changes.commandsBefore(update).stream()
          .filter(sent -> sent.sets(Register.PAGE_END) && sent.lastByte() == lastTurnedPage)
          .findFirst()
          .ifPresent(rows -> found.add(mistake(update, rows)));
    }
  }

  private Mistake mistake(Update update, Sent rows) {
    Optional<Sent> setter = setUp.traffic().settings().setter(Register.MULTIPLEX);
    Optional<Sent> multiplex = setter.filter(sent -> sent.lastByte() == panel.width() - 1);
    boolean mirrors =
        updates.pictures().transposes()
            && panel.isUsual(Register.SEGMENT_REMAP) == panel.isUsual(Register.COM_REVERSE);
    List<Change> all = new ArrayList<>();
    multiplex.ifPresent(
        sent -> all.add(sent.with(Register.MULTIPLEX, panel.wiring().height() - 1)));
    all.addAll(mirrors ? setUp.flip(Register.SEGMENT_REMAP) : List.of());
    all.addAll(
        changes.window(
            update,
            Area.at(panel.area().left(), update.window().top(), panel.width(), update.pages())));
    all.add(rows.with(Register.PAGE_END, panel.pages() - 1));
    String uses = multiplex.map(sent -> "multiplex ratio (" + sent.hex() + ") and the ").orElse("");
    uses += "window (" + rows.hex() + ")";
    String cause =
        "The turned size %s x %s is used for the %s, but the chip has only %s rows, however the picture is turned."
                .formatted(panel.wiring().height(), panel.width(), uses, panel.geometry().rows())
            + (mirrors ? " The column remap that makes it a turn is missing too." : "");
    String advice =
        "Send the panel's own size, %s x %s, and turn the picture in the addressing or the buffer."
            .formatted(panel.width(), panel.wiring().height());
    return Mistake.error(
            rows.site(), cause, "The picture is broken up, and part of the glass is not used.")
        .fix(advice, all);
  }
}
