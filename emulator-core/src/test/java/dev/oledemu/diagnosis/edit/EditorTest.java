package dev.oledemu.diagnosis.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Script;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.log.Tape;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Replayable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each operation, on traffic small enough to work the result out by hand. */
class EditorTest {
  private static final Operation INSERT = new Operation.Replace(List.of(), List.of(0x8D, 0x14));

  static Stream<Arguments> cases() {
    Operation.Replace longer = new Operation.Replace(List.of(0xA8), List.of(0xA8, 0x3F));
    return Stream.of(
        edit("cmd AE AF", 1, INSERT, "cmd AE 8D 14 AF"),
        edit("cmd AE", 1, INSERT, "cmd AE 8D 14"),
        edit("cmd AE;reset;cmd AF", 1, INSERT, "cmd AE;reset;cmd 8D 14 AF"),
        edit("i2c 3C 80 AF", 0, INSERT, "i2c 3C 80 8D 80 14 80 AF"),
        edit("i2c 3D 40 01 02", 1, INSERT, "i2c 3D 40 01;i2c 3D 00 8D 14;i2c 3D 40 02"),
        edit(
            "i2c 48 00 01;i2c 3C;i2c 3C 00 A8 AF",
            0,
            longer,
            "i2c 48 00 01;i2c 3C;i2c 3C 00 A8 3F AF"),
        edit("i2c 3C 00 AE;i2c 3C 00 AF", 0, new Operation.Drop(1), "i2c 3C 00 AF"),
        edit("cmd AF;reset;cmd AE;data 01", 1, new Operation.Drop(1), "cmd AF;data 01"),
        edit(
            "i2c 3C 40 01;i2c 3C 00 AF",
            1,
            new Operation.Blanks(2),
            "i2c 3C 40 01;i2c 3C 40 00 00;i2c 3C 00 AF"),
        edit("i2c 3C 40 B0 01", 0, new Operation.Regroup(1, false), "i2c 3C 00 B0;i2c 3C 40 01"),
        edit(
            "cmd B0;data 01;cmd A0",
            3,
            new Operation.Resend(0, 2),
            "cmd B0;data 01;cmd A0 B0;data 01"),
        edit(
            "data 01 02 03;cmd E3;data 04 05",
            0,
            new Operation.Reorder(6, Layout.COLUMN_ORDER, 2, 2),
            "data 01 03 02;cmd E3;data 04 05"),
        edit(
            "data 01 00 00 00 00 00 00 01",
            0,
            new Operation.Reorder(8, Layout.BYTE_A_PIXEL, 1, 1),
            "data 81"),
        edit("i2c 3C B0 01 02", 0, new Operation.Reframe(0, 1), "i2c 3C 00 B0;i2c 3C 40 01 02"),
        edit(
            "i2c 3C 80 81 7F",
            0,
            new Operation.Reframe(1, Operation.Reframe.ALL),
            "i2c 3C 00 81 7F"),
        edit(
            "i2c 3C 00;i2c 3C AE;i2c 3C 00 AF",
            0,
            new Operation.Join(),
            "i2c 3C 00 AE;i2c 3C 00 AF"),
        edit(
            "i2c 78 00 AE;i2c 48 01;i2c 78 00 AF",
            0,
            new Operation.Readdress(0x78, 0x3C),
            "i2c 3C 00 AE;i2c 48 01;i2c 3C 00 AF"));
  }

  private static Arguments edit(String before, long at, Operation operation, String after) {
    return Arguments.of(before, new Change(at, operation), after);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void makesTheChange(String before, Change change, String after) throws IOException {
    Script script = new Script(before);

    assertThat(script.write(edited(script, change))).isEqualTo(after);
  }

  @Test
  void aRepeatedChangeIsMadeAtEachStride() throws IOException {
    Script script = new Script("data 01 02 03 04 05 06 07");

    assertThat(script.write(edited(script, new Change(0, 2, 3, new Operation.Drop(1)))))
        .isEqualTo("data 02 03 05 06 07");
  }

  /** A word takes 2 us at the default clock of SPI. */
  @Test
  void whatIsAddedDelaysAllThatFollows() throws IOException {
    Script script = new Script("cmd AE;wait 1ms;cmd AF;wait 1ms");
    Display display = script.hardware().build();
    List<Long> times = new ArrayList<>();
    display.monitor().onWord((timeNs, data, word) -> times.add(timeNs));

    edited(script, new Change(1, INSERT), new Change(1, new Operation.Pause(500)))
        .play(display.traffic());

    assertThat(times).containsExactly(2_000L, 1_004_000L, 1_006_000L, 1_008_500L);
    assertThat(display.timeNs()).isEqualTo(2_008_500L);
  }

  @Test
  void theDiffMarksWhatChanges() throws IOException {
    Script script = new Script("i2c 3C 00 AE;i2c 3C 00 A1 C8 AF");
    Edit edit = new Edit(List.of(new Change(3, INSERT)));

    assertThat(
            Editor.diff(
                edit,
                new Link(ChipSpec.of(Chip.SSD1306), Bus.I2C, 0x3C, false),
                script,
                new Tape(0)))
        .containsExactly(
            new Quote(Quote.Side.BEFORE, 2, "i2c 3C 00 A1 C8 AF", 0, 0),
            new Quote(Quote.Side.AFTER, 2, "i2c 3C 00 A1 C8 8D 14 AF", 16, 21));
  }

  private static Replayable edited(Script script, Change... changes) throws IOException {
    return Editor.apply(
        new Edit(List.of(changes)),
        new Link(
            ChipSpec.of(Chip.SSD1306), script.hardware().build().bus(), I2c.EITHER_ADDRESS, false),
        script);
  }
}
