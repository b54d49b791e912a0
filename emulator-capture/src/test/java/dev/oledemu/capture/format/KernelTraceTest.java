package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTraceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "f=0000 c=0 QUICK l=0 [] ! i2c 3C",
        "f=0000 c=40 BYTE l=0 [] ! i2c 3C 40",
        "f=0000 c=0 BYTE_DATA l=1 [af] ! i2c 3C 00 AF",
        "f=0000 c=0 WORD_DATA l=2 [8d-14] ! i2c 3C 00 8D 14",
        "f=0000 c=40 BLOCK_DATA l=3 [02-aa-55] ! i2c 3C 40 02 AA 55",
        "f=0004 c=40 I2C_BLOCK_DATA l=3 [02-aa-55] ! i2c 3C 40 AA 55"
      })
  void eachSmbusProtocolGivesItsBytes(String fields, String traffic) throws IOException {
    assertThat(trace("smbus_write: i2c-1 a=03c " + fields).traffic()).isEqualTo(traffic);
  }

  /** The CRC-8 of the ASCII digits 1 to 9 is F4, and leading zeros do not change it. */
  @Test
  void aCheckedWriteEndsInItsErrorCode() throws IOException {
    String write = "smbus_write: i2c-1 a=000 f=0004 c=31 BLOCK_DATA l=8 [32-33-34-35-36-37-38-39]";
    assertThat(trace(write).traffic()).endsWith("38 39 F4");
  }

  @Test
  void anEmulatedSmbusCallIsPlayedOnce() throws IOException {
    Played played =
        trace(
            "smbus_write: i2c-1 a=03c f=0000 c=0 BYTE_DATA l=1 [af]",
            "i2c_write: i2c-1 #0 a=03c f=0000 l=2 [00-af]",
            "i2c_result: i2c-1 n=1 ret=1",
            "smbus_result: i2c-1 a=03c f=0000 c=0 BYTE_DATA wr res=0",
            "smbus_read: i2c-1 a=03c f=0000 c=0 BYTE_DATA",
            "i2c_write: i2c-1 #0 a=03c f=0000 l=1 [00]",
            "i2c_read: i2c-1 #1 a=03c f=0001 l=1",
            "i2c_reply: i2c-1 #1 a=03c f=0001 l=1 [06]",
            "i2c_result: i2c-1 n=2 ret=2",
            "smbus_reply: i2c-1 a=03c f=0000 c=0 BYTE_DATA l=1 [06]",
            "smbus_result: i2c-1 a=03c f=0000 c=0 BYTE_DATA rd res=0");
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF; i2c 3C 00; read 3C: 06");
    assertThat(Counted.lines(played)).isEqualTo("nothing");
  }

  @Test
  void aNativeSmbusCallHasItsOwnReplyAndResult() throws IOException {
    Played played =
        trace(
            "smbus_write: i2c-1 a=03c f=0000 c=0 BYTE_DATA l=1 [ae]",
            "smbus_result: i2c-1 a=03c f=0000 c=0 BYTE_DATA wr res=-6",
            "smbus_read: i2c-1 a=03c f=0000 c=0 BYTE_DATA",
            "smbus_reply: i2c-1 a=03c f=0000 c=0 BYTE_DATA l=1 [46]",
            "smbus_result: i2c-1 a=03c f=0000 c=0 BYTE_DATA rd res=0");
    assertThat(played.traffic()).isEqualTo("i2c 3C; i2c 3C 00; read 3C: 46");
  }

  @Test
  void noStartContinuesAMessageAndTenBitsAreAnotherDevice() throws IOException {
    Played played =
        trace(
            "i2c_write: i2c-1 #0 a=03c f=0200 l=1 [40]",
            "i2c_write: i2c-1 #1 a=000 f=4200 l=2 [00-ae]",
            "i2c_write: i2c-1 #0 a=03c f=0010 l=2 [00-ae]",
            "i2c_write: i2c-1 #0 a=03c f=4000 l=1 [78]");
    assertThat(played.traffic()).isEqualTo("i2c 3C 40 00 AE");
    assertThat(Counted.lines(played)).isEqualTo("1 other from 3, 1 lost from 4");
  }

  @ParameterizedTest
  @CsvSource({
    "2, i2c 3C 00 AF; i2c 3C 00 A7, nothing",
    "1, i2c 3C 00 AF; i2c 3C, nothing",
    "-5, i2c 3C, 1 lost from 1"
  })
  void theResultSaysHowManyMessagesWereSent(int result, String traffic, String counted)
      throws IOException {
    Played played =
        trace(
            "i2c_write: i2c-1 #0 a=03c f=0000 l=2 [00-af]",
            "i2c_write: i2c-1 #1 a=03c f=0000 l=2 [00-a7]",
            "i2c_result: i2c-1 n=2 ret=" + result);
    assertThat(played.traffic()).isEqualTo(traffic);
    assertThat(Counted.lines(played)).isEqualTo(counted);
  }

  @Test
  void lostEventsAndOtherLinesAreCounted() throws IOException {
    String text =
        """
        # entries-in-buffer/entries-written: 3/90   #P:4
        app 7 [000] 5.0: i2c:i2c_write: i2c-1 #0 a=03c f=0000 l=2 [00-af]
        app 7 [000] 5.1: sched:sched_wakeup: comm=app
        CPU:0 [LOST 12 EVENTS]
        app 7 [000] 5.2: i2c:i2c_write: i2c-2 #0 a=050 f=0000 l=1 [00]
        app 7 [000] 6.0: i2c:i2c_write: i2c-1 #0 a=03c f=0000 l=1 [40]
        """;
    Played played = Played.of(text);
    assertThat(Counted.lines(played)).isEqualTo("2 other from 3, 2 lost from 1");
    assertThat(played.times()).contains(1_000_022_500L);
  }

  private static Played trace(String... events) throws IOException {
    return Played.of(
        Stream.of(events)
            .map(event -> "app-7 [000] 5.0: " + event + "\n")
            .collect(Collectors.joining()));
  }
}
