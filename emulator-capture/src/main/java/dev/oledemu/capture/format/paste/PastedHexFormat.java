package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.ByteSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.Reading;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.source.SourceArrays;
import java.io.IOException;
import java.util.List;

/** Bytes as text: C arrays, a hex dump, or lines of hex. */
public record PastedHexFormat(Reading reading) implements Format {
  private static final String FAMILY = "hex";

  @Override
  public String id() {
    return reading.formatId(FAMILY);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    if (reading != Reading.AUTO) {
      return false;
    }
    List<String> head = TextInput.head(source);
    return HexDump.isIn(head) || SourceArrays.areIn(head) || HexLines.areIn(head);
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    List<String> head = TextInput.head(source);
    ByteSink.Teller teller;
    if (HexDump.isIn(head)) {
      teller = sink -> new HexDump(sink).tell(input);
    } else if (SourceArrays.areIn(head)) {
      teller = SourceArrays.read(input, reading);
    } else {
      teller = sink -> new HexLines(sink).tell(input);
    }
    return ByteSurvey.capture(input, FAMILY, reading, teller);
  }
}
