package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.BusSink;
import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.SpiSink;
import dev.oledemu.model.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sentences in which Saleae's analysers give their results: {@code Setup Write to [0x78] +
 * ACK}, {@code 0xAE + ACK} and {@code MOSI: 0xAE; MISO: 0x00}.
 */
final class ResultText {
  static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:Setup )?(Write|Read)(?: to)? ?\\[(.{1,40})] ?\\+ ?(?:Missing ACK/)?(?:ACK|NAC?K)");
  static final Pattern WORD_PAIR = Pattern.compile("MOSI: (.{1,80}?);\\s++MISO: (.{1,80})");
  private static final Pattern WORD = Pattern.compile("MOSI: (.{1,80})");
  private static final Pattern BYTE =
      Pattern.compile("(?i)(.{1,20}?) ?\\+ ?(?:Missing ACK/)?(?:ACK|NAC?K)");
  private static final String SPI_ERROR = "The initial (idle) state";

  /** Stands for the time of a result that has none. */
  static final long UNTIMED = Long.MIN_VALUE;

  private final Input input;
  private final Radix radix = new Radix();
  private final Set<String> i2cAnalysers = new HashSet<>();
  private final Map<String, Boolean> spiHasMiso = new HashMap<>();

  /** One result. The last of a file may be cut off. */
  record Result(long line, String analyser, long timeNs, String text, boolean mayBeCut) {}

  /** One instance serves all passes, so the survey finds each analyser before it is played. */
  ResultText(Input input) {
    this.input = input;
  }

  void tellI2c(Result result, I2cSink sink) throws BadInputException {
    Matcher address = ADDRESS.matcher(result.text);
    Matcher data = BYTE.matcher(result.text);
    boolean isAddress = address.matches();
    boolean isByte = !isAddress && data.matches() && !result.text.contains("Setup");
    int value = -1;
    if (isAddress || isByte) {
      value = radix.valueOf(isAddress ? address.group(2) : data.group(1), false);
    }
    if (value < 0 || value > 0xFF) {
      boolean ours = isAddress || isByte || i2cAnalysers.contains(result.analyser);
      passOver(result, ours, sink);
      if (ours && !isByte && !result.mayBeCut) {
        // It may have been an address, so the bytes after it may be another transfer's.
        sink.stop();
      }
      return;
    }
    if (isAddress) {
      i2cAnalysers.add(result.analyser);
      // The transfer before has no STOP, and must not end as late as this one starts.
      sink.from(result.line, result.analyser);
      sink.stop();
      locate(result, sink);
      sink.start(value, address.group(1).equalsIgnoreCase("read"));
    } else {
      locate(result, sink);
      sink.value(value);
    }
  }

  void tellSpi(Result result, SpiSink sink) throws BadInputException {
    Matcher pair = WORD_PAIR.matcher(result.text);
    boolean paired = pair.matches();
    Matcher word = paired ? pair : WORD.matcher(result.text);
    if (!word.matches()) {
      boolean ours = spiHasMiso.containsKey(result.analyser) || result.text.startsWith(SPI_ERROR);
      passOver(result, ours, sink);
      return;
    }
    int mosi = radix.valueOf(word.group(1), result.mayBeCut);
    int miso = paired ? radix.valueOf(pair.group(2), result.mayBeCut) : SpiSink.ABSENT;
    if (mosi < 0 || (miso < 0 && (paired || spiHasMiso.getOrDefault(result.analyser, false)))) {
      passOver(result, true, sink);
      return;
    }
    spiHasMiso.put(result.analyser, paired);
    locate(result, sink);
    sink.word(mosi, miso);
  }

  private void passOver(Result result, boolean mayBeTraffic, BusSink sink)
      throws BadInputException {
    if (!mayBeTraffic) {
      input.skip(result.line);
    } else if (result.mayBeCut) {
      input.noteCutOff(result.line);
    } else {
      sink.from(result.line, result.analyser);
      sink.unreadable();
    }
  }

  private static void locate(Result result, BusSink sink) throws BadInputException {
    sink.from(result.line, result.analyser);
    if (result.timeNs != UNTIMED) {
      sink.span(result.timeNs, 0);
    }
  }
}
