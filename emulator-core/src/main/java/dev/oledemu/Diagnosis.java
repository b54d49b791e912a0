package dev.oledemu;

import dev.oledemu.diagnosis.edit.Editor;
import dev.oledemu.diagnosis.edit.Link;
import dev.oledemu.diagnosis.search.Conclusion;
import dev.oledemu.diagnosis.search.Picture;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The root causes of what is wrong with some traffic, each tried by replaying it with an edit.
 *
 * <pre>{@code
 * DisplayBuilder hardware = Display.builder("ssd1306-128x64").bus(Bus.I2C);
 * Display display = hardware.build();
 * Replayable traffic = display.monitor().keep();
 * // ... drive the display ...
 * for (Finding finding : Diagnosis.on(hardware).of(traffic).findings()) {
 *   System.out.println(finding.message() + " " + finding.fix() + " " + finding.proof());
 * }
 * }</pre>
 *
 * <p>The replays have a budget, and memory does not grow with the traffic.
 */
public final class Diagnosis {
  private final List<Finding> mended;
  private final List<Finding> remaining;
  private final Frame before;
  private final Frame after;
  private final Link link;
  private final boolean isProved;
  private final boolean ranOutOfBudget;

  Diagnosis(Conclusion conclusion, Link link, List<String> otherPanels) {
    this.link = link;
    mended = naming(otherPanels, conclusion.roots());
    remaining = naming(mended.isEmpty() ? otherPanels : List.of(), conclusion.remaining());
    before = frame(conclusion.before());
    after = frame(conclusion.after());
    isProved = conclusion.isProved();
    ranOutOfBudget = conclusion.ranOutOfBudget();
  }

  /** Starts a diagnosis on this hardware. */
  public static DiagnosisBuilder on(DisplayBuilder hardware) {
    return new DiagnosisBuilder(hardware);
  }

  /**
   * Every finding, the most severe first, and among those the one that explains most. Consequences
   * are not in the list, but beneath their root.
   */
  public List<Finding> findings() {
    return Stream.concat(mended.stream(), remaining.stream())
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .toList();
  }

  /**
   * The findings whose edits are confirmed or likely, in the order in which those are made. Each
   * edit counts its places in the traffic as the edits before it leave it.
   */
  public List<Finding> mended() {
    return mended;
  }

  /** The findings that are left once those edits are made. */
  public List<Finding> remaining() {
    return remaining;
  }

  /** The picture that the traffic gives. */
  public Frame before() {
    return before;
  }

  /** The picture that it gives with those edits. */
  public Frame after() {
    return after;
  }

  /**
   * Whether {@link #after} is proved to be the picture that the driver meant, with no guess in it.
   */
  public boolean isProved() {
    return isProved;
  }

  /** Whether there were more edits to try than the budget allows. */
  public boolean ranOutOfBudget() {
    return ranOutOfBudget;
  }

  /** The traffic that was diagnosed, or a longer one that starts with it, with the edits made. */
  public Replayable mend(Replayable traffic) {
    Replayable result = traffic;
    for (Finding finding : mended) {
      result = Editor.apply(finding.edit().orElseThrow(), link, result);
    }
    return result;
  }

  private static List<Finding> naming(List<String> panels, List<Finding> findings) {
    List<Finding> named = new ArrayList<>(findings);
    if (!panels.isEmpty()
        && !named.isEmpty()
        && named.get(0).severity() != Severity.NOTE
        && named.get(0).rule() != Rule.UNRELIABLE_CAPTURE) {
      String others =
          " Or your module is another: the picture is right as it is with --panel "
              + String.join(" or --panel ", panels)
              + ".";
      named.set(0, named.get(0).withFix(named.get(0).fix() + others));
    }
    return List.copyOf(named);
  }

  private static Frame frame(Picture picture) {
    return Frame.of(picture.width(), picture.height(), picture.pixels());
  }
}
