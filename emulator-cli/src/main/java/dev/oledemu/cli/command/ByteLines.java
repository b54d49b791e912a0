package dev.oledemu.cli.command;

import dev.oledemu.WordListener;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes {@code NANOSECONDS C|D HH} for each word, without making a string for each. */
final class ByteLines implements WordListener {
  private static final int LONGEST_LINE = 32;
  private static final byte[] DIGITS = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  ByteLines(OutputStream out) {
    this.out = out;
  }

  @Override
  public void word(long timeNs, boolean data, int word) {
    if (used > buffer.length - LONGEST_LINE) {
      flush();
    }
    putDecimal(timeNs);
    buffer[used++] = ' ';
    buffer[used++] = (byte) (data ? 'D' : 'C');
    buffer[used++] = ' ';
    for (int shift = Math.max(4, (31 - Integer.numberOfLeadingZeros(word)) & ~3);
        shift >= 0;
        shift -= 4) {
      buffer[used++] = DIGITS[word >> shift & 0xF];
    }
    buffer[used++] = '\n';
  }

  void flush() {
    try {
      out.write(buffer, 0, used);
      used = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void putDecimal(long value) {
    int length = 1;
    for (long power = 10; length < 19 && power <= value; power *= 10) {
      length++;
    }
    long rest = value;
    for (int i = used + length - 1; i >= used; i--) {
      buffer[i] = DIGITS[(int) (rest % 10)];
      rest /= 10;
    }
    used += length;
  }
}
