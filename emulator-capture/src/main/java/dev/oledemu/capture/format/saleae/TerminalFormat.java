package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.CopiedText;
import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.MixedExport;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text copied from the terminal view of Saleae Logic 2: {@code write to 0x3C ack data: 0x00 0xAE}.
 * Lines of {@link ResultText} are read too. Neither has times.
 */
public final class TerminalFormat implements Format {
  private static final String ANALYSER = "terminal";
  private static final Pattern TRANSFER =
      Pattern.compile("(?i)(write|read) to (\\S{1,12}) (?:ack|nac?k)\\b(?: +data:)?");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern BYTE =
      Pattern.compile("0[xX]\\p{XDigit}{2}|0b[01]{8}|0|[1-9]\\d{0,2}");
  private static final Pattern ACKNOWLEDGE = Pattern.compile("(?i)ack|nac?k");
  private static final Pattern REMNANT =
      Pattern.compile("(?i)\\b(?:0x\\p{XDigit}|0b[01]|data:|to \\d)");

  @Override
  public String id() {
    return "saleae-terminal";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return TextInput.head(source).stream()
        .map(CopiedText::plain)
        .anyMatch(line -> TRANSFER.matcher(line).lookingAt() || isResult(line));
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    boolean ofResults =
        TextInput.head(source).stream().anyMatch(line -> isResult(CopiedText.plain(line)));
    ResultText results = new ResultText(input);
    Recording capture =
        MixedExport.capture(
            input,
            sink ->
                forEachResult(
                    input,
                    ofResults ? result -> results.tellI2c(result, sink) : new Pass(input, sink)),
            sink -> forEachResult(input, result -> results.tellSpi(result, sink)),
            "it has no I2C address and no SPI word; export the data table instead");
    input.note("bytes are timed by the default bus clock; the data table has true times");
    return capture;
  }

  private static boolean isResult(String line) {
    return ResultText.ADDRESS.matcher(line).matches()
        || ResultText.WORD_PAIR.matcher(line).matches();
  }

  private static void forEachResult(Input input, Handler handler) throws IOException {
    input.forEachLine(
        (raw, text) -> {
          String line = CopiedText.plain(raw);
          if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
            handler.accept(
                new ResultText.Result(
                    text.line(), ANALYSER, ResultText.UNTIMED, line, text.isUnterminated()));
          }
        });
  }

  private interface Handler {
    void accept(ResultText.Result line) throws BadInputException;
  }

  /** Reads transfers. A line of nothing but bytes is the rest of one that the window wrapped. */
  private static final class Pass implements Handler {
    private final Input input;
    private final I2cSink sink;

    /** Whether the open transfer's numbers have 0x or 0b. A bare one is then half of a number. */
    private boolean prefixed;

    Pass(Input input, I2cSink sink) {
      this.input = input;
      this.sink = sink;
    }

    @Override
    public void accept(ResultText.Result line) throws BadInputException {
      Matcher transfer = TRANSFER.matcher(line.text());
      Matcher words = WORD.matcher(line.text());
      sink.from(line.line(), ANALYSER);
      if (transfer.lookingAt()) {
        prefixed = isPrefixed(transfer.group(2));
        int address = byteOf(transfer.group(2));
        if (address < 0) {
          throw input.error(
              line.line(),
              Excerpt.quoted(transfer.group(2))
                  + " is not an address; set the analyser's radix to hexadecimal");
        }
        sink.start(address, transfer.group(1).equalsIgnoreCase("read"));
        tellBytes(words.region(transfer.end(), line.text().length()), line);
      } else if (REMNANT.matcher(line.text()).find()
          || (words.find() && byteOf(words.group()) >= 0)) {
        tellBytes(words.reset(), line);
      } else {
        input.skip(line.line());
      }
    }

    /** Stops at a word that is no byte, as those after it would land in the wrong place. */
    private void tellBytes(Matcher words, ResultText.Result line) throws BadInputException {
      while (words.find()) {
        int value = byteOf(words.group());
        if (value >= 0) {
          sink.value(value);
        } else if (!ACKNOWLEDGE.matcher(words.group()).matches()) {
          if (line.mayBeCut() && words.end() == line.text().length()) {
            input.noteCutOff(line.line());
          } else {
            sink.unreadable();
          }
          sink.stop();
          return;
        }
      }
    }

    private int byteOf(String word) {
      boolean fits = BYTE.matcher(word).matches() && isPrefixed(word) == prefixed;
      int value = fits ? Radix.literal(word) : -1;
      return value > 0xFF ? -1 : value;
    }

    private static boolean isPrefixed(String word) {
      return word.length() > 1 && word.charAt(0) == '0';
    }
  }
}
