package dev.oledemu.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenTest {
  private static final Frame DOT = dotAt(0);

  @TempDir private Path folder;

  private static Frame dotAt(int x) {
    int[] pixels = new int[128 * 64];
    pixels[x] = 0xFFFFFF;
    return Frame.of(128, 64, pixels);
  }

  /** A dot at the top left, and then these commands. */
  private static Display drawn(int... commands) {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);
    display.command(0xA1, 0xC8, 0x20, 0x00);
    display.data(new byte[1024]);
    display.data(0x01);
    display.command(commands);
    return display;
  }

  @AfterEach
  void stopAccepting() {
    System.clearProperty("oledemu.accept");
  }

  @Test
  void aFailureLeavesBothPicturesUntilTheNextSuccess() throws IOException {
    Path png = Files.write(folder.resolve("menu.png"), DOT.toPng());

    assertThatThrownBy(() -> Golden.assertMatches(dotAt(1), png))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "2 pixels differ", "menu.actual.png", "menu.diff.png", "-Doledemu.accept=true");
    assertThat(Frame.readPng(folder.resolve("menu.actual.png"))).isEqualTo(dotAt(1));
    assertThat(Frame.readPng(folder.resolve("menu.diff.png")).litCount()).isEqualTo(2);
    assertThat(Frame.readPng(png)).isEqualTo(DOT);

    Golden.assertMatches(DOT, png);
    assertThat(folder.toFile().list()).containsExactly("menu.png");
  }

  @Test
  void onePropertyAcceptsANewOrAChangedPicture() throws IOException {
    Path png = folder.resolve("new/menu.png");
    assertThatThrownBy(() -> Golden.assertMatches(DOT, png))
        .hasMessageContaining("there is no picture");

    System.setProperty("oledemu.accept", "true");
    for (Frame frame : List.of(DOT, dotAt(5))) {
      Golden.assertMatches(frame, png);
      assertThat(Frame.readPng(png)).isEqualTo(frame);
    }
    assertThat(png.getParent().toFile().list()).containsExactly("menu.png");
  }

  @Test
  void aFailureSaysWhyThePanelIsDark() throws IOException {
    Path png = Files.write(folder.resolve("menu.png"), DOT.toPng());
    Display withoutPump = drawn(0xAF);
    withoutPump.settle();

    assertThatThrownBy(() -> Golden.assertMatches(drawn(0x8D, 0x14).frame(), png))
        .hasMessageContaining("display is off");
    assertThatThrownBy(() -> Golden.assertMatches(withoutPump.frame(), png))
        .hasMessageContaining("charge pump is off");
    assertThatThrownBy(() -> Golden.assertMatches(drawn(0x8D, 0x14, 0xAF).frame(), png))
        .hasMessageContaining("Call settle()");
  }

  @Test
  void aFrameFromBeforeTheLastByteHasNotSettled() {
    Display display = drawn(0x8D, 0x14, 0xAF);
    display.settle();
    assertThat(display.frame().caveat()).isEmpty();

    display.data(0xFF);
    assertThat(display.frame().caveat()).get().asString().contains("not settled");
    display.settle();
    assertThat(display.frame().caveat()).isEmpty();
  }

  @Test
  void oneCallAssertsThatThereAreNoErrors() {
    Golden.assertNoErrors(drawn(0x8D, 0x14, 0xAF));

    assertThatThrownBy(() -> Golden.assertNoErrors(drawn(0xAF)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("charge-pump-off", "8D 14");
  }
}
