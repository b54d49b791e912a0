package dev.oledemu.capture.pins;

import dev.oledemu.Diagnosis;
import dev.oledemu.capture.Capture;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a user learns of some wires through the library.
 *
 * @param events the words, spelled as in {@link Heard}
 * @param notes the notes, or the refusal
 * @param findings the warnings and errors
 * @param mended the words once the confirmed edits are made
 * @param log what {@code convert} writes
 */
record Checked(
    List<String> events, String notes, List<Finding> findings, List<String> mended, String log) {
  static Checked of(Wires wires, Path folder) throws IOException {
    return of(Exports.zip(folder.resolve("capture.sr"), Exports.sigrok(wires)));
  }

  static Checked of(Path file) throws IOException {
    try (Capture capture = Capture.builder().chip(Chip.SSD1306).open(file)) {
      Heard heard = new Heard();
      Heard mended = new Heard();
      StringBuilder log = new StringBuilder();
      Replayable traffic = capture.traffic(Capture.END);
      traffic.play(heard);
      Diagnosis diagnosis = capture.diagnose();
      diagnosis.mend(traffic).play(mended);
      capture.writeLog(traffic, List.of(), file.getParent(), log);
      return new Checked(
          heard.events,
          String.join("\n", capture.notes()),
          diagnosis.findings().stream().filter(each -> each.severity() != Severity.NOTE).toList(),
          mended.events,
          log.toString());
    } catch (BadInputException refusal) {
      return new Checked(List.of(), "refused: " + refusal.getMessage(), List.of(), List.of(), "");
    }
  }

  List<Rule> rules() {
    return findings.stream().map(Finding::rule).toList();
  }
}
