package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** verify, on a panel of two pixels. */
class VerifyCommandTest {
  private static final String LEFT_LIT = "panel two.panel\ncmd AF\ndata 01 00\n";

  @TempDir private Path folder;

  @BeforeEach
  void describeThePanel() throws IOException {
    Files.writeString(
        folder.resolve("two.panel"), "chip ssd1306\ncolumns 0 1\nrows 0\nvcc external\n");
  }

  private void add(String name, String log, int... pixels) throws IOException {
    Files.writeString(folder.resolve(name + ".oledlog"), log);
    if (pixels.length > 0) {
      Files.write(folder.resolve(name + ".png"), Frame.of(2, 1, pixels).toPng());
    }
  }

  @Test
  void aMatchPassesAndAFileWithNoPictureIsSkipped() throws IOException {
    add("good", LEFT_LIT, 0xFFFFFF, 0);
    add("lonely", LEFT_LIT);

    Run run = Run.of("verify", folder);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("PASS " + folder.resolve("good.oledlog"), "SKIP ")
        .endsWith("1 passed, 0 failed, 1 skipped\n");
  }

  @Test
  void comparingNothingFails() throws IOException {
    add("lonely", LEFT_LIT);

    assertThat(Run.of("verify", folder).status()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void aMismatchFailsWithADifferenceImageAndJunitXml() throws Exception {
    add("<a&b>", LEFT_LIT, 0, 0xFFFFFF);
    Path xml = folder.resolve("results.xml");

    Run run = Run.of("verify", folder, "--junit", xml);

    assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(run.out()).contains("2 pixels differ");
    assertThat(Frame.readPng(folder.resolve("<a&b>.diff.png")))
        .isEqualTo(Frame.of(2, 1, new int[] {0x30FF30, 0xFF3030}));
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("name"))
        .endsWith("<a&b>.oledlog");
  }

  @ParameterizedTest
  @CsvSource({
    "expect ram 0 0 02, RAM holds 01",
    "expect info mux 32, mux is 64",
    "expect light 0 0 0.5, the light is 0",
    "expect frame gone.png, no picture gone.png",
    "expect ram 8 0 00, only 8 pages",
    "expect info nothing 1, no key"
  })
  void aFalseExpectationFailsWithItsLine(String statement, String message) throws IOException {
    add("claim", LEFT_LIT + statement + "\n", 0xFFFFFF, 0);

    Run run = Run.of("verify", folder);

    assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(run.out()).contains("line 4: ", message);
  }

  @Test
  void anUnreadableInputDoesNotStopTheOthers() throws IOException {
    add("bad", "cmd AF\ncmd XYZ\n", 0, 0);
    add("good", LEFT_LIT, 0xFFFFFF, 0);

    Run run = Run.of("verify", folder);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("bad.oledlog:2:");
    assertThat(run.out()).endsWith("1 passed, 1 failed, 0 skipped\n");
  }
}
