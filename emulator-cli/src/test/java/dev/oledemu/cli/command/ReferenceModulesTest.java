package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.oledemu.Diagnosis;
import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.capture.Capture;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Proof;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real drivers and reported faults, on other modules than their own and with none named. */
class ReferenceModulesTest {
  /** The rule for the cause in each header of unknown-module. Model-labelled. */
  private static final Map<String, String> CAUSES =
      Map.ofEntries(
          Map.entry("96x16-window-centred", "drawn-off-glass"),
          Map.entry("clear-streams-in-page-mode", "column-overrun"),
          Map.entry("page-buffer-sent-as-full-buffer", "one-page"),
          Map.entry("pixel-writes-erase-their-byte", "wiped-pixels"),
          Map.entry("sh1106-given-window-commands", "column-overrun"),
          Map.entry("sh1106-glass-starts-at-column-4", "other-chip"),
          Map.entry("sh1106-wrong-precharge-opcodes", "unknown-command"),
          Map.entry("ssd1305-offset-4-on-64-rows", "other-chip"),
          Map.entry("ssd1306-page-driver-on-sh1106", "other-chip"),
          Map.entry("ssd1327-driver-on-ssd1306", "other-chip"),
          Map.entry("ssd1331-parameters-with-dc-high", "parameter-as-data"),
          Map.entry("stm32-64-row-setup-on-32-rows", "com-mismatch"),
          Map.entry("two-tasks-send-at-once", "interleaved-updates"),
          Map.entry("xbm-sent-as-page-bytes", "data-layout"));

  /** The faults whose traffic is right, and what the verdict says of them. */
  private static final Map<String, String> UNSEEN =
      Map.of(
          "clear-buffer-not-zeroed",
          "in what the program draws",
          "reset-pin-never-pulsed",
          "RES pin");

  private interface LogTest {
    void run(Path log) throws IOException;
  }

  private static Stream<DynamicTest> each(Predicate<String> names, LogTest test, String... folders)
      throws IOException {
    String reference = System.getProperty("oledemu.reference", "");
    assumeTrue(!reference.isEmpty(), "no -Doledemu.reference folder");
    List<Path> logs = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(Path.of(reference, folder))) {
        files
            .filter(file -> file.toString().endsWith(".oledlog") && names.test(name(file)))
            .sorted()
            .forEach(logs::add);
      }
    }
    return logs.stream().map(log -> dynamicTest(name(log), () -> test.run(log)));
  }

  private static String name(Path log) {
    return log.getFileName().toString().replace(".oledlog", "");
  }

  private static JsonObject checkWithout(String statements, Path log) throws IOException {
    String text = Files.readString(log).replaceAll("(?m)^(" + statements + ") .*", "");
    return Run.withInput(text, "check", "-", "--format", "json").json();
  }

  private static List<String> rules(JsonObject verdict, Predicate<JsonObject> counts) {
    return verdict.getAsJsonArray("findings").asList().stream()
        .map(each -> each.getAsJsonObject())
        .filter(counts)
        .map(each -> each.get("rule").getAsString())
        .toList();
  }

  private static List<String> named(JsonObject verdict) {
    return rules(verdict, finding -> !finding.get("harmless").getAsBoolean());
  }

  @TestFactory
  Stream<DynamicTest> aRightDriverIsMendedToItsPictureOnEachModuleOfItsSize() throws IOException {
    // nano-gui makes up for its fault, so that mending it spoils the picture.
    return each(
        name -> !name.startsWith("wrong-") && !name.startsWith("nanogui-"),
        ReferenceModulesTest::assertPorted,
        "recordings",
        "lookalikes",
        "more-chips");
  }

  private static void assertPorted(Path log) throws IOException {
    Frame meant = Frame.readPng(log.resolveSibling(name(log) + ".png"));
    try (Capture own = Capture.open(log)) {
      for (String name : Panel.likeliestFirst(own.bus())) {
        Panel panel = Panel.named(name);
        if (panel.width() == meant.width()
            && panel.height() == meant.height()
            && ChipSpec.of(panel.chip()).isRelatedTo(ChipSpec.of(own.panel().chip()))) {
          try (Capture other = Capture.builder().chip(panel.chip()).panel(name).open(log)) {
            assertThat(other.diagnose().after()).as(name).isIn(meant, meant.rotated(180));
          }
        }
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> aRightDriverWithNoPanelGetsNoWarningOrElseItsModuleIsNamed()
      throws IOException {
    return each(
        name -> !name.startsWith("wrong-"),
        log -> {
          for (String removed : List.of("panel", "panel|chip")) {
            JsonObject verdict = checkWithout(removed, log);
            if (!rules(verdict, each -> !each.get("severity").getAsString().equals("note"))
                .isEmpty()) {
              assertThat(verdict.get("findings").toString())
                  .containsPattern("--panel " + panelOf(log) + "[ .]");
            }
          }
        },
        "recordings",
        "lookalikes");
  }

  @TestFactory
  Stream<DynamicTest> aDriverForALargerChipIsRecognisedWithNoPanel() throws IOException {
    return each(
        name -> true,
        log -> {
          for (String removed : List.of("panel", "panel|chip")) {
            JsonObject verdict = checkWithout(removed, log);
            assertThat(verdict.get("panel").getAsString()).isEqualTo(panelOf(log));
            assertThat(named(verdict))
                .isEqualTo(named(Run.of("check", log, "--format", "json").json()));
          }
        },
        "more-chips");
  }

  @TestFactory
  Stream<DynamicTest> aFaultOfAnUnknownModuleIsNamedFirst() throws IOException {
    return each(
        name -> !name.endsWith(".fixed"),
        log -> {
          if (UNSEEN.containsKey(name(log))) {
            assertThat(Run.of("check", log).out()).contains(UNSEEN.get(name(log)));
          } else {
            assertThat(named(Run.of("check", log, "--format", "json").json()))
                .first()
                .isEqualTo(CAUSES.get(name(log)));
          }
        },
        "unknown-module");
  }

  @TestFactory
  Stream<DynamicTest> withNoPanelAFaultIsStillNamedOrItsModuleIsALookalike() throws IOException {
    return each(
        name -> !name.endsWith(".fixed") && !UNSEEN.containsKey(name),
        log -> {
          List<String> known = named(Run.of("check", log, "--format", "json").json());
          for (String removed : List.of("panel", "panel|chip")) {
            JsonObject verdict = checkWithout(removed, log);
            if (known.isEmpty() || !named(verdict).contains(known.get(0))) {
              assertThat(verdict.get("lookalikes").toString())
                  .contains('"' + trueModule(log) + '"');
            }
          }
        },
        "faults",
        "reported-faults",
        "unknown-module");
  }

  @TestFactory
  Stream<DynamicTest> aFixThatIsAllConfirmedGivesTheTwinsPicture() throws IOException {
    return each(
        name -> !name.endsWith(".fixed"),
        log -> {
          try (Capture fault = Capture.open(log);
              Capture twin = Capture.open(log.resolveSibling(name(log) + ".fixed.oledlog"))) {
            Diagnosis diagnosis = fault.diagnose();
            Frame meant = twin.diagnose().before();
            if (!diagnosis.mended().isEmpty()
                && diagnosis.mended().stream().allMatch(each -> each.proof() == Proof.CONFIRMED)) {
              assertThat(diagnosis.after()).isIn(meant, meant.rotated(180));
            }
          }
        },
        "faults",
        "reported-faults",
        "unknown-module");
  }

  /** Two reports name their module only in words. */
  private static String trueModule(Path log) throws IOException {
    return name(log).startsWith("module-is-sh1106")
        ? "sh1106-128x64"
        : panelOf(log).endsWith("starts-at-4.panel") ? "sh1106-128x64-offset4" : panelOf(log);
  }

  private static String panelOf(Path log) throws IOException {
    try (Capture capture = Capture.open(log)) {
      return capture.panel().name();
    }
  }
}
