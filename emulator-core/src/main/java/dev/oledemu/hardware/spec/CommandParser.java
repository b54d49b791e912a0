package dev.oledemu.hardware.spec;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Cuts bytes into commands. It feeds the chip's own decoder, so the two cannot disagree. */
final class CommandParser implements Iterator<ParsedCommand> {
  private final Instruction decoder;
  private final List<Integer> bytes;
  private int next;

  CommandParser(ChipSpec spec, List<Integer> bytes) {
    this.decoder = new Instruction(spec);
    this.bytes = bytes;
  }

  @Override
  public boolean hasNext() {
    return next < bytes.size();
  }

  @Override
  public ParsedCommand next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int offset = next;
    boolean known = decoder.accept(bytes.get(next++) & 0xFF);
    while (decoder.missing() > 0 && hasNext()) {
      decoder.accept(bytes.get(next++));
    }
    return new ParsedCommand(offset, known ? decoder.command() : null, bytes.subList(offset, next));
  }
}
