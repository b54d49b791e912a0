package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteKind;
import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists of numbers, as JSON has them or Python prints them. Each list counts as a line, so the rows
 * of a frame add up, and a list of writes is a transfer each.
 */
final class NumberLists {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#.*|//.*|```.*|b[\"']|(?:bytearray|bytes|array)\\((?:'B',)?"
              + "|[\"'](?<key>[^\"']{0,80}+)[\"']\\h*+:|\"[^\"]*+\"|'[^']*+'|-?[\\w.]++"
              + "|[^\\s\\h\\x1A]");
  private static final String NUMBER = "[\"']?-?(?:0[xX]\\p{XDigit}{1,2}|\\d{1,5})[\"']?";
  private static final Pattern OPENING =
      Pattern.compile("[\\[(]{1,4}" + NUMBER + "(?:," + NUMBER + ")+[,\\])]");
  private static final Pattern BYTES_OPENING = Pattern.compile("[\\[(]{0,4}b[\"']");
  private static final Set<String> FRAME_KEYS = Set.of("frame", "framebuffer", "buffer", "bitmap");
  private static final Set<String> REMARK_KEYS = Set.of("name", "width", "height", "comment");
  private static final int TOKENS_TO_JUDGE = 24;

  /** No set-up is this long, and a picture with only these bytes is a list of pixels. */
  private static final int FEWEST_PIXELS = 96 * 16;

  private final Input input;
  private final ByteSink sink;
  private ByteKind label = ByteKind.AUTO;
  private long depth;
  private boolean afterValue;
  private boolean inRemark;
  private long count;
  private int largest;

  NumberLists(Input input, ByteSink sink) {
    this.input = input;
    this.sink = sink;
  }

  /** Whether the text opens with such a list, or with an object that has one for a display. */
  static boolean areIn(List<String> head) {
    Matcher tokens = TOKEN.matcher(String.join("\n", head));
    StringBuilder start = new StringBuilder();
    boolean hasDisplayKey = false;
    for (int taken = 0; taken < TOKENS_TO_JUDGE && tokens.find(); ) {
      String key = tokens.group("key");
      hasDisplayKey |= key != null && labelOf(key) != ByteKind.AUTO;
      if (!isComment(tokens.group())) {
        start.append(isCall(tokens.group()) ? "(" : tokens.group());
        taken++;
      }
    }
    Matcher opening = OPENING.matcher(start);
    boolean isObject = start.indexOf("{") == 0 || start.indexOf("[{") == 0;
    return isObject
        ? hasDisplayKey && opening.find()
        : opening.lookingAt() || BYTES_OPENING.matcher(start).lookingAt();
  }

  void feed() throws IOException {
    sink.block(1);
    try (TextInput text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        sink.place(text.line());
        line(line, text);
      }
      if (depth > 0) {
        throw text.error("the file ends inside a list; paste it up to its closing bracket");
      }
    }
    if (largest == 1 && count >= FEWEST_PIXELS) {
      throw input.error("these are pixels, 0 or 1 each; give the bytes that go to the display");
    }
  }

  private void line(String line, TextInput text) throws BadInputException {
    Matcher tokens = TOKEN.matcher(line);
    int position = 0;
    while (tokens.find(position)) {
      position = tokens.end();
      String key = tokens.group("key");
      if (key != null) {
        key(key, text);
      } else if (PythonBytes.opens(tokens.group())) {
        sink.line(label);
        position = PythonBytes.feed(line, position, sink, text);
      } else if (!isComment(tokens.group())) {
        token(isCall(tokens.group()) ? "(" : tokens.group(), text);
      }
    }
  }

  private static boolean isComment(String token) {
    return token.startsWith("#") || token.startsWith("//") || token.startsWith("```");
  }

  private static boolean isCall(String token) {
    return token.endsWith("(") || token.endsWith("('B',");
  }

  private static ByteKind labelOf(String key) {
    String word = key.toLowerCase(Locale.ROOT);
    if (word.equals("init") || Label.of(word) == Label.COMMAND) {
      return ByteKind.COMMANDS;
    }
    return FRAME_KEYS.contains(word) || Label.of(word) == Label.DATA
        ? ByteKind.DATA
        : ByteKind.AUTO;
  }

  /** Another key, such as an address or a level, may change what the lists beside it mean. */
  private void key(String key, TextInput text) throws BadInputException {
    label = labelOf(key);
    inRemark = REMARK_KEYS.contains(key.toLowerCase(Locale.ROOT));
    if (label == ByteKind.AUTO && !inRemark) {
      throw text.error(
          "the key " + Excerpt.quoted(key) + " is not known; keep only 'commands' and 'data'");
    }
    sink.line(label);
  }

  private void token(String token, TextInput text) throws BadInputException {
    switch (token) {
      case "[", "(", "{" -> {
        depth++;
        afterValue = false;
        sink.line(label);
      }
      case "]", ")", "}" -> depth--;
      case ",", ";" -> afterValue = false;
      default -> {
        if (!inRemark) {
          element(token, text);
        }
      }
    }
  }

  private void element(String token, TextInput text) throws BadInputException {
    int value = number(token);
    if (depth <= 0 || afterValue || value < 0 || value > 0xFF) {
      String problem = afterValue ? " has no comma before it" : " is not a byte";
      throw text.error(
          Excerpt.quoted(token)
              + (depth <= 0 ? " is outside the list" : problem)
              + "; give a list of numbers from 0 to 255");
    }
    sink.value(value);
    afterValue = true;
    count++;
    largest = Math.max(largest, value);
  }

  /** Java prints its bytes with a sign. In quotes, or after a 0, digits may as well be hex. */
  private static int number(String token) {
    String bare = token.replace("\"", "").replace("'", "");
    if (bare.regionMatches(true, 0, "0x", 0, 2) || bare.regionMatches(true, 0, "0b", 0, 2)) {
      return Radix.literal(bare);
    }
    if (token.startsWith("-")) {
      int size = Radix.digits(token.substring(1), 10);
      return size >= 1 && size <= 0x80 ? 0x100 - size : -1;
    }
    return token.length() > 1 && token.startsWith("0") ? -1 : Radix.digits(token, 10);
  }
}
