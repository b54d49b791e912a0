package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSurvey;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.i2c.I2c;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pasted line, such as {@code mydriver: addr=0x3C data=00 AE}.
 *
 * @param tokens all of it but comments
 * @param speaker the unknown words before its first label or number, without their digits
 * @param fields its numbers, by the label before them
 * @param length the number of bytes that it claims to have, or -1
 * @param stray the first token that has no place in it
 */
record HexLine(
    List<PastedToken> tokens,
    String speaker,
    List<Field> fields,
    int length,
    @Nullable PastedToken stray) {
  private static final Pattern READ = Pattern.compile("\\b(?:r|rd|rx|read|reading|miso)\\b");

  /** A label and the numbers after it, of which there may be none. */
  record Field(Label label, List<PastedToken> numbers) {}

  /** The numbers other than addresses. */
  List<PastedToken> payload() {
    return fields.stream()
        .filter(field -> field.label != Label.ADDRESS)
        .flatMap(field -> field.numbers.stream())
        .toList();
  }

  boolean has(Label label) {
    return fields.stream().anyMatch(field -> field.label == label);
  }

  boolean hasKind() {
    return has(Label.COMMAND) || has(Label.DATA);
  }

  boolean hasBytes() {
    return stray == null && !payload().isEmpty();
  }

  /** Whether it ends as {@code Commands:} does, rather than as {@code Data sent}. */
  boolean isHeading() {
    PastedToken last = tokens.get(tokens.size() - 1);
    Label label = Label.of(last.word());
    return last.isKey() || last.isNumber() || (label != null && label.isKind()) || length >= 0;
  }

  boolean isRead() {
    return READ.matcher(speaker).find() || (stray != null && READ.matcher(stray.word()).matches());
  }

  boolean isSurelyHex() {
    return tokens.stream().anyMatch(token -> token.isSurelyHex() && !token.isLetterCOrD());
  }

  /** Whether its numbers open with a display's address and a control byte. */
  boolean opensTransfer() {
    List<Integer> start = start();
    return start.size() > 1 && ByteSurvey.opensTransfer(start.get(0), start.get(1));
  }

  /** Whether a control byte could come first, with something after it. */
  boolean opensWithControl() {
    List<Integer> start = start();
    return start.size() > 1 && I2c.isControlByte(start.get(0));
  }

  /** Whether it opens with the command that turns a display off, as nearly every set-up does. */
  boolean opensSetUp() {
    List<Integer> start = start();
    int first = start.indexOf(0) == 0 ? 1 : 0;
    return start.size() > first && SetUpScore.isUsualFirstByte(start.get(first));
  }

  /** Whether a line that cannot be read may yet have held bytes for the display. */
  boolean mayHoldBytes() {
    if (opensTransfer() || tokens.stream().allMatch(PastedToken::isEllipsis)) {
      return true;
    }
    List<PastedToken> rest =
        tokens.stream().filter(token -> Label.of(token.word()) == null).toList();
    long like = rest.stream().filter(t -> !t.digits().isEmpty() || t.isDamagedHex()).count();
    boolean isHex = isSurelyHex() || rest.stream().anyMatch(PastedToken::isDamagedHex);
    if (hasKind()) {
      return speaker.isEmpty() ? like > 0 || endsInScrap() : like > 0 && isHex;
    }
    // One character before the bytes may be what is left of a label.
    boolean bytesComeFirst = speaker.length() <= 1 && !payload().isEmpty();
    return isHex && (like * 2 > rest.size() || (bytesComeFirst && like * 2 == rest.size()));
  }

  private boolean endsInScrap() {
    return stray != null && stray.text().length() <= 2 && tokens.size() <= 3;
  }

  private List<Integer> start() {
    return fields.stream()
        .flatMap(field -> field.numbers.stream())
        .limit(2)
        .map(PastedToken::digits)
        .flatMap(digits -> firstBytes(digits).stream())
        .limit(2)
        .toList();
  }

  private static List<Integer> firstBytes(String digits) {
    if (digits.length() <= 2) {
      return List.of(digits.isEmpty() ? -1 : Integer.parseInt(digits, 16));
    }
    return List.of(Integer.parseInt(digits, 0, 2, 16), Integer.parseInt(digits, 2, 4, 16));
  }
}
