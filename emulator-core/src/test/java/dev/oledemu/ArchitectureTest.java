package dev.oledemu;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.oledemu.model.Chip;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules that docs/architecture.md states. */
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
          "diagnosis.search",
          "diagnosis.rules",
          "diagnosis.rules.bus",
          "diagnosis.rules.command",
          "diagnosis.rules.motion",
          "diagnosis.rules.picture",
          "diagnosis.rules.power",
          "diagnosis.rules.update",
          "diagnosis.check",
          "diagnosis.intent",
          "diagnosis.edit",
          "log",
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
  void sharedCodeNamesNoChip() {
    DescribedPredicate<JavaFieldAccess> chipConstant =
        DescribedPredicate.describe(
            "a chip's constant",
            access ->
                access.getTargetOwner().isEquivalentTo(Chip.class)
                    && access.getName().startsWith("SSD"));

    // The tables, the switch that finds them, and the default for an input that names no chip.
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Ssd\\d+|Chip|ChipSpec(\\$1)?|Choices)")
        .should()
        .accessFieldWhere(chipConstant)
        .check(CORE);
  }
}
