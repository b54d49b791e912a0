package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.CommandRun;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Segmenter;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A long run of commands makes no sense, and has the length of a picture or a page. */
public final class DataAsCommands extends Check
    implements Check.OnData, Check.OnCommand, Check.OnIgnoredCommand, Check.OnUpdate {
  private static final int FEWEST_BYTES = 12;
  private static final int FEWEST_SIGNS = 4;

  private long runFrom;

  /** Unknown opcodes, and column or start-line commands that repeat the one before. */
  private int signs;

  private int lastOpcode = -1;
  private long lastWord;

  public DataAsCommands(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(COLUMN_LOW) || (command.carries(START_LINE) && command.length() == 1);
  }

  @Override
  public void executed(Instruction instruction) {
    signs += instruction.byteAt(0) == lastOpcode && bench.words() == lastWord + 1 ? 1 : 0;
    lastOpcode = instruction.byteAt(0);
    lastWord = bench.words();
  }

  @Override
  public void unknownOpcode(int opcode) {
    signs++;
  }

  @Override
  public void dataBegins(DataRun run) {
    resetting();
  }

  @Override
  public void resetting() {
    conclude(bench.findings);
    signs = 0;
    runFrom = bench.words();
  }

  @Override
  public void conclude(Findings verdict) {
    if (signs < FEWEST_SIGNS) {
      return;
    }
    CommandRun run = bench.history.runSince(runFrom);
    Segmenter segmenter = bench.segmenter(bench.geometry().cellBytes());
    for (int from = 0; from < run.length(); ) {
      Segmenter.Part part = segmenter.partAt(run.bytes(), from, run.length(), run.length());
      if (part.data() >= FEWEST_BYTES && !isAnotherSetUp(run, part)) {
        report(verdict, run, part);
      }
      from = part.end();
    }
  }

  /** A few odd commands in the middle of a picture or a page are just what it lacks. */
  @Override
  public void judge(Update update, Findings findings) {
    Update before = bench.updates.back(1);
    if (before == null
        || update.addressing().setsPage()
        || update.addressing().commands() == 0
        || !before.addressing().setsPage()) {
      return;
    }
    long gap = update.firstWord() - before.endWord();
    long whole = before.addressing().byWindow() ? before.pictureWords() : bench.glassWidth();
    long lacking = whole - before.words() - update.words();
    boolean lostControl = bench.bus.bus() == Bus.I2C && lacking == gap + 1;
    if ((lacking == gap || lostControl)
        && bench.reading.oddity(
                bench.remedies.commandsBefore(update).stream()
                    .flatMap(sent -> sent.bytes().stream())
                    .toList())
            > 0) {
      findings.add(
          new Suspicion(
                  Rule.DATA_AS_COMMANDS,
                  Severity.WARNING,
                  bench.history.siteOf(before.endWord(), gap),
                  "In the middle of an update, "
                      + Text.count(gap, "byte")
                      + " that it lacks go out as commands"
                      + (lostControl
                          ? ", in a transfer whose first pixels pass for the control byte 00."
                          : "."),
                  "They are not drawn, and move the pointer.")
              .about(lostControl ? 1 : 2)
              .fix(
                  "",
                  lostControl
                      ? new Change(update.firstTransfer() - 1, new Operation.Reframe(0, 0))
                      : new Change(before.endWord(), new Operation.Regroup(gap, true))));
    }
  }

  /** The set-up of another chip is full of unknown opcodes too. */
  private static boolean isAnotherSetUp(CommandRun run, Segmenter.Part part) {
    return !part.addressed()
        && part.data() < 64
        && Arrays.stream(Chip.values())
            .anyMatch(
                chip ->
                    Reading.opensWithSetUp(
                        ChipSpec.of(chip), run.bytes(), part.from(), part.end()));
  }

  private void report(Findings verdict, CommandRun run, Segmenter.Part part) {
    long first = run.firstWord() + part.dataFrom();
    boolean i2c = bench.bus.bus() == Bus.I2C;
    List<Change> changes = new ArrayList<>();
    String how = i2c ? "under the control byte 00." : "with D/C# low.";
    if (part.control() > 0) {
      changes.add(new Change(first - 1, new Operation.Replace(List.of(I2c.DATA), List.of())));
      how =
          "because the 40 before them is no control byte: after 00, the whole transfer is commands.";
    }
    changes.add(new Change(first, new Operation.Regroup(part.data(), true)));
    verdict.add(
        new Suspicion(
                Rule.DATA_AS_COMMANDS,
                part.addressed() ? Severity.ERROR : Severity.WARNING,
                bench.history.siteOf(first, part.data()),
                Text.count(part.data(), "byte")
                    + " that look like pixels are sent as commands, "
                    + how,
                "They are not drawn, and those that happen to be commands upset the display.")
            .size(part.data())
            .fix(
                i2c
                    ? "Data needs a transfer of its own, with the control byte 40."
                    : "D/C# must be high for each data byte, also where one buffer holds both.",
                changes));
  }
}
