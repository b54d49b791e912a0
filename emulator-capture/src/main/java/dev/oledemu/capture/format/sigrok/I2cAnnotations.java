package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.format.sigrok.Annotation.Kind;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the annotations of sigrok's I2C decoder.
 *
 * <p>The decoder calls both bytes of a 10-bit address an address, and leaves the first unshifted,
 * F0 to F7. A first byte of 78 to 7B is one only if a second follows with no START between them.
 */
final class I2cAnnotations {
  private final DecoderOutput output;
  private final I2cSink sink;
  private boolean showsStarts;

  /** What may be the first byte of a 10-bit address. */
  private @Nullable Annotation held;

  I2cAnnotations(DecoderOutput output, I2cSink sink) {
    this.output = output;
    this.sink = sink;
  }

  void feed() throws IOException {
    output.annotations().feed(this::take);
    release(false);
  }

  private void take(Annotation annotation) throws BadInputException {
    Kind kind = annotation.kind();
    if (!kind.isI2c()) {
      output.passOver(sink, annotation);
      return;
    }
    boolean address = kind == Kind.ADDRESS_WRITE || kind == Kind.ADDRESS_READ;
    boolean secondByte = address && continuesHeld(annotation);
    release(secondByte);
    if (kind == Kind.START || kind == Kind.STOP) {
      showsStarts |= kind == Kind.START;
      end(annotation);
    } else if (address && !secondByte) {
      held = annotation;
    } else {
      output.locate(sink, annotation.place(), 0, 1);
      sink.value(annotation.values().get(0));
    }
  }

  private void end(Annotation annotation) throws BadInputException {
    if (annotation.kind() == Kind.STOP) {
      output.locate(sink, annotation.place(), 0, 1);
    } else {
      sink.from(annotation.place().line(), annotation.place().decoder());
    }
    sink.stop();
  }

  private boolean continuesHeld(Annotation next) {
    if (held == null || !held.place().decoder().equals(next.place().decoder())) {
      return false;
    }
    int first = held.values().get(0);
    return isUnshiftedTenBit(first) || (showsStarts && (first & ~3) == I2cSink.TEN_BIT_PREFIX);
  }

  private void release(boolean tenBits) throws BadInputException {
    Annotation address = held;
    held = null;
    if (address == null) {
      return;
    }
    int value = address.values().get(0);
    boolean read = address.kind() == Kind.ADDRESS_READ;
    output.locate(sink, address.place(), 0, 1);
    if (isUnshiftedTenBit(value)) {
      sink.startTenBit(value >> 1 & 3, read);
    } else if (tenBits) {
      sink.startTenBit(value & 3, read);
    } else {
      sink.start(value, read);
    }
  }

  private static boolean isUnshiftedTenBit(int value) {
    return (value >> 1 & ~3) == I2cSink.TEN_BIT_PREFIX;
  }
}
