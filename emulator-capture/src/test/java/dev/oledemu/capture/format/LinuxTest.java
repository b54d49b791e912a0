package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinuxTest {
  @Test
  void aTraceKeepsTheDisplaysAdapterAndItsSuccessfulWrites() throws IOException {
    String trace =
        """
        # tracer: nop
           kworker/0:1-9  [000] ....  17.000000: i2c_write: i2c-0 #0 a=050 f=0000 l=99 [01]
           app-42  [001] .....  17.500000: i2c_write: i2c-1 #0 a=03c f=0000 l=2 [00-ae]
           kworker/0:1-9  [000] ....  17.500010: i2c_result: i2c-0 n=1 ret=-5
           app-42  [001] .....  17.500100: i2c_result: i2c-1 n=1 ret=1
           app-42  [001] 17.600000: i2c_write:        i2c-1 #0 a=03c f=0000 l=2 [00-a5]
           app-42  [001] 17.600100: i2c_result:       i2c-1 n=1 ret=-121
           app-42  17.700000: i2c_read: i2c-1 #0 a=03c f=0001 l=1
           app-42  17.700050: i2c_reply: i2c-1 #0 a=03c f=0001 l=1 [46]
           app-42  17.800000: i2c_write: i2c-1 #0 a=03c f=0000 l=2 [00-a\
        """;
    Played played = Played.of(trace);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AE; i2c 3C; read 3C: 46");
    assertThat(played.times()).startsWith(22_500L, 45_000L, 67_500L, 100_022_500L);
    assertThat(played.notes()).contains("negative i2c_result", "cut off in line 10");
  }

  @Test
  void linesTooLongToHoldAreRefused() {
    String event = "1.0: i2c_write: i2c-1 #0 a=050 f=0000 l=2 [" + "00-".repeat(70_000) + "00]\n";
    assertThatThrownBy(() -> Played.of(event)).hasMessageContaining("limit of 65,535 bytes");
    String script = "i2cset 1 60 0\nA='" + "1 ".repeat(8000) + "'\necho " + "$A".repeat(9);
    assertThatThrownBy(() -> Played.of(script)).hasMessageContaining("limit of 70,000 words");
  }

  @Test
  void aPayloadThatTheKernelCutIsRefused() {
    assertThatThrownBy(() -> Played.of("1.0: i2c_write: i2c-1 #0 a=03c f=0000 l=129 [40-00]\n"))
        .hasMessageContaining(":1: the trace shows 2 of this write's 129 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "i2cset -y 1 0x3C 0 174 ! i2c 3C 00 AE",
        "sudo /usr/sbin/i2cset -f -y 1 60 0x00 010 b # octal ! i2c 3C 00 08",
        "i2cset -y 1 0x3c 0 0x3FA8 w ! i2c 3C 00 A8 3F",
        "i2cset -y 1 0x3c 0x40 1 2 3 i >/dev/null 2>&1 || exit 1 ! i2c 3C 40 01 02 03",
        "i2cset -y 1 0x3c 0x40 9 9 s ! i2c 3C 40 02 09 09",
        "pi@pi:~ $ i2cset -y 1 0x3c 0 c; i2cset -y 1 0x3d 0 && exit; i2cset 1 1 1 ! i2c 3C 00; i2c 3D 00",
        "+ i2ctransfer -y 1 w2@0x3c 0x00 0xae r1 ! i2c 3C 00 AE; read 3C: xx",
        "i2ctransfer -y 1 w3@0x3c 0x40 0xff= w3 0xfe+ w2 0- ! i2c 3C 40 FF FF; i2c 3C FE FF 00; i2c 3C 00 FF"
      })
  void callsAreReadAsTheToolsReadThem(String call, String traffic) throws IOException {
    assertThat(Played.of(call).traffic()).isEqualTo(traffic);
  }

  @Test
  void aScriptMayHaveVariablesSleepsAndOtherCommands() throws IOException {
    String script =
        """
        #!/bin/sh
        ADDR=0x3c
        ON="0x8d 0x14"
        echo "waking; it"
        gpioset 0 4=1
        sleep 0.1
        i2cset -y 1 "$ADDR" 0 \\
          ${ON} i
        """;
    Played played = Played.of(script);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 8D 14");
    assertThat(played.times()).startsWith(100_022_500L);
    assertThat(played.notes()).contains("passed over, the first on line 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "for i in 1 2; do i2cset -y 1 0x3c 0 $i; done ! bash -x",
        "send() { i2cset -y 1 0x3c 0 $1; } ! bash -x",
        "i2cset -y 1 0x3c 0 $(cat x) i ! bash -x",
        "i2cset -y 1 0x3c 0 AE ! hex needs 0x",
        "i2cset -y 1 0x3c 0 1 2 ! mode i",
        "i2ctransfer -y 1 w3@0x3c 0 1 ! is missing",
        "i2ctransfer -y 1 w1@0x3c 0 1 ! is not a message"
      })
  void whatCannotBeReadIsRefused(String script, String cure) {
    assertThatThrownBy(() -> Played.of(script))
        .hasMessageContaining(":1: ")
        .hasMessageContaining(cure);
  }
}
