package dev.oledemu.diagnosis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Script;
import dev.oledemu.diagnosis.edit.Editor;
import dev.oledemu.diagnosis.edit.Link;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.util.List;

/** What one rule says of some traffic, and assertions on that. */
public final class Verdict {
  private final Script script;
  private final Finding finding;

  private Verdict(Script script, Finding finding) {
    this.script = script;
    this.finding = finding;
  }

  /** Asserts that the rule has just one finding, before any replay. */
  public static Verdict of(Rule rule, String statements) throws IOException {
    Script script = new Script(statements);
    List<Finding> all = script.play().findings();
    assertThat(all).as("%s", all).filteredOn(each -> each.rule() == rule).hasSize(1);
    return new Verdict(
        script, all.stream().filter(each -> each.rule() == rule).findFirst().orElseThrow());
  }

  /** Asserts that the traffic is right: no rule has a warning or an error for it. */
  public static void assertRight(String statements) throws IOException {
    assertThat(new Script(statements).play().findings())
        .filteredOn(each -> each.severity() != Severity.NOTE)
        .isEmpty();
  }

  /** Asserts that whatever is wrong with the traffic, this rule is not the one to say so. */
  public static void assertSilent(Rule rule, String statements) throws IOException {
    assertThat(new Script(statements).play().findings())
        .filteredOn(each -> each.rule() == rule)
        .isEmpty();
  }

  /** Its severity, cause, symptom or fix has each of these parts. */
  public Verdict says(String... parts) {
    assertThat(finding.toString()).contains(parts);
    return this;
  }

  public Verdict doesNotSay(String part) {
    assertThat(finding.toString()).doesNotContain(part);
    return this;
  }

  public Verdict counts(long cases) {
    assertThat(finding.count()).isEqualTo(cases);
    return this;
  }

  /** The first words that the diagnosis marks begin with these. */
  public Verdict marks(String words) throws IOException {
    Quote quote =
        script.diagnose().findings().stream()
            .filter(each -> each.rule() == finding.rule())
            .flatMap(each -> each.quotes().stream())
            .filter(each -> each.side() == Quote.Side.CULPRIT)
            .findFirst()
            .orElseThrow();
    assertThat(quote.text().substring(quote.markStart(), quote.markEnd())).isEqualTo(words);
    return this;
  }

  /** The edits of a diagnosis make the words those of other traffic. */
  public void isDiagnosedTo(String statements) throws IOException {
    assertThat(words(script.diagnose().mend(script))).isEqualTo(words(new Script(statements)));
  }

  /** Its likeliest edit makes the words those of other traffic. */
  public void mendsTo(String statements) throws IOException {
    Script right = new Script(statements);
    Link link =
        new Link(ChipSpec.of(script.play().panel().chip()), script.play().bus(), 0x3C, false);
    assertThat(words(Editor.apply(finding.edit().orElseThrow(), link, script)))
        .isEqualTo(words(right));
  }

  private String words(Replayable traffic) throws IOException {
    StringBuilder words = new StringBuilder();
    Display display = script.hardware().checks(false).build();
    display
        .monitor()
        .onWord((timeNs, data, word) -> words.append(data ? " " : " c").append(Text.hex(word)));
    traffic.play(display.traffic());
    return words.toString();
  }
}
