package dev.oledemu.hardware.explain;

import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.WordObserver;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lists the I2C bytes that are no words to the chip: control bytes, and all that goes to other
 * addresses. It must watch before its {@link Lister}, so that its entries come before their words.
 */
public final class I2cLister implements WordObserver, BusObserver {
  private final Controller chip;
  private final BusInterface bus;
  private final Lister lister;
  private int address;
  private boolean hasBytes;
  private @Nullable Open open;

  /** What is not yet known to be over. */
  private enum Part {
    CONTROL,
    WRITE,
    READ,
    PROBES
  }

  private final class Open {
    private final Part part;
    private final int to = address;
    private final long startNs = chip.nowNs();
    private final long place = bus.currentPlace();
    private final List<Integer> firstBytes = new ArrayList<>();
    private final Set<Integer> answered = new TreeSet<>();
    private long count;
    private long endNs;

    Open(Part part) {
      this.part = part;
    }
  }

  public I2cLister(Controller chip, BusInterface bus, Lister lister) {
    this.chip = chip;
    this.bus = bus;
    this.lister = lister;
  }

  @Override
  public void transferStarted(int newAddress) {
    if (open != null && open.part != Part.PROBES) {
      flush();
    }
    address = newAddress;
    hasBytes = false;
  }

  @Override
  public void transferEnded() {
    if (hasBytes) {
      flush();
    } else if (bus.acknowledges(address)) {
      add(Part.PROBES, address).answered.add(address);
    } else {
      add(Part.PROBES, address);
    }
  }

  @Override
  public void controlByte(int value) {
    hasBytes = true;
    add(Part.CONTROL, value);
  }

  @Override
  public void otherDeviceByte(int otherAddress, boolean isRead, int value) {
    if (otherAddress != address) {
      flush();
      address = otherAddress;
    }
    add(isRead ? Part.READ : Part.WRITE, value);
  }

  @Override
  public void commandByteArrived(int value) {
    wordArrived(chip.instruction().missing() > 0);
  }

  @Override
  public void dataWordArrived(int word) {
    wordArrived(lister.isInData());
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    flush();
  }

  @Override
  public void resetting() {
    flush();
  }

  /** Lists what is open. A control byte that is, has had no word after it. */
  public void flush() {
    close("nothing follows it");
  }

  /** A proper control byte within a command, or within a run of data, would only cut it up. */
  private void wordArrived(boolean continues) {
    if (continues
        && open != null
        && open.part == Part.CONTROL
        && I2c.isControlByte(open.firstBytes.get(0))) {
      open = null;
    }
    close("");
  }

  private Open add(Part part, int value) {
    if (open != null && open.part != part) {
      flush();
    }
    Open growing = open == null ? new Open(part) : open;
    open = growing;
    growing.endNs = chip.nowNs();
    if (growing.count++ < Lister.WORDS_SHOWN && value >= 0) {
      growing.firstBytes.add(value);
    }
    return growing;
  }

  private void close(String ofControlByte) {
    Open ended = open;
    open = null;
    if (ended != null) {
      lister.insert(
          new ListingEntry(
              ended.part == Part.CONTROL ? ListingEntry.Kind.CONTROL : ListingEntry.Kind.OTHER,
              ended.startNs,
              ended.endNs,
              ended.place,
              lister.words(),
              ended.count,
              List.copyOf(ended.firstBytes),
              name(ended),
              ended.part == Part.CONTROL
                  ? meaningOfControl(ended.firstBytes.get(0), ofControlByte)
                  : meaning(ended)));
    }
  }

  private static String name(Open ended) {
    return switch (ended.part) {
      case CONTROL -> "Control Byte";
      case WRITE -> "Write to " + Text.hex(ended.to);
      case READ -> "Read from " + Text.hex(ended.to);
      case PROBES -> "Address Only";
    };
  }

  private static String meaningOfControl(int value, String otherwise) {
    if (I2c.isControlByte(value)) {
      return otherwise;
    }
    return "not one, but taken for "
        + Text.hex(value & ~I2c.CONTROL_ZEROS)
        + ": "
        + ((value & I2c.CONTINUATION) != 0 ? "the next byte is " : "the rest is ")
        + ((value & I2c.DATA) != 0
            ? "data"
            : (value & I2c.CONTINUATION) != 0 ? "a command" : "commands");
  }

  private static String meaning(Open ended) {
    if (ended.part != Part.PROBES) {
      return Text.count(ended.count, "byte") + ", not for this display";
    }
    return Text.count(ended.count, "transfer")
        + "; the display "
        + (ended.answered.isEmpty()
            ? "does not answer"
            : "answers "
                + ended.answered.stream().map(Text::hex).collect(Collectors.joining(" or ")));
  }
}
