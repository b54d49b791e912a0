package dev.oledemu.cli.run;

import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.TextDecoding;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Reads an Intel HEX file into an image of flash. */
final class IntelHex {
  /** The Mega's. */
  private static final int MAX_FLASH_BYTES = 256 << 10;

  /** Room for that in records of a single byte, in UTF-16. */
  private static final long MAX_FILE_BYTES = 8 << 20;

  /**
   * Where avr-objcopy puts EEPROM, fuses and the signature, if it is not told to leave them out.
   */
  private static final long NOT_FLASH_FROM = 0x810000;

  private static final long NOT_FLASH_TO = 0x860000;

  /** The count, the address, the type and the checksum. */
  private static final int FRAMING_BYTES = 5;

  private static final String AGAIN = "; export the compiled binary again";

  private final String name;
  private final byte[] flash = new byte[MAX_FLASH_BYTES];
  private final BitSet written = new BitSet();
  private long line;
  private long base;
  private boolean ended;

  private IntelHex(String name) {
    this.name = name;
    Arrays.fill(flash, (byte) 0xFF);
  }

  /** From address 0 to the last that is written. Gaps are erased flash. */
  static byte[] read(Path file) throws IOException {
    IntelHex hex = new IntelHex(file.toString());
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes((int) MAX_FILE_BYTES + 1);
    }
    if (bytes.length > MAX_FILE_BYTES) {
      throw new BadInputException(
          hex.name,
          "it is over the limit of 8 MB, so it is no Uno, Nano or Mega firmware; build for one of those");
    }
    BufferedReader text = new BufferedReader(TextDecoding.open(new ByteArrayInputStream(bytes)));
    for (String next = text.readLine(); next != null; next = text.readLine()) {
      hex.line++;
      // Old tools end a file with Ctrl-Z.
      String record = next.replace("\032", "").strip();
      if (!record.isEmpty()) {
        hex.take(hex.bytesOf(record));
      }
    }
    if (!hex.ended || hex.written.isEmpty()) {
      throw new BadInputException(
          hex.name,
          (hex.written.isEmpty()
                  ? "it holds no program"
                  : "it is cut short: the end record is missing")
              + AGAIN);
    }
    return Arrays.copyOf(hex.flash, hex.written.length());
  }

  private byte[] bytesOf(String record) throws BadInputException {
    if (!record.startsWith(":")
        || record.length() % 2 == 0
        || !record.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
      throw damaged(Excerpt.quoted(record) + " is not an Intel HEX record");
    }
    byte[] bytes = HexFormat.of().parseHex(record.substring(1));
    if (bytes.length < FRAMING_BYTES || bytes.length != FRAMING_BYTES + (bytes[0] & 0xFF)) {
      throw damaged("the record is not as long as it says");
    }
    if ((IntStream.range(0, bytes.length).map(i -> bytes[i]).sum() & 0xFF) != 0) {
      throw damaged("the record's checksum is wrong");
    }
    return bytes;
  }

  private void take(byte[] record) throws BadInputException {
    if (ended) {
      throw damaged("there is more after the end record");
    }
    ByteBuffer fields = ByteBuffer.wrap(record);
    int count = record[0] & 0xFF;
    int type = record[3] & 0xFF;
    if (type == 0) {
      store(base + fields.getChar(1), record, count);
    } else if (type == 1) {
      ended = true;
    } else if ((type == 2 || type == 4) && count == 2) {
      base = (long) fields.getChar(4) << (type == 2 ? 4 : 16);
    } else if (type != 3 && type != 5) {
      throw damaged("this is no record that AVR firmware has");
    }
  }

  private void store(long address, byte[] record, int count) throws BadInputException {
    if (address >= NOT_FLASH_FROM && address < NOT_FLASH_TO) {
      return;
    }
    if (address + count > MAX_FLASH_BYTES) {
      throw new BadInputException(
          name,
          line,
          "address %Xh is past the Mega's 256 KB of flash, so this is for another board; build for an Uno, Nano or Mega"
              .formatted(address));
    }
    for (int i = 0; i < count; i++) {
      int at = (int) address + i;
      if (written.get(at) && flash[at] != record[4 + i]) {
        throw damaged("address %Xh is given two values".formatted(at));
      }
      written.set(at);
      flash[at] = record[4 + i];
    }
  }

  private BadInputException damaged(String problem) {
    return new BadInputException(name, line, problem + AGAIN);
  }
}
