package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.SpiSink;
import dev.oledemu.capture.format.sigrok.Annotation.Kind;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the MOSI and MISO annotations of sigrok's SPI decoder by their first sample. Transfers
 * repeat the words, so they are read only where they say more.
 */
final class SpiAnnotations implements SpiSink.Feeder {
  private final DecoderOutput output;
  private final Map<String, Decoder> decoders = new LinkedHashMap<>();
  private boolean surveyed;

  /** The rows that one decoder has, and its place in a pass. */
  private static final class Decoder {
    final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    final UnnamedRows unnamed = new UnnamedRows();
    @Nullable Annotation held;

    boolean readsTransfers() {
      boolean wordsPair = kinds.contains(Kind.MOSI_WORD) && kinds.contains(Kind.MISO_WORD);
      return kinds.contains(Kind.MOSI_TRANSFER)
          && !wordsPair
          && (kinds.contains(Kind.MISO_TRANSFER) || !kinds.contains(Kind.MOSI_WORD));
    }

    Kind mosi() {
      return readsTransfers() ? Kind.MOSI_TRANSFER : Kind.MOSI_WORD;
    }

    Kind miso() {
      return readsTransfers() ? Kind.MISO_TRANSFER : Kind.MISO_WORD;
    }

    boolean hasMosi() {
      return kinds.contains(Kind.UNNAMED) || kinds.contains(mosi());
    }

    boolean hasMiso() {
      return kinds.contains(Kind.UNNAMED) ? unnamed.hasMiso() : kinds.contains(miso());
    }
  }

  SpiAnnotations(DecoderOutput output) {
    this.output = output;
  }

  @Override
  public void feed(SpiSink sink) throws IOException {
    if (!surveyed) {
      survey();
    }
    for (Decoder decoder : decoders.values()) {
      decoder.held = null;
      decoder.unnamed.startPass();
    }
    output.annotations().feed(annotation -> take(annotation, sink));
    for (Decoder decoder : decoders.values()) {
      if (decoder.held != null) {
        output.input().noteCutOff(decoder.held.place().line());
      }
    }
  }

  private void survey() throws IOException {
    output.annotations().feed(this::see);
    for (Decoder decoder : decoders.values()) {
      decoder.unnamed.settle(output.input());
    }
    surveyed = true;
  }

  private void see(Annotation annotation) throws BadInputException {
    Kind kind = annotation.kind();
    String name = annotation.place().decoder();
    if (kind.isSpi() || (kind == Kind.BIT && name.startsWith("spi"))) {
      decoders.computeIfAbsent(name, key -> new Decoder()).kinds.add(kind);
      output.input().requireFewBuses(annotation.place().line(), decoders.size());
    }
    Decoder decoder = decoders.get(name);
    if (decoder != null) {
      decoder.unnamed.see(annotation);
    }
  }

  private void take(Annotation unlabelled, SpiSink sink) throws BadInputException {
    Decoder decoder = decoders.get(unlabelled.place().decoder());
    Annotation annotation = decoder == null ? unlabelled : decoder.unnamed.label(unlabelled);
    Kind kind = annotation.kind();
    if (decoder == null || !kind.isSpi() || !decoder.hasMosi()) {
      output.passOver(sink, annotation);
    } else if (kind == decoder.mosi() && !decoder.hasMiso()) {
      play(annotation, null, sink);
    } else if (kind == decoder.mosi() || kind == decoder.miso()) {
      pair(decoder, annotation, sink);
    }
  }

  /** Either row may come first. Without its partner, a word has no D/C#. */
  private void pair(Decoder decoder, Annotation next, SpiSink sink) throws BadInputException {
    Annotation held = decoder.held;
    decoder.held = next;
    if (held == null) {
      return;
    }
    if (held.kind() == next.kind()
        || held.place().start() != next.place().start()
        || held.values().size() != next.values().size()) {
      if (held.kind() == next.kind()
          && held.place().start() == Annotation.Place.UNKNOWN
          && !decoder.kinds.contains(Kind.UNNAMED)) {
        throw output
            .input()
            .error(
                next.place().line(),
                "MOSI and MISO cannot be paired; export them with their sample ranges (%s)");
      }
      DecoderOutput.lose(sink, held.place());
      return;
    }
    decoder.held = null;
    boolean mosiFirst = held.kind() == decoder.mosi();
    play(mosiFirst ? held : next, mosiFirst ? next : held, sink);
  }

  private void play(Annotation mosi, @Nullable Annotation miso, SpiSink sink)
      throws BadInputException {
    int words = mosi.values().size();
    for (int i = 0; i < words; i++) {
      output.locate(sink, mosi.place(), i, words);
      sink.word(mosi.values().get(i), miso == null ? SpiSink.ABSENT : miso.values().get(i));
    }
  }
}
