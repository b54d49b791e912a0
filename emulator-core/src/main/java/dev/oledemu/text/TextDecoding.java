package dev.oledemu.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Reads text in whatever encoding an editor, a shell or a spreadsheet saved it. */
public final class TextDecoding {
  private TextDecoding() {}

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark. Bytes that are not UTF-8 are taken
   * as Latin-1: everything that carries meaning is ASCII, so a wrong code page only garbles
   * comments. It looks no further ahead than the mark, so it can follow a pipe.
   */
  public static Reader open(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 3);
    int first = in.read();
    int second = first < 0 ? -1 : in.read();
    if (first == 0xFF && second == 0xFE) {
      return new InputStreamReader(in, StandardCharsets.UTF_16LE);
    }
    if (first == 0xFE && second == 0xFF) {
      return new InputStreamReader(in, StandardCharsets.UTF_16BE);
    }
    if (first != 0xEF || second != 0xBB || !skip(in, 0xBF)) {
      unread(in, second);
      unread(in, first);
    }
    if (first > 0 && second == 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16LE);
    }
    if (first == 0 && second > 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16BE);
    }
    return new InputStreamReader(
        in, new Utf8OrLatin1().onMalformedInput(CodingErrorAction.REPLACE));
  }

  private static boolean skip(PushbackInputStream in, int wanted) throws IOException {
    int next = in.read();
    if (next != wanted) {
      unread(in, next);
    }
    return next == wanted;
  }

  private static void unread(PushbackInputStream in, int value) throws IOException {
    if (value >= 0) {
      in.unread(value);
    }
  }

  private static final class Utf8OrLatin1 extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrLatin1() {
      super(StandardCharsets.UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put((char) Byte.toUnsignedInt(in.get()));
        result = utf8.decode(in, out, false);
      }
      return result;
    }
  }
}
