package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.i2c.I2c;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what a call does to the display, from its name and its arguments. */
final class Calls {
  /** Objects whose methods are a library's, whatever the snippet defines under the same name. */
  static final Set<String> LIBRARY_OBJECTS = Vocabulary.words("wire spi serial");

  private static final Set<String> STARTS = Vocabulary.words("start restart");
  private static final Set<String> DATA_REGISTERS = Vocabulary.words("TWDR SPDR SSPBUF SSP1BUF");
  private static final Set<String> NOT_TO_THE_BUS =
      Vocabulary.union(
          Vocabulary.OTHER_DEVICES, Vocabulary.words("read receive recv get wait pause"));
  private static final int AVR_WIRE_BUFFER = 32;

  private final Transcript transcript;
  private final boolean python;
  private final PinWrites pins;
  private final Senders senders;
  private final Libraries libraries;

  Calls(Transcript transcript, boolean python) {
    this.transcript = transcript;
    this.python = python;
    pins = new PinWrites(transcript);
    senders = new Senders(transcript, pins, python);
    libraries = new Libraries(transcript, senders);
  }

  /** Whether the name alone can stand for a body that cannot be read. */
  static boolean namesTheBus(CallSite site) {
    return Senders.includes(site)
        || PinWrites.isPin(site.words())
        || site.words().has(Vocabulary.I2C);
  }

  /**
   * Returns whether the call's effect is known, or was noted as lost.
   *
   * @param dc the level that the function's body gave D/C#, if it did
   */
  boolean send(CallSite site, @Nullable Boolean dc) {
    if (Delays.isDelay(site.words())) {
      Delays.follow(site, transcript);
      return true;
    }
    if (libraries.call(site) || pins.call(site) || wire(site) || startOrStop(site)) {
      return true;
    }
    if (site.arguments().isEmpty() || switchesPeripheral(site) || !Senders.includes(site)) {
      return false;
    }
    senders.write(site, dc);
    return true;
  }

  /** Whether a call in a transfer looks as if it sends a byte, and does not read or compute one. */
  static boolean mayHideByte(CallSite site, Value result) {
    return site.arguments().size() == 1
        && !site.words().has(NOT_TO_THE_BUS)
        && (!(result instanceof Value.Whole) || site.words().has(Vocabulary.I2C))
        && (site.ownWords().has("byte")
            || Bytes.of(site.value(0)) >= I2c.ADDRESS_LOW << 1
            || Senders.namesAddress(site.arguments().get(0)));
  }

  /** Takes such a call, whose body shows nothing of the bus. */
  void sendHidden(CallSite site) {
    Value unknown =
        new Value.Unknown("it is not known what " + site.quoted() + " sends", site.line());
    transcript.write(site.ownWords().has("byte") ? site.value(0) : unknown);
  }

  /** Such as {@code I2C_Cmd(I2C1, ENABLE)}. */
  private static boolean switchesPeripheral(CallSite site) {
    return site.arguments().stream()
        .map(each -> each.words().written())
        .anyMatch(name -> name.equals("ENABLE") || name.equals("DISABLE"));
  }

  /** Takes a call that is neither known nor defined. */
  void passOver(CallSite site) {
    if (isHarmless(site)) {
      return;
    }
    NameWords words = site.words();
    boolean inTransfer =
        transcript.transfer() != Transcript.Transfer.CLOSED && !site.arguments().isEmpty();
    List<List<Value>> columns = Bytes.columns(site.payload(), python);
    if (inTransfer
        || namesDisplay(words)
        || words.has(Vocabulary.DRAWING)
        || words.has(Vocabulary.TRAFFIC)) {
      transcript.lose(site.line(), site.quoted() + " is not defined here");
    } else if (!columns.isEmpty()
        && site.arguments().stream().noneMatch(CallSite.Argument::isText)
        && columns.stream().flatMap(List::stream).allMatch(value -> Bytes.of(value) >= 0)) {
      senders.unsure(site, columns, null);
    } else {
      transcript.add(new Event.PassedOver(site.name(), site.line()));
    }
  }

  private boolean isHarmless(CallSite site) {
    NameWords words = site.words();
    if (words.has(Vocabulary.OTHER_DEVICES) || switchesPeripheral(site)) {
      return true;
    }
    boolean ours =
        namesDisplay(words) || words.has(Vocabulary.COMMAND) || words.has(Vocabulary.DATA);
    boolean takesBytes =
        site.arguments().stream()
            .anyMatch(
                each ->
                    Bytes.of(each.value()) > 1
                        || (each.value() instanceof Value.Array && !each.isText()));
    if (words.has(Vocabulary.HOUSEKEEPING)) {
      return !(takesBytes && (ours || words.has(Vocabulary.WRITE)));
    }
    boolean constructs = python && site.ownWords().isConstant() && !words.has(Vocabulary.DRAWING);
    return !ours && (words.has(Vocabulary.ELSEWHERE) || constructs);
  }

  /** A sketch calls U8g2's display by the library's name. */
  private static boolean namesDisplay(NameWords words) {
    return words.has(Vocabulary.DISPLAY)
        || (words.written().startsWith("u8") && words.has("begin"));
  }

  void assigned(Expression.Assign assign, Value value) {
    if (assign.target() instanceof Expression.Name name && DATA_REGISTERS.contains(name.name())) {
      senders.raw(
          new CallSite(name.name(), assign.words(), List.of(), assign.line()),
          List.of(value),
          null);
    } else if (python ? assign.words().has("value") : assign.words().isConstant()) {
      pins.assigned(assign, value);
    }
  }

  /** Arduino's Wire holds a transfer in a buffer, and sends it at the end. */
  private boolean wire(CallSite site) {
    if (site.name().equals("beginTransmission")) {
      if (transcript.transfer() == Transcript.Transfer.OPEN) {
        transcript.lose(
            site.line(), "the transfer before it has no endTransmission, and may never be sent");
      }
      transcript.address(site.value(0), false);
    } else if (site.name().equals("endTransmission")) {
      if (transcript.transfer() == Transcript.Transfer.OPEN
          && transcript.transferLength() > AVR_WIRE_BUFFER) {
        transcript.remark(
            site.line(), "the whole transfer is played, but Wire on an AVR keeps only 32 bytes");
      }
      transcript.stop(site.line());
    } else {
      return false;
    }
    return true;
  }

  private boolean startOrStop(CallSite site) {
    NameWords words = site.words();
    if (!words.has(Vocabulary.I2C) || words.has(Vocabulary.COMMAND) || words.has(Vocabulary.DATA)) {
      return false;
    }
    if (words.has(STARTS)) {
      transcript.start(site.line());
      site.payload().stream()
          .limit(1)
          .filter(
              first ->
                  Senders.namesAddress(first)
                      || (first.value() instanceof Value.Whole && !first.isHandle()))
          .forEach(
              first -> transcript.address(first.value(), !I2c.isDisplay(Bytes.of(first.value()))));
    } else if (words.has("stop")) {
      transcript.stop(site.line());
    }
    return words.has(STARTS) || words.has("stop");
  }
}
