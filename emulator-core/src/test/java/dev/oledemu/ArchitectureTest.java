package dev.oledemu;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that docs/architecture.md states. Those about chip knowledge hold in every module. */
class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.oledemu");

  /** A package may use only those that come after it. The empty name is the API. */
  private static final List<String> ORDER =
      List.of(
          "testing",
          "replay",
          "",
          "diagnosis",
          "diagnosis.search",
          "diagnosis.rules",
          "diagnosis.rules.bus",
          "diagnosis.rules.command",
          "diagnosis.rules.motion",
          "diagnosis.rules.picture",
          "diagnosis.rules.power",
          "diagnosis.rules.update",
          "diagnosis.check",
          "diagnosis.mend",
          "diagnosis.intent",
          "diagnosis.observe",
          "diagnosis.edit",
          "log",
          "hardware",
          "hardware.explain",
          "hardware.catalog",
          "hardware.wire",
          "hardware.bus",
          "hardware.chip",
          "hardware.spec",
          "hardware.scan",
          "hardware.panel",
          "hardware.drive",
          "hardware.i2c",
          "model",
          "hardware.state",
          "text");

  private static String packageOf(String name) {
    return name.isEmpty() ? "dev.oledemu" : "dev.oledemu." + name;
  }

  @Test
  void packagesAreUsedInOneDirection() {
    List<String> packages = ORDER.stream().map(ArchitectureTest::packageOf).toList();
    assertThat(CORE.stream().map(JavaClass::getPackageName).distinct()).isSubsetOf(packages);
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
          .check(CORE);
    }
  }

  @Test
  void theChipKnowsPinsAndThePanelKnowsGlass() {
    noClasses()
        .that()
        .resideInAnyPackage("..wire", "..bus", "..chip", "..spec", "..scan")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..panel")
        .check(CORE);
  }

  @Test
  void onlyTheTablesAskWhichChipItIs() throws IOException {
    assertThat(offences(SourceFile::chipsNamed, "Chip")).isEmpty();
  }

  /** A count of parameters is of no use without the opcode that it is for. */
  @Test
  void onlyTheTablesKnowAnOpcodeAndItsParameters() throws IOException {
    // These are characters, or belong to file formats.
    assertThat(offences(SourceFile::opcodes))
        .isSubsetOf(
            "CsvHeader: 0xA0",
            "Executable: 0x2A",
            "Executable: 0x2C",
            "LogScanner: 0xA0",
            "Radix: 0x2C",
            "Spool: 0x8B",
            "TextDecoding: 0xBB");
  }

  @Test
  void adviceTakesItsCommandsFromTheTables() throws IOException {
    assertThat(offences(file -> file.isIn("diagnosis") ? file.opcodesInText() : List.of()))
        .isEmpty();
  }

  /** The search has one finding of its own, which no rule raises. */
  @Test
  void onlyTheListOfRulesNamesOne() throws IOException {
    assertThat(
            offences(
                file ->
                    file.isIn("diagnosis")
                        ? file.matches("\\bRule\\.(?!PICTURE_DIFFERS)[A-Z_]+")
                        : List.of(),
                "Rules"))
        .isEmpty();
  }

  @Test
  void noTwoTypesShareAName() throws IOException {
    assertThat(SourceFile.all().stream().map(SourceFile::name).filter(name -> !name.contains("-")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (panel.chip() == Chip.SSD1331) {}",
        "switch (chip) { case SH1106 -> 2; }",
        "import static dev.oledemu.model.Chip.SSD1309;",
        "chip.id().equals(\"ssd1306\")",
        "\"SH1106\".equals(chip.name())",
        "name.startsWith(\"ssd1331-\")",
        "case \"ssd1312\" -> 1;",
        "Chip.withId(\"ssd1305\")",
        "Ssd1306.SPEC"
      })
  void aTestOfWhichChipItIsWouldBeFound(String code) {
    assertThat(new SourceFile("Sample.java", code).chipsNamed()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "case 0x21, 0x22 -> 2;",
        "Set.of(0x8d, 0xa8)",
        "next += value == (byte) 0xD5 ? 2 : 1;",
        "Map.of(0x81, 1)"
      })
  void aTableOfParameterCountsWouldBeFound(String code) {
    assertThat(new SourceFile("Sample.java", code).opcodes()).isNotEmpty();
  }

  /** What a search finds outside the chips' tables and the files that are excused. */
  private static List<String> offences(Function<SourceFile, List<String>> search, String... excused)
      throws IOException {
    List<SourceFile> files = SourceFile.all();
    assertThat(files).anyMatch(file -> file.isIn("capture")).anyMatch(file -> file.isIn("cli"));
    return files.stream()
        .filter(file -> !file.isIn("spec") && !List.of(excused).contains(file.name()))
        .flatMap(file -> search.apply(file).stream().map(found -> file.name() + ": " + found))
        .toList();
  }
}
