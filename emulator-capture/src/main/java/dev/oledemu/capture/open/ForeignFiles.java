package dev.oledemu.capture.open;

import dev.oledemu.capture.bytes.FrameSizes;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Files that people give by mistake, known by their first bytes or their names, and what to give
 * instead.
 */
final class ForeignFiles {
  private static final String PICTURE = "this is a picture; give the log or capture of the traffic";
  private static final String ARCHIVE = "this is an archive; unpack it and give the capture in it";
  private static final String PROGRAM =
      "a program, not its traffic; 'oledemu run' takes an Arduino sketch for any board, a MicroPython script, a Linux program, or an Uno, Nano or Mega .hex; run any other on its board or in Wokwi, and give the capture of its bus";
  private static final String FST = "this is an FST dump; convert it with 'fst2vcd FILE > out.vcd'";
  private static final String GHW = "this is a GHDL dump; run the simulation with --vcd=out.vcd";
  private static final String SIMULATOR =
      "this is a simulator's own dump; make a VCD with $dumpfile and $dumpvars";
  private static final String SCOPE =
      "this is an oscilloscope's own file; save the display's channels as one CSV";
  private static final String LOGIC_1 =
      "this is a Saleae Logic 1 capture; open it in Logic 1.x, and export its data as VCD or CSV";

  /** By the first bytes, as a pattern of hex digits. */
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
          Map.entry("7f454c46", "this is an ELF file: " + PROGRAM),
          Map.entry("4d5a9000", "this is " + PROGRAM),
          Map.entry("cffaedfe", "this is " + PROGRAM),
          Map.entry("5546320a57515d9e", "this is a UF2 file: " + PROGRAM),
          Map.entry("000000000000000149", FST),
          Map.entry(hex("GHDLwave"), GHW),
          Map.entry(".{0,16}" + hex("Data save"), LOGIC_1),
          Map.entry("(?:" + hex("AG") + "|" + hex("RG") + ")3.3.....0.00", SCOPE),
          Map.entry("...." + hex(":WFM#"), SCOPE),
          Map.entry("(?:.{22})?" + hex("WAVEDESC"), SCOPE),
          Map.entry("894844460d0a", "this is an HDF5 file; export the capture as CSV"),
          Map.entry(hex("MATLAB "), "this is a MATLAB file; export the capture as CSV"),
          Map.entry("93" + hex("NUMPY"), "this is a NumPy file; save the bytes with tofile()"),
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

  /** Formats with no mark of their own, or with one that is undocumented. */
  private static final Map<String, String> BY_EXTENSION =
      Map.ofEntries(
          Map.entry("fst", FST),
          Map.entry("lxt2?|vzt", "this is a GTKWave dump; open it there, and export it as VCD"),
          Map.entry("wlf", "this is a ModelSim or Questa dump; convert it with wlf2vcd"),
          Map.entry("fsdb|vpd|wdb|trn", SIMULATOR),
          Map.entry("gtkw|pvs|dsc", "this holds a viewer's settings; give the capture beside it"),
          Map.entry("logicdata", LOGIC_1),
          Map.entry(
              "kvdat",
              "this is a Kingst capture; open it in KingstVIS, and export its data as CSV"),
          Map.entry("psdata", "this is a PicoScope file; open it there, and save it as CSV"),
          Map.entry("dwf3\\w+", "this is a WaveForms file; open it there, and export it as CSV"),
          Map.entry("wfm|isf|trc", SCOPE));

  /** Firmware as text, by its first line. */
  private static final Map<String, String> BY_FIRST_LINE =
      Map.of(
          ":\\p{XDigit}{6}0[0-5]\\p{XDigit}{2,}", "this is Intel HEX: " + PROGRAM,
          "S[0-3]\\p{XDigit}{8,}", "these are Motorola S-records: " + PROGRAM);

  /** The vectors of an AVR or a Cortex-M, or the header of an ESP image. */
  private static final Pattern FLASH_IMAGE =
      Pattern.compile(
          "(?:0c94....){2}|.[048c]..0.20.[13579bdf]..0.(?:00|08|10)|e90[1-9a-f]0[0-5].{8}4");

  private ForeignFiles() {}

  /** Throws if the file is of a known kind that holds no traffic. */
  static void refuse(Source source) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(source.path())) {
      start = HexFormat.of().formatHex(in.readNBytes(24));
    }
    String name = source.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String firstLine =
        TextInput.head(source).stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    refuse(source, BY_EXTENSION, kind -> name.matches("(?s).*\\.(?:" + kind + ")"));
    refuse(source, ADVICE, kind -> start.matches(kind + ".*"));
    refuse(source, BY_FIRST_LINE, firstLine.strip()::matches);
    // A picture could open with these few bytes too.
    if (FLASH_IMAGE.matcher(start).lookingAt() && !FrameSizes.isFrame(Files.size(source.path()))) {
      throw new BadInputException(source.name(), "this looks like a flash image: " + PROGRAM);
    }
  }

  private static void refuse(Source source, Map<String, String> advice, Predicate<String> isKind)
      throws BadInputException {
    for (Map.Entry<String, String> kind : advice.entrySet()) {
      if (isKind.test(kind.getKey())) {
        throw new BadInputException(source.name(), kind.getValue());
      }
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
  }
}
