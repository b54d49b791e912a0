package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.INTERNAL_VDD;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * Data is dropped, as the chip has not been told to write RAM. A few bytes are spare parameters.
 */
public final class NoWriteRam implements Check.OnIgnoredCommand {
  /** Fewer bytes in a row are no picture, unless they come after addressing. */
  private static final int FEWEST_PIXELS = 64;

  /**
   * Addressing is for the data if it starts this near: a window, Write RAM, and a stray command.
   */
  private static final int NEAR_WORDS = 7;

  private final PanelState panel;
  private final TrafficSoFar traffic;
  private Site first = new Site(0, 0, Span.words(0, 0));
  private long inARow;
  private long nextWord = -1;

  public NoWriteRam(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public void dataDropped(Mistakes found) {
    if (traffic.words() - 1 != nextWord) {
      first = traffic.now().covering(Span.words(traffic.words() - 1, 1));
      inARow = 0;
    }
    long word = first.span().first();
    nextWord = traffic.words();
    if (++inARow > FEWEST_PIXELS || panel.registers().isSet(COMMAND_LOCK)) {
      return;
    }
    boolean isAddressed =
        traffic.history().between(word - NEAR_WORDS, word).stream()
            .anyMatch(sent -> sent.purpose().isAddressing());
    if (inARow == 1 && traffic.history().beforeWriteRam(word) < word) {
      inARow = FEWEST_PIXELS + 1L;
      String cause =
          "Pixels are sent while the chip's VDD regulator is off, and RAM cannot be reached.";
      found.add(
          Mistake.error(first, cause, "They are not drawn.")
              .about("regulator")
              .with(Trait.HIDES_OTHERS)
              .fix(
                  "That switches it on.",
                  Changes.insert(word - 1, panel.usualBytes(INTERNAL_VDD))));
    } else if (inARow == (isAddressed ? panel.geometry().cellBytes() : FEWEST_PIXELS)) {
      List<Integer> writeRam = panel.spec().encodeWriteRam();
      String cause =
          "Pixels are sent without %s (Write RAM) just before them.".formatted(Text.hex(writeRam));
      found.add(
          Mistake.error(first, cause, "The chip drops them, so they are not drawn (assumed).")
              .with(Trait.HIDES_OTHERS, Trait.DELIVERS)
              .fix("Any other command ends the writing.", Changes.insert(word, writeRam)));
    } else if (inARow == 1 && !isAddressed && !found.countAgain("spare")) {
      String cause = "Data comes that is no parameter and no pixel.";
      found.add(spare(cause).harmlessAsNote().about("spare"));
    } else if (inARow == 2
        && !isAddressed
        && !traffic.history().isEmpty()
        && traffic.history().latest().bytes().size() == 1) {
      String cause =
          "Data follows %s, which takes none, so an opcode may be missing."
              .formatted(traffic.history().latest().title());
      found.add(spare(cause).about("no opcode"));
    }
  }

  private Mistake spare(String cause) {
    return Mistake.note(first, cause, "The chip drops it (assumed).")
        .advice("Leave it out, or send it with D/C# low if it is a command.");
  }
}
