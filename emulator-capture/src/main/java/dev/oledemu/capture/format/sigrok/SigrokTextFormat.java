package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The annotations of sigrok's I2C and SPI decoders, from sigrok-cli or PulseView. */
public final class SigrokTextFormat implements Format {
  private static final Pattern BYTE =
      Pattern.compile("(?:[^:]*: )?(address|data) (read|write):? ?(\\S*)");
  private static final Pattern STOP = Pattern.compile("(?:[^:]*: )?stop");
  private static final Pattern SIGROK_NAME = Pattern.compile("(?:i2c|spi)-\\d+");

  @Override
  public String id() {
    return "sigrok-text";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    for (String line : TextInput.head(source)) {
      Annotation annotation = Annotation.parse(line);
      if (annotation != null
          && (SIGROK_NAME.matcher(annotation.decoder()).matches()
              || BYTE.matcher(annotation.text()).matches()
              || annotation.text().startsWith("mosi data: ")
              || annotation.text().startsWith("miso data: "))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    I2cSink.Teller i2c = sink -> input.forEachLine((line, text) -> tell(line, text, options, sink));
    I2cSurvey survey = I2cSurvey.ofExport(input, i2c);
    Recording capture = survey.hasTransfers() ? survey.capture(i2c) : SigrokSpiWords.capture(input);
    boolean timed =
        TextInput.head(source).stream()
            .map(Annotation::parse)
            .anyMatch(annotation -> annotation != null && annotation.isTimed(options));
    if (!timed) {
      input.note(
          "bytes are timed by the default bus clock; true times take sample numbers"
              + " (--protocol-decoder-samplenum) and --sample-rate");
    }
    return capture;
  }

  private static void tell(String line, TextInput text, InputOptions options, I2cSink sink)
      throws BadInputException {
    Annotation annotation = Annotation.parse(line);
    if (annotation == null) {
      return;
    }
    Matcher parts = BYTE.matcher(annotation.text());
    boolean isByte = parts.matches();
    if (!isByte && !STOP.matcher(annotation.text()).matches()) {
      return;
    }
    int value = isByte && parts.group(3).length() == 2 ? Radix.digits(parts.group(3), 16) : -1;
    if (isByte && value < 0) {
      throw text.error(Excerpt.quoted(parts.group(3)) + " is not a byte in hex; export it again");
    }
    sink.from(text.line(), annotation.decoder());
    if (annotation.isTimed(options)) {
      sink.span(annotation.startNs(options), annotation.durationNs(options));
    }
    if (!isByte) {
      sink.stop();
    } else if (parts.group(1).equals("address")) {
      sink.start(value, parts.group(2).equals("read"));
    } else {
      sink.value(value);
    }
  }
}
