package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What {@code check} says of source code that is only a part, or is only partly followed. */
class SourceVerdictTest {
  private static final String DRIVER =
      """
      void fill(int with) { for (int i = 0; i < 1024; i++) oled_data(with); }
      void panel_init(void) {
        oled_cmd(0xAE); oled_cmd(0x20); oled_cmd(0); oled_cmd(0xA1); oled_cmd(0xC8);
        oled_cmd(0x8D); oled_cmd(0x14); fill(0); oled_cmd(0xAF);
      }
      """;

  @Test
  void aDriverThatOnlyClearsTheScreenHasNoFault() {
    Run run = Run.withInput(DRIVER, "check", "-");

    assertThat(run.out()).startsWith("No fault found");
    assertThat(run.status()).isZero();
  }

  @Test
  void oneLostLineAmongManyBytesIsEnoughForNoVerdict() {
    String main = "int main(void) { panel_init(); fill(0x55); oled_cmd(mode); }\n";
    Run run = Run.withInput(DRIVER + main, "check", "-");

    assertThat(run.out())
        .contains("the driver is not judged", "source code", "oledemu run")
        .doesNotContain("No fault found", "capture is");
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
  }

  @Test
  void noOtherModuleIsCalledRightForCodeThatIsNotJudged() {
    String code = "cmd(0xAE); cmd(0xA8); cmd(0x3F);\ncmd(contrast);\ncmd(0xAF);\n";

    assertThat(Run.withInput(code, "check", "-").out())
        .contains("not judged")
        .doesNotContain("the picture is right");
  }
}
