package dev.oledemu.diagnosis.edit;

import dev.oledemu.hardware.i2c.Framing;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Traffic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Inserts, replaces, drops and regroups the words that reach the chip. */
final class WordEditor extends Editor {
  private static final int DATA_FLAG = 1 << 20;

  private final Schedule schedule;
  private final Framing framing;
  private final Sender sender;

  /** The earlier words that each {@link Operation.Resend} wants. */
  private final Map<Operation.Resend, int[]> kept = new HashMap<>();

  private final List<Operation.Resend> resends = new ArrayList<>();
  private @Nullable Lookahead lookahead;
  private long words;
  private boolean foreign;

  /** The operation that covers the words from {@link #activeFrom}, if any does. */
  private @Nullable Operation active;

  private long activeFrom;

  WordEditor(Edit edit, Link link, Traffic out) {
    super(link, out);
    schedule = new Schedule(edit);
    framing = new Framing(link.address());
    sender = new Sender(this);
    for (Change change : edit.changes()) {
      if (change.operation() instanceof Operation.Resend resend) {
        kept.put(resend, new int[resend.count()]);
        resends.add(resend);
      } else if (change.operation() instanceof Operation.Reorder reorder) {
        lookahead = lookahead == null ? new Lookahead(link, edit, reorder, this) : lookahead;
      }
    }
  }

  @Override
  Traffic input() {
    return lookahead == null ? this : lookahead.input();
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    for (int i = 0; i < resends.size(); i++) {
      keep(resends.get(i), word | (data ? DATA_FLAG : 0));
    }
    while (schedule.nextAt() <= words) {
      // Blanks complete the data before them. All else belongs to this word, after any pause.
      if (!(schedule.peek() instanceof Operation.Blanks)) {
        at(timeNs - link.wordNs() * (link.bus() == Bus.I2C ? 3 : 1));
      }
      begin(schedule.take());
    }
    if (active == null) {
      sender.send(timeNs, data, word);
    } else {
      change(active, timeNs, data, word);
    }
    words++;
    if (active != null && words == activeFrom + active.length()) {
      active = null;
    }
  }

  private void keep(Operation.Resend resend, int word) {
    if (words >= resend.from() && words < resend.from() + resend.count()) {
      Objects.requireNonNull(kept.get(resend))[(int) (words - resend.from())] = word;
    }
  }

  /** Of two operations that cover the same word, the first is made. */
  private void begin(Operation operation) {
    if (operation.length() > 0 && active != null) {
      return;
    }
    making(Span.words(sender.words(), wordsMade(operation)));
    if (operation.length() > 0) {
      active = operation;
      activeFrom = words;
    } else if (operation instanceof Operation.Replace replace) {
      addFrom(0, replace.inserted());
    } else if (operation instanceof Operation.Blanks blanks) {
      sender.addBlanks(blanks.count());
    } else if (operation instanceof Operation.Resend resend) {
      for (int word : Objects.requireNonNull(kept.get(resend))) {
        sender.add((word & DATA_FLAG) != 0, word & ~DATA_FLAG);
      }
    } else if (operation instanceof Operation.Pause pause) {
      delay(pause.durationNs());
    }
  }

  static long wordsMade(Operation operation) {
    if (operation instanceof Operation.Replace replace) {
      return replace.inserted().size();
    } else if (operation instanceof Operation.Blanks blanks) {
      return blanks.count();
    } else if (operation instanceof Operation.Resend resend) {
      return resend.count();
    }
    return operation instanceof Operation.Drop ? 0 : operation.length();
  }

  private void change(Operation operation, long timeNs, boolean data, int word) {
    if (operation instanceof Operation.Regroup regroup) {
      sender.send(timeNs, regroup.data(), regroup.data() ? word : word & 0xFF);
    } else if (operation instanceof Operation.Replace replace) {
      replace(replace, timeNs);
    } else if (operation instanceof Operation.Reorder && lookahead != null) {
      int reordered = data ? lookahead.inPlaceOf(word) : word;
      if (reordered == Lookahead.NOTHING) {
        sender.skip();
      } else {
        sender.send(timeNs, data, reordered);
      }
    } else {
      sender.skip();
    }
  }

  private void replace(Operation.Replace replace, long timeNs) {
    int index = (int) (words - activeFrom);
    List<Integer> inserted = replace.inserted();
    if (index < inserted.size()) {
      sender.send(timeNs, link.chip().dataLevels(inserted).get(index), inserted.get(index));
    } else {
      sender.skip();
    }
    if (index + 1 == replace.length()) {
      addFrom(index + 1, inserted);
    }
  }

  private void addFrom(int first, List<Integer> commands) {
    BitSet high = link.chip().dataLevels(commands);
    for (int i = first; i < commands.size(); i++) {
      sender.add(high.get(i), commands.get(i));
    }
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    sender.close();
    framing.start(address);
    foreign = !framing.acknowledges(address);
    if (foreign) {
      out.i2cStart(at(timeNs), address);
    } else {
      sender.offerStart(timeNs, address);
    }
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    switch (framing.take(value)) {
      case REFUSED, IGNORED -> out.i2cWrite(at(timeNs), value);
      case CONTROL -> sender.offerControl(timeNs, value);
      case COMMAND -> write(timeNs, false, value);
      case DATA -> write(timeNs, true, value);
    }
  }

  @Override
  public void i2cStop(long timeNs) {
    framing.stop();
    if (foreign) {
      out.i2cStop(at(timeNs));
    } else {
      sender.stop(timeNs);
    }
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    framing.stop();
    sender.close();
    boolean dropped =
        active instanceof Operation.Drop
            || (schedule.nextAt() == words && schedule.peek() instanceof Operation.Drop);
    if (!dropped) {
      super.reset(timeNs, widthNs);
    }
  }

  @Override
  void flush() {
    if (lookahead != null) {
      lookahead.release();
    }
    while (schedule.nextAt() <= words) {
      begin(schedule.take());
    }
    sender.close();
  }
}
