package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Another chip's command is ignored, and its parameter runs as one that moves the pointer. */
public final class ForeignParameter extends Check
    implements Check.OnIgnoredCommand, Check.OnCommand, Check.OnData {
  /** A command that this chip lacks, where it was sent, and whose it is. */
  private record Foreign(long word, Command command, Chip owner) {}

  private @Nullable Foreign latest;
  private @Nullable Foreign mover;

  public ForeignParameter(Bench bench) {
    super(bench);
  }

  @Override
  public void unknownOpcode(int opcode) {
    List<ChipSpec> owners = bench.reading.ownersOf(opcode);
    Command command = owners.isEmpty() ? null : owners.get(0).command(opcode);
    if (command != null
        && Purpose.of(command) == Purpose.SET_UP
        && bench.firstDrawWord() >= bench.words()) {
      latest = new Foreign(bench.words() - 1, command, owners.get(0).chip());
    }
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(COLUMN_HIGH) || command.carries(COLUMN_START);
  }

  @Override
  public void executed(Instruction instruction) {
    boolean isParameter =
        latest != null && bench.words() <= latest.word() + latest.command().length();
    mover = isParameter ? latest : null;
  }

  @Override
  public void resetting() {
    mover = null;
  }

  @Override
  public void dataBegins(DataRun run) {
    Foreign foreign = mover;
    mover = null;
    if (foreign == null || run.column() == bench.glass().left()) {
      return;
    }
    List<Integer> bytes = bench.history.bytes(foreign.word(), foreign.command().length());
    bench.findings.add(
        new Suspicion(
                Rule.UNKNOWN_COMMAND,
                Severity.WARNING,
                bench.history.siteOf(foreign.word(), bytes.size()),
                Text.hex(bytes)
                    + " is "
                    + foreign.command().name()
                    + " on the "
                    + foreign.owner()
                    + ". The "
                    + bench.panel.chip()
                    + " lacks that command, and takes its parameter for a move to column "
                    + run.column()
                    + ".",
                "The picture starts there, so its left and right parts are exchanged.")
            .about(bytes.get(0))
            .fix(
                "Or set the column before the first data.",
                new Change(foreign.word(), new Operation.Replace(bytes, List.of()))));
  }
}
