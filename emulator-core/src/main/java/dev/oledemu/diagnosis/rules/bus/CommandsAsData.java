package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Segmenter;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An update is not of a whole shape, and is one if some of its bytes are taken for commands. */
public final class CommandsAsData extends Check implements Check.OnUpdate {
  private static final int LONGEST_SETTING = 8;

  public CommandsAsData(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    boolean fitsAddressing =
        update.addressing().commands() > 0
            && update.words() <= update.pictureWords()
            && (update.addressing().byWindow() || update.words() <= update.width());
    if ((update.isFill() && update.words() > 1) || fitsAddressing || update.isWhole()) {
      return;
    }
    List<Segmenter.Part> parts = partsWithCommands(update);
    if (parts.isEmpty()) {
      return;
    }
    Segmenter.Part first = parts.get(0);
    byte[] bytes = bench.updates.payload().bytes();
    List<Integer> shown =
        IntStream.range(first.from(), first.from() + Math.min(first.commands(), 8))
            .mapToObj(i -> bytes[i] & 0xFF)
            .toList();
    List<Change> changes = new ArrayList<>();
    for (Segmenter.Part part : parts) {
      changes.add(
          new Change(update.wordAt(part.from()), new Operation.Regroup(part.commands(), false)));
      if (part.control() > 0) {
        changes.add(
            new Change(update.wordAt(part.from() + part.commands()), new Operation.Drop(1)));
      }
    }
    boolean i2c = bench.bus.bus() == Bus.I2C;
    findings.add(
        new Suspicion(
                Rule.COMMANDS_AS_DATA,
                Severity.WARNING,
                update.siteOf(first.from(), first.commands()),
                Text.hex(shown)
                    + (first.commands() > shown.size() ? " ..." : "")
                    + " reads as commands, but is sent as data, "
                    + (i2c ? "under the control byte 40." : "with D/C# high."),
                "The commands have no effect. They land in RAM as stray pixels, and shift what follows.")
            .fix(
                i2c
                    ? "Commands need a transfer of their own, with the control byte 00."
                    : "D/C# must be low for each command byte, also where one buffer holds both.",
                changes));
  }

  private List<Segmenter.Part> partsWithCommands(Update update) {
    Payload payload = bench.updates.payload();
    Segmenter segmenter = bench.segmenter(update.cellWords());
    int total = (int) Math.min(update.words(), Integer.MAX_VALUE);
    List<Segmenter.Part> parts = new ArrayList<>();
    int from = 0;
    while (from < payload.length()) {
      Segmenter.Part part = segmenter.partAt(payload.bytes(), from, payload.length(), total);
      if (part.commands() > 0 && isConvincing(update, part, from > 0 && !parts.isEmpty())) {
        parts.add(part);
        from = part.end();
      } else if (from == 0
          && update.addressing().byCursor()
          && update.words() % bench.glassWidth() != 0
          && update.words() > bench.glassWidth()
          && segmenter
              .partAt(payload.bytes(), bench.glassWidth(), payload.length(), total)
              .addressed()) {
        from = bench.glassWidth();
      } else {
        from += (int) update.pictureWords();
      }
    }
    return parts;
  }

  /** Any few pixels read as some command or other, so more than that is needed. */
  private boolean isConvincing(Update update, Segmenter.Part part, boolean afterOthers) {
    byte[] bytes = bench.updates.payload().bytes();
    int to = part.from() + part.commands();
    if ((part.addressed() && part.data() >= 16)
        || Reading.opensWithSetUp(bench.chip.spec(), bytes, part.from(), to)) {
      return true;
    }
    Update before = bench.updates.back(1);
    boolean afterPicture =
        part.from() > 0
            || (update.addressing().commands() == 0
                && before != null
                && before.isWhole()
                && !before.isFill());
    Command command = bench.chip.spec().command(bytes[part.from()] & 0xFF);
    boolean setting =
        command != null
            && (command.opcode() > 0x80 || command.opcode() < 0x30)
            && Purpose.of(command) != Purpose.CURSOR;
    return setting
        && (afterOthers
            || (afterPicture
                && part.commands() <= LONGEST_SETTING
                && part.data() % update.pictureWords() == 0));
  }
}
