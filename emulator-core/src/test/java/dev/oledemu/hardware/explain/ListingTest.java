package dev.oledemu.hardware.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.ListingEntry;
import java.io.Flushable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The meanings in the listing, against the datasheets' tables. */
class ListingTest {
  private static List<ListingEntry> listing(Display display, Runnable traffic) throws IOException {
    List<ListingEntry> entries = new ArrayList<>();
    Flushable lister = display.monitor().onListing(entries::add);
    traffic.run();
    lister.flush();
    return entries;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SSD1306|D5 80|divide by 1, 370 kHz, 107.1 frames/s",
        "SSD1306|81 80|128 of 255, 50 uA",
        "SSD1306|22 02 FF|pages 2-7",
        "SSD1306|A8 1F|32 rows, 214.1 frames/s",
        "SSD1306|DA 22|sequential COM pins, left and right swapped",
        "SSD1306|2A 00 01 01 05 14|pages 1-5, columns 0-127 left by 1, up by 20 rows, every 64 frames",
        "SSD1306|23 34|blink, a step every 40 frames",
        "SSD1306|21 10|incomplete: 1 parameter missing",
        "SSD1306|FF|ignored: the SSD1306 has no such command",
        "SSD1315|8D 95|pump on, 9 V",
        "SSD1315|D9 22|discharge 4 clocks, pre-charge 4 clocks, 104.4 frames/s",
        "SSD1315|2D 00 02 01 05 08 78|pages 2-5, columns 8-120 left by 1, blank column in",
        "SSD1312|20 09|seg-page addressing",
        "SSD1312|FD 16 AF|ignored: the command lock is on",
        "SSD1305|93 E4 00 00 FF|colours ABCDAAAAAAAADDDD",
        "SSD1305|DB 34|0.77 x VCC",
        "SSD1331|23 00 00 05 05 03 04|(0, 0) to (5, 5), copied to (3, 4)",
        "SSD1331|27 01 28 18 00 00|rows 40-63, columns 0-95 left by 1, every 6 frames",
        "SSD1331|BB 3E|pre-charge to 0.5 x VCC"
      })
  void aCommandIsExplainedInPlainUnits(Chip chip, String bytes, String meaning) throws IOException {
    Display display = Display.builder(Panel.of(chip)).build();
    int[] values =
        Arrays.stream(bytes.split(" ")).mapToInt(hex -> Integer.parseInt(hex, 16)).toArray();

    assertThat(listing(display, () -> display.command(values)))
        .last()
        .extracting(ListingEntry::meaning)
        .isEqualTo(meaning);
  }

  @Test
  void aRunOfDataIsOneEntryAcrossTransfers() throws IOException {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);
    List<ListingEntry> entries =
        listing(
            display,
            () -> {
              display.command(0x20, 0x00, 0x21, 0x10, 0x1F);
              display.data(new byte[20]);
              display.data(new byte[20]);
              display.readStatus();
              display.reset();
            });

    assertThat(entries)
        .extracting(ListingEntry::meaning)
        .containsExactly(
            "horizontal addressing",
            "columns 16-31",
            "40 bytes: columns 16-31, pages 0-2",
            "display off",
            "RAM is kept");
    assertThat(entries.get(2).firstWord()).isEqualTo(5);
  }
}
