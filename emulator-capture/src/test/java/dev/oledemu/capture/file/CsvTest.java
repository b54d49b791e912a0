package dev.oledemu.capture.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s],Value\n0.5,a\n1.25,b\n",
        "```csv\nTime [s],Value\n0.5,a\n1.25,b\n```\n",
        "\uFEFFTIME[S] , value \r\n 0.5 , a \r\n1.25e0, \"b\"",
        "sep=;\nMy capture;\n;\nTime [s];Value\n0,5;a\n;\n\n1,25;b\n",
        "Value\tTime\u00a0[s]\ra\t5E-001\rValue\tTime\u00a0[s]\rb\t1.25\r",
        "\"Time [s]\",\"Value\",Remark\n\"0,5\",\"a\",\"two\nlines\"\n\"1,25\",\"b\",\n"
      })
  void everyWayOfSavingGivesTheSameRows(String text) throws IOException {
    assertThat(rows(text)).containsExactly("500000000 a", "1250000000 b");
  }

  @Test
  void aFaultNamesItsLineInTheFile() {
    assertThatThrownBy(() -> rows("title\nTime [s],Value\n1,a\n\nsoon,b\n"))
        .hasMessageStartingWith("t.csv:5: 'soon' is not a time");
  }

  @ParameterizedTest
  @CsvSource({
    "-0.000000001,-1",
    "9.375e-006,9375",
    "11.030731380000001,11030731380",
    "1970-01-01T01:00:01.000000007+01:00,1000000007",
    "1970-01-01T01:30:02+0130,2000000000",
    "1970-01-01T00:00:03Z,3000000000",
    "1970-01-02 00:00:00,86400000000000"
  })
  void timesAreExact(String text, long ns) {
    assertThat(Timestamps.parseNs(text)).isEqualTo(ns);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1e999999999", "1e-999999999", "1,234.5", "9999-01-01T00:00"})
  void otherTimesAreRefused(String text) {
    assertThatThrownBy(() -> Timestamps.parseNs(text)).isInstanceOf(IllegalArgumentException.class);
  }

  private List<String> rows(String text) throws IOException {
    Source source = new Source("t.csv", Files.writeString(folder.resolve("t.csv"), text));
    CsvHeader header = CsvHeader.find(source, keys -> keys.contains("time[s]")).orElseThrow();
    List<String> rows = new ArrayList<>();
    try (Csv csv = Csv.open(source, header, share -> {})) {
      while (csv.next()) {
        rows.add(csv.timeNs(header.column("time[s]")) + " " + csv.cell(header.column("value")));
      }
    }
    return rows;
  }
}
