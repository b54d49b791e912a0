package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteKind;
import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.ByteSurvey;
import dev.oledemu.capture.bytes.FrameSizes;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.ProgressStream;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.text.ByteList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;

/** Raw bytes. Any file is that, so only a frame buffer or a short set-up is recognised. */
public record BinaryFormat(ByteKind reading) implements Format {
  private static final String FAMILY = "binary";

  /** No set-up is longer. */
  private static final int MAX_SETUP_BYTES = 256;

  @Override
  public String id() {
    return reading.formatId(FAMILY);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    String name = source.name().toLowerCase(Locale.ROOT);
    boolean namedRaw = name.endsWith(".bin") || name.endsWith(".raw");
    if (reading != ByteKind.AUTO || !(namedRaw || TextInput.head(source).isEmpty())) {
      return false;
    }
    long size = Files.size(source.path());
    if (size > MAX_SETUP_BYTES || FrameSizes.isFrame(size)) {
      return FrameSizes.isFrame(size);
    }
    byte[] bytes = Files.readAllBytes(source.path());
    return namedRaw || SetUpScore.of(new ByteList(bytes, bytes.length)).startsSetUp();
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    return ByteSurvey.capture(
        new Input(source, options), FAMILY, reading, sink -> feed(source, options, sink));
  }

  private static void feed(Source source, InputOptions options, ByteSink sink) throws IOException {
    sink.block(1);
    try (InputStream in = ProgressStream.open(source, options.progress())) {
      byte[] buffer = new byte[16 * 1024];
      long place = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          sink.place(++place);
          sink.value(Byte.toUnsignedInt(buffer[i]));
        }
      }
    }
  }
}
