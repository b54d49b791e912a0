package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Addressing;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An update is aimed, and a later command moves the pointer somewhere else. */
public final class AddressingUndone extends Check implements Check.OnUpdate {
  /** Commands that are further apart than this are not parts of one addressing. */
  private static final long TOGETHER_NS = 20_000_000;

  public AddressingUndone(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    Addressing addressing = update.addressing();
    if (update.isFill() && update.isWhole()) {
      return;
    }
    if (addressing.isMixed() && addressing.byWindow()) {
      judgeWindowAfterCursor(update, findings);
    } else if (addressing.isMixed()
        && update.isWhole()
        && !update.startsAtCorner()
        && update.mode() != AddressMode.PAGE) {
      judgeCursorAfterWindow(update, findings);
    } else if (addressing.byWindow() && addressing.commands() > 2 && !update.isWhole()) {
      judgeSecondWindow(update, findings);
    } else if (addressing.commands() == 1 && addressing.byCursor()) {
      judgeInterruption(update, findings);
    }
  }

  /** The addressing commands that come just before the data. */
  private List<Sent> addressingOf(Update update) {
    List<Sent> commands = bench.remedies.commandsBefore(update);
    int to = commands.size();
    while (to > 0 && commands.get(to - 1).purpose() == Purpose.OTHER) {
      to--;
    }
    int from = to;
    while (from > 0
        && commands.get(from - 1).purpose().isAddressing()
        && update.startNs() - commands.get(from - 1).site().timeNs() < TOGETHER_NS) {
      from--;
    }
    return commands.subList(from, to);
  }

  private void judgeWindowAfterCursor(Update update, Findings findings) {
    if (update.isWhole()) {
      return;
    }
    int column = 0;
    int page = 0;
    List<Sent> commands = addressingOf(update);
    for (Sent sent : commands) {
      column |=
          sent.sets(COLUMN_LOW)
              ? sent.valueOf(COLUMN_LOW)
              : sent.sets(COLUMN_HIGH) ? sent.valueOf(COLUMN_HIGH) << 4 : 0;
      page = sent.sets(PAGE) ? sent.valueOf(PAGE) : page;
      boolean undoesColumn = sent.sets(COLUMN_START) && column > update.column();
      if (undoesColumn || (sent.sets(PAGE_START) && page > update.page())) {
        List<Sent> windows =
            commands.stream()
                .filter(each -> each.purpose() == Purpose.WINDOW && each.word() >= sent.word())
                .toList();
        List<Change> changes =
            new ArrayList<>(
                List.of(
                    Remedies.insert(
                        commands.get(0).word(),
                        windows.stream().flatMap(each -> each.bytes().stream()).toList())));
        windows.forEach(each -> changes.add(each.replacedBy(List.of())));
        findings.add(
            new Suspicion(
                    Rule.ADDRESSING_UNDONE,
                    Severity.WARNING,
                    sent.site(),
                    sent.hex()
                        + " comes after the cursor commands, and moves the pointer back from "
                        + (undoesColumn
                            ? "column " + column + " to " + update.column()
                            : "page " + page + " to " + update.page())
                        + ".",
                    "The data is drawn at the window's start, wherever the cursor was put.")
                .fix("Set the window first, and then the cursor.", changes));
        return;
      }
    }
  }

  private void judgeCursorAfterWindow(Update update, Findings findings) {
    List<Sent> commands = addressingOf(update);
    int from = commands.size();
    while (from > 0 && commands.get(from - 1).purpose() == Purpose.CURSOR) {
      from--;
    }
    if (from > 0 && from < commands.size()) {
      List<Sent> cursor = commands.subList(from, commands.size());
      List<Integer> bytes = cursor.stream().map(sent -> sent.bytes().get(0)).toList();
      findings.add(
          new Suspicion(
                  Rule.ADDRESSING_UNDONE,
                  Severity.WARNING,
                  bench.history.siteOf(cursor.get(0).word(), bytes.size()),
                  Text.hex(bytes)
                      + " comes after the window is set, and moves the pointer from its start to "
                      + bench.position(update.column(), update.page())
                      + ".",
                  "The picture is shifted, and wraps round.")
              .about(1)
              .fix(
                  "Page and column commands move the pointer in every addressing mode.",
                  new Change(cursor.get(0).word(), new Operation.Replace(bytes, List.of()))));
    }
  }

  private void judgeSecondWindow(Update update, Findings findings) {
    List<Sent> commands = addressingOf(update);
    Optional<Sent> columns = commands.stream().filter(sent -> sent.sets(COLUMN_START)).findFirst();
    Optional<Sent> pages = commands.stream().filter(sent -> sent.sets(PAGE_START)).findFirst();
    if (columns.isEmpty() || pages.isEmpty()) {
      return;
    }
    Area first =
        new Area(
            columns.get().valueOf(COLUMN_START),
            columns.get().valueOf(COLUMN_END),
            pages.get().valueOf(PAGE_START),
            pages.get().valueOf(PAGE_END));
    List<Sent> later =
        commands.stream()
            .filter(sent -> sent.word() > Math.max(columns.get().word(), pages.get().word()))
            .toList();
    if (first.cells() == update.cells() && !later.isEmpty()) {
      findings.add(
          new Suspicion(
                  Rule.ADDRESSING_UNDONE,
                  Severity.WARNING,
                  later.get(0).site(),
                  "The data fits the window "
                      + first.describe(bench.geometry())
                      + ", but "
                      + later.get(0).hex()
                      + " sets another before it is sent.",
                  "It is drawn in the wrong place, and wraps at the wrong width.")
              .about(3)
              .fix("", later.stream().map(sent -> sent.replacedBy(List.of())).toList()));
    }
  }

  /**
   * Two parts that make one picture or page, with a lone command between them that displaces it.
   */
  private void judgeInterruption(Update update, Findings findings) {
    Update before = bench.updates.back(1);
    if (before == null
        || !before.addressing().setsColumn()
        || update.firstWord() != before.endWord() + 1) {
      return;
    }
    long whole = before.addressing().byWindow() ? before.pictureWords() : bench.glassWidth();
    long resumesAt = before.column() + before.cells() % before.width();
    boolean displaced =
        update.column() != resumesAt
            || update.page() != before.page() + before.cells() / before.width();
    if (before.words() + update.words() == whole
        && displaced
        && (before.cells() % before.width() != 0 || update.column() != before.column())) {
      bench
          .history
          .containing(before.endWord())
          .ifPresent(
              sent ->
                  findings.add(
                      new Suspicion(
                              Rule.ADDRESSING_UNDONE,
                              Severity.WARNING,
                              sent.site(),
                              sent.title()
                                  + " comes in the middle of an update, and moves the pointer.",
                              "The rest of the update is drawn in the wrong place.")
                          .about(2)
                          .fix("", sent.replacedBy(List.of()))));
    }
  }
}
