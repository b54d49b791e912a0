package dev.oledemu.capture.open;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The Jazzer target for every reader. Whatever the bytes, the result must be traffic that keeps
 * {@link Traffic}'s promises, or a refusal of one printable line.
 */
public final class ReaderFuzzer {
  /** A mutated ZIP fails its checksums, so an input that starts so is packed into a sound one. */
  private static final String ENTRIES = "ZIP\n--";

  private ReaderFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    try {
      play(input);
    } catch (BadInputException e) {
      requireOneLine(e.getMessage());
    }
  }

  /** Returns the number of events. */
  static long play(byte[] input) throws IOException {
    InputOptions options =
        new InputOptions(
            null,
            null,
            null,
            Map.of(),
            null,
            null,
            null,
            ReaderFuzzer::requireOneLine,
            share -> {},
            new Ledger());
    try (Opened opened = Recordings.open("-", new ByteArrayInputStream(packed(input)), options)) {
      Recording capture = opened.recording();
      CheckedTraffic traffic = new CheckedTraffic(capture.header().bus());
      capture.play(traffic);
      return traffic.events();
    }
  }

  private static void requireOneLine(String message) {
    if (message.chars().anyMatch(Character::isISOControl)) {
      throw new AssertionError("a control character in: " + Excerpt.printable(message));
    }
  }

  private static byte[] packed(byte[] input) throws IOException {
    String text = new String(input, StandardCharsets.ISO_8859_1);
    if (!text.startsWith(ENTRIES)) {
      return input;
    }
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      Set<String> names = new HashSet<>();
      for (String entry : text.substring(ENTRIES.length()).split("\n--", -1)) {
        String[] nameAndContent = entry.split("\n", 2);
        if (nameAndContent.length == 2 && names.add(nameAndContent[0])) {
          zip.putNextEntry(new ZipEntry(nameAndContent[0]));
          zip.write(nameAndContent[1].getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return archive.toByteArray();
  }
}
