package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Oddity;
import dev.oledemu.diagnosis.observe.FirstBytes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * Parameters go out with D/C# low, to a chip that wants it high. The chip takes each for an opcode,
 * so the commands are read as the driver meant them.
 */
public final class ParameterAsCommand implements Check.OnData, Check.OnIgnoredCommand {
  private final PanelState panel;
  private final TrafficSoFar traffic;
  private long runFrom;
  private boolean hasDropped;

  public ParameterAsCommand(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public void dropped(int next, Mistakes found) {
    hasDropped = true;
  }

  @Override
  public void dataBegins(DataRun run, Mistakes found) {
    resetting(found);
  }

  @Override
  public void resetting(Mistakes found) {
    conclude(Ending.SO_FAR, found);
    hasDropped = false;
    runFrom = traffic.words();
  }

  @Override
  public void conclude(Ending ending, Mistakes found) {
    List<Sent> sent = hasDropped ? traffic.history().between(runFrom, traffic.words()) : List.of();
    for (int i = 0; i < sent.size(); i++) {
      List<Sent> whole = sent.subList(i, Math.min(sent.size(), i + 1 + sent.get(i).missing()));
      // A command that has its own parameters is not one of another's.
      if (whole.size() > 1
          && Sent.bytesOf(whole).size() == sent.get(i).row().length()
          && whole.size() > sent.get(i).missing()) {
        found.add(mistake(whole));
        i += whole.size() - 1;
      }
    }
  }

  /** A whole set-up that is lost so can have been made up for by eye, which no replay can tell. */
  private Mistake mistake(List<Sent> whole) {
    Sent first = whole.get(0);
    List<Integer> bytes = Sent.bytesOf(whole);
    boolean sendsSomeHigh = traffic.hasParametersAsData();
    boolean isOdd = new Oddity(panel).of(bytes) > 0;
    String cause =
        "%s sends the parameters of %s with D/C# low, and the %s takes parameters only with it high."
            .formatted(FirstBytes.quote(bytes), first.title(), panel.spec().chip());

    boolean isIdle =
        sendsSomeHigh
            && first.purpose() != Purpose.WINDOW
            && Text.listOf(first.row().encode(panel.registers())).equals(bytes);
    String symptom =
        isIdle
            ? "None: the chip has that value already."
            : "The commands have no effect, so the picture is dark, shifted or in the wrong colours, unless the driver makes up for that.";
    return new Mistake(isIdle ? Severity.NOTE : Severity.ERROR, first.site(), cause, symptom)
        .harmlessAsNote()
        .times(sendsSomeHigh && isOdd ? 0 : 1)
        .with(sendsSomeHigh ? Trait.FRAMING : Trait.GUESSES_BYTES, Trait.HIDES_OTHERS)
        .fix(
            "Set D/C# low for a command's first byte only, and high for the rest of it.",
            new Change(first.endWord(), new Operation.Regroup(first.missing(), true)));
  }
}
