package dev.oledemu.hardware.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTableTest {
  private static final int ROW_BYTES = 256;

  /** The runs go on long after the table of pairs has been made. */
  @ParameterizedTest
  @CsvSource({
    "GREY_PAIR, 2, false", "GREY_PAIR, 2, true", "GREY_FOUR, 4, false", "GREY_FOUR, 4, true",
    "WIDENED_65K, 4, false", "WIDENED_65K, 4, true", "COLOUR_262K, 4, true", "COLOUR_256, 2, true"
  })
  void aRunIsStoredAsItsCellsWouldBeOneByOne(WordFormat format, int cellSize, boolean falling) {
    CellTable table = new CellTable(format.words(), cellSize, falling, format::toCell);
    Random random = new Random(1327);
    byte[] source = new byte[ROW_BYTES];
    for (int run = 0; run < 3000; run++) {
      random.nextBytes(source);
      int cells = 1 + random.nextInt(60);
      int start = cellSize * random.nextInt(4);
      byte[] expected = new byte[ROW_BYTES];
      for (int cell = 0; cell < cells; cell++) {
        int bits = 0;
        for (int word = 0; word < format.words(); word++) {
          bits = bits << 8 | (source[1 + cell * format.words() + word] & 0xFF);
        }
        int place = falling ? cells - 1 - cell : cell;
        CellTable.put(expected, start + place * cellSize, cellSize, format.toCell(bits));
      }
      byte[] stored = new byte[ROW_BYTES];
      table.store(source, 1, cells, stored, start);

      assertThat(stored).isEqualTo(expected);
    }
  }
}
