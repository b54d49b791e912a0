package dev.oledemu.slips;

import dev.oledemu.Diagnosis;
import dev.oledemu.Display;
import dev.oledemu.DisplayBuilder;
import dev.oledemu.Frame;
import dev.oledemu.log.LogReader;
import dev.oledemu.log.LogWriter;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Severity;
import dev.oledemu.replay.Choices;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spoils logs with one slip at a time, and keeps the score of those that break the picture. */
final class Trial {
  /**
   * Counts of slips.
   *
   * @param broken those that break the picture
   * @param flagged those with a warning or an error
   * @param mended those that are mended exactly, given the picture
   * @param mendedBlind those that are mended without it, any way up
   * @param confirmed those of them whose edits are all confirmed
   * @param misled those whose edits are all confirmed, and give another picture
   */
  record Score(int broken, int flagged, int mended, int mendedBlind, int confirmed, int misled) {
    Score plus(Score other) {
      return new Score(
          broken + other.broken,
          flagged + other.flagged,
          mended + other.mended,
          mendedBlind + other.mendedBlind,
          confirmed + other.confirmed,
          misled + other.misled);
    }

    @Override
    public String toString() {
      return "%d broken, %d flagged (%d%%), %d mended (%d%%), %d without the picture (%d%%), of which %d confirmed; %d misled"
          .formatted(
              broken,
              flagged,
              100 * flagged / broken,
              mended,
              100 * mended / broken,
              mendedBlind,
              100 * mendedBlind / broken,
              confirmed,
              misled);
    }
  }

  private final Map<Slip, Score> scores = new EnumMap<>(Slip.class);
  private final Random random = new Random(Long.getLong("oledemu.seed", 1306));

  /** What the diagnosis says of a log as it is. */
  static List<Finding> findings(String name, String log) throws IOException {
    return Diagnosis.on(Choices.NONE.display(reader(log).header(), name, Path.of("")))
        .of(traffic(log))
        .findings();
  }

  /** Makes each kind of slip this many times. */
  void run(String name, String log, int rounds) throws IOException {
    DisplayBuilder hardware =
        Choices.NONE.display(reader(log).header(), name, Path.of("")).checks(false);
    Frame meant = picture(hardware, log);
    for (int round = 0; round < rounds; round++) {
      for (Slip slip : Slip.values()) {
        Script script = new Script(log, hardware.build().panel().chip());
        if (script.spoil(slip, random) && !picture(hardware, script.toString()).equals(meant)) {
          scores.merge(slip, judge(hardware, script.toString(), meant), Score::plus);
        }
      }
    }
  }

  Score total(Set<Slip> slips) {
    return slips.stream()
        .filter(scores::containsKey)
        .map(scores::get)
        .reduce(Score::plus)
        .orElseThrow();
  }

  @Override
  public String toString() {
    return scores.entrySet().stream()
            .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
            .collect(Collectors.joining())
        + "ALL: "
        + total(scores.keySet());
  }

  /** The mended traffic is written as a log and played again, as a user's would be. */
  private static Score judge(DisplayBuilder hardware, String log, Frame meant) throws IOException {
    Diagnosis blind = Diagnosis.on(hardware).of(traffic(log));
    boolean edits = !blind.mended().isEmpty();
    // A quarter turn can be equal only on square glass, which has no way up either.
    boolean right =
        edits
            && IntStream.of(0, 90, 180, 270)
                .mapToObj(meant::rotated)
                .anyMatch(blind.after()::equals);
    boolean confirmed =
        edits && blind.mended().stream().allMatch(each -> each.proof() == Proof.CONFIRMED);
    boolean flagged =
        blind.findings().stream().anyMatch(finding -> finding.severity() != Severity.NOTE);
    Diagnosis diagnosis = Diagnosis.on(hardware).expecting(meant).of(traffic(log));
    StringBuilder mended = new StringBuilder();
    try (LogWriter writer = new LogWriter(mended, reader(log).header())) {
      diagnosis.mend(traffic(log)).play(writer);
    }
    boolean noError =
        diagnosis.remaining().stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    return new Score(
        1,
        flagged ? 1 : 0,
        noError && picture(hardware, mended.toString()).equals(meant) ? 1 : 0,
        right ? 1 : 0,
        confirmed && right ? 1 : 0,
        confirmed && !right ? 1 : 0);
  }

  private static Frame picture(DisplayBuilder hardware, String log) throws IOException {
    Display display = hardware.build();
    traffic(log).play(display.traffic());
    display.settle();
    return display.frame();
  }

  private static Replayable traffic(String log) {
    return traffic -> reader(log).play(traffic, expectation -> {});
  }

  private static LogReader reader(String log) throws IOException {
    return new LogReader("log", new StringReader(log), null);
  }
}
