package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.i2c.I2c;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls whose names say that they send their arguments: what goes where, from their shape. */
final class Senders {
  private static final Set<String> DEVICE_FILES =
      Vocabulary.union(Vocabulary.I2C, Vocabulary.words("fd file client bus"));

  /** What may follow the verb in such a name. */
  private static final Set<String> PLAIN =
      Vocabulary.union(
          Vocabulary.TRAFFIC,
          Vocabulary.HANDLE,
          Vocabulary.words(
              "byte bytes list buf buffer seq sequence array stream single multi multiple arg args"
                  + " param params n to one two raw reg register block blocking bit bits fast with"
                  + " value control mem len"));

  private final Transcript transcript;
  private final PinWrites pins;
  private final boolean python;

  Senders(Transcript transcript, PinWrites pins, boolean python) {
    this.transcript = transcript;
    this.pins = pins;
    this.python = python;
  }

  static boolean includes(CallSite site) {
    NameWords name = site.ownWords();
    if (site.words().has(Vocabulary.OTHER_DEVICES) || name.has(Vocabulary.HOUSEKEEPING)) {
      return false;
    }
    List<String> rest =
        name.list().stream().dropWhile(word -> !Vocabulary.TRAFFIC.contains(word)).toList();
    if (rest.isEmpty()) {
      return name.allIn(PLAIN) && name.has("byte");
    }
    boolean otherVerb = name.has("set") || name.has("handle") || name.has(Vocabulary.ELSEWHERE);
    return new NameWords("", rest).allIn(PLAIN) && (!otherVerb || name.has(Vocabulary.WRITE));
  }

  static boolean namesAddress(CallSite.Argument argument) {
    return argument.words().has(Vocabulary.ADDRESS)
        && argument.words().allIn(Vocabulary.ADDRESS_NAME);
  }

  static boolean isDisplayAddress(Value value) {
    return I2c.isDisplay(Bytes.of(value)) || I2c.isShiftedDisplay(Bytes.of(value));
  }

  /** The level is the one that the function's body gave D/C#, if it did. */
  void write(CallSite site, @Nullable Boolean dc) {
    List<CallSite.Argument> arguments = new ArrayList<>(site.payload());
    if (transcript.transfer() != Transcript.Transfer.CLOSED) {
      Bytes.columns(arguments, python).get(0).forEach(transcript::write);
      return;
    }
    Value address = opensWithAddress(site, arguments) ? arguments.remove(0).value() : null;
    boolean control = opensWithControlByte(arguments);
    Boolean data = (address != null && control) ? null : Flags.take(arguments);
    if (data == null && !control) {
      data = Flags.inName(site);
    }
    List<List<Value>> columns = Bytes.columns(arguments, python);
    if (data != null) {
      labelled(site, dc != null ? dc : data, columns);
    } else if (address != null || isTransfer(site, columns)) {
      transfer(site, address, columns);
    } else if (columns.size() == 1) {
      raw(site, columns.get(0), dc);
    } else {
      unsure(site, columns, dc);
    }
  }

  /** By its value alone, an address could as well be a byte of a picture. */
  private static boolean opensWithAddress(CallSite site, List<CallSite.Argument> arguments) {
    if (arguments.size() < 2) {
      return false;
    }
    boolean fits =
        site.words().has(DEVICE_FILES)
            || (Flags.inName(site) == null
                && (arguments.size() > 2 || arguments.get(1).value() instanceof Value.Array));
    return namesAddress(arguments.get(0)) || (fits && isDisplayAddress(arguments.get(0).value()));
  }

  /** No command with a parameter starts so, which overrules "command" in a name. */
  private boolean opensWithControlByte(List<CallSite.Argument> arguments) {
    int first = Bytes.of(arguments.get(0).value());
    return !python && arguments.size() > 1 && first >= 0 && I2c.isControlByte(first);
  }

  /** Of several arguments, an unknown one may be an array and the next its length. */
  private void labelled(CallSite site, boolean data, List<List<Value>> columns) {
    List<Value> bytes = columns.stream().flatMap(List::stream).toList();
    if (columns.size() > 1
        && columns.get(0).size() == 1
        && bytes.get(0) instanceof Value.Unknown unknown) {
      transcript.lose(site.line(), unknown.why());
    } else if (columns.size() > 1 && data && !python) {
      transcript.lose(
          site.line(), "it is not known which arguments of " + site.quoted() + " are data");
    } else {
      bytes.forEach(value -> transcript.word(data, value));
    }
  }

  /** A write to a device whose address was given elsewhere. */
  private static boolean isTransfer(CallSite site, List<List<Value>> columns) {
    boolean i2c =
        site.words().has(DEVICE_FILES) || site.arguments().get(0).words().has(DEVICE_FILES);
    List<Integer> first = columns.stream().flatMap(List::stream).limit(2).map(Bytes::of).toList();
    return i2c
        && !site.words().has("spi")
        && first.size() == 2
        && first.get(0) >= 0
        && (I2c.isControlByte(first.get(0)) || I2c.isShiftedDisplay(first.get(0)));
  }

  private void transfer(CallSite site, @Nullable Value given, List<List<Value>> columns) {
    Deque<Value> bytes = new ArrayDeque<>();
    for (List<Value> column : columns) {
      bytes.addAll(column);
      // What follows a buffer is a time-out or a flag, and an unknown may be a buffer.
      if (column.size() > 1 || (bytes.size() > 1 && Bytes.of(bytes.getLast()) < 0)) {
        break;
      }
    }
    Value address = given != null ? given : Value.Unknown.named("address", site.line());
    if (given == null && I2c.isShiftedDisplay(Bytes.of(bytes.getFirst()))) {
      address = bytes.removeFirst();
    }
    transcript.address(address, Bytes.of(address) >= 0x78);
    bytes.forEach(transcript::write);
    transcript.stop(site.line());
  }

  /** Bytes whose meaning comes from the open transfer, or from D/C#. */
  void raw(CallSite site, List<Value> bytes, @Nullable Boolean fromBody) {
    Boolean dc = fromBody != null ? fromBody : transcript.dc();
    if (transcript.transfer() != Transcript.Transfer.CLOSED) {
      bytes.forEach(transcript::write);
    } else if (dc != null && !site.words().has(Vocabulary.I2C)) {
      bytes.forEach(value -> transcript.word(dc, value));
    } else {
      unsure(site, List.of(bytes), null);
    }
  }

  void unsure(CallSite site, List<List<Value>> columns, @Nullable Boolean dc) {
    transcript.unsure(new Event.Unsure(site.name(), pins.others(), columns, dc, site.line()));
  }
}
