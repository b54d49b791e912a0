package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arrays of numbers in C or Python source. Each is a block; the code around is passed over. */
final class SourceArrays {
  private static final Pattern TOKEN = Pattern.compile("/\\*|//|\"[^\"]*+\"|\\w++|[^\\s\\h]");
  private static final Pattern DEFINE =
      Pattern.compile("\\s*#\\s*define\\s+(\\w{1,100})\\s+\\(?(\\w+)\\)?\\s*(?:/[/*].*)?");
  private static final Pattern OPENING =
      Pattern.compile(
          "(?:\\A\\s*+|=\\s*+(?:byte(?:s|array)\\()?)[{\\[][\\s{\\[]*+(?:/[/*]|#|[\\dA-Z])");
  private static final Pattern HEX_OR_BINARY = Pattern.compile("0[xXbB]\\p{XDigit}|\\bB[01]{8}");
  private static final Pattern DECLARED = Pattern.compile("(?:uint8_t|char|byte)\\s[^=;]{1,99}]");
  private static final Pattern SUFFIX = Pattern.compile("[uUlL]{1,3}$");
  private static final Set<String> WIDE_TYPES = Set.of("uint16_t", "u16", "short");
  private static final Set<String> KEEPS_OPENING = Set.of("=", "bytes", "bytearray", "(");
  private static final int MAX_DEFINES = 10_000;

  private final ByteSink sink;
  private final Map<String, Integer> defines = new HashMap<>();
  private boolean inComment;
  private boolean mayOpen = true;
  private boolean wide;
  private boolean afterValue;
  private int depth;

  SourceArrays(ByteSink sink) {
    this.sink = sink;
  }

  static boolean areIn(List<String> head) {
    String text = String.join("\n", head);
    return OPENING.matcher(text).find()
        && (HEX_OR_BINARY.matcher(text).find() || DECLARED.matcher(text).find());
  }

  void tell(Input input) throws IOException {
    try (TextInput text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        sink.place(text.line());
        line(line, text);
      }
      if (depth > 0) {
        throw text.error("the file ends inside an array; paste it up to its closing brace");
      }
    }
  }

  private void line(String line, TextInput text) throws BadInputException {
    Matcher define = DEFINE.matcher(line);
    if (!inComment && define.matches() && defines.size() < MAX_DEFINES) {
      // A name with two values depends on an #if, and is refused where it is used.
      defines.merge(define.group(1), number(define.group(2)), (a, b) -> a.equals(b) ? a : -1);
    }
    Matcher tokens = TOKEN.matcher(line);
    int position = inComment ? endOfComment(line, 0) : 0;
    while (tokens.find(position)) {
      String token = tokens.group();
      if (token.equals("#") && depth > 0 && line.startsWith("#if", tokens.start())) {
        throw text.error("the array depends on an #if; paste only the branch that is used");
      }
      if (token.equals("//") || token.equals("#")) {
        return;
      }
      position = tokens.end();
      if (token.equals("/*")) {
        position = endOfComment(line, position);
      } else if (depth > 0) {
        inside(token, text);
      } else {
        outside(token, text);
      }
    }
  }

  private int endOfComment(String line, int from) {
    int end = line.indexOf("*/", from);
    inComment = end < 0;
    return inComment ? line.length() : end + 2;
  }

  private void outside(String token, TextInput text) throws BadInputException {
    if (mayOpen && (token.equals("{") || token.equals("["))) {
      depth = 1;
      afterValue = false;
      sink.block(text.line());
    }
    mayOpen = token.equals("=") || (mayOpen && KEEPS_OPENING.contains(token));
    wide = WIDE_TYPES.contains(token) || (wide && !token.equals(";"));
  }

  private void inside(String token, TextInput text) throws BadInputException {
    switch (token) {
      case "{", "[" -> depth++;
      case "}", "]" -> depth--;
      case "," -> afterValue = false;
      default -> element(token, text);
    }
  }

  /** A 16-bit pixel goes high byte first, as the SSD1331 takes it. */
  private void element(String token, TextInput text) throws BadInputException {
    int value = number(token);
    if (afterValue || value < 0 || value > (wide ? 0xFFFF : 0xFF)) {
      throw text.error(
          Excerpt.quoted(token)
              + (afterValue ? " has no comma before it" : " is not a byte")
              + "; write each element as a plain number");
    }
    if (wide) {
      sink.value(value >> 8);
    }
    sink.value(value & 0xFF);
    afterValue = true;
  }

  private int number(String token) {
    boolean arduinoBinary = token.startsWith("B") && Radix.digits(token.substring(1), 2) >= 0;
    String literal = arduinoBinary ? "0" + token : SUFFIX.matcher(token).replaceFirst("");
    return defines.getOrDefault(token, Radix.literal(literal));
  }
}
