package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import java.util.regex.Pattern;

/** Undoes what terminals, web pages and spreadsheets do to a tool's output. */
public final class CopiedText {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}m");
  private static final Pattern ODD_BLANK = Pattern.compile("[\\h\\v]");

  private CopiedText() {}

  /** A cell as {@link #plain} text. */
  public static String cell(Csv row, int column) {
    return CsvHeader.trim(plain(row.rawCell(column)));
  }

  /** The text without colour codes or outer blanks, and with every other blank a space. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return ODD_BLANK.matcher(COLOUR.matcher(text).replaceAll("")).replaceAll(" ").strip();
      }
    }
    return text.strip();
  }
}
