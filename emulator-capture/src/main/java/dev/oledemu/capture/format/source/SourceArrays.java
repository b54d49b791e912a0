package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.ByteKind;
import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.ByteSurvey;
import dev.oledemu.capture.bytes.FrameSizes;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arrays in C or Python source, each a block of bare bytes. The code around is not followed.
 */
public final class SourceArrays implements ByteSink.Feeder {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?:\\A\\s*+|=\\s*+(?:byte(?:s|array)\\()?)[{\\[][\\s{\\[]*+(?:/[/*]|#|[\\dA-Z])");

  /** A line of a log, which opens with a time, or with a tag in brackets that text follows. */
  private static final Pattern LOG_LINE =
      Pattern.compile(
          "(?m)^\\h*+(?:[^\\n=#;,{]{0,30}?\\d:\\d\\d:\\d\\d|[\\[{][^\\]}\\n]{1,60}+[\\]}]:?\\h*+[\\w\\[<]).*");

  private static final Pattern HEX_OR_BINARY = Pattern.compile("0[xXbB]\\p{XDigit}|\\bB[01]{8}");
  private static final Pattern DECLARED = Pattern.compile("(?:uint8_t|char|byte)\\s[^=;]{1,99}]");
  private static final Set<String> GLYPHS =
      Vocabulary.words("font fonts glyph glyphs ascii chars digits hzk");
  private static final Set<String> PICTURES =
      Vocabulary.words("logo icon bitmap bmp img image pic picture sprite bits");
  private static final Set<String> COMMANDS =
      Vocabulary.union(Vocabulary.COMMAND, Vocabulary.SET_UP, Vocabulary.words("seq sequence"));
  private static final int LONGEST_SET_UP = 128;
  private static final int MAX_NOTES = 4;

  private record Block(int line, List<Value> bytes) {}

  private final Input input;
  private final String orRun;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Statement.Declare> unrelated = new ArrayList<>();

  /** A forced reading takes every array. */
  SourceArrays(Input input, SourceProgram program, ByteKind reading) throws IOException {
    this.input = input;
    orRun = ", or " + RunAdvice.of(input);
    for (Statement.Unread unread : program.unread) {
      if (unread.isArray()) {
        throw input.error(
            unread.line(), unread.problem() + "; check the array's commas and braces" + orRun);
      }
    }
    Walker walker = new Walker(program, new Budget(Limits.STEPS));
    try {
      defineConstants(walker);
      for (Statement.Declare array : program.arrays) {
        List<Value> bytes = bytes(array, walker);
        if (reading != ByteKind.AUTO || isForDisplay(NameWords.of(array.name()), bytes, program)) {
          blocks.add(new Block(array.line(), bytes));
        } else {
          unrelated.add(array);
        }
      }
    } catch (Limits.Exceeded e) {
      throw input.error(e.line, e.problem + "; keep only the display's part" + orRun);
    }
  }

  public static boolean areIn(List<String> head) {
    String text = LOG_LINE.matcher(String.join("\n", head)).replaceAll("-");
    return OPENING.matcher(text).find()
        && (HEX_OR_BINARY.matcher(text).find() || DECLARED.matcher(text).find());
  }

  public static ByteSink.Feeder read(Input input, ByteKind reading) throws IOException {
    return new SourceArrays(input, SourceProgram.read(input), reading);
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  @Override
  public void feed(ByteSink sink) throws BadInputException {
    for (Statement.Declare array : unrelated.subList(0, Math.min(unrelated.size(), MAX_NOTES))) {
      String doubt =
          "nothing shows that the array "
              + Excerpt.quoted(array.name())
              + " is commands or a frame";
      if (blocks.isEmpty()) {
        throw input.error(
            array.line(), doubt + "; choose with " + ByteSurvey.choices("hex") + orRun);
      }
      input.note("line " + array.line() + ": " + doubt + ", so it is passed over");
    }
    for (Block block : blocks) {
      sink.block(block.line());
      for (Value value : block.bytes()) {
        if (Bytes.of(value) < 0) {
          throw input.error(
              value.line(), Bytes.lost(value).why() + "; write the element as a number" + orRun);
        }
        sink.place(value.line());
        sink.value(Bytes.of(value));
      }
    }
  }

  private static void defineConstants(Walker walker) {
    try {
      walker.walk(new Statement.Block(walker.program.statements, false));
    } catch (Walker.Endless e) {
      // The constants come before a script's main loop.
    }
  }

  /** A 16-bit pixel goes high byte first, as the SSD1331 takes it. */
  private static List<Value> bytes(Statement.Declare array, Walker walker) {
    Value whole = walker.evaluator.value(Objects.requireNonNull(array.value()));
    List<Value> elements =
        whole instanceof Value.Array items ? items.flat(Limits.TOKENS) : List.of(whole);
    walker.budget.spend(elements.size());
    if (array.width() != 2) {
      return elements;
    }
    Value shift = new Value.Whole(Byte.SIZE, array.line());
    return elements.stream()
        .flatMap(
            pixel ->
                Stream.of(
                    Arithmetic.binary(">>", pixel, shift, false), Arithmetic.unary("byte", pixel)))
        .toList();
  }

  private static boolean isForDisplay(NameWords name, List<Value> values, SourceProgram program) {
    List<Integer> bytes = values.stream().map(Bytes::of).toList();
    if (name.has(GLYPHS) || FrameSizes.isFrame(bytes.size())) {
      return !name.has(GLYPHS);
    }
    if (name.has(PICTURES) || bytes.isEmpty()) {
      return false;
    }
    boolean transfer = bytes.size() > 1 && ByteSurvey.opensTransfer(bytes.get(0), bytes.get(1));
    boolean setUp =
        Bytes.looksLikeSetUp(bytes.stream()) || SetUpScore.of(bytes.subList(0, 1)).startsSetUp();
    return transfer
        || (setUp && bytes.size() <= LONGEST_SET_UP)
        || isMeantAsCommands(name, bytes, program);
  }

  /** Among functions, a short array named cmd is some helper's buffer. */
  private static boolean isMeantAsCommands(
      NameWords name, List<Integer> bytes, SourceProgram program) {
    if (!program.functions.isEmpty()) {
      return name.has(COMMANDS) && bytes.size() > 2 && !bytes.contains(-1);
    }
    boolean alone = program.arrays.size() == 1 && bytes.size() <= LONGEST_SET_UP;
    return name.has(COMMANDS)
        || (alone
            && (name.list().isEmpty()
                || bytes.stream().anyMatch(value -> value < 0 || value >= 0x80)));
  }
}
