package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.i2c.I2c;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the code sends, in order, and the state in which it leaves the bus. */
final class Transcript {
  enum Transfer {
    CLOSED,
    NEEDS_ADDRESS,
    NEEDS_CONTROL,
    OPEN,
    /** To another device. */
    FOREIGN,
    /** Its address or its control byte is not known. */
    LOST
  }

  record Mark(int size, Transfer transfer, @Nullable Boolean dc) {}

  /** Events that were taken back, and the state after them. */
  record Cut(List<Event> events, Mark end) {
    /** Whether it shows nothing of the bus. */
    boolean isMute() {
      return events.stream()
          .noneMatch(
              event ->
                  event instanceof Event.Unsure
                      || (event instanceof Event.Signal signal
                          && signal.kind() != Event.Kind.PAUSE));
    }

    @Nullable Boolean firstDc() {
      for (Event event : events) {
        if (event instanceof Event.Signal signal && signal.kind() == Event.Kind.DC) {
          return signal.value() != 0;
        }
      }
      return null;
    }
  }

  /** The functions whose bodies were walked. */
  final Set<SourceProgram.Function> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Event> events = new ArrayList<>();
  private Transfer transfer = Transfer.CLOSED;
  private @Nullable Boolean dc;
  private Value.@Nullable Unknown doubt;
  private int doubtfulCall;
  private int transferLength;
  private long unsureBytes;

  List<Event> events() {
    return events;
  }

  int size() {
    return events.size();
  }

  Transfer transfer() {
    return transfer;
  }

  @Nullable Boolean dc() {
    return dc;
  }

  <T> T doubting(Value.Unknown why, Supplier<T> step) {
    Value.Unknown outer = doubt;
    doubt = outer != null ? outer : why.asCondition();
    try {
      return step.get();
    } finally {
      doubt = outer;
    }
  }

  /** A loss in doubt is laid at the outermost call under the condition. */
  <T> T calling(int line, Supplier<T> call) {
    if (doubt == null || doubtfulCall != 0) {
      return call.get();
    }
    doubtfulCall = line;
    try {
      return call.get();
    } finally {
      doubtfulCall = 0;
    }
  }

  boolean isDoubting() {
    return doubt != null;
  }

  /** The value, unless it is not known whether the present code is reached. */
  Value doubted(Value value) {
    return doubt == null
        ? value
        : new Value.Unknown(doubt.why(), doubtfulCall != 0 ? doubtfulCall : value.line());
  }

  void word(boolean data, Value value) {
    signal(data ? Event.Kind.DATA : Event.Kind.COMMAND, value);
  }

  /** The bytes since the address. */
  int transferLength() {
    return transferLength;
  }

  void start(int line) {
    stop(line);
    transfer = Transfer.NEEDS_ADDRESS;
  }

  /** Starts a transfer. A shifted address has R/W# in its lowest bit. */
  void address(Value written, boolean shifted) {
    stop(written.line());
    transferLength = 0;
    int value = Bytes.of(written);
    int address = value < 0 ? assumedAddress(written) : shifted ? value >> 1 : value & 0x7F;
    boolean reads = value >= 0 && shifted && value % 2 == 1;
    if (reads || (value >= 0 && !I2c.isDisplay(address))) {
      transfer = Transfer.FOREIGN;
      if (!reads && doubt == null) {
        add(new Event.Signal(Event.Kind.START, address, written.line()));
      }
    } else {
      Value known = address < 0 ? written : new Value.Whole(address, written.line());
      transfer = signal(Event.Kind.START, known) ? Transfer.NEEDS_CONTROL : Transfer.LOST;
    }
  }

  private int assumedAddress(Value written) {
    NameWords name = NameWords.of(written.unknown().name());
    if (!name.has(Vocabulary.DISPLAY) && !name.allIn(Vocabulary.ADDRESS_NAME)) {
      return -1;
    }
    remark(written.line(), "the I2C address is not given, and is taken to be the display's");
    return ScriptPlayback.THE_DISPLAY;
  }

  /** A byte of the open transfer. */
  void write(Value value) {
    transferLength++;
    switch (transfer) {
      case NEEDS_ADDRESS -> address(value, true);
      case NEEDS_CONTROL ->
          transfer = signal(Event.Kind.FRAMING, control(value)) ? Transfer.OPEN : Transfer.LOST;
      case OPEN -> signal(Event.Kind.PAYLOAD, value);
      case FOREIGN -> {
        if (Bytes.of(doubted(value)) >= 0) {
          signal(Event.Kind.FRAMING, value);
        }
      }
      default -> {}
    }
  }

  /** A control byte that is defined elsewhere is known by its name. */
  private Value control(Value value) {
    NameWords name = NameWords.of(value.unknown().name());
    if (!name.isConstant()
        || name.has(Vocabulary.COMMAND) == name.has(Vocabulary.DATA)
        || !name.allIn(Vocabulary.FLAG)) {
      return value;
    }
    remark(value.line(), "control bytes that are not defined are known by their names");
    return new Value.Whole(
        I2c.streamOf(name.has(Vocabulary.DATA)) | (name.has("single") ? I2c.CONTINUATION : 0),
        value.line());
  }

  /** A doubtful STOP is on an error path, unless the whole transfer is in doubt. */
  void stop(int line) {
    if (doubt != null && (transfer == Transfer.OPEN || transfer == Transfer.NEEDS_CONTROL)) {
      return;
    }
    if (transfer != Transfer.CLOSED && transfer != Transfer.NEEDS_ADDRESS) {
      add(new Event.Signal(Event.Kind.STOP, 0, line));
    }
    transfer = Transfer.CLOSED;
  }

  void setDc(@Nullable Boolean level, int line) {
    dc = doubt == null ? level : null;
    if (dc != null) {
      add(new Event.Signal(Event.Kind.DC, dc ? 1 : 0, line));
    }
  }

  void setReset(@Nullable Boolean level, int line) {
    if (level == null || doubt != null) {
      remark(line, "a write to RES# is not followed");
    } else {
      add(new Event.Signal(Event.Kind.RESET, level ? 1 : 0, line));
    }
  }

  void pause(long durationNs, int line) {
    if (doubt == null) {
      add(new Event.Signal(Event.Kind.PAUSE, durationNs, line));
    }
  }

  void unsure(Event.Unsure call) {
    unsureBytes += call.columns().stream().mapToInt(List::size).sum();
    add(doubt == null ? call : Bytes.lost(doubted(doubt.at(call.line()))));
  }

  void lose(int line, String why) {
    add(new Event.Lost(why, line));
  }

  void remark(int line, String text) {
    add(new Event.Remark(text, line));
  }

  void add(Event event) {
    if (events.size() + unsureBytes >= Limits.EVENTS) {
      throw new Limits.Exceeded(event.line(), "300,000 bytes and calls");
    }
    events.add(event);
  }

  private boolean signal(Event.Kind kind, Value sure) {
    Value value = doubted(sure);
    int number = Bytes.of(value);
    add(number >= 0 ? new Event.Signal(kind, number, value.line()) : Bytes.lost(value));
    return number >= 0;
  }

  Mark mark() {
    return new Mark(events.size(), transfer, dc);
  }

  /** Whether the events since then stand by themselves: bytes, a reset, or a step in a transfer. */
  boolean isTellingSince(Mark mark) {
    List<Event> since = events.subList(mark.size(), events.size());
    return since.stream()
            .anyMatch(
                event ->
                    event instanceof Event.Signal signal
                        && (signal.isByte() || signal.kind() == Event.Kind.RESET))
        || (transfer != mark.transfer() && transfer != Transfer.LOST);
  }

  /** Whether the events since then say more than those that were cut. */
  boolean improvesOn(Cut cut, Mark mark) {
    boolean framed =
        cut.events().stream()
            .anyMatch(
                event ->
                    event instanceof Event.Signal signal && signal.kind() == Event.Kind.FRAMING);
    return cut.events().isEmpty()
        || size() == mark.size()
        || events.subList(mark.size(), size()).stream()
            .anyMatch(
                event ->
                    event instanceof Event.Signal || (event instanceof Event.Unsure && !framed));
  }

  Cut cut(Mark mark) {
    List<Event> since = events.subList(mark.size(), events.size());
    Cut cut = new Cut(List.copyOf(since), mark());
    since.clear();
    transfer = mark.transfer();
    dc = mark.dc();
    return cut;
  }

  void restore(Cut cut) {
    events.addAll(cut.events());
    transfer = cut.end().transfer();
    dc = cut.end().dc();
  }
}
