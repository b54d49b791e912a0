package dev.oledemu.capture.open;

import dev.oledemu.capture.file.Source;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Map;

/** Files that people give by mistake, known by their first bytes, and what to give instead. */
final class ForeignFiles {
  private static final String PICTURE = "this is a picture; give the log or capture of the traffic";
  private static final String ARCHIVE = "this is an archive; unpack it and give the capture in it";
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry("89504e47", PICTURE),
          Map.entry("ffd8ffe", PICTURE),
          Map.entry("ffd8ffdb", PICTURE),
          Map.entry("47494638", PICTURE),
          Map.entry("424d........00000000", PICTURE),
          Map.entry("49492a00", PICTURE),
          Map.entry("52494646", "this is a picture, a sound or a film; give a log or a capture"),
          Map.entry("25504446", "this is a PDF document; give a log or a capture"),
          Map.entry("7f454c46", "this is a program; give a log or a capture of its traffic"),
          Map.entry("4d5a9000", "this is a program; give a log or a capture of its traffic"),
          Map.entry("d0cf11e0", "this is an Office document; save the table as CSV"),
          Map.entry("504b0304", "this ZIP is no capture; unpack it, or save a workbook as CSV"),
          Map.entry("377abcaf", ARCHIVE),
          Map.entry("52617221", ARCHIVE),
          Map.entry("fd377a58", ARCHIVE),
          Map.entry("28b52ffd", ARCHIVE),
          Map.entry("425a683.3141", ARCHIVE),
          Map.entry("1f8b08", ARCHIVE),
          Map.entry(
              "3c53414c4541453e",
              "this is one channel of a Saleae binary export; give the .sal, or export as CSV"));

  private ForeignFiles() {}

  /** Throws if the file is of a known kind that holds no traffic. */
  static void refuse(Source source) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(source.path())) {
      start = HexFormat.of().formatHex(in.readNBytes(16));
    }
    for (Map.Entry<String, String> kind : ADVICE.entrySet()) {
      if (start.matches(kind.getKey() + ".*")) {
        throw new BadInputException(source.name(), kind.getValue());
      }
    }
  }
}
