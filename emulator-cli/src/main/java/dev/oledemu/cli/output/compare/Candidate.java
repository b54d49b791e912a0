package dev.oledemu.cli.output.compare;

import dev.oledemu.Diagnosis;
import dev.oledemu.DiagnosisBuilder;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.Glass;
import dev.oledemu.Panel;
import dev.oledemu.Ram;
import dev.oledemu.capture.Capture;
import dev.oledemu.cli.session.Session;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What some traffic does on one module.
 *
 * @param panel the module
 * @param picture what it shows, with power-on noise in the RAM that is never written
 * @param look equal for two modules that look alike, though their noise differs
 * @param findings the diagnosis
 */
public record Candidate(Panel panel, Frame picture, Frame look, List<Finding> findings) {
  /** Stands for noise in a look. */
  private static final int UNWRITTEN = 0x808080;

  static Candidate of(Session session, Panel panel) throws IOException {
    Display display = session.displayOf(panel).noisyRam(true).build();
    session.capture().traffic(session.untilNs()).play(display.traffic());
    if (session.untilNs() == Capture.END) {
      display.settle();
    }
    DiagnosisBuilder builder = session.capture().diagnosis(session.displayOf(panel));
    Diagnosis diagnosis =
        (session.untilNs() == Capture.END ? builder : builder.at(session.untilNs()))
            .of(session.capture().traffic(session.untilNs()));
    return new Candidate(panel, display.frame(), lookOf(display), diagnosis.findings());
  }

  /** Its option and its size, such as "--panel sh1106-128x64 (1.3 inch)". */
  public String title() {
    return "--panel " + panel.nameWithDiagonal();
  }

  /** The finding to act on first. */
  public Optional<Finding> cause() {
    return findings.stream().filter(each -> each.severity() != Severity.NOTE).findFirst();
  }

  /**
   * What to do if this is the module on the desk. That the driver is for another explains the rest.
   */
  public String fix() {
    if (cause().isEmpty()) {
      return "The traffic is right for it.";
    }
    Finding lead =
        findings.stream()
            .filter(each -> each.rule() == Rule.OTHER_CHIP && !each.harmless())
            .findFirst()
            .orElse(cause().get());
    return lead.fix() + " " + lead.message();
  }

  private static Frame lookOf(Display display) {
    Glass glass = display.glass();
    int[] pixels = display.frame().toArgb();
    for (int y = 0; y < glass.height(); y++) {
      int row = glass.ramRow(y);
      for (int x = 0; row >= 0 && x < glass.width(); x++) {
        int segment = glass.ramSegment(x, y);
        if (segment >= 0 && display.ram().origin(row, segment) == Ram.NEVER_WRITTEN) {
          pixels[y * glass.width() + x] = UNWRITTEN;
        }
      }
    }
    return Frame.of(glass.width(), glass.height(), pixels);
  }
}
