package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.FrameSizes;
import dev.oledemu.capture.format.paste.HexLine.Field;
import dev.oledemu.capture.format.paste.HexLineParser.Letters;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.i2c.I2c;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The habits of a file of printed bytes, from its first lines. One line cannot say whether {@code
 * C} is a byte, or whether {@code Data:} is a picture or an I2C transfer.
 */
final class PrintStyle {
  /** Fewer lines make no rule that another line could break. */
  private static final int FEWEST_FOR_A_RULE = 8;

  private final Letters letters;
  private final String speaker;
  private final Notation notation;
  private final List<HexLine> lines;
  private final List<HexLine> withBytes;
  private final ListExpressions expressions;
  private boolean namesDisplay;
  private boolean hasOtherDevice;
  private int addressesBeforeBytes;
  private int addressesBeforeControl;
  private int addressesBeforeCommand;

  PrintStyle(List<String> head) {
    List<List<PastedToken>> texts =
        head.stream()
            .map(line -> PastedToken.split(MonitorLine.of(line).text()))
            .filter(tokens -> !tokens.isEmpty())
            .toList();
    letters = lettersIn(texts);
    lines = texts.stream().map(this::parse).toList();
    speaker = speakerIn(lines.stream().filter(HexLine::hasBytes).toList());
    withBytes = lines.stream().filter(line -> line.hasBytes() && isOurs(line)).toList();
    notation = Notation.of(withBytes.stream().flatMap(line -> line.payload().stream()).toList());
    countAddresses();
    expressions = new ListExpressions(head, hasLabels());
  }

  ListExpressions expressions() {
    return expressions;
  }

  HexLine parse(List<PastedToken> tokens) {
    return HexLineParser.parse(tokens, letters);
  }

  Notation notation() {
    return notation;
  }

  /** The unknown words that open the display's lines, or "". */
  String speaker() {
    return speaker;
  }

  /** A line that gives only an address need only open with the same word as those with bytes. */
  boolean isOurs(HexLine line) {
    boolean headsOurs =
        line.has(Label.ADDRESS)
            && !line.hasBytes()
            && speaker.startsWith(line.speaker().split(" ", 2)[0]);
    return line.speaker().isEmpty() || line.speaker().equals(speaker) || headsOurs;
  }

  /** A table of decimal numbers is made of hex digits too, so something must say that it is hex. */
  boolean isBytes() {
    if (addressesBeforeControl > 0 || withBytes.stream().anyMatch(this::isForDisplay)) {
      return true;
    }
    if (notation.radix() == 10 && withBytes.size() == lines.size()) {
      return SetUpScore.isUsualFirstByte(notation.first(withBytes.get(0).payload().get(0)))
          || FrameSizes.isFrame(withBytes.stream().mapToLong(l -> l.payload().size()).sum());
    }
    long damaged = lines.stream().filter(line -> !line.hasBytes() && line.mayHoldBytes()).count();
    return (count(HexLine::isSurelyHex) + damaged) * 10 > withBytes.size()
        && (withBytes.size() + damaged) * 2 >= lines.size();
  }

  /** Whether nearly every line is a labelled print, though its brackets may look like an array. */
  boolean isPlainlyPrints() {
    long labelled = count(line -> line.hasKind() || line.has(Label.ADDRESS));
    return labelled > 1 && labelled * 5 >= lines.size() * 4L;
  }

  /** Whether words stand before the bytes, as in a print and not in a list. */
  private boolean hasLabels() {
    return count(line -> !line.tokens().get(0).isNumber() || line.hasKind()) * 2 > withBytes.size();
  }

  /** Whether an address on a line of its own starts a transfer, rather than being a remark. */
  boolean hasAddressLines() {
    return addressesBeforeControl > 1
        || (addressesBeforeControl == 1 && hasOtherDevice)
        || (addressesBeforeCommand > 0 && addressesBeforeBytes > 1)
        || (addressesBeforeControl == 1 && !hasCommands() && !hasTransferOnEachLine());
  }

  /** Whether commands are labelled, so that "data" is the picture. */
  boolean hasCommands() {
    return addressesBeforeCommand > 0
        || (addressesBeforeControl < 2 && count(line -> line.has(Label.COMMAND)) > 0);
  }

  /** Whether "data" is the only label, and stands before whole I2C transfers. */
  boolean callsTransfersData() {
    boolean isI2c = namesDisplay || count(HexLine::opensSetUp) > 0;
    return !hasCommands()
        && ((isI2c && hasTransferOnEachLine())
            || (withBytes.size() > 1 && count(HexLine::opensTransfer) == withBytes.size()));
  }

  /** Whether the lines say by their control bytes what they are, whatever a heading says. */
  boolean hasTransferLines() {
    return callsTransfersData() || count(HexLine::opensTransfer) * 2 > withBytes.size();
  }

  /** Whether bytes with no label and no address are the exception, and so lost their start. */
  boolean marksEveryLine() {
    long marked = count(line -> line.hasKind() || line.opensTransfer());
    return marked >= FEWEST_FOR_A_RULE && marked * 10 >= withBytes.size() * 9L;
  }

  private boolean isForDisplay(HexLine line) {
    return line.hasKind()
        || (line.opensTransfer() && line.tokens().size() > 2)
        || (line.opensSetUp() && (line.opensWithControl() || line.payload().size() > 2));
  }

  private boolean hasTransferOnEachLine() {
    return withBytes.size() > 1 && count(HexLine::opensWithControl) == withBytes.size();
  }

  private long count(Predicate<HexLine> test) {
    return withBytes.stream().filter(test).count();
  }

  private void countAddresses() {
    boolean afterDisplay = false;
    boolean afterOther = false;
    for (HexLine line : lines) {
      for (Field field : line.stray() == null && isOurs(line) ? line.fields() : List.<Field>of()) {
        if (field.label() == Label.ADDRESS) {
          int address = notation.address(field.numbers().get(0));
          afterDisplay = I2c.isDisplay(address) || I2c.isShiftedDisplay(address);
          afterOther = !afterDisplay;
          namesDisplay |= afterDisplay;
        } else if (!field.numbers().isEmpty()) {
          if (afterDisplay) {
            countAddressBefore(field);
          }
          hasOtherDevice |= afterOther;
          afterDisplay = false;
        }
      }
    }
  }

  private void countAddressBefore(Field field) {
    addressesBeforeBytes++;
    if (field.label() == Label.COMMAND) {
      addressesBeforeCommand++;
    } else if (I2c.isControlByte(notation.first(field.numbers().get(0)))) {
      addressesBeforeControl++;
    }
  }

  /** Few lines of unpadded hex open with 0C or 0D, and padded hex has no lone letter at all. */
  private static Letters lettersIn(List<List<PastedToken>> texts) {
    List<List<PastedToken>> numbers =
        texts.stream()
            .map(tokens -> HexLineParser.parse(tokens, Letters.NOWHERE))
            .filter(line -> line.hasBytes() && line.has(Label.NONE))
            .map(HexLine::payload)
            .filter(payload -> payload.size() > 1)
            .toList();
    List<List<PastedToken>> labelled =
        numbers.stream().filter(n -> n.get(0).isLetterCOrD()).toList();
    if (labelled.size() * 2 <= numbers.size()) {
      return openWithLevels(numbers) ? Letters.LEVEL_INSTEAD : Letters.NOWHERE;
    }
    List<PastedToken> others =
        labelled.stream().flatMap(List::stream).filter(token -> !token.isLetterCOrD()).toList();
    boolean unpadded = others.stream().anyMatch(token -> token.digits().length() == 1);
    boolean padded = others.stream().anyMatch(token -> token.digits().startsWith("0"));
    return (padded && !unpadded) || labelled.stream().allMatch(PrintStyle::alternates)
        ? Letters.ANYWHERE
        : Letters.FIRST;
  }

  /** As in {@code 0,AE} and {@code 1,FF}. Longer lines may be the rows of an unpadded picture. */
  private static boolean openWithLevels(List<List<PastedToken>> numbers) {
    return numbers.stream().allMatch(line -> line.get(0).isLevel())
        && numbers.stream().map(line -> line.get(0).text()).distinct().count() == 2
        && numbers.stream().anyMatch(line -> line.get(1).isSurelyHex())
        && (numbers.stream().allMatch(line -> line.size() == 2)
            || numbers.stream()
                .flatMap(line -> line.stream().skip(1))
                .allMatch(token -> token.text().length() > 1));
  }

  private static boolean alternates(List<PastedToken> tokens) {
    for (int i = 0; i < tokens.size(); i += 2) {
      if (!tokens.get(i).isLetterCOrD()) {
        return false;
      }
    }
    return true;
  }

  /** Unknown words are the driver's own if most bytes follow them, and some are for a display. */
  private static String speakerIn(List<HexLine> withBytes) {
    Map<String, List<HexLine>> bySpeaker =
        withBytes.stream()
            .filter(line -> line.isSurelyHex() || line.hasKind() || line.opensTransfer())
            .collect(Collectors.groupingBy(HexLine::speaker));
    int all = bySpeaker.values().stream().mapToInt(List::size).sum();
    return bySpeaker.entrySet().stream()
        .filter(said -> said.getValue().size() * 2 > all)
        .filter(said -> said.getValue().stream().anyMatch(PrintStyle::showsDisplay))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private static boolean showsDisplay(HexLine line) {
    return line.opensTransfer()
        || (line.opensSetUp() && (line.opensWithControl() || !line.has(Label.DATA)));
  }
}
