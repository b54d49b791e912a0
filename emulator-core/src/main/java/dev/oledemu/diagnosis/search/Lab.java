package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Move;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.edit.Link;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.log.Fork;
import dev.oledemu.log.Tape;
import dev.oledemu.model.Replayable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes replays, and keeps them within the budget. */
public final class Lab {
  /** Traffic of up to this many events is held in memory, in 6 MB. */
  static final int MOST_HELD = 1 << 19;

  /** The events that are replayed from memory in all: a few seconds' work. */
  private static final long BUDGET = 40_000_000;

  /** The search for an expected picture, which a user asks for, gets this many times as much. */
  private static final int FOR_A_SEARCH = 4;

  /** What building a display and judging it cost, in events. */
  private static final int COST_OF_A_REPLAY = 4000;

  /** How many times as much a replay costs with the checks on, when the traffic is wrong. */
  private static final int COST_OF_CHECKS = 4;

  /** Longer traffic is read again for each replay, and this often at most. */
  private static final int MOST_READINGS = 4;

  /** Builds a fresh display. */
  @FunctionalInterface
  public interface Rigs {
    Rig build(PanelSpec panel, boolean checks);
  }

  /** A move as a fix, which may have no changes, and what the traffic does where it is from. */
  record Moved(Fix fix, Outcome atHome) {}

  final Link link;
  final PanelSpec panel;
  private final Ending ending;
  final @Nullable Picture expected;
  private final Rigs rigs;
  private long budget;
  private int readings = MOST_READINGS;
  private boolean ranOut;
  private boolean hadData = true;

  public Lab(Rigs rigs, PanelSpec panel, Link link, Ending ending, @Nullable Picture expected) {
    this.rigs = rigs;
    this.panel = panel;
    this.link = link;
    this.ending = ending;
    this.expected = expected;
    budget = expected == null ? BUDGET : FOR_A_SEARCH * BUDGET;
  }

  /** The first replay, which is free, and which fills the tape if the traffic fits it. */
  Outcome first(Replayable traffic, Tape tape) throws IOException {
    Outcome outcome = replay(out -> traffic.play(new Fork(out, tape)));
    TrafficSoFar sent = outcome.checks().traffic();
    hadData =
        sent.firstDrawWord() < sent.words() || sent.firstData().count() > 0 || sent.words() == 0;
    return outcome;
  }

  /** Takes the cost of one replay of this traffic from the budget, if that much is left. */
  boolean afford(Replayable traffic, boolean checks) {
    boolean affordable = traffic instanceof Tape ? budget > 0 : readings > 0;
    if (traffic instanceof Tape tape) {
      budget -= (long) (tape.size() + COST_OF_A_REPLAY) * (checks ? COST_OF_CHECKS : 1);
    } else {
      readings--;
    }
    ranOut |= !affordable;
    return affordable;
  }

  boolean ranOut() {
    return ranOut;
  }

  /** Works a move out, in a replay on the module that it is from. */
  Moved move(Move move, Replayable traffic) throws IOException {
    Rig home = rigs.build(Objects.requireNonNullElse(move.home(), panel), true);
    Port port = new Port(this, home.checks(), move);
    Outcome atHome = replay(home, out -> traffic.play(new Fork(port, out)));
    return new Moved(new Fix(Fix.MOVE, move.advice(), port.finish()), atHome);
  }

  Outcome replay(Replayable traffic) throws IOException {
    return replay(rigs.build(panel, true), traffic);
  }

  private Outcome replay(Rig rig, Replayable traffic) throws IOException {
    traffic.play(rig.traffic());
    List<Suspicion> suspicions = new ArrayList<>(rig.checks().suspicions(ending));
    // Clearing RAM that was never written leaves it blank, which is no fault of that edit.
    suspicions.removeIf(suspicion -> !hadData && suspicion.is(Trait.ABOUT_OWN_DATA));

    List<Suspicion> asides = suspicions.stream().filter(each -> each.is(Trait.ASIDE)).toList();
    suspicions.removeIf(each -> each.is(Trait.ASIDE));
    Picture picture = rig.picture();
    return new Outcome(suspicions, asides, picture, distance(picture), rig.checks());
  }

  /** A quicker replay, which tells only how far the picture is from the expected one. */
  int distanceAfter(Replayable traffic) throws IOException {
    Rig rig = rigs.build(panel, false);
    traffic.play(rig.traffic());
    return distance(rig.picture());
  }

  /** A dark picture is the furthest of all, though it has every dark pixel right. */
  private int distance(Picture picture) {
    int wrong = expected == null ? 0 : picture.distance(expected);
    return wrong > 0 && picture.isDark() ? picture.pixels().length + 1 : wrong;
  }
}
