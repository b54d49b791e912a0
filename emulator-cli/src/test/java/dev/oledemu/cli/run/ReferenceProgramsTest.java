package dev.oledemu.cli.run;

import static dev.oledemu.cli.Launched.needs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Launched.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the small programs of the reference folder. Each says at its top what is to be expected. */
class ReferenceProgramsTest {
  private static final String REFERENCE = System.getProperty("oledemu.reference", "");
  private static final Path PROGRAMS = Path.of(REFERENCE, "programs");

  @TempDir private Path folder;

  @BeforeAll
  static void needsTheFolder() {
    assumeTrue(!REFERENCE.isEmpty(), "no -Doledemu.reference folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "8mhz; --cpu-clock=8MHz; 0; 0 errors, 0 warnings",
        "8mhz; --cpu-clock=16MHz; 0; warning bus-timing",
        "dc_not_output; --notes; 1; pinMode(9, OUTPUT)",
        "prr_twi_off; --notes; 1; TWI is switched off",
        "ss_floating; --notes; 0; Pin 10, SS, floats",
        "sensor_first; --device=68; 0; 0 errors, 0 warnings",
        "sensor_probe; --notes; 1; add --device 68",
        "sh1106_400khz; --chip=sh1106; 0; 0 errors, 0 warnings",
        "sh1106_8mhz_spi; --chip=sh1106; 0; 0 errors, 1 warning",
        "sh1106_with_21; --notes; 0; on sh1106-128x64"
      })
  void firmware(String name, String option, int status, String told) throws Exception {
    needs("gcc-avr and Node.js", "command -v avr-gcc && command -v npm");
    String build =
        "avr-gcc -mmcu=atmega328p -DF_CPU=16000000 -Os '%s' -o a.elf && avr-objcopy -O ihex a.elf a.hex";
    assertThat(
            Launched.shell(folder, build.formatted(PROGRAMS.resolve("avr_" + name + ".c")))
                .status())
        .isZero();

    Result result = new Launched(folder).run("run", "--for", "300ms", option, "a.hex");

    assertThat(result.err() + result.out()).contains(told);
    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "column_past_127; warning column-past-end",
        "control_byte_dont_care; 0 errors, 0 warnings",
        "res_vs_backlight; RES# on pin 25",
        "rows32_offscreen; on ssd1306-128x32 (SSD1306): 0 errors",
        "ssd1331_open_window; on ssd1331-96x64 (SSD1331): 0 errors, 0 warnings",
        "ssd1331_remap_late; on ssd1331-96x64 (SSD1331): 0 errors"
      })
  void linuxProgram(String name, String told) throws Exception {
    needs("cc and python3-spidev", "command -v cc && /usr/bin/python3 -c 'import spidev'");

    Result result =
        new Launched(folder).run("run", "--", "/usr/bin/python3", PROGRAMS.resolve(name + ".py"));

    assertThat(result.err() + result.out()).contains(told);
    assertThat(result.status()).isZero();
  }
}
