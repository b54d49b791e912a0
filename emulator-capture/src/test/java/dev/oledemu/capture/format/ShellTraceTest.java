package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.open.Played;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTraceTest {
  @Test
  void loopsFunctionsAndSubshellsAreAlreadyUnrolled() throws IOException {
    String trace =
        """
        + ON='0x8d 0x14'
        ++ seq 1 2
        + for c in $(seq 1 2)
        + run i2cset -y 1 0x3c 0 0xae
        + echo 'i2cset -y 1 0x3c 0 0xae; done'
        + sudo i2cset -y 1 0x3c 0 0xae
        + '[' 1 -lt 2 ']'
        + (( i++ ))
        ++ exit 0
        +++ /usr/sbin/i2ctransfer -y 1 w3@0x3c 0x40 '0xff='
        +init.sh:9> i2cset -y 1 0x3c 0 0xaf
        """;
    Played played = Played.of(trace);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AE; i2c 3C 40 FF FF; i2c 3C 00 AF");
    assertThat(Counted.lines(played)).isEqualTo("1 other from 2");
  }

  @Test
  void aCallThatFailedOrRanOutOfSightIsLost() throws IOException {
    String trace =
        """
        + xargs -n1 i2cset -y 1 0x3c 0
        + i2cset -y 1 0x3c 0 0xaf
        Error: Write failed
        + i2cset -y 1 0x3c 0 0xa\
        """;
    Played played = Played.of(trace);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF");
    assertThat(played.ledger().count(Ledger.Entry.LOST_LINE)).isEqualTo(2);
    assertThat(played.notes()).contains("cut off in line 4");
  }

  @ParameterizedTest
  @CsvSource({
    "sleep .5, 500",
    "sleep 2s, 2000",
    "sleep 1.5m, 90000",
    "sleep 1h, 3600000",
    "sleep 1d, 86400000",
    "sleep 1m 1e-3, 60001",
    "usleep 3000, 3"
  })
  void sleepsTakeEverySuffixAndAddUp(String sleep, long milliseconds) throws IOException {
    for (String prefix : List.of("", "+ ")) {
      Played played = Played.of(prefix + sleep + "\n" + prefix + "i2cset -y 1 0x3c 0\n");
      assertThat(played.times()).startsWith(milliseconds * 1_000_000 + 22_500);
    }
  }

  @Test
  void aScriptCountsOtherCommandsAndThoseAfterItsExit() throws IOException {
    Played played = Played.of("gpioset 0 4=1; ls\ni2cset -y 1 60 0\nexit\ni2cset -y 1 60 1\n");
    assertThat(played.traffic()).isEqualTo("i2c 3C 00");
    assertThat(Counted.lines(played)).isEqualTo("2 other from 1");
  }
}
